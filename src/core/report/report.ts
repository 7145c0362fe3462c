import { pageAt } from "../document/paragraph";
import { groupBy } from "../helpers/collections";
import { formatCount } from "../helpers/strings";
import type { Outcome } from "../host";
import type { Advice, Change, Excerpt, Finding, Plan } from "../plan";
import type { Place, Snapshot, Unsearched } from "../snapshot";
import { coverage, coverageNote } from "./coverage";

export interface ReportEntry {
  operation: string;
  message: string;
  rule?: string;
  subject?: string;
  /** How many of its kind it stands for, if not one: three empty lines in a row. */
  count?: number;
  /** For people: "Page 3", "Footnote 2". */
  where?: string;
  place?: Place;
  excerpt?: Excerpt;
}

/** What a run did, or without an outcome what it would do. Plain data: the command line prints it as JSON. */
export interface Report {
  applied: boolean;
  tracked: boolean;
  counts: { operation: string; label: string; changes: number; suggestions: number }[];
  /** One with a `reason` is a suggestion that was taken. */
  changes: (ReportEntry & { reason?: string })[];
  /** What may be wanted but was not sure, and so was not made. */
  suggestions: (ReportEntry & { reason: string })[];
  findings: ReportEntry[];
  skipped: (ReportEntry & { reason: string })[];
  notes: string[];
  /** The options that some of the notes advise. */
  advice?: Advice[];
  /** Set if a real share of the text was not searched; a note says the same in words. */
  unsearched?: Unsearched[];
  failure?: string;
  /** Set by the general check. After a fix, it is about the result. */
  verdict?: Verdict;
}

/** Whether a document can be sent, as far as the plan's operations can tell. Plain data. */
export interface Verdict {
  /** Nothing that blocks sending is left. */
  ready: boolean;
  /** "Not ready: 137 comments, 63 placeholders, 6 broken references." */
  sentence: string;
  /** The commonest first. */
  blocking: Tally[];
  cosmetic: Tally[];
  /** "spelling", "grammar". */
  notChecked: string[];
}

export interface Tally {
  /** "" for the tracked changes that a run has made itself. */
  operation: string;
  rule?: string;
  count: number;
  /** "137 comments". */
  label: string;
}

const VISIBLE_FORMS: Record<string, string> = {
  " ": "·",
  "\u00A0": "°",
  "\u202F": "˚",
  "\t": "→",
  "\v": "↵",
  "\n": "¶",
  "\f": "⤓",
  "\u00AD": "¬",
  "\u200B": "¦",
  "\uFEFF": "¦",
  "\uFFFC": "▫",
};

/** Word's own signs where it has one. In context, `keepSpaces` leaves ordinary spaces readable. */
export function showInvisible(text: string, keepSpaces = false): string {
  return text.replace(/[\p{Zs}\p{Cc}\u00AD\u200B\uFEFF\uFFFC]/gu, (character) =>
    keepSpaces && character === " " ? character : (VISIBLE_FORMS[character] ?? "␣"),
  );
}

export function placeLabel(snapshot: Snapshot, place: Place): string {
  const paragraph = snapshot.paragraphs[place.paragraph]!;
  const page = pageAt(paragraph, place.start);
  if (page === undefined) return snapshot.stories[paragraph.story]!.label;
  return `${snapshot.pages.estimated ? "About page" : "Page"} ${page}${paragraph.cell ? ", table" : ""}`;
}

/** Without an outcome, it reports what is ticked: all but `plan.unticked`. */
export function buildReport(plan: Plan, outcome?: Outcome): Report {
  const entry = (source: Change | Finding): ReportEntry => ({
    operation: source.operation,
    message: "summary" in source ? source.summary : source.message,
    rule: source.rule,
    subject: source.subject,
    count: source.count,
    where: source.place && placeLabel(plan.snapshot, source.place),
    place: source.place,
    excerpt: source.excerpt,
  });
  const made = outcome
    ? outcome.applied.map((id) => plan.changes[id]!)
    : plan.changes.filter(({ id }) => !plan.unticked.has(id));
  const tried = new Set([
    ...made.map(({ id }) => id),
    ...(outcome?.skipped ?? []).map(({ change }) => change),
    ...(outcome?.failure?.uncertain ?? []),
  ]);
  const suggested = plan.changes.filter(
    ({ id, doubt }) => doubt !== undefined && !tried.has(id) && !plan.leftOut.has(id),
  );
  const settled = new Set(made.map(({ choice }) => choice?.finding));
  const searched = coverage(plan.snapshot);
  const unsearchedNote = coverageNote(searched);
  return {
    applied: outcome !== undefined,
    tracked: plan.track,
    counts: plan.operations.map(({ id, label }) => ({
      operation: id,
      label,
      changes: made.filter((change) => change.operation === id).length,
      suggestions: suggested.filter((change) => change.operation === id).length,
    })),
    changes: made.map((change) => (change.doubt ? { ...entry(change), reason: change.doubt } : entry(change))),
    suggestions: suggested.map((change) => ({ ...entry(change), reason: change.doubt! })),
    findings: plan.findings.filter((finding) => !settled.has(finding)).map(entry),
    skipped: (outcome?.skipped ?? []).map(({ change, reason }) => ({ ...entry(plan.changes[change]!), reason })),
    notes: [...(unsearchedNote ? [unsearchedNote] : []), ...plan.notes, ...(outcome?.notes ?? [])],
    ...(plan.advice?.length && { advice: plan.advice }),
    unsearched: unsearchedNote ? searched.unsearched : undefined,
    failure: outcome?.failure?.message,
  };
}

export function counted(count: number, noun: string): string {
  return `${formatCount(count)} ${noun}${count === 1 ? "" : "s"}`;
}

/** Colours a part of a line, for a terminal. */
export type Paint = (role: "found" | "old" | "new" | "ready" | "notReady", text: string) => string;

/** Without `listChanges`, changes are only counted; all else is always listed. */
export function reportText(report: Report, listChanges = true, paint?: Paint): string {
  const total = counted(report.changes.length, report.tracked ? "tracked change" : "change");
  const lines = [report.applied ? `${total} made.` : `${total} to make.`];
  const entryText = ({ where, message, excerpt }: ReportEntry): string => {
    const heading = (where ? `${where}: ` : "") + message.replace(/\p{Cc}/gu, " ");
    return excerpt ? `${heading}  ${excerptText(excerpt, paint)}` : heading;
  };
  for (const { operation, label, changes } of report.counts) {
    lines.push(`  ${label}: ${changes}`);
    for (const change of listChanges ? report.changes : []) {
      if (change.operation === operation) lines.push(`    ${entryText(change)}`);
    }
  }
  if (report.suggestions.length > 0)
    lines.push(`${counted(report.suggestions.length, "suggestion")}, not made unless you ask:`);
  for (const [reason, alike] of groupBy(report.suggestions, (each) => each.reason)) {
    lines.push(`  ${reason}`);
    for (const suggestion of alike) lines.push(`    ${entryText(suggestion)}`);
  }
  if (report.findings.length > 0) lines.push(`${counted(report.findings.length, "finding")}:`);
  for (const finding of report.findings) lines.push(`  ${entryText(finding)}`);
  if (report.skipped.length > 0) lines.push(`${report.skipped.length} skipped:`);
  for (const skipped of report.skipped) lines.push(`  ${entryText(skipped)}`, `    ${skipped.reason}`);
  const notes = report.notes.map((note) => {
    const flag = report.advice?.find((each) => each.note === note)?.flag;
    return flag ? `${note} (${flag})` : note;
  });
  return [...lines, ...notes, ...(report.failure ? [report.failure] : [])].join("\n");
}

/** What it is about stands in colour, or else in brackets of a kind that the text does not have itself. */
export function excerptText({ lead, from, to, trail }: Excerpt, paint?: Paint): string {
  const part: Paint = (role, text) => (paint && text ? paint(role, text) : text);
  const middle =
    from === to
      ? part("found", showInvisible(from, true))
      : `${part("old", showInvisible(from))} ⇒ ${part("new", showInvisible(to))}`;
  const [open, close] = /[[\]]/.test(lead + from + to + trail) ? "⟦⟧" : "[]";
  const marked = paint && from !== "" && from === to ? middle : `${open}${middle}${close}`;
  return `“${showInvisible(lead, true)}${marked}${showInvisible(trail, true)}”`;
}
