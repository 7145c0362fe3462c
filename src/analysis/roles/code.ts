import { defineLastingFact } from "../../core/document/facts";
import { commonest, tally } from "../../core/helpers/collections";
import type { Paragraph, Run, Snapshot } from "../../core/snapshot";
import { looksLikeCode, mentionsCode, type QuotingHabits } from "../../text/code/lines";
import { linesOf } from "../lines";
import { maskedText } from "../prose/mask";

/** So many paragraphs, and this share of them, speak of code in a programmer's manual. */
const MANUAL = { paragraphs: 5, share: 0.04 };

/** All its text is formatted as code, whatever font the spaces themselves are in. */
export function isVerbatim({ runs, text }: Paragraph): boolean {
  const isSpace = (run: Run): boolean => text.slice(run.start, run.end).trim() === "";
  return runs.some((run) => run.verbatim && !run.object) && runs.every((run) => run.verbatim || isSpace(run));
}

/** By its formatting or, in an ordinary font, by most of its lines. */
export function isCode(snapshot: Snapshot, paragraph: Paragraph): boolean {
  if (isVerbatim(paragraph) && (!isMostlyVerbatim(snapshot) || isAboutCode(snapshot))) return true;
  if (!/[={}();]/.test(paragraph.text)) return false;
  const lines = linesOf(paragraph).filter(({ text }) => text !== "");
  return lines.filter(({ text }) => looksLikeCode(text)).length * 2 >= lines.length;
}

const shownIn = ({ paragraphs }: Snapshot): Paragraph[] => paragraphs.filter(({ text }) => text.trim() !== "");

/** A screenplay in Courier is no listing, nor is a document that is marked "Do not check spelling" throughout. */
const isMostlyVerbatim = defineLastingFact(
  (snapshot) => shownIn(snapshot).filter(isVerbatim).length > shownIn(snapshot).length / 2,
);

/** Whether the document is a programmer's manual, even if its code is in the ordinary font. */
export const isAboutCode = defineLastingFact((snapshot): boolean => {
  const shown = shownIn(snapshot);
  const withCode = shown.filter(({ text }) => mentionsCode(text));
  return withCode.length >= Math.max(MANUAL.paragraphs, shown.length * MANUAL.share);
});

const OPENS_QUOTATION = /(?<![^\s(])["'“‘«„»](?=\s?\p{L}{1,20} \p{L})/gu;

/** Which mark is usual matters only in a manual, so only there are the marks counted. */
export const quotingHabits = defineLastingFact((snapshot): QuotingHabits => {
  if (!isAboutCode(snapshot)) return { isAboutCode: false };
  const marks = snapshot.paragraphs.flatMap((each) => maskedText(each).text.match(OPENS_QUOTATION) ?? []);
  return { isAboutCode: true, usualMark: commonest(tally(marks, (mark) => mark)) };
});
