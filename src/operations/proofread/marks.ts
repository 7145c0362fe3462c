import { lexiconOf } from "../../analysis/language";
import { isProse } from "../../analysis/prose";
import { type ReplaceEdit, replacing } from "../../core/edits";
import type { Lexicon } from "../../languages/lexicon";
import { foundIn } from "../../text/matches";
import { textAfter, textBefore } from "../../text/words";
import { isWording, type SlipCheck } from "./slip";

/** A whole row of marks. Only a row of two is a slip: more are an ellipsis, a leader or a line. */
const MARKS = /[.,;:](?:[ \u00A0\u202F]?[.,;:…])+/g;
const LIGATURES = /[\uFB00-\uFB06]/g;
const LONGEST_ABBREVIATION = 6;

export const punctuationCheck: SlipCheck =
  ({ snapshot, change, finding }) =>
  (paragraph) => {
    const { text } = paragraph;
    for (const place of foundIn(paragraph, MARKS)) {
      const { text: marks, start } = place;
      const [first = "", second = "", third] = marks.replace(/\s/g, "");
      const [before, after] = [textBefore(text, start), textAfter(text, place.end)];
      if (third || second === "…" || !/[\p{L}\d)\]”’»"%]\s?$/u.test(before) || !/^(?:$|\s|[”’»"\uFFFC])/.test(after))
        continue;
      if (first === "." && second !== "." && mayBeAbbreviation(before, lexiconOf(snapshot))) continue;
      if (!isWording(snapshot, place)) continue;
      const keep = (mark: string): ReplaceEdit[] => [
        replacing(mark === first ? { ...place, start: start + 1 } : { ...place, end: place.end - 1 }),
      ];
      if (first === second) {
        const doubt =
          first === "." ? "It may be an ellipsis that lacks a dot." : "Something may be missing between the two.";
        change({
          rule: "punctuation",
          word: marks,
          summary: `“${marks}” becomes “${first}”`,
          doubt,
          edits: keep(first),
        });
        continue;
      }
      const actions = [first, second].map((mark, index) => ({
        id: index === 0 ? "first" : "second",
        label: `Keep “${mark}”`,
        summary: "Doubled mark removed",
        edits: keep(mark),
      }));
      finding(`Two marks in a row: “${marks}”. Keep one.`, place, { rule: "punctuation", word: marks, actions });
    }
  };

/** Abbreviations are too many to list, so only a long word, or a small word of grammar, is known to be none. */
function mayBeAbbreviation(before: string, lexicon: Lexicon): boolean {
  const word = /[\p{L}\d.]*$/u.exec(before)![0];
  if (/[\d.]|^\p{Lu}/u.test(word)) return true;
  return word !== "" && word.length <= LONGEST_ABBREVIATION && (word.length < 3 || !lexicon.is("functionWords", word));
}

export const ligatureCheck: SlipCheck =
  ({ snapshot, change }) =>
  (paragraph) => {
    for (const place of foundIn(paragraph, LIGATURES)) {
      const [{ text }, { text: ligature, start }] = [paragraph, place];
      const isInWord = /\p{L}/u.test((text[start - 1] ?? "") + (text[start + 1] ?? ""));
      if (!isInWord || !isProse(snapshot, place)) continue;
      const letters = ligature.normalize("NFKC");
      change({
        rule: "ligature",
        subject: ligature,
        summary: `The ligature “${ligature}” becomes the letters “${letters}”`,
        doubt: "It may be meant, but searches and the spelling checker miss a word that has one.",
        edits: [replacing(place, letters)],
      });
    }
  };
