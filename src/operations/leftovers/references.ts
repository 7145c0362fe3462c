import { spansWhere } from "../../core/document/paragraph";
import type { Paragraph, Snapshot } from "../../core/snapshot";
import { inAnyLanguage } from "../../languages";
import { fieldResults } from "../shared/field-results";
import { quoted, type ReportLeftover } from "./kinds";

const ERROR_TEXT = new RegExp(inAnyLanguage("fieldErrors"), "g");
const CROSS_REFERENCE = /^\s*(?:REF|PAGEREF|NOTEREF)\s+"?([^\s"\\]+)/i;
/** Word goes to these without a bookmark. */
const BUILT_IN = /^(_top|_GoBack)$/i;

/** Cross-references and links that lead nowhere. */
export function referenceCheck({ bookmarks }: Snapshot, report: ReportLeftover): (paragraph: Paragraph) => void {
  const names = new Set(bookmarks.map(({ name }) => name.toLowerCase()));
  const isGone = (name: string): boolean => !names.has(name.toLowerCase()) && !BUILT_IN.test(name);
  let isContentsReported = false;

  return (paragraph) => {
    const { id, text, runs } = paragraph;
    const errors = [...text.matchAll(ERROR_TEXT)];
    for (const { 0: found, index } of errors) {
      report("reference", `Word shows ${quoted(found)} here. Insert the cross-reference again.`, {
        paragraph: id,
        start: index,
        end: index + found.length,
      });
    }
    const reportGone = (what: string, name: string, start: number, end: number): void => {
      const place = { paragraph: id, start, end };
      if (errors.some(({ index }) => start <= index && index < end)) return;
      if (!name.startsWith("_Toc"))
        return report(
          "reference",
          `This ${what} leads to the bookmark ${quoted(name)}, which is gone. Point it at its target again.`,
          place,
        );
      if (!isContentsReported)
        report("reference", "The table of contents has entries that lead nowhere. Update it.", place);
      isContentsReported = true;
    };
    for (const { code, place } of fieldResults(paragraph)) {
      const name = CROSS_REFERENCE.exec(code)?.[1];
      if (name && isGone(name)) reportGone("cross-reference", name, place.start, place.end);
    }
    for (const link of new Set(runs.map((run) => run.link))) {
      if (!link?.bookmark || link.address || !isGone(link.bookmark)) continue;
      const spans = spansWhere(paragraph, { start: 0, end: text.length }, (run) => run.link === link);
      reportGone("link", link.bookmark, spans[0]!.start, spans.at(-1)!.end);
    }
  };
}
