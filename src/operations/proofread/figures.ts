import { lexiconOf } from "../../analysis/language";
import { replacing } from "../../core/edits";
import { formatCount } from "../../core/helpers/strings";
import { phrase } from "../../languages/lexicon";
import { numberReader } from "../../text/number-words";
import { textAfter } from "../../text/words";
import type { SlipCheck } from "./slip";

const FIGURES = String.raw`(\d{1,3}(?:[,.'’\s]\d{3})+|\d+)(?:[.,](?:00|-))?`;
const SIGN = String.raw`(?:\s?(?:[%$€£]|[A-Z]{3}|US\$)\s?)?`;
/** "thirty (30)", and "30 (thirty)". */
const IN_BRACKETS = new RegExp(String.raw`\(${SIGN}${FIGURES}${SIGN}\)`, "g");
const BEFORE_BRACKETS = new RegExp(String.raw`(?<![\d.,/-])${FIGURES}(?=${SIGN}\s?\(([^\d()]{3,120})\))`, "g");
const UNIT_AT_END = phrase((any) => String.raw`(?:[\s-]+(?:(${any.percentWords})|(${any.countedUnits})))?\s*$`, "i");
const REACH = 120;
/** Up to here, a number in words is as likely to stand before a citation or an item's label. */
const SMALL = 12;

/** Reports "thirty (60)". */
export const figureCheck: SlipCheck = ({ snapshot, finding }) => {
  const lexicon = lexiconOf(snapshot);
  let read: ReturnType<typeof numberReader> | undefined;
  const speltAtEnd = (text: string): { value: number; start: number; percent?: string; unit?: string } | undefined => {
    const { 1: percent, 2: unit, index } = UNIT_AT_END(lexicon).exec(text)!;
    const number = (read ??= numberReader(lexicon))(text.slice(0, index));
    return number && { ...number, percent, unit };
  };

  return ({ id, text }) => {
    if (!text.includes("(")) return;
    const compare = (value: number, start: number, end: number, figures: string): void => {
      if (value === Number(figures.replace(/\D/g, ""))) return;
      const at = text.indexOf(figures, start);
      const written = /\D/.test(figures) ? formatCount(value).replaceAll(",", /\D/.exec(figures)![0]) : String(value);
      const edits = [replacing({ paragraph: id, start: at, end: at + figures.length }, written)];
      const actions = [
        { id: "figures", label: `Write ${written}`, summary: "Figures made to agree with the words", edits },
      ];
      const message = `The words and the figures disagree in “${text.slice(start, end)}”.`;
      finding(message, { paragraph: id, start, end }, { rule: "figures", actions });
    };
    for (const { 0: whole, 1: figures, index } of text.matchAll(IN_BRACKETS)) {
      const from = Math.max(0, index - REACH);
      const spelt = speltAtEnd(text.slice(from, index));
      // "Twenty (45%)" gives a share, "two days (48)" a conversion, and "the first three (1999)" a year.
      if (!spelt || whole.includes("%") !== (spelt.percent !== undefined) || /^\((?:19|20)\d\d\)/.test(whole)) continue;
      const hasSign = /[^\d\s(),.'’-]/.test(whole);
      const isAmount =
        hasSign || lexicon.starts("countedUnits", textAfter(text, index + whole.length).replace(/^[\s-]+/, ""));
      if (spelt.unit ? !hasSign : hasSign && !spelt.percent) continue;
      if (isAmount || spelt.value > SMALL) compare(spelt.value, from + spelt.start, index + whole.length, figures!);
    }
    for (const { 1: figures, 2: words, index } of text.matchAll(BEFORE_BRACKETS)) {
      const spelt = speltAtEnd(words!);
      if (
        spelt?.start === 0 &&
        !spelt.percent === !text.slice(index, text.indexOf("(", index)).includes("%") &&
        (!spelt.unit || spelt.value > SMALL)
      )
        compare(spelt.value, index, text.indexOf(")", index) + 1, figures!);
    }
  };
};
