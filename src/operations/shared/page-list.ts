import { InputError } from "../../core/errors";

export interface PageRange {
  first: number;
  /** Undefined means "to the end". */
  last?: number;
}

const FIELD = { option: "pages" };

/** Reads `1, 3-5, 9-`, with any kind of dash, spaces anywhere, and commas, semicolons or spaces between items. */
export function parsePageList(list: string): PageRange[] {
  const items = list
    .normalize("NFKC")
    .replace(/\s+/g, " ")
    .replace(/ ?[\p{Pd}−]+ ?/gu, "-")
    .split(/[,; ]/);
  return items.filter(Boolean).map((item) => {
    const [, from, dash, to] = /^(\d*)(?:(-)(\d*))?$/.exec(item) ?? [];
    const first = from ? Number(from) : 1;
    const last = !dash ? first : to ? Number(to) : undefined;
    if (!from && !to) throw new InputError(`"${item}" is not a page number. Write a list such as 1, 3-5, 9-.`, FIELD);
    if (first < 1) throw new InputError(`"${item}" is not a page: pages are counted from 1.`, FIELD);
    if (last !== undefined && last < first) throw new InputError(`The page range "${item}" runs backwards.`, FIELD);
    return { first, last };
  });
}

export function listsPage(ranges: PageRange[], page: number): boolean {
  return ranges.some(({ first, last }) => first <= page && page <= (last ?? page));
}
