import { Button } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import { runPaced } from "../../core/progress";
import { acceptanceNote, changesAmong, cleanCopy, listPrivateData, remainingText } from "../../features/clean";
import { Section, ViewHeading } from "../shell/controls/headings";
import { Note } from "../shell/controls/note";
import { Quiet } from "../shell/controls/small-text";
import { withSuffix } from "../shell/files/files";
import { Loading } from "../shell/frame/on-demand";
import { TabLayout } from "../shell/frame/tab-layout";
import { useHelp } from "../shell/help/use-help";
import { usePane } from "../shell/state/pane";
import { useStore } from "../shell/state/store";
import { Lines } from "../tools/outcome-note";
import { useReading, type ViewProps } from "../tools/use-tool";
import { type Choices, KindChoices, optionsOf } from "./kind-choices";
import { type MadeCopy, ResultView } from "./result-view";

export interface CleanViewProps extends ViewProps {
  /** The id of the tab that it is in, since it reads the document again whenever that is shown. */
  tab?: string;
  /** Why the copy may not be fit to send, although it is clean. */
  caution?: string;
}

export default function CleanView({ title, onBack, tab, caution }: CleanViewProps): ReactElement {
  useHelp("cleanCopy");
  const pane = usePane();
  const file = useStore(pane.files).current;
  const [listing, , hasFailed] = useReading(listPrivateData, tab);
  const [choices, setChoices] = useState<Choices>({
    keep: new Set(),
    renames: false,
    name: "Reviewer",
    dropsDates: false,
  });
  const [made, setMade] = useState<MadeCopy & { from: typeof file }>();

  const make = (): Promise<unknown> =>
    pane.tasks.run("Making a clean copy", async (monitor) => {
      const { bytes: original, copyWarning } = pane.word
        ? await pane.word.read(monitor)
        : { bytes: await pane.readBytes(), copyWarning: undefined };
      const { bytes, report } = await runPaced(cleanCopy(original, optionsOf(choices, listing!)), monitor);
      const name = withSuffix(pane.documentName(), " (clean)");
      // A download where there is one, since Word writes its user's name into whatever it saves.
      await pane.deliver({ name, bytes });
      setMade({ name, report, copyWarning, from: file });
    });

  if (made && made.from === file) return <ResultView {...made} onBack={() => setMade(undefined)} onDone={onBack} />;
  const accepted = listing && !choices.keep.has("changes") ? changesAmong(listing.holds) : 0;
  return (
    <TabLayout
      footer={
        <>
          <Button appearance="primary" disabled={!listing || !!listing.refusal} onClick={make}>
            Make a clean copy
          </Button>
          {accepted > 0 && <Quiet>{acceptanceNote(accepted, false)}</Quiet>}
        </>
      }
    >
      <ViewHeading onBack={onBack}>{title}</ViewHeading>
      {caution && <Note intent="warning">{caution}</Note>}
      {!listing && !hasFailed && <Loading />}
      {listing?.refusal && <Note intent="error">{listing.refusal}</Note>}
      {listing?.holds.length === 0 && <Note>Nothing was found that a copy could leave out.</Note>}
      {listing && listing.holds.length > 0 && (
        <>
          <Quiet>
            A recipient could find these in the file. The copy leaves out what is ticked. This document stays as it is.
          </Quiet>
          <KindChoices listing={listing} choices={choices} onChange={setChoices} />
        </>
      )}
      {listing && listing.stays.length > 0 && (
        <Section title="Cannot be removed">
          <Note intent="warning">
            <Lines lines={listing.stays.map(remainingText)} />
          </Note>
        </Section>
      )}
      {listing?.notes.map((note) => (
        <Quiet key={note}>{note}</Quiet>
      ))}
    </TabLayout>
  );
}
