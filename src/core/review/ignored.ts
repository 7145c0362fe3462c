import { defineFact } from "../document/facts";
import { groupBy } from "../helpers/collections";
import { hashOf, lettersOf } from "../helpers/strings";
import type { Change, Finding, Plan } from "../plan";
import { kindKey, wordKey, wordOf } from "./ignore-list";

// What the user has ignored in one document. It is stored in that document, so it holds hashes and none of its text.

export type Ignorable = Change | Finding;
export type Reach = "one" | "word" | "kind";

/**
 * The stored form. A key is "kind:leftovers.highlight", "word:HASH", or "one:WHAT:BEFORE:AFTER:NTH": hashes of what it
 * is and of the letters on either side, and which it is among those that agree in all three.
 */
export interface Ignored {
  version: 1;
  keys: readonly string[];
}

/** What one key stands for in a plan. It has no items if they are gone from the document, or were not checked. */
export interface IgnoredEntry {
  key: string;
  reach: Reach;
  items: Ignorable[];
}

export const NOTHING_IGNORED: Ignored = { version: 1, keys: [] };

/** Enough to tell places apart, and few enough that most edits nearby miss them. */
const CONTEXT_LETTERS = 24;
const CONTEXT_CHARACTERS = 300;

/** Anything unreadable ignores nothing. Keys of a kind that a later version wrote are kept, and match nothing. */
export function readIgnored(stored: unknown): Ignored {
  const { keys } = (stored ?? {}) as { keys?: unknown };
  return { version: 1, keys: Array.isArray(keys) ? keys.filter((key) => typeof key === "string") : [] };
}

/** A refused change is ignored as "one". `plan` is the whole plan, before anything was taken out of it. */
export function ignore(ignored: Ignored, plan: Plan, items: readonly Ignorable[], reach: Reach): Ignored {
  const keyOf = { one: (item: Ignorable) => placeKeys(plan).get(item), word: keyOfWord, kind: keyOfKind }[reach];
  return { version: 1, keys: [...new Set([...ignored.keys, ...items.flatMap((item) => keyOf(item) ?? [])])] };
}

export function takeBack(ignored: Ignored, keys: readonly string[]): Ignored {
  const gone = new Set(keys);
  return { version: 1, keys: ignored.keys.filter((key) => !gone.has(key)) };
}

/** The plan without what is ignored, and what each key took out of it. */
export function applyIgnored(plan: Plan, { keys }: Ignored): { plan: Plan; entries: IgnoredEntry[] } {
  if (keys.length === 0) return { plan, entries: [] };
  const all = itemsOf(plan);
  const matches = new Map([...groupBy(all, keyOfKind), ...groupBy(all, keyOfWord), ...matchPlaces(plan, keys)]);
  const entries = keys.map((key) => ({ key, reach: key.split(":")[0] as Reach, items: matches.get(key) ?? [] }));
  return { plan: plan.without(entries.flatMap(({ items }) => items)), entries };
}

function itemsOf({ changes, findings }: Plan): Ignorable[] {
  return [...changes.filter(({ choice }) => !choice), ...findings];
}

function keyOfKind(item: Ignorable): string | undefined {
  const kind = kindKey(item);
  return kind && `kind:${kind}`;
}

function keyOfWord(item: Ignorable): string | undefined {
  const word = wordOf(item);
  return word && `word:${hashOf(wordKey(word))}`;
}

/** For a key, what must still agree: all of it; then all but which twin it is; then the letters on one side. */
const LIKENESSES = [
  [1, 2, 3, 4],
  [1, 2, 3],
  [1, 2],
  [1, 3],
];

function matchPlaces(plan: Plan, keys: readonly string[]): Map<string, Ignorable[]> {
  const matches = new Map<string, Ignorable[]>();
  let open = keys.filter((key) => key.startsWith("one:"));
  const free = new Map(open.length > 0 ? placeKeys(plan) : []);
  for (const parts of LIKENESSES) {
    if (open.length === 0) break;
    const likeness = (key: string): string => String(key.split(":").filter((_, index) => parts.includes(index)));
    const candidates = groupBy(free.keys(), (item) => likeness(free.get(item)!));
    open = open.filter((key) => {
      const alike = candidates.get(likeness(key)) ?? [];
      // One side alone is too little to choose among several.
      const item = parts.length > 2 || alike.length === 1 ? alike.pop() : undefined;
      if (item) matches.set(key, [item]);
      return !item || !free.delete(item);
    });
  }
  return matches;
}

const wholeText = defineFact(({ paragraphs }) => {
  let length = 0;
  const starts = paragraphs.map(({ text }) => (length += text.length) - text.length);
  return { text: paragraphs.map(({ text }) => text).join(""), starts };
});

const knownKeys = new WeakMap<Plan, Map<Ignorable, string>>();

/** Only letters and digits count, since tidying changes the spaces and the punctuation around what it leaves. */
function placeKeys(plan: Plan): Map<Ignorable, string> {
  if (knownKeys.has(plan)) return knownKeys.get(plan)!;
  const { text, starts } = wholeText(plan.snapshot);
  const offsetOf = ({ place }: Ignorable): number => (place ? starts[place.paragraph]! + place.start : 0);
  const stemOf = (item: Ignorable): string => {
    const name = (item.place && item.rule) ?? ("summary" in item ? item.summary : item.message);
    const what = [item.operation, "summary" in item, name, wordKey(wordOf(item) ?? "")].join();
    const at = offsetOf(item);
    const before = lettersOf(text.slice(Math.max(0, at - CONTEXT_CHARACTERS), at)).slice(-CONTEXT_LETTERS);
    const after = item.place ? lettersOf(text.slice(at, at + CONTEXT_CHARACTERS)).slice(0, CONTEXT_LETTERS) : "";
    return `one:${[what, before, after].map(hashOf).join(":")}`;
  };
  const inOrder = itemsOf(plan).sort((a, b) => offsetOf(a) - offsetOf(b));
  const keys = new Map<Ignorable, string>();
  for (const [stem, twins] of groupBy(inOrder, stemOf)) twins.forEach((item, nth) => keys.set(item, `${stem}:${nth}`));
  knownKeys.set(plan, keys);
  return keys;
}
