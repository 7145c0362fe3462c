import { runsIn } from "../../core/document/paragraph";
import type { Paragraph } from "../../core/snapshot";
import { isNoRemark, isOrdinarySign, isSingle, openerOf } from "./brackets";
import { type Pair, pairDifferentTags, pairIdenticalTags, pairNestedTags, type Tag, tagPattern } from "./pairing";

/** Finds one pair of tags in paragraphs, and pairs them up. */
export class TagFinder {
  /** Boxes, citation numbers and the like that were passed over. */
  passedOver = 0;
  /** The closing tag is one bracket, so pairs nest as brackets do. */
  readonly nests: boolean;
  /** The opening tag is one bracket too, as against `[Note:`. */
  readonly areBrackets: boolean;
  private readonly pattern: RegExp;

  constructor(
    readonly open: string,
    readonly close: string,
    private readonly spansParagraphs = false,
  ) {
    const opener = open === close ? undefined : openerOf(close);
    this.nests = opener !== undefined;
    this.areBrackets = opener === open;
    this.pattern = tagPattern(opener ? [open, close, opener] : [open, close]);
  }

  tagsIn({ id, text }: Paragraph): Tag[] {
    const { open, close } = this;
    if (!text.includes(open) && !text.includes(close) && !(this.nests && text.includes(openerOf(close)!))) return [];
    const found: Tag[] = [];
    for (const { 0: match, index: start } of text.matchAll(this.pattern)) {
      const tag: Tag = { paragraph: id, start, end: start + match.length, opens: match !== close || open === close };
      if (match !== open && match !== close) tag.isOrdinary = true;
      if (open === close && isSingle(open) && isOrdinarySign(text, tag)) continue;
      const previous = found.at(-1);
      if (this.areBrackets && !tag.opens && previous?.opens && isNoRemark(text, { start: previous.end, end: start })) {
        found.pop();
        this.passedOver++;
      } else found.push(tag);
    }
    return found;
  }

  /** `groups` are the tags of one story, paragraph by paragraph. Pairs are in the order in which they open. */
  pairUp(groups: Tag[][], paragraphs: readonly Paragraph[]): Pair[] {
    if (this.nests) return pairNestedTags(groups.flat()).filter(({ open }) => !open.isOrdinary);
    if (this.open !== this.close) return pairDifferentTags(groups.flat());
    return (this.spansParagraphs ? [groups.flat()] : groups).flatMap((group) => pairIdenticalTags(group, paragraphs));
  }

  /** A `]` is no tag unless it closes a `[Note:`, so only the opening one can be astray. */
  canBeAstray(tag: Tag): boolean {
    return !tag.isOrdinary && (tag.opens || !this.nests || this.areBrackets);
  }
}

export function isProtected(paragraph: Paragraph, tag: Tag): boolean {
  return runsIn(paragraph, tag).some((run) => run.protectedAs);
}
