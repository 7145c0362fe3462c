import { Body1, Button } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { counted } from "../../../core/report/report";
import { type Listed, listsInDoubt } from "../../../features/mail";
import { MESSAGES_A_MINUTE } from "../../../features/mail/sending/graph";
import { ViewHeading } from "../../shell/controls/headings";
import { Note } from "../../shell/controls/note";
import { Quiet, SmallLink } from "../../shell/controls/small-text";
import { TabLayout } from "../../shell/frame/tab-layout";
import { type Proposal, useMail } from "./mail-controller";
import { RecordLists } from "./record-lists";

export function ConfirmView({ proposal }: { proposal: Proposal }): ReactElement {
  const mail = useMail();
  const { prepared, mailbox, sendable, standing, resend } = proposal;
  const { toSend, alreadySent, unknown } = standing;
  const what = counted(toSend.length, "message");
  const goBack = (): void => mail.view.set({ name: "messages", prepared });
  const sendAnyway = ({ records }: Listed): ReactElement => (
    <SmallLink inline onClick={() => mail.showProposal(prepared, mailbox, new Set([...resend, ...records]))}>
      Send anyway
    </SmallLink>
  );

  return (
    <TabLayout
      footer={
        <>
          {toSend.length > 0 && (
            <Button appearance="primary" onClick={() => mail.send(proposal)}>
              Send {what}
            </Button>
          )}
          <Button onClick={goBack}>Not now</Button>
        </>
      }
    >
      <ViewHeading onBack={goBack}>{toSend.length > 0 ? `Send ${what}?` : "Nothing to send"}</ViewHeading>
      {toSend.length > 0 && (
        <>
          <Body1 style={{ overflowWrap: "anywhere" }}>
            Mail goes from <b>{mailbox.address}</b>, through Microsoft. This cannot be undone.
          </Body1>
          <Quiet>
            Keep the pane open for about {counted(Math.ceil(toSend.length / MESSAGES_A_MINUTE), "minute")}. You can
            cancel between messages, and go on later.
          </Quiet>
        </>
      )}
      {proposal.isNewMailing && (
        <Note intent="warning">As a new mailing, it also goes to those who had the last one.</Note>
      )}
      {alreadySent.length > 0 && (
        <Note>Already sent, and not sent again: {counted(alreadySent.length, "message")}.</Note>
      )}
      <RecordLists lists={listsInDoubt(standing)} action={sendAnyway} />
      {unknown.length > 0 && <Quiet>If a message went, it is in your Sent Items.</Quiet>}
      <RecordLists lists={[["Held back", sendable.heldBack]]} />
      {toSend.length < sendable.messages.length && (
        <SmallLink onClick={() => mail.proposeNewMailing(proposal)}>
          This is a new mailing: forget what was sent
        </SmallLink>
      )}
    </TabLayout>
  );
}
