import { groupBy } from "../../core/helpers/collections";
import { formatCount } from "../../core/helpers/strings";
import type { Operation } from "../../core/operation";
import type { Change, Finding, Grouping, Kinds } from "../../core/plan";
import { counted } from "../../core/report/report";
import { tallyOf } from "../../core/review/verdict";
import { type Entry, entryOfFinding, inDocumentOrder } from "./entries";

/** With more different summaries or reasons than this, they are about single places and not about a kind. */
const MOST_WORDINGS = 6;
const USUAL_SHARE = 0.75;

export type Vocabulary = readonly Pick<Operation, "id" | "label" | "kinds">[];

/** Changes or findings that are counted, and ticked, together. */
export interface Kind {
  /** The same from one plan to the next. */
  key: string;
  operation: string;
  /** "41 empty lines". */
  label: string;
  /** Why all of these suggestions may not be wanted. */
  reason?: string;
  changes: readonly Change[];
  /** A phrase with edits of two kinds is listed under both. */
  entries: readonly Entry[];
}

/** A change or a finding, with the entry that shows it. */
interface Item extends Grouping {
  operation: string;
  message: string;
  change?: Change;
  entry: Entry;
}

/** Three empty lines in a row are one change of the plan, but three to whoever adds up the kinds. */
export function countOf(changes: readonly Grouping[]): number {
  return changes.reduce((sum, { count = 1 }) => sum + count, 0);
}

/** A kind that counts terms or words also says in how many places, so that the kinds add up to the total. */
export function labelWithPlaces({ label, changes }: Kind): string {
  const subjects = new Set(changes.map(({ subject }) => subject));
  if (subjects.has(undefined) || subjects.size === changes.length) return label;
  return `${label} (${counted(countOf(changes), "place")})`;
}

export function kindsOfChanges(entries: readonly Entry[], vocabulary: Vocabulary): Kind[] {
  const items = entries.flatMap((entry) =>
    entry.changes.map((change): Item => {
      // Its kind names the finding ("comments left"), not what was done about it.
      const { operation, subject, count, summary: message } = change;
      return { operation, rule: change.choice ? undefined : change.rule, subject, count, message, change, entry };
    }),
  );
  return kindsOf(items, vocabulary);
}

export function kindsOfFindings(findings: readonly Finding[], vocabulary: Vocabulary): Kind[] {
  const items = [...findings].sort(inDocumentOrder).map((finding) => ({ ...finding, entry: entryOfFinding(finding) }));
  return kindsOf(items, vocabulary);
}

/** By operation, and within each the commonest first. */
function kindsOf(items: readonly Item[], vocabulary: Vocabulary): Kind[] {
  const byOperation = groupBy(items, ({ operation }) => operation);
  return vocabulary.flatMap(({ id, label, kinds = {} }) => {
    const byRule = groupBy(byOperation.get(id) ?? [], ({ rule }) => (rule && rule in kinds ? rule : undefined));
    const groups = [...byRule].flatMap(([rule, ofRule]) =>
      rule ? splitByReason(ofRule).map((group) => named(group, rule, kinds[rule]!)) : unnamed(ofRule, label),
    );
    return groups.sort((a, b) => b.entries.length - a.entries.length);
  });
}

function splitByReason(items: Item[]): Item[][] {
  const byReason = [...groupBy(items, ({ entry }) => entry.reason).values()];
  return byReason.length <= MOST_WORDINGS && !items[0]!.subject ? byReason : [items];
}

function named(items: Item[], rule: string, [one, several]: Kinds[string]): Kind {
  const count = tallyOf(items);
  return kindOf(items, rule, `${formatCount(count)} ${count === 1 ? one : several}`);
}

/** Where the operation has no name for them, changes go by their summary, and findings by the operation. */
function unnamed(items: Item[], operationLabel: string): Kind[] {
  const bySummary = groupBy(items, ({ message }) => message);
  if (!items[0]!.change) return [kindOf(items, "", `${counted(items.length, "remark")} on “${operationLabel}”`)];
  if (bySummary.size > MOST_WORDINGS && !items[0]!.change.choice)
    return [kindOf(items, "", counted(items.length, "change"))];
  return [...bySummary].flatMap(([summary, same]) =>
    splitByReason(same).map((group) => kindOf(group, summary, `${summary} (${formatCount(group.length)})`)),
  );
}

function kindOf(items: Item[], name: string, label: string): Kind {
  const { operation } = items[0]!;
  const entries = [...new Set(items.map(({ entry }) => entry))];
  const reason = sharedBy(entries, (entry) => entry.reason);
  const changes = items.flatMap(({ change }) => change ?? []);
  return { key: [operation, name, reason].join(" "), operation, label, reason, changes, entries };
}

/** What all the entries say, if they say the same. */
export function sharedBy(entries: readonly Entry[], textOf: (entry: Entry) => string | undefined): string | undefined {
  const first = entries[0] && textOf(entries[0]);
  return entries.every((entry) => textOf(entry) === first) ? first : undefined;
}

/** What most of several entries say, which can then be said once, above them. */
export function usualMessageOf(entries: readonly Entry[]): string | undefined {
  const withText = entries.filter(({ excerpt }) => excerpt);
  const byMessage = [...groupBy(withText, ({ message }) => message)];
  return byMessage.find(([, same]) => same.length > 1 && same.length > entries.length * USUAL_SHARE)?.[0];
}
