import type { Operation } from "../operation";
import type { Grouping } from "../plan";
import type { Settings } from "../settings";

type Listed = Grouping & { operation: string };

/** "leftovers.highlight". Undefined for what is of no named kind. */
export function kindKey({ operation, rule }: Listed): string | undefined {
  return rule && `${operation}.${rule}`;
}

export function kindKeysOf(operations: readonly Operation[]): string[] {
  return operations.flatMap(({ id, kinds = {} }) => Object.keys(kinds).map((rule) => `${id}.${rule}`));
}

/** The word, term or placeholder that a change or finding is about, if it can be ignored by one. */
export function wordOf({ word, subject }: Grouping): string | undefined {
  return word ?? subject;
}

/** The same whatever the case, the kind of apostrophe or space, and the brackets around it. */
export function wordKey(word: string): string {
  const plain = word.normalize().toLowerCase().replaceAll("’", "'").replace(/\s+/g, " ").trim();
  return plain.replace(/^[[{<]+ ?(?=[^[{<])|(?<=[^\]}>]) ?[\]}>]+$/g, "");
}

/** Tests for what the settings ignore. A word that the checks are to pass over is still marked or replaced if asked. */
export function ignoredBy(ignore: Settings["ignore"], { id, purpose }: Operation): (grouping: Grouping) => boolean {
  const { words = [], kinds = [] } = ignore ?? {};
  const keys = new Set(purpose === "check" || purpose === "tidy" ? words.map(wordKey) : []);
  return (grouping) => {
    const word = keys.size > 0 ? wordOf(grouping) : undefined;
    const isOfKind = kinds.length > 0 && kinds.includes(kindKey({ operation: id, rule: grouping.rule }) ?? "");
    return isOfKind || (word !== undefined && keys.has(wordKey(word)));
  };
}
