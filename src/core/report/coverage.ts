import { defineFact } from "../document/facts";
import type { Paragraph, Run, Unsearched } from "../snapshot";

/** A date or a cross-reference here and there is not worth a word. */
const REAL_SHARE = 0.05;
const FEWEST_CHARACTERS = 100;
/** Their entries repeat text that is searched where it stands. */
const GENERATED_LIST_STYLE = /^(toc \d|index \d|table of (figures|authorities))$/i;

const PLACES: Record<Unsearched["reason"], string> = {
  fieldResult: "in the results of fields, which Word rewrites",
  fieldCode: "inside the codes of fields",
  locked: "in locked, bound or unfilled content controls",
  hidden: "hidden text",
  imported: "in an embedded file, which becomes ordinary text once Word has opened and saved the document",
  graphic: "in SmartArt",
  unknown: "in markup that DocumentFixer cannot read",
};

export interface Coverage {
  /** Of all the text, searched or not. */
  characters: number;
  /** The largest first. Empty unless it comes to a real share. */
  unsearched: Unsearched[];
}

/** How much of a document's text the operations leave out, and why. */
export const coverage = defineFact(({ paragraphs, unread = [] }): Coverage => {
  const byReason = new Map(unread.map(({ reason, characters }) => [reason, characters]));
  let searched = 0;
  for (const paragraph of paragraphs) {
    for (const run of paragraph.runs) {
      const reason = whyUnsearched(paragraph, run);
      const length = run.object === "hidden" ? (run.objectText?.length ?? 0) : run.end - run.start;
      if (reason) byReason.set(reason, (byReason.get(reason) ?? 0) + length);
      else searched += length;
    }
  }
  const unsearched = [...byReason].map(([reason, characters]) => ({ reason, characters }));
  unsearched.sort((a, b) => b.characters - a.characters);
  const characters = searched + totalOf(unsearched);
  return { characters, unsearched: isRealShare(totalOf(unsearched), characters) ? unsearched : [] };
});

/** "About 40% of the text was not searched: 35% is …; 5% is …." Undefined if nothing worth saying was left out. */
export function coverageNote({ characters, unsearched }: Coverage): string | undefined {
  if (unsearched.length === 0) return undefined;
  const main = unsearched.filter((each) => each.characters >= characters / 200);
  const share = (each: Unsearched): string => (main.length === 1 ? "it" : percentOf(each.characters, characters));
  const reasons = main.map((each) => `${share(each)} is ${PLACES[each.reason]}`).join("; ");
  return `About ${percentOf(totalOf(unsearched), characters)} of the text was not searched: ${reasons}.`;
}

export function isRealShare(part: number, whole: number): boolean {
  return part > whole / 2 || (part >= FEWEST_CHARACTERS && part >= whole * REAL_SHARE);
}

export function percentOf(part: number, whole: number): string {
  return `${Math.round((100 * part) / whole)}%`;
}

function whyUnsearched({ style }: Paragraph, { object, protectedAs }: Run): Unsearched["reason"] | undefined {
  if ((object !== "hidden" && !protectedAs) || GENERATED_LIST_STYLE.test(style)) return undefined;
  return object === "hidden" ? "hidden" : protectedAs === "field" ? "fieldResult" : "locked";
}

function totalOf(parts: Unsearched[]): number {
  return parts.reduce((sum, { characters }) => sum + characters, 0);
}
