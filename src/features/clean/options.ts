import { InputError } from "../../core/errors";
import { type KindId, KINDS } from "../../docx/private-data";

export interface CleanOptions {
  /** The kinds to leave in the copy. */
  keep?: readonly KindId[];
  /** The name that kept comments and changes bear, in place of their authors'. */
  renameAuthors?: string;
  /** Takes the dates off kept comments and changes. */
  dropDates?: boolean;
}

/** What else people call some kinds, without hyphens and plural endings. */
const OTHER_NAMES = new Map<string, KindId>([
  ["trackedchange", "changes"],
  ["revision", "changes"],
  ["hiddentext", "hidden"],
  ["author", "names"],
  ["property", "properties"],
]);

export function kindNamed(name: unknown): KindId {
  const loose = (text: string): string => text.toLowerCase().replace(/[\s_-]|s\s*$/g, "");
  const kind = KINDS.find(({ id }) => loose(id) === loose(String(name)))?.id ?? OTHER_NAMES.get(loose(String(name)));
  if (kind) return kind;
  const known = KINDS.map(({ id }) => id).join(", ");
  throw new InputError(`"${name}" is not a kind of data to keep. They are: ${known}.`, { option: "keep" });
}

/** Refuses options that would not do what was meant. */
export function checkedOptions({ keep, renameAuthors, dropDates }: CleanOptions): CleanOptions & { keep: KindId[] } {
  const kept = (keep ?? []).map(kindNamed);
  const name = renameAuthors ?? undefined;
  if (name !== undefined && (typeof name !== "string" || name.trim() === "")) {
    throw new InputError("Give the name that the authors are to have.", { option: "renameAuthors" });
  }
  if (typeof (dropDates ?? false) !== "boolean") {
    throw new InputError('"dropDates" must be true or false.', { option: "dropDates" });
  }
  if ((name !== undefined || dropDates) && !kept.includes("comments") && !kept.includes("changes")) {
    throw new InputError("Only comments and changes that are kept have authors and dates. Say which to keep.", {
      option: "keep",
    });
  }
  return { keep: kept, renameAuthors: name?.trim(), dropDates };
}
