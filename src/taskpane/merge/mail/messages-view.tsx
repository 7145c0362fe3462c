import { Button } from "@fluentui/react-components";
import { useMemo, useState, type ReactElement } from "react";
import { counted } from "../../../core/report/report";
import { Disclosure } from "../../shell/controls/disclosure";
import { ViewHeading } from "../../shell/controls/headings";
import { Note } from "../../shell/controls/note";
import { Quiet, SmallLink } from "../../shell/controls/small-text";
import { TabLayout } from "../../shell/frame/tab-layout";
import { usePane } from "../../shell/state/pane";
import { ProblemList } from "../problem-list";
import { RecordStepper } from "../record-stepper";
import { DraftsElsewhere } from "./drafts-elsewhere";
import { HOW_DRAFTS_OPEN, type Prepared, useMail } from "./mail-controller";
import { MessagePreview } from "./message-preview";
import { RecordLists } from "./record-lists";
import { whyNotSending } from "./sign-in/registration";

/** With more than this, the list is folded, so that the preview stays in view. */
const HELD_BACK_SHOWN = 3;

export function MessagesView({ prepared }: { prepared: Prepared }): ReactElement {
  const [pane, mail] = [usePane(), useMail()];
  const { messages, heldBack, report } = prepared;
  const byRecord = useMemo(() => new Map(messages.map((each) => [each.records[0]!, each])), [messages]);
  const records = useMemo(() => [...byRecord.keys()].sort((a, b) => a - b), [byRecord]);
  const [record, setRecord] = useState(records[0] ?? 0);
  const message = byRecord.get(record);
  const obstacle = whyNotSending(pane.word !== undefined);
  const held = <RecordLists lists={[["Held back", heldBack]]} />;

  return (
    <TabLayout
      footer={
        message &&
        (pane.canDownload || !obstacle) && (
          <>
            {pane.canDownload && (
              <Button appearance="primary" onClick={() => mail.saveDrafts(prepared)}>
                Save drafts
              </Button>
            )}
            {!obstacle && (
              <Button appearance={pane.canDownload ? "secondary" : "primary"} onClick={() => mail.propose(prepared)}>
                Send…
              </Button>
            )}
          </>
        )
      }
    >
      <ViewHeading onBack={() => mail.view.set({ name: "compose" })}>
        {counted(messages.length, "message")}
        {heldBack.length > 0 && `, ${heldBack.length} held back`}
      </ViewHeading>
      {message && <DraftsElsewhere />}
      {heldBack.length > HELD_BACK_SHOWN && message ? <Disclosure label="Which, and why">{held}</Disclosure> : held}
      <ProblemList problems={report.problems} />
      {[...report.notes, ...prepared.notes].map((note) => (
        <Note key={note}>{note}</Note>
      ))}
      {message && (
        <>
          <RecordStepper records={records} record={record} together={[]} onStep={setRecord} />
          <MessagePreview message={message} />
          {obstacle ? (
            <Quiet>
              Drafts are .eml files. {HOW_DRAFTS_OPEN} {obstacle}
            </Quiet>
          ) : (
            <SmallLink onClick={() => mail.sendTrial(message)}>Send this one to me first</SmallLink>
          )}
        </>
      )}
    </TabLayout>
  );
}
