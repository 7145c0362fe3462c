import { doubtAboutWording } from "../../analysis/language";
import { gapPurpose, type GapPurpose } from "../../analysis/layout/gap-purpose";
import { endsOf, type Gap, gapsAt } from "../../analysis/layout/gaps";
import { type Edit, replacing } from "../../core/edits";
import { defineOperation, type OperationContext } from "../../core/operation";
import { checkbox } from "../../core/options";
import { counted } from "../../core/report/report";
import { isRunningText } from "../../text/sentences";
import { choosePages, type ChosenPages, needsPages, PAGE_OPTIONS, validatePages } from "../shared/pages";
import { suggestBlankPages } from "./blank-pages";
import { isOnlySpacing, type Replacement, replacementFor } from "./spacing";
import { surplusOf } from "./surplus";

type Context = OperationContext<{ keep: number; keepSpacing: boolean }>;

const DOUBTS: Record<GapPurpose, string> = {
  newPage: "These lines push the text after them to a new page.",
  titlePage: "These lines lay out a cover or title page.",
  floating: "These lines make room for a floating picture, shape or table.",
  signing: "These lines may be room to sign.",
  writing: "These lines may be room to write.",
  letter: "These lines place the address, date or subject of a letter.",
  position: "These lines may set the text after them lower on the page, or on the next one.",
  code: "These lines are part of a listing.",
  verse: "These lines may part the stanzas of a poem.",
};
const OUTCOMES = { spacing: "turned into spacing", pageBreak: "turned into a page break" };
/** The purpose that each replacement serves as well as the empty lines did. */
const STILL_SERVED = { spacing: "verse", pageBreak: "newPage" };
const LONGEST_QUOTE = 30;
/** From this many paragraphs that lose the only space between them, the document is spaced by empty lines. */
const SPACED_BY_EMPTY_LINES = 10;

export const blankLines = defineOperation({
  id: "blankLines",
  label: "Remove excess line breaks",
  description: "Removes empty lines from the main text and its tables. Those that lay out a page are only suggested.",
  purpose: "tidy",
  kinds: {
    "empty-line": ["empty line", "empty lines"],
    "blank-page": ["blank page", "blank pages"],
    pages: ["note on page numbers", "notes on page numbers"],
  },
  flag: "--blank-lines",
  options: {
    keep: { type: "number", default: 0, min: 0, max: 100, label: "Empty lines to keep in a row", flag: "--keep <n>" },
    keepSpacing: checkbox("--keep-spacing", "Keep the spacing", {
      help: "Empty lines become space between paragraphs, or a page break where they start a new page.",
    }),
    ...PAGE_OPTIONS,
  },
  validate: validatePages,
  needs: needsPages,

  create(context) {
    const pages = choosePages(context);
    let closedUp = 0;
    return {
      paragraph(paragraph, story) {
        if (story.kind !== "body") return;
        suggestBlankPages(context, paragraph, pages);
        for (const gap of gapsAt(context.snapshot.paragraphs, paragraph)) {
          if (shrink(context, gap, pages) && isOnlySpacing(gap)) closedUp++;
        }
      },
      end() {
        if (closedUp < SPACED_BY_EMPTY_LINES || context.options.keepSpacing || context.options.keep > 0) return;
        context.note(
          `In ${counted(closedUp, "place")}, empty lines are the only space between two paragraphs. ` +
            "To keep those apart, choose “Keep the spacing”.",
          "keepSpacing",
        );
      },
    };
  },
});

/** True if it made a sure change. */
function shrink(context: Context, gap: Gap, pages: ChosenPages): boolean {
  const { snapshot, options } = context;
  // Inside a paragraph there can be no paragraph spacing, so one empty line stands for it.
  const isInside = gap.above === gap.below && gap.above !== undefined;
  const surplus = surplusOf(context, gap, isInside ? Number(options.keepSpacing) : options.keep, pages);
  if (surplus.lines === 0) return false;

  const purpose = gapPurpose(snapshot, gap);
  const replacement: Replacement =
    options.keepSpacing && !isInside ? replacementFor(context, gap, surplus, purpose) : {};
  const isKept = replacement.kind !== undefined && purpose === STILL_SERVED[replacement.kind];
  // Beside a short line, room for a signature or an answer is known only by the words.
  const mayBeRoom = surplus.lines > 1 && ![gap.lineAbove, gap.lineBelow].every(isRunningText);
  const unread = mayBeRoom && !replacement.kind ? doubtAboutWording(snapshot) : undefined;
  const doubt = (purpose && !isKept ? DOUBTS[purpose] : undefined) ?? replacement.doubt ?? surplus.doubt ?? unread;
  const edits: Edit[] = [
    ...surplus.paragraphs.map(({ id }): Edit => ({ kind: "deleteParagraph", paragraph: id })),
    ...surplus.breaks.map((place) => replacing(place)),
    ...(replacement.edit ? [replacement.edit] : []),
  ];
  const outcome = replacement.kind ? OUTCOMES[replacement.kind] : "removed";
  const summary = `${counted(surplus.lines, "empty line")}${whereIs(gap)} ${outcome}`;
  return context.change({ summary, rule: "empty-line", count: surplus.lines, doubt, edits }) && !doubt;
}

/** By the words beside it, as people would point to it. */
function whereIs(gap: Gap): string {
  const wordsOf = (line: string): string => line.replace(/[\s\uFFFC]+/g, " ").trim();
  const above = wordsOf(gap.lineAbove.slice(-4 * LONGEST_QUOTE));
  if (above.length > LONGEST_QUOTE)
    return ` after “…${above.slice(-LONGEST_QUOTE).replace(/^\S* |^[\uDC00-\uDFFF]/, "")}”`;
  if (above) return ` after “${above}”`;
  const below = wordsOf(gap.lineBelow.slice(0, 4 * LONGEST_QUOTE));
  if (below.length > LONGEST_QUOTE)
    return ` before “${below.slice(0, LONGEST_QUOTE).replace(/ \S*$|[\uD800-\uDBFF]$/, "")}…”`;
  if (below) return ` before “${below}”`;
  return endsOf(gap)[0].cell ? " in a table cell" : "";
}
