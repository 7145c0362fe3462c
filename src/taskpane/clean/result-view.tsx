import { Button } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { acceptanceNote, type CleanReport, remainingText, verdictOfSearch } from "../../features/clean";
import { Section, ViewHeading } from "../shell/controls/headings";
import { Note } from "../shell/controls/note";
import { Quiet } from "../shell/controls/small-text";
import { TabLayout } from "../shell/frame/tab-layout";
import { usePane } from "../shell/state/pane";
import { Lines } from "../tools/outcome-note";

export interface MadeCopy {
  name: string;
  report: CleanReport;
  /** The restriction or password that the copy may lack. */
  copyWarning?: string;
}

const SEND_AS_IT_IS = "Send it as it is: if you save it in Word, Word adds your name and new history.";
const OPENED_IN_WORD =
  "Word on this device cannot download, and adds your name when it saves. For a copy without it, open this pane in a " +
  "browser and drop the saved file there.";

export function ResultView(props: MadeCopy & { onBack(): void; onDone(): void }): ReactElement {
  const { name, report, copyWarning, onBack, onDone } = props;
  const { removed, kept, acceptedChanges, stays, left, notes } = report;
  const { canDownload } = usePane();
  return (
    <TabLayout
      footer={
        <Button appearance="primary" onClick={onDone}>
          Done
        </Button>
      }
    >
      <ViewHeading onBack={onBack}>The copy is made</ViewHeading>
      <Note intent={canDownload ? "info" : "warning"}>
        <strong>{canDownload ? `Downloaded ${name}.` : "It opens as a new document."}</strong>{" "}
        {acceptedChanges > 0 && acceptanceNote(acceptedChanges, true)} {canDownload ? SEND_AS_IT_IS : OPENED_IN_WORD}
      </Note>
      <Note intent={left.length > 0 ? "warning" : "success"}>
        {verdictOfSearch(report)}
        {left.length > 0 && <Lines lines={left.map(remainingText)} />}
      </Note>
      {stays.length > 0 && (
        <Section title="Not removed">
          <Note intent="warning">
            <Lines lines={stays.map(remainingText)} />
          </Note>
        </Section>
      )}
      <Listed title="Kept, as you chose" lines={kept.map(({ label }) => label)} />
      <Listed title="Removed" lines={removed.map(({ summary }) => summary)} />
      {[...notes, copyWarning].map((note) => note && <Quiet key={note}>{note}</Quiet>)}
    </TabLayout>
  );
}

function Listed({ title, lines }: { title: string; lines: string[] }): ReactElement | undefined {
  if (lines.length === 0) return undefined;
  return (
    <Section title={title}>
      <Lines lines={lines} />
    </Section>
  );
}
