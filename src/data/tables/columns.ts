import { distance } from "fastest-levenshtein";
import { InputError } from "../../core/errors";
import { memoize } from "../../core/helpers/collections";

/** Word cuts a merge field's name to this length. */
const FIELD_NAME_LENGTH = 40;

/** A name without case, spaces and underscores. */
export function columnKey(name: string): string {
  return name.normalize("NFC").toLowerCase().replace(/[\s_]/g, "");
}

/** The name that Word gives a column's merge field: `1st Name (given)` is `M_1st_Name_given`. */
export function wordFieldName(column: string): string {
  const name = column
    .normalize("NFC")
    .trim()
    .replace(/\s/g, "_")
    .replace(/[^\p{L}\p{M}\p{N}_]/gu, "");
  return (/^\p{L}/u.test(name) ? name : `M_${name}`).slice(0, FIELD_NAME_LENGTH);
}

/**
 * Finds a field's column by index, trying ever looser spellings.
 * A spelling that fits two columns finds neither, since taking one would be a guess.
 */
export function columnFinder(columns: readonly string[]): (fieldName: string) => number | undefined {
  const same = (name: string): string => name;
  const bare = (name: string): string => columnKey(name).replace(/[^\p{L}\p{M}\p{N}]/gu, "");
  const unaccented = (name: string): string =>
    bare(name)
      .normalize("NFD")
      .replace(/[\u0300-\u036F]/g, "");
  const spellings: [ofColumn: typeof same, ofField: typeof same][] = [
    [same, same],
    [wordFieldName, same],
    [columnKey, columnKey],
    [bare, bare],
    [(column) => bare(wordFieldName(column)), bare],
    [unaccented, unaccented],
  ];
  const indexes = spellings.map(([ofColumn, ofField]) => {
    const index = new Map<string, number | undefined>();
    columns.map(ofColumn).forEach((key, at) => key && index.set(key, index.has(key) ? undefined : at));
    return { index, ofField };
  });
  return memoize((fieldName) => {
    const found = indexes.find(({ index, ofField }) => index.has(ofField(fieldName)));
    return found?.index.get(found.ofField(fieldName));
  });
}

/** The column whose name this may be a slip for. In a short name, two letters make another word: Date, State. */
export function nearestColumn(name: string, columns: readonly string[]): string | undefined {
  const key = columnKey(name);
  const sorted = (text: string): string => [...text].sort().join("");
  const slips = columns.map(columnKey).map((other) => {
    const shorter = Math.min(key.length, other.length);
    const edits = distance(key, other);
    const count = edits === 2 && sorted(key) === sorted(other) ? 1 : edits;
    const isSlip = count <= shorter / 4 + (shorter === 3 ? 0.25 : 0) && (shorter > 4 || key[0] === other[0]);
    return isSlip ? count : Infinity;
  });
  const fewest = slips.reduce((least, count) => Math.min(least, count), Infinity);
  return fewest === Infinity ? undefined : columns[slips.indexOf(fewest)];
}

/** The index of the column that an option names. */
export function requireColumn(name: string, columns: readonly string[], option: string): number {
  const index = columnFinder(columns)(name.trim());
  if (index !== undefined) return index;
  throw new InputError(`The data has no column "${name.trim()}". ${describeColumns(columns)}`, { option });
}

export function describeColumns(columns: readonly string[]): string {
  return `Its columns are: ${columns.slice(0, 40).join(", ")}${columns.length > 40 ? ", …" : "."}`;
}
