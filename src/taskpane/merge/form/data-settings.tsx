import { Input } from "@fluentui/react-components";
import { useMemo, type ReactElement } from "react";
import { counted } from "../../../core/report/report";
import { CompactCheckbox, CompactSelect } from "../../shell/controls/compact-controls";
import { Disclosure } from "../../shell/controls/disclosure";
import { Note } from "../../shell/controls/note";
import { useStore } from "../../shell/state/store";
import type { LoadedData } from "../data-source";
import { localeChoices, localeExample } from "../locales";
import { useMerge } from "../merge-controller";
import { EncodingChoice } from "./encoding-choice";
import { NameSelect, SmallField } from "./parts";

const WARNINGS_IN_VIEW = 3;

/** How the data was read, the doubts about it, and the ways to read it differently. */
export function DataSettings({
  data: { source, table },
  warnings: texts,
}: {
  data: LoadedData;
  warnings: string[];
}): ReactElement {
  const controller = useMerge();
  const locale = useStore(controller.locale);
  const locales = useMemo(() => localeChoices(locale), [locale]);
  const { sheets = [], sheet = "", encoding, hiddenRows } = table;
  const warnings = texts.map((warning, index) => (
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
      {hiddenRows && (
        <CompactCheckbox
          label={`Leave out the ${counted(hiddenRows, "hidden row")}`}
          checked={source.skipHiddenRows ?? false}
          onChange={(skipHiddenRows) => controller.load({ ...source, skipHiddenRows })}
        />
      )}
      {encoding && (
        <EncodingChoice used={encoding} onChange={(name) => controller.load({ ...source, encoding: name })} />
      )}
      <Disclosure label={`Locale (${localeExample(locale)}), header row`}>
        <SmallField label="Language and region" hint="For reading and writing numbers, dates and month names.">
          <CompactSelect value={locale} choices={locales} onChange={(chosen) => controller.setLocale(chosen)} />
        </SmallField>
        <SmallField label="Header row" hint="The row of the column names; 0 if there is none.">
          <Input
            key={`${source.content.name} ${sheet} ${source.headerRow}`}
            type="number"
            min={0}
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
