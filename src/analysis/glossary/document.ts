import { defineFact } from "../../core/document/facts";
import { tally } from "../../core/helpers/collections";
import type { Snapshot } from "../../core/snapshot";
import { phrase } from "../../languages/lexicon";
import { lexiconOf } from "../language";
import { isAboutCode } from "../roles/code";
import { abbreviationsIn } from "./abbreviations";
import { type Definition, DOUBTS, FLAWS, type GlossaryNote } from "./definition";
import { readEquations } from "./equations";
import { inlineDefinitions } from "./inline";
import { labelledLines } from "./lines";
import { readRunningText } from "./running-text";
import { readTables } from "./tables";

const BLANK = phrase((any) => String.raw`^(?:${any.articles}\s)?(?:\[[^\]]*\]|\{[^}]*\}|_{3,})\.?$`);
const SHORTEST_LIST = 5;
/** Of all lines. An essay says "shall" now and then. */
const DRAFTED_SHARE = 0.02;

const lines = defineFact(labelledLines);

/** Every definition that the document gives, in its order, but for abbreviations that it spells out in passing. */
export const documentDefinitions = defineFact((snapshot): { definitions: Definition[]; notes: GlossaryNote[] } => {
  const [all, lexicon] = [lines(snapshot), lexiconOf(snapshot)];
  const notes: GlossaryNote[] = [];
  const running = readRunningText(all);
  // Among programs, `size = count` is an assignment.
  const equations = readEquations(all).filter(
    ({ definition }) => /^(?:[\p{L}-]+,? ){2}\p{L}/u.test(definition) || !isAboutCode(snapshot),
  );
  const tabular = [...readTables(all, running.announcedTables, notes), ...equations];
  // A sentence in a glossary's cell, or after an equals sign, may say the entry's term again.
  const taken = new Set(
    tabular.flatMap(({ term, extent, doubt }) => (doubt ? [] : extent.map((at) => `${at.paragraph} ${term}`))),
  );
  const written = [...running.definitions, ...withoutPointers(inlineDefinitions(all), snapshot)].filter(
    ({ term, place }) => !taken.has(`${place!.paragraph} ${term}`),
  );
  const found = [...tabular, ...written];
  // A price list has two columns too. A document that has a list of definitions keeps them there.
  const hasList =
    found.filter(({ form, doubt }) => form !== "inline" && !doubt).length >= SHORTEST_LIST ||
    tabular.some(({ doubt }) => !doubt);
  const isEveryday = (term: string): boolean => /^\p{sc=Latin}$/u.test(term) || lexicon.is("everydayWords", term);
  const definitions = found
    .filter(({ doubt }) => !(hasList && (doubt === DOUBTS.table || doubt === DOUBTS.line)))
    .map((each) => (!each.doubt && isEveryday(each.term) ? { ...each, doubt: DOUBTS.everyday } : each))
    .map((each) => (BLANK(lexicon).test(each.definition) ? { ...each, flaw: FLAWS.blank } : each));
  return { definitions: definitions.sort(byPlace), notes };
});

/** A name is given once. Words that stand bare in brackets again and again point somewhere: "(Methods)". */
function withoutPointers(inline: Definition[], { paragraphs }: Snapshot): Definition[] {
  const isBare = ({ place }: Definition): boolean => paragraphs[place!.paragraph]!.text[place!.start - 1] === "(";
  const counts = tally(inline.filter(isBare), ({ term }) => term);
  return inline.filter((each) => !isBare(each) || counts.get(each.term) === 1);
}

/** It has the wording of a contract, a law or a standard. */
export const isDrafted = defineFact((snapshot): boolean => {
  const drafted = lines(snapshot).filter(({ text, lexicon }) => lexicon.has("draftingWords", text));
  return drafted.length > lines(snapshot).length * DRAFTED_SHARE;
});

export const documentAbbreviations = defineFact((snapshot): Definition[] => lines(snapshot).flatMap(abbreviationsIn));

export function byPlace({ place: a }: Definition, { place: b }: Definition): number {
  return (a?.paragraph ?? -1) - (b?.paragraph ?? -1) || (a?.start ?? 0) - (b?.start ?? 0);
}
