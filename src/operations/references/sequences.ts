import { lexiconOf } from "../../analysis/language";
import { type NumberedPart, numbersOf } from "../../analysis/outline/numbers";
import { roleOf } from "../../analysis/roles";
import { alphabetic, roman } from "../../core/helpers/numerals";
import type { OperationContext } from "../../core/operation";
import type { Snapshot } from "../../core/snapshot";
import { keyOf } from "../../text/part-numbers";

/** A longer leap is made on purpose, or is to a number of some other kind. */
const MOST_SKIPPED = 2;

/** Reports typed numbers that skip or repeat. Only a series that starts at its first number is known to be a count. */
export function checkSequences({ snapshot, finding }: OperationContext): void {
  /** For each part of a count, the value that it should have. */
  const due = new Map<NumberedPart, number>();
  for (const part of numbersOf(snapshot).parts) {
    const { value, previous, span, paragraph, text } = part;
    if (value === undefined) continue;
    const before = previous && due.has(previous) && isSameCount(previous, part) ? previous : undefined;
    const last = before?.value ?? 0;
    // One wrong number is one finding, whether the rest go on from it or from what it should have been.
    const goesOn = value === last + 1 || (before !== undefined && value === due.get(before)! + 1);
    const repeats = before !== undefined && value === last && (value > 1 || cannotRestart(before, part));
    const skips = value > last + 1 && value <= last + 1 + MOST_SKIPPED && (before !== undefined || isFirstUnder(part));
    if (goesOn || (value === 1 && !repeats)) due.set(part, value);
    else if (repeats || skips) due.set(part, last + 1);
    if (goesOn || !(repeats || skips) || !span || !isWorthReporting(snapshot, part, before, repeats)) continue;
    const shown = (each: NumberedPart): string => `“${each.text.replace(/\.$/, "")}”`;
    const message = repeats
      ? `The number ${shown(part)} is used twice in a row.`
      : `The numbers skip from ${shown(before ?? part.parent!)} to ${shown(part)}.`;
    finding(message, { paragraph: paragraph.id, ...span }, { rule: "sequence", word: text });
  }
}

function isSameCount(previous: NumberedPart, part: NumberedPart): boolean {
  const rootOf = (each: NumberedPart): NumberedPart => (each.parent ? rootOf(each.parent) : each);
  const annexOf = (each: NumberedPart): NumberedPart | undefined =>
    rootOf(each).family === "annex" ? rootOf(each) : undefined;
  return part.family !== "clause" || annexOf(previous) === annexOf(part);
}

/** A first number that comes again starts a new count, unless it is a caption's, or is "2.1" again under the same "2". */
function cannotRestart(before: NumberedPart, part: NumberedPart): boolean {
  if (part.family === "caption") return true;
  return part.steps.length > 1 && before.parent === part.parent;
}

/** "4.2" straight under "4". */
function isFirstUnder({ parent, previous, steps }: NumberedPart): boolean {
  return !previous && parent !== undefined && keyOf(parent.steps) === keyOf(steps.slice(0, -1));
}

function isWorthReporting(
  snapshot: Snapshot,
  part: NumberedPart,
  before: NumberedPart | undefined,
  repeats: boolean,
): boolean {
  const { paragraph, rest, family, stem } = part;
  // A column of numbers holds data, or refers to clauses.
  if (family === "clause" && !stem && (paragraph.cell || !/\p{L}{2}/u.test(rest))) return false;
  if (["code", "reference entry"].includes(roleOf(snapshot, paragraph))) return false;
  // "A. Reed" and "C. Lane" are people, and "Chapter 2 Review" is a part of chapter 2.
  if (/^[A-Z]\.$/.test(part.text) && before?.value === 1) return false;
  if (repeats && stem && family !== "caption" && paragraph.style !== before!.paragraph.style) return false;
  if (repeats) return rest.trim() !== before!.rest.trim() && !lexiconOf(snapshot).has("continuations", rest);
  return !isSkippedOneHere(snapshot, part, before ?? part.parent!);
}

/** The number between the two may have been run into a line, or be set in some other way. */
function isSkippedOneHere(snapshot: Snapshot, part: NumberedPart, before: NumberedPart): boolean {
  const { steps, value, family, stem, paragraph } = part;
  const step = steps.at(-1)!;
  const skipped = /^\d/.test(step) ? String(value! - 1) : stepBefore(part);
  const wanted = [...steps.slice(0, -1), skipped];
  const isBetween = ({ id }: { id: number }): boolean => before.paragraph.id <= id && id <= paragraph.id;
  const same = numbersOf(snapshot)
    .find(family, wanted)
    .filter((each) => each.stem === stem && each.steps.length === steps.length);
  if (same.some((each) => family !== "clause" || steps.length > 1 || isBetween(each.paragraph))) return true;
  if (family !== "clause" || stem) return false;
  const typed = part.text.replace(/\w+(?=\W*$)/, skipped).replace(/[.()]/g, "\\$&");
  const runIn = new RegExp(String.raw`(?:^|[.;:,]\s+|\t|${steps.length > 1 ? "^" : "\\s"})${typed}(?!\.?\d)`);
  return snapshot.paragraphs.slice(before.paragraph.id, paragraph.id + 1).some(({ text }) => runIn.test(text));
}

function stepBefore({ style, value, steps }: NumberedPart): string {
  const step = (style.includes("Roman") ? roman : alphabetic)(value! - 1)!;
  return /[A-Z]/.test(steps.at(-1)!) ? step.toUpperCase() : step;
}
