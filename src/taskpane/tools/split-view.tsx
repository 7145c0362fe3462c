import { Button, Field, Input } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import { runPaced } from "../../core/progress";
import { counted } from "../../core/report/report";
import { splitDocument, usualRule, writeParts } from "../../features/split";
import { CompactSelect } from "../shell/controls/compact-controls";
import { ViewHeading } from "../shell/controls/headings";
import { Note } from "../shell/controls/note";
import { Quiet } from "../shell/controls/small-text";
import { type NamedFile, stemOf } from "../shell/files/files";
import { zipOf } from "../shell/files/zip-files";
import { TabLayout } from "../shell/frame/tab-layout";
import { usePane } from "../shell/state/pane";
import { useStore } from "../shell/state/store";
import { Lines } from "./outcome-note";
import { useReading, type ViewProps } from "./use-tool";

const BY_SECTIONS = "sections";
const RULES = [
  { value: BY_SECTIONS, label: "At section breaks" },
  ...[1, 2, 3, 4, 5, 6, 7, 8, 9].map((level) => ({
    value: String(level),
    label: level === 1 ? "At each Heading 1" : `At Headings 1 to ${level}`,
  })),
];

export function SplitView({ title, onBack }: ViewProps): ReactElement {
  const pane = usePane();
  const file = useStore(pane.files).current;
  const [usual] = useReading(usualRule);
  const [picked, setPicked] = useState<string>();
  const usualLevel = usual && "headingLevel" in usual ? String(usual.headingLevel) : undefined;
  const rule = picked ?? usualLevel ?? BY_SECTIONS;
  const [count, setCount] = useState("1");
  const [result, setResult] = useState<{ key: string; file: typeof file; files: NamedFile[] }>();
  const key = `${picked} ${count}`;
  const files = result?.key === key && result.file === file ? result.files : undefined;

  const split = (): Promise<unknown> =>
    pane.tasks.run("Splitting", async (monitor) => {
      const chosen = rule === BY_SECTIONS ? { sections: Number(count) } : { headingLevel: Number(rule) };
      // The document may not have been read yet, or may have changed since.
      const isUntouched = picked === undefined && count === "1";
      const bytes = await pane.readBytes(monitor);
      const { parts } = await runPaced(splitDocument(bytes, isUntouched ? undefined : chosen), monitor);
      const made = await runPaced(writeParts(parts), monitor);
      setResult({ key, file, files: made });
      if (pane.canDownload) await pane.deliver(zipOf(`${stemOf(pane.documentName())} (split).zip`, made));
    });
  return (
    <TabLayout
      footer={
        <Button appearance="primary" onClick={split}>
          {pane.canDownload ? "Split and download" : "Split"}
        </Button>
      }
    >
      <ViewHeading onBack={onBack}>{title}</ViewHeading>
      <Quiet>
        Each file is named from its first paragraph, and has its own headers, notes, comments and pictures only. This
        document stays as it is.
      </Quiet>
      <Field
        size="small"
        label="Where"
        hint={usualLevel && "This document is one section, so it can only be split at headings."}
      >
        <CompactSelect value={rule} choices={RULES} onChange={setPicked} />
      </Field>
      {rule === BY_SECTIONS && (
        <Field size="small" label="Sections in each file">
          <Input size="small" type="number" min={1} value={count} onChange={(_, { value }) => setCount(value)} />
        </Field>
      )}
      {files && pane.canDownload && (
        <div role="status">
          <Note intent="success">
            <strong>Made {counted(files.length, "file")}, in one zip.</strong>
            <Lines lines={files.map(({ name }) => name)} />
          </Note>
        </div>
      )}
      {files && !pane.canDownload && <OpenOneByOne files={files} />}
    </TabLayout>
  );
}

/** For a Word that cannot download. */
function OpenOneByOne({ files }: { files: readonly NamedFile[] }): ReactElement {
  const pane = usePane();
  const [index, setIndex] = useState(0);
  const open = (): Promise<void> =>
    pane.notices.catching(async () => {
      await pane.deliver(files[index]!, { open: true });
      setIndex(Math.min(index + 1, files.length - 1));
    });
  return (
    <>
      <Note>Made {counted(files.length, "part")}. Word on this device cannot download, so open each and save it.</Note>
      <Field size="small" label="Part">
        <CompactSelect
          value={String(index)}
          choices={files.map(({ name }, at) => ({ value: String(at), label: name }))}
          onChange={(value) => setIndex(Number(value))}
        />
      </Field>
      <Button size="small" onClick={open}>
        Open this part
      </Button>
    </>
  );
}
