import { Button, makeStyles, Textarea, tokens, typographyStyles } from "@fluentui/react-components";
import { FolderOpen16Regular } from "@fluentui/react-icons";
import { lazy, Suspense, useDeferredValue, useMemo, useState, type ReactElement } from "react";
import type { EncodingUsed } from "../../../data/encoding/text";
import { Note } from "../../shell/controls/note";
import { type NamedFile, pickFiles } from "../../shell/files/files";
import { usePane } from "../../shell/state/pane";
import type { ControlProps } from "./control-props";
import { readingOf } from "./list-reading";

const LIST_FILES = ".txt,.csv,.tsv,.xlsx,.xls";
const MOST_WARNINGS_SHOWN = 3;

const EncodingChoice = lazy(async () => ({
  default: (await import("../../merge/form/encoding-choice")).EncodingChoice,
}));

const useStyles = makeStyles({
  root: { position: "relative", display: "flex", flexDirection: "column" },
  text: { minHeight: "72px" },
  reading: { ...typographyStyles.caption1Strong, ":not(:empty)": { paddingTop: "4px" }, "> div": { marginTop: "4px" } },
  // Level with the label.
  load: { position: "absolute", top: "-24px", right: "-8px", fontWeight: tokens.fontWeightRegular },
});

export function ListControl({ option, value, values, onChange }: ControlProps<"list">): ReactElement {
  const styles = useStyles();
  const { notices } = usePane();
  // Reading a long list must not hold up typing.
  const [settledValue, settledValues] = [useDeferredValue(value), useDeferredValue(values)];
  const reading = useMemo(() => readingOf(option, settledValue, settledValues), [option, settledValue, settledValues]);

  /** Until its text is edited, a file can be read again in another encoding, and what was amiss with it is shown. */
  const [loaded, setLoaded] = useState<{ file: NamedFile; text: string; used?: EncodingUsed; warnings: string[] }>();
  const source = loaded?.text === value ? loaded : undefined;

  async function read(file: NamedFile, encoding?: string): Promise<void> {
    const { readListFile } = await import("../../../data/lists/file");
    const warnings: string[] = [];
    let used: EncodingUsed | undefined;
    const how = { encoding, locale: navigator.language, onEncoding: (found: EncodingUsed) => void (used = found) };
    const text = await readListFile(file.bytes, file.name, warnings, option.fromDocument, how);
    setLoaded({ file, text, used, warnings });
    onChange(text);
  }

  async function load(): Promise<void> {
    const [file] = await pickFiles(option.fromDocument ? `${LIST_FILES},.docx` : LIST_FILES);
    if (file) await read(file);
  }

  return (
    <div className={styles.root}>
      <Textarea
        textarea={{ className: styles.text }}
        resize="vertical"
        spellCheck={false}
        autoCorrect="off"
        placeholder={option.placeholder}
        value={String(value)}
        onChange={(_, data) => onChange(data.value)}
      />
      <Button
        className={styles.load}
        appearance="transparent"
        size="small"
        icon={<FolderOpen16Regular />}
        onClick={() => notices.catching(load)}
      >
        Load from a file…
      </Button>
      <div className={styles.reading} role="status">
        {reading?.summary}
        {source && source.warnings.length > 0 && <Note intent="warning">{source.warnings.join(" ")}</Note>}
        {reading?.warnings.slice(0, MOST_WARNINGS_SHOWN).map((warning) => (
          <Note key={warning} intent="warning">
            {warning}
          </Note>
        ))}
      </div>
      {source?.used && (
        <Suspense>
          <EncodingChoice used={source.used} onChange={(name) => notices.catching(() => read(source.file, name))} />
        </Suspense>
      )}
    </div>
  );
}
