import { counted } from "../../core/report/report";
import type { Listed } from "./message";
import type { Standing } from "./sending/journal";
import type { SendReport } from "./sending/send";

export type TitledList = [title: string, entries: Listed[]];

const MOST_RECORDS = 5;

export function recordsLabel(records: readonly number[]): string {
  const more = records.length > MOST_RECORDS ? ` and ${records.length - MOST_RECORDS} more` : "";
  return `Record${records.length === 1 ? "" : "s"} ${records.slice(0, MOST_RECORDS).join(", ")}${more}`;
}

export function listsInDoubt({ unknown, incomplete, changed }: Standing): TitledList[] {
  return [
    ["Fate unknown, so not sent again", unknown],
    ["Sent before, but not to everyone", incomplete],
    ["Changed since a message went, so not sent", changed],
  ];
}

export function listsAfterSending({ partlySent, notSent, unknown }: SendReport): TitledList[] {
  return [
    ["Not sent", notSent],
    ["Sent, but not to everyone", partlySent],
    ["Fate unknown", unknown],
  ];
}

export function listLines(lists: readonly TitledList[]): string[] {
  return lists.flatMap(([title, entries]) =>
    entries.length === 0
      ? []
      : [`${title} (${entries.length}):`, ...entries.map((each) => `  ${recordsLabel(each.records)}: ${each.reason}`)],
  );
}

export function stoppedText({ stopped, left }: SendReport): string | undefined {
  if (stopped === undefined) return undefined;
  return `${stopped} Stopped with ${counted(left, "message")} left. Sending again goes on from there.`;
}

export function sendReportLines(report: SendReport): string[] {
  const lines = [`Sent ${counted(report.sent, "message")}.`, ...listLines(listsAfterSending(report))];
  return report.stopped === undefined ? lines : [...lines, stoppedText(report)!];
}
