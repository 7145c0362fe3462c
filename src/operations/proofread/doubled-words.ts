import { checkedLanguage } from "../../analysis/language";
import { isQuoted } from "../../analysis/prose";
import { roleOf } from "../../analysis/roles";
import { replacing } from "../../core/edits";
import type { Paragraph, Snapshot, Span } from "../../core/snapshot";
import { lexiconFor } from "../../languages";
import type { Lexicon } from "../../languages/lexicon";
import { forEachWord, isCapitalised, textAfter, textBefore } from "../../text/words";
import { isWording, type SlipCheck } from "./slip";

const SMALL_LETTER_BIT = 0x20;

export const doubledWordCheck: SlipCheck =
  ({ snapshot, change }) =>
  (paragraph) => {
    const { id, text } = paragraph;
    let [lastStart, lastEnd] = [0, 0];
    forEachWord(text, (start, end) => {
      const mayRepeat =
        end - start === lastEnd - lastStart &&
        (end - start === 1 || text[end - 1] === text[lastEnd - 1]) &&
        (text.charCodeAt(start) | SMALL_LETTER_BIT) === (text.charCodeAt(lastStart) | SMALL_LETTER_BIT);
      if (mayRepeat && isSlip(snapshot, paragraph, { start: lastStart, end: lastEnd }, { start, end })) {
        const word = text.slice(start, end);
        const doubt = "The word may be doubled on purpose, or stand for another.";
        const edits = [replacing({ paragraph: id, start: lastEnd, end })];
        change({ rule: "word", word, summary: `The second “${word}” is removed`, doubt, edits });
      }
      lastStart = start;
      lastEnd = end;
    });
  };

function isSlip(snapshot: Snapshot, paragraph: Paragraph, first: Span, second: Span): boolean {
  const { id, text } = paragraph;
  const word = text.slice(second.start, second.end);
  // Names are doubled, and a title can start with the word before it: "Walla Walla", "in In Memoriam".
  const isSame = [word, word.toLowerCase()].includes(
    text[first.start]!.toLowerCase() + text.slice(first.start + 1, first.end),
  );
  if (!isSame || !/^[ \u00A0]{1,2}$/.test(text.slice(first.end, second.start)) || !/^\p{L}+$/u.test(word)) return false;
  const [before, after] = [textBefore(text, first.start), textAfter(text, second.end)];
  // Part of a longer word or name, or said three times.
  if (/(?:[-\u2011/@#\\]|\p{L}['’.])$/u.test(before) || /^(?:[-\u2011/(=]|['’.]\p{L})/u.test(after)) return false;
  if (before.trimEnd().toLowerCase().endsWith(` ${word}`) || new RegExp(`^\\s+${word}(?!\\p{L})`, "u").test(after))
    return false;
  const lexicon = lexiconOfParagraph(snapshot, paragraph);
  if (!lexicon || isDoubledByGrammar(word, before, lexicon)) return false;
  const place = { paragraph: id, start: first.start, end: second.end };
  const hasCapital = isCapitalised(text.slice(first.start));
  if (isCapitalised(word) && !lexicon.languages.some(({ capitalisesNouns }) => capitalisesNouns)) return false;
  if (!isWording(snapshot, place) || roleOf(snapshot, paragraph) === "verse") return false;
  // A label can come before its own word, and people repeat themselves when they speak.
  return (
    lexicon.is("smallWords", word) ||
    (new Set(word).size > 1 && hasCapital === isCapitalised(word) && !isQuoted(snapshot, place))
  );
}

function isDoubledByGrammar(word: string, before: string, lexicon: Lexicon): boolean {
  if (lexicon.is("doubledWords", word)) return true;
  if (lexicon.is("particles", word)) return lexicon.ends("phrasalVerbs", before.trimEnd());
  return lexicon.is("copulas", word) && lexicon.has("cleftOpeners", before);
}

/** Nothing for a language that we lack, since its grammar may double words. */
function lexiconOfParagraph(snapshot: Snapshot, paragraph: Paragraph): Lexicon | undefined {
  const language = checkedLanguage(snapshot, paragraph);
  return language?.wording.doubledWords ? lexiconFor([language.code]) : undefined;
}
