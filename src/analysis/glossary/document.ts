import { defineFact } from "../../core/document/facts";
import { isAboutCode } from "../roles/code";
import { abbreviationsIn } from "./abbreviations";
import { type Definition, DOUBTS, FLAWS, type GlossaryNote } from "./definition";
import { readEquations } from "./equations";
import { inlineDefinitions } from "./inline";
import { linesOf } from "./lines";
import { readRunningText } from "./running-text";
import { readTables } from "./tables";

/** Pronouns, answers, and the key words of RFC 2119. */
const EVERYDAY =
  /^(?:\p{sc=Latin}|we|us|our|you|your|i|me|my|it|yes|no|oui|non|ja|nein|nous|vous|wir|uns|sie|(?:must|shall|should)(?: not)?|may|required|(?:not )?recommended|optional|includ(?:e|es|ing)|and|or)(?:, (?:must|shall|should|may)\b.*)?$/iu;

const BLANK = /^(?:the\s)?(?:\[[^\]]*\]|\{[^}]*\}|_{3,})\.?$/;

const SHORTEST_LIST = 5;

const lines = defineFact(linesOf);

/** Every definition that the document gives, in its order, but for abbreviations that it spells out in passing. */
export const documentDefinitions = defineFact((snapshot): { definitions: Definition[]; notes: GlossaryNote[] } => {
  const all = lines(snapshot);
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
  const written = [...running.definitions, ...inlineDefinitions(all)].filter(
    ({ term, place }) => !taken.has(`${place!.paragraph} ${term}`),
  );
  const found = [...tabular, ...written];
  // A price list has two columns too. A document that has a list of definitions keeps them there.
  const hasList =
    found.filter(({ form, doubt }) => form !== "inline" && !doubt).length >= SHORTEST_LIST ||
    tabular.some(({ doubt }) => !doubt);
  const definitions = found
    .filter(({ doubt }) => !(hasList && (doubt === DOUBTS.table || doubt === DOUBTS.line)))
    .map((each) => (!each.doubt && EVERYDAY.test(each.term) ? { ...each, doubt: DOUBTS.everyday } : each))
    .map((each) => (BLANK.test(each.definition) ? { ...each, flaw: FLAWS.blank } : each));
  return { definitions: definitions.sort(byPlace), notes };
});

export const documentAbbreviations = defineFact((snapshot): Definition[] => lines(snapshot).flatMap(abbreviationsIn));

export function byPlace({ place: a }: Definition, { place: b }: Definition): number {
  return (a?.paragraph ?? -1) - (b?.paragraph ?? -1) || (a?.start ?? 0) - (b?.start ?? 0);
}
