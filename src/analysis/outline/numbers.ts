import { defineFact } from "../../core/document/facts";
import { addTo, groupBy } from "../../core/helpers/collections";
import type { Paragraph, Snapshot } from "../../core/snapshot";
import { endsInPageNumber } from "../../text/lines";
import { keyOf, letterValue, partNamer, romanValue } from "../../text/part-numbers";
import { lexiconOf } from "../language";
import { headingLevel } from "./headings";
import { labelsOf, type PartLabel } from "./labels";
import { isInContents } from "./parts";

/** A clause, item, annex or caption that has a number, typed or automatic. */
export interface NumberedPart extends PartLabel {
  /** What its last step counts: 2 for "4.2", "(b)" and "II". A number such as "4A" has none. */
  value?: number;
  /** Alike for the parts of one series: how they are counted, punctuated and set. */
  series: string;
  /** How it is counted and punctuated. A series may go on with the same style, though it is set differently. */
  style: string;
  /** Its number in full: ["4", "2", "b"] for the "(b)" under "4.2". */
  path: string[];
  parent?: NumberedPart;
  children: NumberedPart[];
  /** The one before it in its series. */
  previous?: NumberedPart;
  /** The id of the paragraph after its last. */
  end: number;
}

export interface Numbers {
  /** In reading order. */
  parts: NumberedPart[];
  /** The parts of a family that a number can mean. "(b)" under "4.2" answers to "4.2.b" and to "b". */
  find(family: NumberedPart["family"], steps: readonly string[]): NumberedPart[];
  /** The parts that start in the paragraph. */
  in(paragraph: number): NumberedPart[];
}

export const numbersOf = defineFact((snapshot): Numbers => {
  const nameOf = partNamer(lexiconOf(snapshot));
  const labels = inReadingOrder(snapshot)
    .flatMap((paragraph) => labelsOf(snapshot, paragraph, nameOf))
    .filter(({ paragraph }) => !isInContents(paragraph) && !endsInPageNumber(paragraph.text));
  const tree = new Tree(snapshot);
  const parts = labels.map((label, index) => tree.add(label, labels[index + 1]));
  const byKey = new Map<string, NumberedPart[]>();
  for (const part of parts) {
    const { family, path, steps } = part;
    for (let from = 0; from <= path.length - steps.length; from++) addTo(byKey, family + keyOf(path.slice(from)), part);
  }
  const byParagraph = groupBy(parts, ({ paragraph }) => paragraph.id);
  return {
    parts,
    find: (family, steps) => byKey.get(family + keyOf(steps)) ?? [],
    in: (id) => byParagraph.get(id) ?? [],
  };
});

/** The body, with each text box after its anchor. */
function inReadingOrder({ paragraphs, stories }: Snapshot): Paragraph[] {
  const positionOf = ({ id, story }: Paragraph): number => stories[story]!.anchor ?? id;
  const shown = paragraphs.filter(({ story }) => story === 0 || stories[story]!.kind === "textbox");
  return shown.sort((a, b) => positionOf(a) - positionOf(b));
}

/** Works out which part is under which, from their numbers alone, since indents and styles are not to be trusted. */
class Tree {
  /** The parts that have not ended, outermost first. */
  private readonly open: NumberedPart[] = [];
  /** The latest part of each series that runs through other parts: captions, annexes and numbers such as "4.2". */
  private readonly latest = new Map<string, NumberedPart>();

  constructor(private readonly snapshot: Snapshot) {}

  add(label: PartLabel, next: PartLabel | undefined): NumberedPart {
    const { family, stem, steps, paragraph } = label;
    const { format, value } = this.countOf(label, next);
    const marks = stem || steps.length > 1 ? "" : label.number.replace(/[\dA-Za-z]+/, "1");
    const levels = [headingLevel(this.snapshot, paragraph), label.span ? undefined : paragraph.list!.number!.level];
    const style = [family, stem, format, marks].join();
    const series = [style, ...levels].join();
    const end = this.snapshot.stories[paragraph.story]!.paragraphs.end;
    const part: NumberedPart = { ...label, value, series, style, path: steps, children: [], end };
    const runsThrough = family !== "clause" || steps.length > 1;
    if (runsThrough) {
      const key = [family, stem, keyOf(steps.slice(0, -1))].join();
      part.previous = this.latest.get(key);
      this.latest.set(key, part);
    }
    if (family === "caption" || paragraph.story !== 0) return part;

    const wanted = family === "annex" ? 0 : runsThrough ? this.depthByNumber(part) : this.depthBySeries(part);
    // What is typed in a paragraph comes under that paragraph's automatic number.
    const automatic = this.open.findLastIndex((above) => above.paragraph === paragraph && !above.span);
    const depth = Math.max(wanted, automatic + 1);
    if (!runsThrough && this.open[depth]?.style === style) part.previous = this.open[depth];
    for (const ended of this.open.splice(depth)) ended.end = Math.max(paragraph.id, ended.paragraph.id + 1);
    part.parent = this.open.at(-1);
    part.parent?.children.push(part);
    if (!runsThrough && part.parent?.family === "clause") part.path = [...part.parent.path, ...steps];
    this.open.push(part);
    return part;
  }

  /** "4.2" goes under "4", or failing that under the latest part that has a name, such as "Schedule 1". */
  private depthByNumber({ steps }: NumberedPart): number {
    const leadsTo = (above: NumberedPart): boolean =>
      above.family === "clause" && keyOf(steps).startsWith(`${keyOf(above.steps)}.`);
    const nearest = this.open.findLastIndex(leadsTo);
    if (nearest < 0) return this.open.findLastIndex((above) => above.stem !== "" && above.steps.length === 1) + 1;
    // A list inside the clause may have got as far as the same number.
    const key = keyOf(this.open[nearest]!.steps);
    return this.open.findIndex((above) => keyOf(above.steps) === key && leadsTo(above)) + 1;
  }

  /** It follows the open part of its series, or else starts a series under the innermost part. */
  private depthBySeries({ series, style, value, steps, stem, paragraph }: NumberedPart): number {
    const fellows = this.open.filter((above) => above.series === series && above.steps.length === 1);
    // "1." can start a list inside clause "3.", which goes on with "4." afterwards.
    const mayNest = steps[0] === "1" && !stem && fellows.length === 1;
    const isLastBefore = (above: NumberedPart): boolean =>
      above.style === style && above.steps.length === 1 && above.value === (value ?? 0) - 1;
    const fellow = fellows.findLast(isLastBefore) ?? this.open.findLast(isLastBefore) ?? fellows.at(-1);
    if (fellow && !mayNest) return this.open.indexOf(fellow);
    const level = headingLevel(this.snapshot, paragraph);
    if (level === undefined && !stem) return this.open.length;
    const outranks = (above: NumberedPart): boolean =>
      above.stem !== "" || (headingLevel(this.snapshot, above.paragraph) ?? Infinity) < (level ?? Infinity);
    return this.open.findLastIndex(outranks) + 1;
  }

  /** "(i)" is a letter after "(h)", unless "(ii)" follows; so are "(v)" and "(x)" after theirs. */
  private countOf({ steps, span, paragraph, family }: PartLabel, next?: PartLabel): { format: string; value?: number } {
    const step = steps.at(-1)!;
    if (/\d/.test(step)) return { format: "decimal", value: /^\d+$/.test(step) ? Number(step) : undefined };
    const [asRoman, asLetter] = [/^[ivx]/i.test(step) ? romanValue(step) : undefined, letterValue(step)];
    const letterCase = step === step.toLowerCase() ? "lower" : "upper";
    const before = family === "clause" ? this.open : [...this.latest.values()];
    const followsLetter = before.some(
      ({ style, value }) => style.includes(`${letterCase}Letter`) && value === (asLetter ?? 0) - 1,
    );
    const isRoman = span
      ? asRoman !== undefined && (!followsLetter || romanValue(next?.steps[0] ?? "") === asRoman + 1)
      : paragraph.list!.number!.format.endsWith("Roman");
    return { format: letterCase + (isRoman ? "Roman" : "Letter"), value: isRoman ? romanValue(step) : asLetter };
  }
}
