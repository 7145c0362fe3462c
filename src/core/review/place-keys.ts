import { deletesParagraph, type Patch, replaceIn } from "../edits";
import { groupBy } from "../helpers/collections";
import { hashOf, lettersOf } from "../helpers/strings";
import type { Change, Finding, Plan } from "../plan";
import { offsetAfter, withReviewAsText } from "../planner/patch";
import { wordKey, wordOf } from "./ignore-list";

// A key "one:WHAT:BEFORE:AFTER:NTH" finds a change or finding again in a later plan. It has hashes of what that is and
// of the letters on either side, and says which it is among those that agree in all three. Two keys for one place,
// before and after a run, are joined by "|".

type Item = Change | Finding;

/** Enough to tell places apart, and few enough that most edits nearby miss them. */
const CONTEXT_LETTERS = 24;
const CONTEXT_CHARACTERS = 300;

/** Which parts of a key must still agree: all; then all but which twin it is; then the letters on one side. */
const LIKENESSES = [
  [1, 2, 3, 4],
  [1, 2, 3],
  [1, 2],
  [1, 3],
];

const known = new WeakMap<Plan, Map<Item, string>>();

export function placeKeys(plan: Plan): Map<Item, string> {
  if (!known.has(plan)) known.set(plan, keysIn(plan));
  return known.get(plan)!;
}

/** For each place key that is found, its one item. */
export function matchPlaces(plan: Plan, keys: readonly string[]): Map<string, [Item]> {
  const matches = new Map<string, [Item]>();
  let open = keys.filter((key) => key.startsWith("one:"));
  const free = new Map(open.length > 0 ? placeKeys(plan) : []);
  for (const parts of LIKENESSES) {
    if (open.length === 0) break;
    const likeness = (key: string): string => String(key.split(":").filter((_, index) => parts.includes(index)));
    const candidates = groupBy(free.keys(), (item) => likeness(free.get(item)!));
    // One side alone is too little to choose among several.
    const isClear = (alike: Item[] = []): boolean => alike.length === 1 || (alike.length > 1 && parts.length > 2);
    for (const key of open) {
      const item = key
        .split("|")
        .map((each) => candidates.get(likeness(each)))
        .find(isClear)
        ?.pop();
      if (item && free.delete(item)) matches.set(key, [item]);
    }
    open = open.filter((key) => !matches.has(key));
  }
  return matches;
}

/** The keys, with each place's key as it is in the plan and as it will be after the patch. */
export function withKeysAfter(keys: readonly string[], plan: Plan, patch: Patch): string[] {
  const matches = matchPlaces(plan, keys);
  const later = matches.size > 0 ? keysIn(plan, patch) : undefined;
  return keys.map((key) => {
    const [item] = matches.get(key) ?? [];
    return item ? [...new Set([placeKeys(plan).get(item), later!.get(item)])].join("|") : key;
  });
}

/** Only letters and digits count, since tidying changes the spaces and the punctuation around what it leaves. */
function keysIn({ snapshot, changes, findings }: Plan, patch?: Patch): Map<Item, string> {
  const patches = new Map(
    (patch ? withReviewAsText(patch, snapshot).paragraphs : []).map((own) => [own.paragraph, own]),
  );
  const starts: number[] = [];
  let text = "";
  for (const paragraph of snapshot.paragraphs) {
    const { replacements = [], edits = [] } = patches.get(paragraph.id) ?? {};
    starts.push(text.length);
    if (!deletesParagraph(edits)) text += replaceIn(paragraph.text, replacements);
  }
  const offsetOf = ({ place }: Item): number =>
    place ? starts[place.paragraph]! + offsetAfter(place.start, patches.get(place.paragraph), "start") : 0;
  const placed = [...changes.filter(({ choice }) => !choice), ...findings].map((item) => ({
    item,
    at: offsetOf(item),
  }));

  const stemOf = ({ item, at }: (typeof placed)[number]): string => {
    const name = (item.place && item.rule) ?? ("summary" in item ? item.summary : item.message);
    const what = [item.operation, "summary" in item, name, wordKey(wordOf(item) ?? "")].join();
    const before = lettersOf(text.slice(Math.max(0, at - CONTEXT_CHARACTERS), at)).slice(-CONTEXT_LETTERS);
    const after = item.place ? lettersOf(text.slice(at, at + CONTEXT_CHARACTERS)).slice(0, CONTEXT_LETTERS) : "";
    return `one:${[what, before, after].map(hashOf).join(":")}`;
  };
  const keys = new Map<Item, string>();
  for (const [stem, twins] of groupBy(
    placed.sort((a, b) => a.at - b.at),
    stemOf,
  )) {
    twins.forEach(({ item }, nth) => keys.set(item, `${stem}:${nth}`));
  }
  return keys;
}
