import { type NumberedPart, numbersOf } from "../../analysis/outline/numbers";
import { defineFact } from "../../core/document/facts";
import { replacing } from "../../core/edits";
import { groupBy } from "../../core/helpers/collections";
import type { OperationContext } from "../../core/operation";
import type { Snapshot, Span } from "../../core/snapshot";
import { DIVISION, keyOf, letterValue, type PartName } from "../../text/part-numbers";
import type { Mention, Reference } from "./mentions";
import type { OwnMentions } from "./whose";

/** So many numbers may be missing although none is found. More than that, and they are some other text's. */
const FEW = 2;
/** How far past the document's last number a reference may be, if nothing else shows that it is to this document. */
const NEAR = 3;
/** So many show a habit: numbers found for each that is missing, or clauses headed with a word. */
const PROOF = 3;
/** Only laws have sections with higher numbers. */
const HIGHEST = 99;

const partsByName = defineFact((snapshot) => groupBy(numbersOf(snapshot).parts, ({ family, stem }) => family + stem));

/** Reports references that point to nothing. `all` includes those to other texts. */
export function checkTargets({ snapshot, finding }: OperationContext, own: OwnMentions, all: Mention[]): void {
  for (const mentions of groupBy(all, ({ family, stem }) => family + stem).values()) {
    const numbers = numbersFor(snapshot, mentions[0]!);
    const looked = mentions
      .filter((mention) => own.has(mention))
      .flatMap((mention) => mention.references.map((reference) => ({ mention, reference })))
      .filter(({ reference }) => reference.steps.length === 0 || numbers.forms.has(formOf(reference.steps)))
      .map((each) => ({ ...each, isFound: each.reference.isField || exists(snapshot, each.mention, each.reference) }));
    // "IV.B" may be written so only in references. Unless one of them is found, we have misread the outline.
    const known = new Set(looked.filter(({ isFound }) => isFound).map(({ reference }) => formOf(reference.steps)));
    const checked = looked.filter(
      ({ reference: { steps } }) => steps.length < 2 || numbers.shown.has(formOf(steps)) || known.has(formOf(steps)),
    );
    const count = (isFound: boolean): number =>
      new Set(checked.filter((each) => each.isFound === isFound).map(({ reference }) => reference.text)).size;
    const [found, missing] = [count(true), count(false)];
    const cited = mentions.flatMap((mention) => (own.has(mention) ? [] : mention.references));
    const elsewhere = new Set(cited.map(({ text }) => text)).size;
    if (missing > Math.max(FEW, found)) continue;
    const isProven = elsewhere > 0 ? found >= Math.max(elsewhere, PROOF * missing) : found > 0 || numbers.isHeaded;
    const isMeantForHere = (mention: Mention, { steps }: Reference): boolean =>
      own.get(mention)!.isStated ||
      (isProven && firstValue(steps) <= HIGHEST) ||
      (found >= elsewhere && firstValue(steps) <= numbers.last + NEAR);
    for (const { mention, reference, isFound } of checked) {
      if (isFound || !isMeantForHere(mention, reference)) continue;
      const subject = `${mention.word} ${reference.text}`;
      const name = reference.subsection ? `${subject} (${reference.subsection})` : subject;
      const correct = {
        id: "correct",
        label: "Correct the number",
        summary: "Reference corrected",
        asks: { name: subject },
      };
      const message = `“${name}” points to nothing: this document has no such number.`;
      finding(message, reference.place, {
        rule: "missing",
        subject,
        actions: [{ ...correct, edits: [replacing(reference.place)] }],
      });
    }
  }
}

/** How the parts that a word can mean are numbered. */
interface Numbering {
  /** The forms of their numbers as they are shown; those and the forms in full. */
  shown: Set<string>;
  forms: Set<string>;
  /** The highest of their first steps. */
  last: number;
  /** Some are headed with that very word. */
  isHeaded: boolean;
}

function numbersFor(snapshot: Snapshot, name: PartName): Numbering {
  const all = numbersOf(snapshot).parts.filter((part) => answersTo(snapshot, part, name));
  // A document that is itself "Schedule 8" does not hold the other schedules.
  const isOneAnnex = name.family === "annex" && all.every(({ value }) => value === all[0]!.value && value !== 1);
  const parts = isOneAnnex ? [] : all;
  const shown = new Set(parts.map(({ steps }) => formOf(steps)));
  const forms = new Set([...shown, ...parts.map(({ path }) => formOf(path))]);
  return {
    shown,
    forms,
    isHeaded: parts.some(({ stem }) => stem === name.stem),
    last: parts.reduce((last, { steps }) => Math.max(last, firstValue(steps)), 0),
  };
}

/** "4.2" and "4.2.1" have one form; "4", "A" and "A.1" each have another. */
function formOf(steps: readonly string[]): string {
  return (
    keyOf(steps.slice(0, 1))
      .replace(/\d+[a-z]?/, "1")
      .replace(/^[a-z]$/, "a") + (steps.length > 1 ? "." : "")
  );
}

function firstValue(steps: readonly string[]): number {
  const key = keyOf(steps.slice(0, 1));
  return parseInt(key) || (letterValue(key) ?? 0);
}

/** Any clause can be a "section", except that where some are headed "Section 2", a plain "2." is something else. */
function answersTo(snapshot: Snapshot, part: NumberedPart, { family, stem }: PartName): boolean {
  if (part.family !== family || part.stem === stem) return part.family === family;
  const headed = partsByName(snapshot).get(family + stem) ?? [];
  return (
    family === "clause" &&
    stem !== DIVISION &&
    (part.path.length > 1 || headed.length < PROOF) &&
    !(part.stem && headed.length > 0)
  );
}

/** The parts that have the reference's number, whatever its items. */
export function targetsOf(snapshot: Snapshot, name: PartName, steps: readonly string[]): NumberedPart[] {
  const parts = numbersOf(snapshot).find(name.family, steps);
  const named = parts.filter(({ stem }) => stem === name.stem);
  if (named.length > 0) return named;
  const isHeaded = (partsByName(snapshot).get(name.family + name.stem)?.length ?? 0) >= PROOF;
  const isMereItem = (part: NumberedPart): boolean => isHeaded && !part.stem && steps.length === 1;
  return parts.filter((part) => answersTo(snapshot, part, name) && !isMereItem(part));
}

function exists(snapshot: Snapshot, mention: Mention, reference: Reference): boolean {
  const { steps, items, subsection } = reference;
  if (steps.length === 0)
    return items.every((item) => hasItem(snapshot, surroundings(snapshot, mention), item, reference));
  const targets = targetsOf(snapshot, mention, steps);
  if (targets.length > 0) {
    return targets.some((part) => {
      const wanted = subsection && part.children.length > 0 ? [subsection] : items;
      return wanted.every((item) => hasItem(snapshot, { start: part.paragraph.id, end: part.end }, item, reference));
    });
  }
  // "Figure 2b" is a panel, and "4.2.a" or "4.2a" may be an item inside a sentence.
  const [, number, letter] = /^(.*\d)\.?([a-z])$/i.exec(steps.join(".")) ?? [];
  if (number) {
    const item = mention.family === "clause" ? [letter!] : [];
    return exists(snapshot, mention, { ...reference, steps: number.split("."), items: [...item, ...items] });
  }
  if (mention.family === "annex" && steps.length > 1) return targetsOf(snapshot, mention, steps.slice(0, 1)).length > 0;
  // Clauses 4.1 and 4.2 make a clause 4, even if its heading has no number.
  return (
    mention.family === "clause" &&
    numbersOf(snapshot)
      .find("clause", [...steps, "1"])
      .some((part) => part.steps.length > steps.length)
  );
}

/** The paragraphs in which "paragraph (b)" is looked for: the outermost clause around it. */
function surroundings(snapshot: Snapshot, { paragraph: { id } }: Mention): Span {
  const around = numbersOf(snapshot).parts.find(
    (part) => part.children.length > 0 && part.paragraph.id <= id && id < part.end,
  );
  return { start: around?.paragraph.id ?? 0, end: around?.end ?? snapshot.paragraphs.length };
}

/** As a label, or inside a sentence. One that follows a number is a reference, and no item. */
function hasItem(snapshot: Snapshot, { start, end }: Span, item: string, from: Reference): boolean {
  const inline = new RegExp(String.raw`(?<![\d)(]|\w)\(?${item}\)`, "gi");
  const isTheReference = (id: number, offset: number): boolean =>
    id === from.place.paragraph && from.place.start <= offset && offset < from.place.end;
  for (let id = start; id < end; id++) {
    const labels = numbersOf(snapshot)
      .in(id)
      .slice(id === start ? 1 : 0);
    if (labels.some(({ steps }) => keyOf(steps.slice(-1)) === keyOf([item]))) return true;
    if ([...snapshot.paragraphs[id]!.text.matchAll(inline)].some(({ index }) => !isTheReference(id, index)))
      return true;
  }
  return false;
}
