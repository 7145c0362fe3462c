import type { Span } from "../../core/snapshot";
import { textAfter, textBefore } from "../../text/words";
import type { Replacement, RuleContext } from "./rule";

/** No clause ends with an article. */
const ENGLISH_ARTICLE = /(?:(?:^|[\s(])(?:[Tt]he|An|[Ee]very)|[\s(]an?)\s$/;
const FRENCH_ARTICLE = /(?:^|[\s(])(?:[Ll](?:e|a|es)|[Dd]u|[Dd]es|[Cc]haque)\s$/;
const NAMES =
  "character|sign|symbol|mark|operator|separator|prefix|suffix|key|signe|caractère|symbole|opérateur|séparateur|touche";
const NAME_BEFORE = new RegExp(String.raw`\b(?:${NAMES}|use|using|type|press|utilisez|tapez)s?\s$`, "i");
const NAME_AFTER = new RegExp(String.raw`^\s(?:(?:${NAMES})s?|is|are|est)\s`);

/** A mark that stands where a noun would is being talked about: "the . separator". */
export function isMentioned({ start }: Span, { text, conventions }: RuleContext): boolean {
  return (conventions.locale.startsWith("fr") ? FRENCH_ARTICLE : ENGLISH_ARTICLE).test(textBefore(text, start));
}

/** Removes the space before a mark, unless the mark is being talked about. Where it may be, that is a suggestion. */
export function closeUpMark(mark: Span, removal: Replacement, context: RuleContext): void {
  if (isMentioned(mark, context)) return;
  const { text } = context;
  const after = textAfter(text, mark.end);
  const character = text[mark.start]!;
  const sentenceGoesOn = /^\s\p{Ll}/u.test(after);
  const isNamed = NAME_BEFORE.test(textBefore(text, mark.start)) || (character !== "," && NAME_AFTER.test(after));
  if (sentenceGoesOn && (character === "." || isNamed)) {
    context.suggest("The text may be about this mark.", removal);
  } else context.fix(removal);
}
