import { defineFact } from "../../core/document/facts";

/** A line of a program, or a name from one: `open(`, `maxDepth`, `max_depth`, `--force`. */
const CODE = /[{}]$|\);$|=>|\b[a-z]{2,}(?:[A-Z][a-z]+|_[a-z]+)+\b|[a-z]{2}\((?![a-z]{1,3}\))|\s--[a-z]/;
const FEWEST_LINES = 5;
const SMALLEST_SHARE = 0.1;

/** Whether the document is a programmer's manual, even if its code is in the ordinary font. */
export const isAboutPrograms = defineFact(({ paragraphs }): boolean => {
  const shown = paragraphs.filter(({ text }) => text !== "");
  // A template's {merge_field} is no code.
  const withCode = shown.filter(({ text }) => CODE.test(text.replace(/\{+[^{}]*\}+/g, "")));
  return withCode.length >= Math.max(FEWEST_LINES, shown.length * SMALLEST_SHARE);
});
