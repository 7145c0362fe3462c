import { placeOf, spansWhere } from "../../core/document/paragraph";
import { overlap } from "../../core/document/spans";
import type { Paragraph, Place, Snapshot } from "../../core/snapshot";
import { inAnyLanguage } from "../../languages";
import { foundIn } from "../../text/matches";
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
    const errors = foundIn(paragraph, ERROR_TEXT);
    for (const error of errors)
      report("reference", `Word shows ${quoted(error.text)} here. Insert the cross-reference again.`, error);

    const reportGone = (what: string, name: string, place: Place): void => {
      const isContents = name.startsWith("_Toc");
      if (errors.some((error) => overlap(error, place)) || (isContents && isContentsReported)) return;
      isContentsReported ||= isContents;
      const message = isContents
        ? "The table of contents has entries that lead nowhere. Update it."
        : `This ${what} leads to the bookmark ${quoted(name)}, which is gone. Point it at its target again.`;
      report("reference", message, place);
    };
    for (const { code, place } of fieldResults(paragraph)) {
      const name = CROSS_REFERENCE.exec(code)?.[1];
      if (name && isGone(name)) reportGone("cross-reference", name, place);
    }
    for (const link of new Set(paragraph.runs.map((run) => run.link))) {
      if (!link?.bookmark || link.address || !isGone(link.bookmark)) continue;
      const spans = spansWhere(paragraph, placeOf(paragraph), (run) => run.link === link);
      reportGone("link", link.bookmark, { paragraph: paragraph.id, start: spans[0]!.start, end: spans.at(-1)!.end });
    }
  };
}
