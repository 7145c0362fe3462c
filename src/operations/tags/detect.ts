import { defineFact } from "../../core/document/facts";
import { paragraphsOf } from "../../core/document/paragraph";
import type { Snapshot } from "../../core/snapshot";
import { doubtAbout } from "./brackets";
import { isProtected, TagFinder } from "./find";
import type { Pair } from "./pairing";

export interface TagsInUse {
  open: string;
  close: string;
  /** How many pairs of them mark something. */
  count: number;
}

/** Round brackets and quotation marks are left out: they are punctuation. */
const USUAL_TAGS = ["[[ ]]", "{{ }}", "<< >>", "## ##", "** **", "%% %%", "@@ @@", "[ ]", "{ }", "< >"];

/** The usual tags that a document marks notes or blanks with, the commonest first. */
export const detectTags = defineFact((snapshot): TagsInUse[] =>
  USUAL_TAGS.map((tags) => {
    const [open, close] = tags.split(" ") as [string, string];
    return { open, close, count: countPairs(snapshot, new TagFinder(open, close)) };
  })
    .filter(({ count }) => count > 0)
    .sort((a, b) => b.count - a.count),
);

function countPairs(snapshot: Snapshot, finder: TagFinder): number {
  let count = 0;
  for (const story of snapshot.stories) {
    const groups = paragraphsOf(snapshot, story)
      .filter(({ text }) => text.includes(finder.open) || text.includes(finder.close))
      .map((paragraph) => finder.tagsIn(paragraph).filter((tag) => !isProtected(paragraph, tag)));
    count += finder.pairUp(groups, snapshot.paragraphs).filter((pair) => marksSomething(snapshot, finder, pair)).length;
  }
  return count;
}

function marksSomething({ paragraphs }: Snapshot, finder: TagFinder, { open, close }: Pair): boolean {
  const paragraph = paragraphs[open.paragraph]!;
  const { text } = paragraph;
  // A "<" and a ">" far apart are comparisons.
  if (open.paragraph !== close.paragraph) return finder.open !== "<";
  const content = text.slice(open.end, close.start);
  if (!finder.areBrackets) return /[^\s#*%@]/.test(content);
  const isDoubled =
    (text[open.end] === finder.open && text[close.start - 1] === finder.close) ||
    (text[open.start - 1] === finder.open && text[close.end] === finder.close);
  const isComparisonOrAddress = finder.open === "<" && /^[\s\d=]|\s$|@|:\/\/|^\/|\/$/.test(content);
  return !isDoubled && !isComparisonOrAddress && !doubtAbout(paragraph, { start: open.end, end: close.start });
}
