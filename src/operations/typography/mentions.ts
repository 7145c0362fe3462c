import type { Span } from "../../core/snapshot";
import { phrase } from "../../languages/lexicon";
import { textAfter, textBefore } from "../../text/words";
import type { Replacement, RuleContext } from "./rule";

const MAY_BE_MENTIONED = "The text may be about this mark.";
const NAME_BEFORE = phrase((any) => `(?:${any.markNames}|${any.typingVerbs})\\s$`, "i");
const NAME_AFTER = phrase((any) => `^\\s(?:${any.markNames}|${any.copulas})\\s`);

/** A mark that stands where a noun would is being talked about: "the . separator". */
export function isMentioned({ start }: Span, { text, conventions }: RuleContext): boolean {
  return conventions.endsWithArticle?.test(textBefore(text, start)) === true;
}

/** Removes the space before a mark, unless the mark is being talked about. Where it may be, that is a suggestion. */
export function closeUpMark(mark: Span, removal: Replacement, context: RuleContext): void {
  if (isMentioned(mark, context)) return;
  const { text, lexicon } = context;
  const after = textAfter(text, mark.end);
  const character = text[mark.start]!;
  const sentenceGoesOn = /^\s\p{Ll}/u.test(after);
  // A manual about code also names a mark in passing: "(without !)".
  if (context.habits().isAboutCode && /^[!?]$/.test(character) && /^(?:\)|\s\p{Ll})/u.test(after)) {
    return context.suggest(MAY_BE_MENTIONED, removal);
  }
  if (/(?::\/\/|www\.)\S*$/.test(context.source.slice(Math.max(0, removal.start - 300), removal.start))) {
    return context.suggest("This space may keep the mark out of the address before it.", removal);
  }
  const isNamed =
    NAME_BEFORE(lexicon).test(textBefore(text, mark.start)) || (character !== "," && NAME_AFTER(lexicon).test(after));
  if (sentenceGoesOn && (character === "." || isNamed)) {
    context.suggest(MAY_BE_MENTIONED, removal);
  } else context.fix(removal);
}
