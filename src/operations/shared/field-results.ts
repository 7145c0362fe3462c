import type { Paragraph, Place } from "../../core/snapshot";

/** Each field whose result starts in the paragraph: its code, and its result up to the next field mark. */
export function fieldResults({ id, text, seams }: Paragraph): { code: string; place: Place }[] {
  const marks = seams.filter(({ kind }) => kind === "field");
  return marks.flatMap(({ offset, text: code }, index) =>
    code ? { code, place: { paragraph: id, start: offset, end: marks[index + 1]?.offset ?? text.length } } : [],
  );
}
