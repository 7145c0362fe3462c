import { hasFormat, spansWhere } from "../../core/document/paragraph";
import { formatting, replacing } from "../../core/edits";
import type { OperationContext } from "../../core/operation";
import type { Paragraph, Place, Story } from "../../core/snapshot";
import { doubtAbout, isSingle } from "./brackets";
import type { TagFinder } from "./find";
import { nestedIn, outermost, type Pair, placesBetween, type Tag } from "./pairing";
import { commentOnRemark, remarksToComments } from "./remarks";

type Context = OperationContext<{ color: string; keepTags: boolean; comments: boolean; unmatchedColor: string }>;

/** An optional clause may run over this many paragraphs. Two brackets further apart may both be astray. */
const LONGEST_BRACKETED = 20;

/** Pairs the tags of one story, marks what lies between them, and flags the tags that are left over. */
export function markStory(context: Context, finder: TagFinder, story: Story, byParagraph: Tag[][]): void {
  const { options } = context;
  const { paragraphs } = context.snapshot;
  const flag = { highlight: options.unmatchedColor };
  const isFlagged = (place: Place): boolean => hasFormat(paragraphs[place.paragraph]!, place, flag);
  // Two strays that an earlier run flagged are neighbours once the good pairs between them are gone.
  const areStrays = (pair: Pair): boolean =>
    finder.open !== finder.close &&
    isFlagged(pair.open) &&
    isFlagged(pair.close) &&
    !placesBetween(pair, paragraphs).every(isFlagged);
  const pairs = finder.pairUp(byParagraph, paragraphs).filter((pair) => !areStrays(pair));

  const doubtOf = (pair: Pair): string | undefined => doubtAboutPair(finder, pair, paragraphs);
  // A sure pair takes in those inside it, unless their tags have to go too. One in doubt leaves them to be judged alone.
  const sure = new Set(outermost(pairs.filter((pair) => !doubtOf(pair))));
  const whole = outermost(pairs.filter((pair) => sure.has(pair) || (doubtOf(pair) && !isFarApart(pair))));
  if (!options.comments) {
    const inner = nestedIn(options.keepTags ? [] : pairs.filter((pair) => !doubtOf(pair)));
    for (const pair of pairs) {
      if (options.keepTags && !sure.has(pair) && !doubtOf(pair)) continue;
      highlight(pair, inner.get(pair) ?? [], context, doubtOf(pair));
    }
  } else if (options.keepTags) for (const pair of whole) commentOnRemark(pair, context, doubtOf(pair));
  else if (whole.length > 0) remarksToComments(whole, story, context, doubtOf);
  for (const { open } of options.comments ? pairs.filter((pair) => doubtOf(pair) && isFarApart(pair)) : []) {
    const message = "This tag was left alone: its partner is too far on to make one comment of all between them.";
    context.finding(message, open, { rule: "left-alone" });
  }

  const paired = new Set(pairs.flatMap(({ open, close }) => [open, close]));
  for (const tag of byParagraph.flat().filter((each) => !paired.has(each) && finder.canBeAstray(each))) {
    const message = `The tag ${tag.opens ? finder.open : finder.close} is unmatched and stays in the text.`;
    context.finding(message, tag, { rule: "unmatched" });
    if (!isFlagged(tag))
      context.change({ summary: "Unmatched tag marked", rule: "unmatched", edits: [formatting(tag, flag)] });
  }
}

function isFarApart({ open, close }: Pair): boolean {
  return close.paragraph - open.paragraph > LONGEST_BRACKETED;
}

function doubtAboutPair(finder: TagFinder, pair: Pair, paragraphs: readonly Paragraph[]): string | undefined {
  const { open, close } = pair;
  if (isSingle(finder.close) && isFarApart(pair)) return "These two tags are so far apart that both may be astray.";
  if (!finder.areBrackets || open.paragraph !== close.paragraph) return undefined;
  return doubtAbout(paragraphs[open.paragraph]!, { start: open.end, end: close.start });
}

/** The `inner` pairs are changes of their own. */
function highlight(pair: Pair, inner: Pair[], context: Context, doubt: string | undefined): void {
  const { color, keepTags } = context.options;
  const { paragraphs } = context.snapshot;
  const format = { highlight: color };
  const starts = [pair.open, ...inner.map(({ close }) => close)];
  const places = starts.flatMap((open, at) =>
    placesBetween({ open, close: inner[at]?.open ?? pair.close }, paragraphs),
  );
  if (keepTags) {
    places[0]!.start = pair.open.start;
    places.at(-1)!.end = pair.close.end;
  }
  const marks = places.flatMap(({ paragraph, ...between }) =>
    spansWhere(paragraphs[paragraph]!, between, (run) => run.protectedAs !== "locked")
      .filter((span) => !keepTags || !hasFormat(paragraphs[paragraph]!, span, format))
      .map((span) => formatting({ paragraph, ...span }, format)),
  );
  if (keepTags) return void context.change({ summary: `Highlighted in ${color}`, rule: "tagged", doubt, edits: marks });
  const isEmpty = marks.length === 0 && inner.length === 0;
  context.change({
    summary: isEmpty ? "Empty tags removed" : `Highlighted in ${color}, tags removed`,
    rule: isEmpty ? "empty-tags" : "tagged",
    doubt,
    edits: [replacing(pair.open), ...marks, replacing(pair.close)],
  });
}
