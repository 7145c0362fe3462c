import { groupBy } from "../../core/helpers/collections";
import type { Host } from "../../core/host";
import type { Plan } from "../../core/plan";
import {
  excerptText,
  type Paint,
  placeLabel,
  type Report,
  showInvisible,
  type Verdict,
} from "../../core/report/report";
import type { Settings } from "../../core/settings";
import { entriesOf, type Entry } from "../../features/report/entries";
import { checkGenerally } from "../../library/general";
import { type Kind, kindsOfChanges, kindsOfFindings } from "../../features/report/kinds";
import { OPERATIONS } from "../../operations";
import { privateDataRow, type PrivateDataRow } from "../clean/check-row";

const EXAMPLES = 3;

/** `docfixer check FILE` with no operation: the full report, and the lines that count each kind and show its first few. */
export async function runGeneralCheck(
  host: Host,
  bytes: Uint8Array,
  given: Settings,
  paint?: Paint,
): Promise<Report & { overview: string[]; privateData?: PrivateDataRow }> {
  const { plan, report } = await checkGenerally(host, given);
  const advice = report.changes.length > 0 ? ["To make the changes: docfixer fix FILE --out NEW --general"] : [];
  const privateData = privateDataRow(bytes);
  const row = privateData ? [`${showInvisible(privateData.summary, true)} To see it: docfixer clean FILE --list`] : [];
  const overview = [...overviewOf(plan, report.verdict!, paint), ...report.notes, ...row, ...advice];
  return { ...report, privateData, overview };
}

function overviewOf(plan: Plan, { blocking }: Verdict, paint?: Paint): string[] {
  const listed = plan.changes.filter(({ id }) => !plan.leftOut.has(id));
  const entries = entriesOf(plan.snapshot, listed, plan.patch([]));
  const findings = groupBy(plan.findings, ({ operation, rule }) =>
    blocking.some((tally) => tally.operation === operation && tally.rule === rule),
  );
  const changes = groupBy(entries, ({ reason }) => !reason);
  const sections: [string, Kind[]][] = [
    ["Before sending", kindsOfFindings(findings.get(true) ?? [], OPERATIONS)],
    ["To change", kindsOfChanges(changes.get(true) ?? [], OPERATIONS)],
    ["Suggested", kindsOfChanges(changes.get(false) ?? [], OPERATIONS)],
    ["To look at", kindsOfFindings(findings.get(false) ?? [], OPERATIONS)],
  ];
  const lines = sections.flatMap(([title, kinds]) =>
    kinds.length > 0 ? [`${title}:`, ...kinds.flatMap((kind) => linesOf(plan, kind, paint))] : [],
  );
  return lines.length > 0 ? lines : ["Nothing was found."];
}

function linesOf({ snapshot }: Plan, { label, reason, entries }: Kind, paint?: Paint): string[] {
  // One example for each term or word, where the kind has such subjects.
  const distinct = [...groupBy(entries, (entry) => entry.subject ?? entry).values()].map(([first]) => first!);
  const examples = distinct
    .slice(0, EXAMPLES)
    .map((entry) => `    ${entry.place ? `${placeLabel(snapshot, entry.place)}: ` : ""}${textOf(entry, paint)}`);
  return [`  ${label}${reason ? `. ${reason}` : ""}`, ...examples];
}

function textOf({ changes, message, excerpt }: Entry, paint?: Paint): string {
  if (!excerpt) return showInvisible(message, true);
  const quote = excerptText(excerpt, paint);
  return changes.length > 0 ? quote : `${showInvisible(message, true)}  ${quote}`;
}
