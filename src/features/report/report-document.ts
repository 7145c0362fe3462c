import type { Outcome } from "../../core/host";
import type { Change, Plan } from "../../core/plan";
import { patchOf } from "../../core/planner/patch";
import { buildReport, counted, placeLabel, type Report } from "../../core/report/report";
import type { Place, Snapshot } from "../../core/snapshot";
import { entriesOf, type Entry } from "./entries";
import { headingAbove } from "./heading-above";
import {
  countOf,
  kindsOfChanges,
  kindsOfFindings,
  labelWithPlaces,
  usualMessageOf,
  type Kind,
  type Vocabulary,
} from "./kinds";
import { excerptRuns, PAGE, paragraph, run, STYLES, table } from "./report-markup";
import { segmentsOf, SIGNS } from "./segments";

const EXAMPLES = 10;

interface ListedKind extends Kind {
  /** How many entries are left off. */
  unlisted?: number;
}

interface Section {
  title: string;
  kinds: Kind[];
  /** The document that its places are in, if not the run's. */
  snapshot?: Snapshot;
  /** What is listed, if not all of `kinds`. */
  listed?: ListedKind[];
}

/** One document's run or, without an outcome, its preview; or why there was none. */
export type ReportedRun = { name: string } & (Run | { error: string });

interface Run {
  plan: Plan;
  outcome?: Outcome;
  /** A plan for the document as it is now. Its findings and suggestions take the place of the run's. */
  now?: Plan;
  /** Whether the document is ready to send, in a sentence. */
  verdict?: string;
}

/** The parts of a Word document that tells an author what was changed, and what is left to them. */
export function reportParts(
  runs: readonly ReportedRun[],
  vocabulary: Vocabulary,
): { document: string; styles: string } {
  const blocks = runs.flatMap((each, index) => [
    paragraph("Title", run(`Report on ${each.name}`), index > 0),
    ...("error" in each ? [text(`It was not changed. ${each.error}`)] : blocksOf(each, vocabulary)),
  ]);
  return { document: `<w:body>${blocks.join("")}${paragraph("Normal", "")}${PAGE}</w:body>`, styles: STYLES };
}

const text = (content: string, style = "Normal"): string => paragraph(style, run(content));

function blocksOf({ plan, outcome, now, verdict }: Run, vocabulary: Vocabulary): string[] {
  const { snapshot, changes } = plan;
  const report = buildReport(plan, outcome);
  const made = new Set(outcome?.applied ?? changes.flatMap(({ id }) => (plan.unticked.has(id) ? [] : id)));
  const skipped = new Map(outcome?.skipped.map(({ change, reason }) => [change, reason]));
  const everything = plan.patch([]);
  const left = now ?? plan;
  const isOpen = ({ id }: Change): boolean => !left.leftOut.has(id) && (!!now || !(made.has(id) || skipped.has(id)));
  const suggestions = left.changes.filter((change) => change.doubt !== undefined && isOpen(change));
  const settled = new Set([...made].map((id) => changes[id]!.choice?.finding));
  const findings = left.findings.filter((finding) => !settled.has(finding));
  const refused = changes.flatMap((change) =>
    skipped.has(change.id) ? { ...change, doubt: skipped.get(change.id) } : [],
  );
  const done = changes.flatMap((change) => (made.has(change.id) ? { ...change, doubt: undefined } : []));
  const kindsOf = (some: Change[], patch = everything): Kind[] =>
    kindsOfChanges(entriesOf(snapshot, some, patch), vocabulary);
  const kindsDone = kindsOf(done, patchOf(plan, made));
  const sections: Section[] = [
    { title: "To look at", kinds: kindsOfFindings(findings, vocabulary), snapshot: left.snapshot },
    {
      title: "Suggested changes, not made",
      kinds: kindsOfChanges(entriesOf(left.snapshot, suggestions, now?.patch([]) ?? everything), vocabulary),
      snapshot: left.snapshot,
    },
    { title: "Changes that could not be made", kinds: kindsOf(refused) },
    {
      title: outcome ? "Changes made" : "Changes proposed",
      kinds: kindsDone,
      listed: kindsDone.flatMap(withExamplesOnly),
    },
  ];
  return [
    ...(verdict ? [paragraph("Normal", run(verdict, "<w:b/>"))] : []),
    text(openingOf(report, now !== undefined)),
    ...[...report.notes, report.failure ?? []].flat().map((note) => text(note)),
    ...sections.flatMap(({ title, kinds }) => (kinds.length > 0 ? countsOf(title, kinds) : [])),
    ...legendFor(sections.flatMap(({ kinds, listed = kinds }) => listed.flatMap(({ entries }) => entries))),
    ...sections.flatMap(({ title, kinds, listed = kinds, snapshot: own = snapshot }) =>
      listed.length > 0 ? [text(title, "Heading1"), ...listed.flatMap((kind) => blocksOfKind(own, kind))] : [],
    ),
  ];
}

function countsOf(title: string, kinds: Kind[]): string {
  return paragraph("Normal", run(`${title}: `, "<w:b/>") + run(`${kinds.map(labelWithPlaces).join("; ")}.`));
}

function openingOf({ applied, tracked, changes }: Report, hasNewFindings: boolean): string {
  const count = countOf(changes);
  const total = counted(count, tracked ? "tracked change" : "change");
  const pages = hasNewFindings ? "The page numbers of changes" : "Page numbers";
  if (applied) return `${total} ${count === 1 ? "was" : "were"} made. ${pages} are from before the changes.`;
  return `${total} ${count === 1 ? "is" : "are"} proposed. The document has not been changed.`;
}

function legendFor(entries: readonly Entry[]): string[] {
  const shown = entries
    .flatMap(({ excerpt }) => (excerpt ? segmentsOf(excerpt).map((each) => each.text) : []))
    .join("");
  if (shown === "") return [];
  const signs = SIGNS.filter(([sign]) => shown.includes(sign)).map(([sign, meaning]) => `${sign} ${meaning}`);
  const colours = "Removed text is red, and added text green and underlined.";
  return [text(signs.length > 0 ? `${colours} Signs: ${signs.join(", ")}.` : colours, "Remark")];
}

/** An author reads every change of wording, a few examples of punctuation or marking, and only counts of spacing. */
function withExamplesOnly(kind: Kind): ListedKind[] {
  const changes = (pattern: RegExp): boolean =>
    kind.entries.some(
      ({ excerpt }) => excerpt && excerpt.from.replace(pattern, "") !== excerpt.to.replace(pattern, ""),
    );
  if (changes(/[^\p{L}\p{N}]/gu)) return [kind];
  const isSpacing = !changes(/\s/g) && kind.entries.every(({ excerpt }) => !excerpt || excerpt.from !== excerpt.to);
  if (isSpacing) return [];
  return [{ ...kind, entries: kind.entries.slice(0, EXAMPLES), unlisted: Math.max(0, kind.entries.length - EXAMPLES) }];
}

function whereCell(snapshot: Snapshot, place: Place | undefined): string {
  const heading = place && headingAbove(snapshot, place);
  const page = text(place ? placeLabel(snapshot, place) : "Whole document", "TableText");
  return heading ? page + text(heading, "TableRemark") : page;
}

function blocksOfKind(snapshot: Snapshot, { label, reason, entries, unlisted }: ListedKind): string[] {
  const common = [usualMessageOf(entries), reason];
  const rows = entries.map(({ place, excerpt, appearance, ...entry }) => {
    const remarks = [excerpt && entry.message, entry.reason].filter((remark) => remark && !common.includes(remark));
    const quoted = paragraph("TableText", excerpt ? excerptRuns(excerpt, appearance) : run(entry.message));
    return [whereCell(snapshot, place), quoted + remarks.map((remark) => text(remark!, "TableRemark")).join("")];
  });
  return [
    text(label, "Heading2"),
    ...common.flatMap((remark) => (remark ? text(remark, "Introduction") : [])),
    table(["Where", "Text"], rows),
    ...(unlisted ? [text(`And ${counted(unlisted, "more place")}.`, "Remark")] : []),
  ];
}
