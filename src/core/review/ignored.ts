import type { Patch } from "../edits";
import { groupBy } from "../helpers/collections";
import { hashOf } from "../helpers/strings";
import type { Change, Finding, Plan } from "../plan";
import { kindKey, wordKey, wordOf } from "./ignore-list";
import { matchPlaces, placeKeys, withKeysAfter } from "./place-keys";

// What the user has ignored in one document. It is stored in that document, so it holds hashes and none of its text.

export type Ignorable = Change | Finding;
export type Reach = "one" | "word" | "kind";

/** The stored form. A key is "kind:leftovers.highlight", "word:HASH", or a place key, which starts with "one:". */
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

/** Its name among the add-in's settings in a document. */
export const IGNORED_SETTING = "ignored";

export const NOTHING_IGNORED: Ignored = { version: 1, keys: [] };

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
  const all = [...plan.changes, ...plan.findings];
  const matches = new Map([...groupBy(all, keyOfKind), ...groupBy(all, keyOfWord), ...matchPlaces(plan, keys)]);
  const entries = keys.map((key) => ({ key, reach: key.split(":")[0] as Reach, items: matches.get(key) ?? [] }));
  return { plan: plan.without(entries.flatMap(({ items }) => items)), entries };
}

/**
 * To be stored with a run of `patch`, which may rewrite the words on both sides of an ignored place, as filling in a
 * form does. The places are then known before and after it, so the run can also be undone. `plan` is the whole plan.
 */
export function carryOver({ keys }: Ignored, plan: Plan, patch: Patch): Ignored {
  return { version: 1, keys: withKeysAfter(keys, plan, patch) };
}

function keyOfKind(item: Ignorable): string | undefined {
  const kind = kindKey(item);
  return kind && `kind:${kind}`;
}

function keyOfWord(item: Ignorable): string | undefined {
  const word = wordOf(item);
  return word && `word:${hashOf(wordKey(word))}`;
}
