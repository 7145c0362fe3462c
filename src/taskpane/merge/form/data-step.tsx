import { Input, Textarea } from "@fluentui/react-components";
import { ClipboardPaste16Regular, FolderOpen16Regular, Table16Regular } from "@fluentui/react-icons";
import { useMemo, useRef, useState, type ReactElement } from "react";
import { counted } from "../../../core/report";
import { CompactSelect } from "../../shell/compact-controls";
import { Disclosure } from "../../shell/disclosure";
import { Note } from "../../shell/note";
import { usePane } from "../../shell/pane-context";
import { Quiet, SmallLink } from "../../shell/small-text";
import { useStore } from "../../shell/store";
import type { LoadedData } from "../data-source";
import { localeChoices, localeExample } from "../locales";
import { useMerge } from "../merge-controller";
import { Line, NameSelect, SmallButton, SmallField, Step, useRefusal } from "./parts";

const WARNINGS_IN_VIEW = 3;

export function DataStep(): ReactElement {
  const pane = usePane();
  const controller = useMerge();
  const data = useStore(controller.data);
  const refusal = useRefusal("data");
  const [isPasting, setPasting] = useState(false);
  const pasteButton = useRef<HTMLButtonElement>(null);
  const trySample = (): Promise<void> =>
    pane.notices.catching(async () => (await import("../sample")).openMergeSample(pane));
  const endPasting = (): void => {
    setPasting(false);
    setTimeout(() => pasteButton.current?.focus());
  };

  return (
    <Step number={1} title="Data" isDone={!!data} status={data && counted(data.table.rows.length, "record")}>
      <Quiet>{data?.source.content.name ?? "An Excel, CSV or JSON file, one record a row."}</Quiet>
      <Line>
        {data && (
          <SmallButton icon={<Table16Regular />} onClick={() => controller.view.set({ name: "table", ...data })}>
            See table
          </SmallButton>
        )}
        <SmallButton icon={<FolderOpen16Regular />} onClick={() => controller.chooseDataFile()}>
          {data ? "Change…" : "Choose a file…"}
        </SmallButton>
        <SmallButton
          ref={pasteButton}
          icon={<ClipboardPaste16Regular />}
          aria-expanded={isPasting}
          onClick={() => setPasting(!isPasting)}
        >
          {data ? "Paste" : "Paste cells"}
        </SmallButton>
      </Line>
      {isPasting && <PasteBox onDone={endPasting} />}
      {refusal && <Note intent="error">{refusal}</Note>}
      {data && <DataSettings data={data} />}
      {!data && !pane.word && <SmallLink onClick={trySample}>Try it with a sample letter</SmallLink>}
    </Step>
  );
}

/** What is pasted is read at once and never enters the box, which would crawl with a large sheet. */
function PasteBox({ onDone }: { onDone(): void }): ReactElement {
  const controller = useMerge();
  const [typed, setTyped] = useState("");
  const read = async (pasted: string): Promise<void> => {
    if (await controller.load({ content: { name: "Pasted cells", pasted } })) onDone();
  };
  return (
    <>
      <SmallField label="Copy the cells with their column names, and paste them here">
        <Textarea
          autoFocus
          spellCheck={false}
          value={typed}
          onChange={(_, { value }) => setTyped(value)}
          onPaste={(event) => {
            if (typed) return;
            event.preventDefault();
            void read(event.clipboardData.getData("text/plain"));
          }}
        />
      </SmallField>
      {typed && (
        <Line>
          <SmallButton onClick={() => read(typed)}>Use these cells</SmallButton>
        </Line>
      )}
    </>
  );
}

function DataSettings({ data: { source, table } }: { data: LoadedData }): ReactElement {
  const controller = useMerge();
  const locale = useStore(controller.locale);
  const locales = useMemo(() => localeChoices(locale), [locale]);
  const { sheets = [], sheet = "" } = table;
  const warnings = table.warnings.map((warning, index) => (
    <Note key={index} intent="warning">
      {warning}
    </Note>
  ));
  const setHeaderRow = ({ value }: HTMLInputElement): void => {
    const headerRow = value === "" ? undefined : Number(value);
    if (headerRow !== source.headerRow) void controller.load({ ...source, headerRow });
  };
  return (
    <>
      {sheets.length > 1 && (
        <SmallField label="Sheet">
          <NameSelect
            names={sheets}
            value={sheet}
            onChange={(chosen) => controller.load({ content: source.content, sheet: chosen })}
          />
        </SmallField>
      )}
      {warnings.slice(0, WARNINGS_IN_VIEW)}
      {warnings.length > WARNINGS_IN_VIEW && (
        <Disclosure label={counted(warnings.length - WARNINGS_IN_VIEW, "more warning")}>
          {warnings.slice(WARNINGS_IN_VIEW)}
        </Disclosure>
      )}
      <Disclosure label={`Locale: ${localeExample(locale)}`}>
        <SmallField label="Language and region" hint="For reading and writing numbers, dates and month names.">
          <CompactSelect value={locale} choices={locales} onChange={(chosen) => controller.setLocale(chosen)} />
        </SmallField>
        <SmallField label="Row of the column names">
          <Input
            key={`${source.content.name} ${sheet} ${source.headerRow}`}
            type="number"
            min={1}
            placeholder="Found automatically"
            defaultValue={source.headerRow?.toString()}
            onBlur={({ target }) => setHeaderRow(target)}
            onKeyDown={({ key, currentTarget }) => key === "Enter" && currentTarget.blur()}
          />
        </SmallField>
      </Disclosure>
    </>
  );
}
