import { defineFact } from "../../core/document/facts";
import type { Look } from "../roles/typed-heading";
import { BODY_TEXT } from "./headings";
import { kindOf, type SectionHeading, sectionHeadings } from "./typed-headings";

export interface OutlineEntry extends SectionHeading {
  /** From 0: Word's, or for a typed heading the one that it should have. */
  level: number;
  isTyped: boolean;
  /** The heading that it comes under. */
  parent?: OutlineEntry;
}

/** What makes one heading stand out more than another of the same size, the strongest first. */
const MARKS = ["centered", "capitals", "bold", "underline"] as const;

/** The outline as it would be if the typed headings were real. */
export const outlineOf = defineFact((snapshot): OutlineEntry[] => {
  const headings = sectionHeadings(snapshot);
  const real = headings.filter(({ level }) => level !== undefined);
  const outline: OutlineEntry[] = [];
  /** The headings whose sections have not ended, the outermost first. */
  let open: OutlineEntry[] = [];
  let realBefore = 0;
  for (const heading of headings) {
    const isTyped = heading.level === undefined;
    const level = heading.level ?? Math.min(BODY_TEXT - 1, judgeLevel(heading, open, real[realBefore]));
    if (!isTyped) realBefore++;
    open = open.filter((each) => each.level < level);
    const entry = { ...heading, level, isTyped, parent: open.at(-1) };
    open.push(entry);
    outline.push(entry);
  }
  return outline;
});

/** Numbers are the best evidence, then a heading that looks the same, then which one stands out more. */
function judgeLevel(heading: SectionHeading, open: OutlineEntry[], nextReal: SectionHeading | undefined): number {
  const { number, look } = heading;
  const fellow =
    open.findLast((each) => follows(heading, each)) ??
    open.find((each) => each.isTyped && kindOf(each) === kindOf(heading)) ??
    (nextReal && follows(nextReal, heading) ? nextReal : undefined);
  const parentSteps = number?.steps.slice(0, -1).join(".");
  const parent = parentSteps ? open.findLast((each) => each.number?.steps.join(".") === parentSteps) : undefined;
  if (parent) return parent.level + 1;
  if (fellow) return fellow.level!;

  const isAbove = (each: OutlineEntry): boolean => {
    // A style need not be bold, so only its size can be compared.
    if (!each.isTyped) return !look.large || look.size < each.look.size;
    const lead = compareLooks(each.look, look);
    return lead > 0 || (lead === 0 && number !== undefined && each.number !== undefined);
  };
  const ended = open.findIndex((each) => !isAbove(each));
  const sameSize = open.findLast((each) => !each.isTyped && look.large && each.look.size === look.size);
  return (sameSize ?? open[ended])?.level ?? (open.at(-1)?.level ?? -1) + 1;
}

/** The later one goes on with the earlier one's series of numbers. */
function follows(
  { number: later, look }: SectionHeading,
  { number: earlier, look: earlierLook }: SectionHeading,
): boolean {
  if (!later || later.word !== earlier?.word || later.form !== earlier.form) return false;
  // A list inside a section is numbered from 1 too.
  if (later.form === "1" && !later.word) return Number(later.steps[0]) === Number(earlier.steps[0]) + 1;
  return later.word !== "" || later.steps.length > 1 || look.size === earlierLook.size;
}

/** Above 0 if the first stands out more. */
function compareLooks(first: Look, second: Look): number {
  const leads = MARKS.map((mark) => Number(first[mark]) - Number(second[mark]));
  return [first.size - second.size, ...leads, Number(second.italic) - Number(first.italic)].find(Boolean) ?? 0;
}
