import { Textarea } from "@fluentui/react-components";
import { ClipboardPaste16Regular, FolderOpen16Regular, Table16Regular } from "@fluentui/react-icons";
import { useRef, useState, type ReactElement } from "react";
import { counted } from "../../../core/report/report";
import { Note } from "../../shell/controls/note";
import { Quiet, SmallLink } from "../../shell/controls/small-text";
import { usePane } from "../../shell/state/pane";
import { useStore } from "../../shell/state/store";
import { useMerge } from "../merge-controller";
import type { Records } from "../use-records";
import { DataSettings } from "./data-settings";
import { Line, SmallButton, SmallField, Step, useRefusal } from "./parts";

export function DataStep({ records }: { records?: Records }): ReactElement {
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
    <Step number={1} title="Data" isDone={!!data} status={records && counted(records.all.rows.length, "record")}>
      <Quiet>{data?.source.content.name ?? "An Excel, CSV or JSON file, one record a row."}</Quiet>
      <Line>
        {records && (
          <SmallButton
            icon={<Table16Regular />}
            onClick={() => controller.view.set({ name: "table", table: records.arranged })}
          >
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
      {data && records && <DataSettings data={data} warnings={records.all.warnings} />}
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
