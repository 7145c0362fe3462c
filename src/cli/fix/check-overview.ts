import { whyProtected } from "../../core/document/protection";
import { groupBy } from "../../core/helpers/collections";
import type { Host } from "../../core/host";
import type { Plan } from "../../core/plan";
import { buildReport, excerptText, placeLabel, type Report, showInvisible } from "../../core/report/report";
import type { Settings } from "../../core/settings";
import { entriesOf, type Entry } from "../../features/report/entries";
import { type Kind, kindsOfChanges, kindsOfFindings } from "../../features/report/kinds";
import { OPERATIONS } from "../../operations";
import { generalCheck } from "../../operations/general-check";
import { planSnapshot } from "../../operations/run";

const EXAMPLES = 3;

/** `docfixer check FILE` with no operation: the full report, and the lines that count each kind and show its first few. */
export async function runGeneralCheck(host: Host, given: Settings): Promise<Report & { overview: string[] }> {
  const { snapshot } = await host.read();
  const settings = { ...given, ...generalCheck(snapshot) };
  // Nothing is written, so a protected document can be checked like any other.
  const plan = await planSnapshot({ ...snapshot, protection: {} }, settings);
  const report = buildReport(plan);
  if (whyProtected(snapshot, "format"))
    report.notes.push("The document is protected. Lift that in Word before fixing it.");
  const locale = settings.operations.typography?.options?.locale;
  if (!locale) report.notes.push("Typography was not checked, since the text is not clearly English or French.");
  const flags = `--join-lines --whitespace --blank-lines --keep-spacing${locale ? ` --typography ${locale}` : ""}`;
  const advice = report.changes.length > 0 ? [`To make the changes: docfixer fix FILE --out NEW ${flags}`] : [];
  return { ...report, overview: [...overviewOf(plan), ...report.notes, ...advice] };
}

function overviewOf(plan: Plan): string[] {
  const entries = entriesOf(plan.snapshot, plan.changes, plan.patch([]));
  const sections: [string, Kind[]][] = [
    [
      "To change",
      kindsOfChanges(
        entries.filter(({ reason }) => !reason),
        OPERATIONS,
      ),
    ],
    [
      "Suggested",
      kindsOfChanges(
        entries.filter(({ reason }) => reason),
        OPERATIONS,
      ),
    ],
    ["To look at", kindsOfFindings(plan.findings, OPERATIONS)],
  ];
  const lines = sections.flatMap(([title, kinds]) =>
    kinds.length > 0 ? [`${title}:`, ...kinds.flatMap((kind) => linesOf(plan, kind))] : [],
  );
  return lines.length > 0 ? lines : ["Nothing was found."];
}

function linesOf({ snapshot }: Plan, { label, reason, entries }: Kind): string[] {
  // One example for each term or word, where the kind has such subjects.
  const distinct = [...groupBy(entries, (entry) => entry.subject ?? entry).values()].map(([first]) => first!);
  const examples = distinct
    .slice(0, EXAMPLES)
    .map((entry) => `    ${entry.place ? `${placeLabel(snapshot, entry.place)}: ` : ""}${textOf(entry)}`);
  return [`  ${label}${reason ? `. ${reason}` : ""}`, ...examples];
}

function textOf({ changes, message, excerpt }: Entry): string {
  if (!excerpt) return showInvisible(message, true);
  const quote = excerptText(excerpt);
  return changes.length > 0 ? quote : `${showInvisible(message, true)}  ${quote}`;
}
