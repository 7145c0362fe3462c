import { defineFact } from "../../core/document/facts";
import { groupBy } from "../../core/helpers/collections";
import type { Change, Plan } from "../../core/plan";
import { choose } from "../../core/review/choices";
import { kindKey } from "../../core/review/ignore-list";
import { ignore, type Ignorable, type Ignored, NOTHING_IGNORED } from "../../core/review/ignored";
import type { Snapshot } from "../../core/snapshot";
import type { Choices } from "../../operations/consistency/choices";

/** What the user has ticked or unticked, by `keyOf`. */
export type Ticks = ReadonlyMap<string, boolean>;

/** How a finding is to be dealt with: the id of one of its actions, and what the user typed for it. */
export interface Answer {
  action: string;
  value?: string;
}

/** What the user has decided about one document. It is kept by content and not by id, so it also fits the next plan. */
export interface Decisions {
  ticks: Ticks;
  /** By `keyOf`. */
  answers: ReadonlyMap<string, Answer>;
  /** Where a word is to be written in another way than the suggested one. */
  spellings: Choices;
  /** The only one that is kept in the document. */
  ignored: Ignored;
}

export const NO_DECISIONS: Decisions = {
  ticks: new Map(),
  answers: new Map(),
  spellings: {},
  ignored: NOTHING_IGNORED,
};

/**
 * Which of the decisions a run acts on. Only a review's own Apply acts on answers, which delete and type text.
 * Run, beside Preview, goes by the ticks. A ribbon button only leaves out what was unticked.
 */
export type Heeded = "all" | "ticks" | "refusals";

export function heeding(decisions: Decisions, heeded: Heeded): Decisions {
  if (heeded === "all") return decisions;
  const ticks = [...decisions.ticks].filter(([, isTicked]) => heeded === "ticks" || !isTicked);
  return { ...decisions, ticks: new Map(ticks), answers: new Map() };
}

/** Refusing more than this, and all of a kind, is remembered as the kind, which keeps the document small. */
const MOST_REFUSED_SINGLY = 500;

/** A name for each paragraph that outlasts edits elsewhere. An empty one is known by the text before it. */
const paragraphNames = defineFact(({ paragraphs }: Snapshot): string[] => {
  const seen = new Map<string, number>();
  let lastText = "";
  return paragraphs.map(({ text }) => {
    const isBlank = text.trim() === "";
    if (!isBlank) lastText = text;
    const name = isBlank ? `${lastText}\n` : text;
    seen.set(name, (seen.get(name) ?? 0) + 1);
    return `${seen.get(name)} ${name}`;
  });
});

export function keyOf(snapshot: Snapshot, item: Ignorable): string {
  const { operation, rule, place } = item;
  const where = place && `${place.start} ${place.end} ${paragraphNames(snapshot)[place.paragraph]}`;
  // Two comments can share a place.
  return `${operation} ${rule} ${"summary" in item ? (where ?? item.summary) : `${where} ${item.message}`}`;
}

/** Ticks or answers, without those about these operations. */
export function notAbout<Value>(byKey: ReadonlyMap<string, Value>, operations: readonly string[]): Map<string, Value> {
  return new Map([...byKey].filter(([key]) => !operations.some((operation) => key.startsWith(`${operation} `))));
}

export function withTicks(ticks: Ticks, snapshot: Snapshot, changes: readonly Change[], isTicked: boolean): Ticks {
  const changed = new Map(ticks);
  for (const change of changes) changed.set(keyOf(snapshot, change), isTicked);
  return changed;
}

/** Ids of the changes that the user has unticked, and of the suggestions that the user has not ticked. */
export function untickedIn(plan: Plan, ticks: Ticks): ReadonlySet<number> {
  if (ticks.size === 0) return plan.unticked;
  const isTicked = (change: Change): boolean =>
    (change.choice ? undefined : ticks.get(keyOf(plan.snapshot, change))) ?? !plan.unticked.has(change.id);
  return new Set(plan.changes.filter((change) => !isTicked(change)).map(({ id }) => id));
}

/** The plan with a change for each finding that the user has answered. */
export function withAnswers(plan: Plan, answers: Decisions["answers"]): Plan {
  if (answers.size === 0) return plan;
  const choices = plan.findings.flatMap((finding) => {
    const answer = finding.actions && answers.get(keyOf(plan.snapshot, finding));
    return answer ? choose([finding], answer.action, answer.value) : [];
  });
  return plan.withActions(choices);
}

/** Adds the changes that the user has unticked to what is ignored. What is only on offer was never refused. */
export function withRefusals({ ticks, ignored }: Decisions, plan: Plan, offered: readonly string[]): Ignored {
  if (ticks.size === 0) return ignored;
  const proposed = plan.changes.filter(({ operation }) => !offered.includes(operation));
  for (const [kind, changes] of groupBy(proposed, kindKey)) {
    const refused = changes.filter((change) => ticks.get(keyOf(plan.snapshot, change)) === false);
    const isWholeKind = kind && refused.length === changes.length && refused.length > MOST_REFUSED_SINGLY;
    if (refused.length > 0) ignored = ignore(ignored, plan, refused, isWholeKind ? "kind" : "one");
  }
  return ignored;
}
