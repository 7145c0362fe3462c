import { InputError } from "../../core/errors";
import type { Snapshot } from "../../core/snapshot";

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

export function refuseUnplacedPages(ranges: PageRange[], { count, estimated }: Snapshot["pages"]): void {
  const page = ranges.flatMap(({ first, last }) => [first, last ?? first]).find((each) => each > count);
  if (page === undefined) return;
  const reason = estimated
    ? `the file's page and section breaks account for pages up to ${count} only. Saving it in Word for Windows or Mac records all its pages`
    : `the document ends on page ${count}`;
  throw new InputError(`Page ${page} cannot be placed: ${reason}.`, FIELD);
}

export function listsPage(ranges: PageRange[], page: number): boolean {
  return ranges.some(({ first, last }) => first <= page && page <= (last ?? page));
}
