import { documentLanguage, lexiconOf } from "../../analysis/language";
import { placeholdersOf } from "../../analysis/placeholders";
import { isProse } from "../../analysis/prose";
import { roleOf } from "../../analysis/roles";
import { runsIn } from "../../core/document/paragraph";
import { encloses } from "../../core/document/spans";
import { groupBy } from "../../core/helpers/collections";
import type { Paragraph, Snapshot, Span } from "../../core/snapshot";
import { LINGUA_FRANCA } from "../../languages";
import { phrase } from "../../languages/lexicon";
import { type Found, foundIn } from "../../text/matches";
import { isCapitalised, isInCapitals, textAfter, textBefore } from "../../text/words";
import { quoted, type ReportLeftover } from "./kinds";

const REMINDER = phrase((any) => String.raw`${any.reminders}(?![-/]?\d)|\b(?:X{3,}|x{3,})\b|\?{3,}`, "g");
/** Before XXX, these make it the number thirty. */
const NUMBERED = phrase((any) => String.raw`(?:^|${any.numberedParts}\.?)\s*$`, "i");
/** Doubled signs, and the numbered tags of translation tools. */
const TAG =
  /\[\[|\]\]|(?<![#@%<>]|#,)(?:##|@@|%%|<<|>>)(?![#@%<>])|<\/?(?:(?!h\d)[a-z]{1,3} ?\d+|\d+)\/?>|\{\d+[}>]|<\d+\}/g;
const CLOSERS: Record<string, string> = { "[[": "]]", "<<": ">>" };
/** A line to write on, with the sentence going on after it. */
const BLANK_IN_SENTENCE = /(?<=[\p{L}$€£] ?)(?:(?:_{3,}|…{3,}|\.{6,})(?=,? ?\p{Ll})|_{3,}(?=\.( |$)))/gu;

/** What people type to remind themselves. The check gives back the placeholders that it has listed. */
export function typedCheck(snapshot: Snapshot, report: ReportLeftover): (paragraph: Paragraph) => Span[] {
  const placeholders = groupBy(
    placeholdersOf(snapshot).filter(({ isDoubtful }) => !isDoubtful),
    ({ paragraph }) => paragraph,
  );

  return (paragraph) => {
    const { id, text } = paragraph;
    const listed: Span[] = [];
    for (const { start, end, text: found, kind } of placeholders.get(id) ?? []) {
      const advice =
        kind === "wording" || kind === "name"
          ? "is still in brackets. Settle the wording, and remove them."
          : "is a placeholder or drafting note. Replace or delete it.";
      report("placeholder", `${quoted(found)} ${advice}`, { paragraph: id, start, end });
      listed.push({ start: start - 1, end: end + 1 });
    }
    const matches = (pattern: RegExp): Found[] =>
      foundIn(paragraph, pattern).filter((place) => !listed.some((each) => encloses(each, place)));

    for (const { text: found, ...place } of matches(REMINDER(lexiconOf(snapshot)))) {
      const isNumber =
        found === "XXX" &&
        NUMBERED(lexiconOf(snapshot)).test(textBefore(text, place.start)) &&
        !/^[ :]+\p{Ll}/u.test(text.slice(place.end));
      // Among other capitals, it may be a word of the document's language.
      const around = /\S*\s?$/.exec(textBefore(text, place.start))![0] + /^\s?\S*/.exec(textAfter(text, place.end))![0];
      const isWord =
        /[AEIOU]/.test(found) && isInCapitals(around) && documentLanguage(snapshot).language !== LINGUA_FRANCA;
      const isInitials =
        found.length === 2 && isCapitalised(around) && roleOf(snapshot, paragraph) === "reference entry";
      if (!isNumber && !isWord && !isInitials && isProse(snapshot, place))
        report("reminder", `${quoted(found)} marks something unfinished. See to it, and delete the mark.`, place);
    }
    const tags = matches(TAG);
    while (tags.length > 0) {
      const { text: found, ...place } = tags.shift()!;
      const partner = [found, CLOSERS[found]].includes(tags[0]?.text ?? "") ? tags.shift() : undefined;
      // Braces and angle brackets are masked as code, so for those only the formatting can tell.
      if (runsIn(paragraph, place).some((run) => run.verbatim || run.unfilled || run.link)) continue;
      if (isNesting(text, found, place) || (found.length === 2 && !isProse(snapshot, place))) continue;
      const message = `The tag ${quoted(found)} is left in the text. Delete it, with any remark that it marks.`;
      report("tag", message, place, { partner });
    }
    for (const place of matches(BLANK_IN_SENTENCE)) {
      report("unfilled", "A blank in the sentence is not filled in. Fill it in, unless the reader is meant to.", place);
    }
    return listed;
  };
}

/** In `[a [b]]` and `[[a] b]` the doubled brackets are two single ones. */
function isNesting(text: string, found: string, { start, end }: Span): boolean {
  if (found === "[[") return /^[^[\]]*\](?!\])/.test(text.slice(end));
  return found === "]]" && /(?<!\[)\[[^[\]]*$/.test(text.slice(Math.max(0, start - 400), start));
}
