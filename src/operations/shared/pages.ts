import { pageAt } from "../../core/document/paragraph";
import { InputError } from "../../core/errors";
import { memoize } from "../../core/helpers/collections";
import type { Capability } from "../../core/host";
import type { OperationContext } from "../../core/operation";
import type { OptionTable, ValuesOf } from "../../core/options";
import { counted } from "../../core/report/report";
import type { Pages, Paragraph } from "../../core/snapshot";
import { listsPage, type PageRange, parsePageList } from "./page-list";

/** For the options of an operation that can be limited to some pages. */
export const PAGE_OPTIONS = {
  pageMode: {
    type: "choice",
    default: "include",
    choices: [
      { value: "include", label: "Include pages" },
      { value: "exclude", label: "Exclude pages" },
    ],
    label: "Pages to work on",
  },
  pages: {
    type: "text",
    default: "",
    placeholder: "All pages, or 1, 3-5, 9-",
    label: "Pages",
    help: "As laid out before the run. Empty means all pages.",
    otherFlags: [
      { flag: "--pages <list>", help: "Only these pages, such as 1,3-5,9-", sets: { pageMode: "include" } },
      { flag: "--except-pages <list>", help: "All pages but these", sets: { pageMode: "exclude" } },
    ],
  },
} as const satisfies OptionTable;

export type PageOptions = ValuesOf<typeof PAGE_OPTIONS>;

export interface ChosenPages {
  /** Whether the place is, or may be, on a chosen page. */
  has(this: void, paragraph: Paragraph, offset: number): boolean;
  /** For a change at a place that may be on either side of a range's end. */
  doubt(this: void, paragraph: Paragraph, offset: number): string | undefined;
}

const ESTIMATES = "Page numbers are estimates, from the page breaks that are saved in the file.";
const NEAR_AN_END = "Page numbers are uncertain here, so this may be outside the pages that you chose.";

export function validatePages({ pages }: { pages: string }): void {
  parsePageList(pages);
}

export function needsPages({ pages }: { pages: string }): Capability[] {
  return /\d/.test(pages) ? ["pages"] : [];
}

/** Refuses pages that cannot be placed, and says how far the page numbers can be trusted. */
export function choosePages(context: OperationContext<PageOptions>): ChosenPages {
  const { options } = context;
  const { pages } = context.snapshot;
  const ranges = parsePageList(options.pages);
  if (ranges.length === 0) return { has: () => true, doubt: () => undefined };
  refuseUnplacedPages(ranges, pages);
  if (pages.estimated) context.finding(aboutEstimates(pages), undefined, { rule: "pages" });

  const isChosen = (page: number): boolean => listsPage(ranges, page) === (options.pageMode === "include");
  const verdictsOn = memoize((page) => [...new Set(possiblePages(Number(page), pages).map(isChosen))]);
  const verdictsAt = (paragraph: Paragraph, offset: number): boolean[] => {
    const page = pageAt(paragraph, offset);
    return page === undefined ? [options.pageMode === "exclude"] : verdictsOn(String(page));
  };
  return {
    has: (paragraph, offset) => verdictsAt(paragraph, offset).includes(true),
    doubt: (paragraph, offset) => (verdictsAt(paragraph, offset).length > 1 ? NEAR_AN_END : undefined),
  };
}

/** How many more pages the file itself counts than its breaks account for; negative if fewer. */
function missingPages({ count, estimated, savedCount = count }: Pages): number {
  return estimated ? savedCount - count : 0;
}

/** Errors add up along the document. They need not be spread evenly, so twice the page's share is allowed for. */
function possiblePages(estimate: number, pages: Pages): number[] {
  const missing = missingPages(pages);
  const error = Math.ceil(Math.abs(missing) * Math.min(1, (2 * estimate) / pages.count));
  const first = missing < 0 ? Math.max(1, estimate - error) : estimate;
  const last = missing < 0 ? estimate : estimate + error;
  return Array.from({ length: last - first + 1 }, (_, index) => first + index);
}

function aboutEstimates(pages: Pages): string {
  if (pages.savedCount === undefined) return ESTIMATES;
  if (missingPages(pages) === 0)
    return `${ESTIMATES} They agree with its own count of ${counted(pages.count, "page")}.`;
  return (
    `${ESTIMATES} They give ${counted(pages.count, "page")}, but the file's own count is ${pages.savedCount}, ` +
    "so changes near the ends of a range are only suggested."
  );
}

function refuseUnplacedPages(ranges: PageRange[], pages: Pages): void {
  // Where most breaks are missing, there is no telling where a later page is.
  const missing = missingPages(pages);
  const lastPlaced = pages.count + (missing <= pages.count ? missing : 0);
  const page = ranges.flatMap(({ first, last }) => [first, last ?? first]).find((each) => each > lastPlaced);
  if (page !== undefined)
    throw new InputError(`Page ${page} cannot be placed: ${whyUnplaced(page, pages)}.`, { option: "pages" });
}

function whyUnplaced(page: number, { count, estimated, savedCount, savedByWord }: Pages): string {
  if (!estimated) return `the document ends on page ${count}`;
  if (savedCount !== undefined && page > savedCount) return `the file ended on page ${savedCount} when it was saved`;
  const remedy = savedByWord
    ? "The add-in gets the real pages from Word for Windows or Mac"
    : "Saving it in Word for Windows or Mac records where its pages begin";
  return `the file's page and section breaks account for pages up to ${count} only. ${remedy}`;
}
