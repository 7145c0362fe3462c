import { Button } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { counted } from "../../../core/report/report";
import {
  listLines,
  listsAfterSending,
  listsInDoubt,
  sendReportLines,
  type SendReport,
  stoppedText,
  type TitledList,
} from "../../../features/mail";
import { ResultIcon } from "../../review/result-icon";
import { SaveReportButton } from "../../review/save-report-button";
import { ViewHeading } from "../../shell/controls/headings";
import { Note } from "../../shell/controls/note";
import { Quiet, SmallLink } from "../../shell/controls/small-text";
import { TabLayout } from "../../shell/frame/tab-layout";
import { useMerge } from "../merge-controller";
import { type Proposal, useMail } from "./mail-controller";
import { RecordLists } from "./record-lists";

export function SentView({ proposal, report }: { proposal: Proposal; report: SendReport }): ReactElement {
  const [merge, mail] = [useMerge(), useMail()];
  const leftOut: TitledList[] = [...listsInDoubt(proposal.standing), ["Held back", proposal.sendable.heldBack]];
  const lists = [...listsAfterSending(report), ...leftOut];
  const isClean = !report.stopped && lists.every(([, entries]) => entries.length === 0);
  return (
    <TabLayout
      footer={
        <>
          <Button appearance="primary" onClick={() => merge.showForm()}>
            Done
          </Button>
          <SaveReportButton text={() => [...sendReportLines(report), ...listLines(leftOut)].join("\n")} />
        </>
      }
    >
      <ViewHeading icon={<ResultIcon isClean={isClean} />}>{counted(report.sent, "message")} sent</ViewHeading>
      {report.stopped && <Note intent="warning">{stoppedText(report)}</Note>}
      {report.left > 0 && <SmallLink onClick={() => mail.propose(proposal.prepared)}>Send the rest…</SmallLink>}
      <RecordLists lists={lists} />
      <Quiet>What went is in your Sent Items. A message that cannot be delivered comes back to your inbox.</Quiet>
    </TabLayout>
  );
}
