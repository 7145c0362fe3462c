import { Vocabulary, vocabularyOf } from "../../analysis/vocabulary";
import { runsIn } from "../../core/document/paragraph";
import { capitalised } from "../../core/helpers/strings";
import type { OperationContext, Pass } from "../../core/operation";
import { letterDifference, wordDifferences } from "../../text/differences";
import { isCapitalised, plainWord } from "../../text/words";
import { findAccents } from "./accents";
import { readPreferOption, subjectOf, suggestedForm } from "./choices";
import { findCompounds } from "./compounds";
import { type Group, textOf, type Use, type Variant } from "./group";
import { checkHeadings } from "./headings";
import { checkListItems } from "./list-items";
import { findNames } from "./names";
import { findSpellings } from "./spellings";

type Context = OperationContext<{ prefer: string }>;

export function consistencyPass(context: Context): Pass {
  const choices = readPreferOption(context.options.prefer);
  const stories = new Set<number>();
  return {
    paragraph({ id, story }) {
      stories.add(story);
      vocabularyOf(context.snapshot, id + 1);
    },
    end() {
      const words = vocabularyOf(context.snapshot);
      const text = textOf(words, stories);
      const groups = [findCompounds, findSpellings, findAccents, findNames].flatMap((find) => find(text));
      for (const group of groups) report(group, words, choices, context);
      checkListItems(context, words);
      checkHeadings(context, words);
    },
  };
}

function report(
  { rule, variants, position }: Group,
  words: Vocabulary,
  choices: Map<string, string>,
  context: Context,
): void {
  const forms = variants.map(({ text, uses }) => ({ text, count: uses.length }));
  const subject = subjectOf(forms, position);
  // The subject holds counts, which change with the text.
  const word = variants[1]!.text;
  const chosen = variants.find(({ text }) => text === choices.get(subject));
  const wanted = chosen ?? (suggestedForm(rule, forms) ? variants[0] : undefined);
  if (!wanted) {
    const advice = rule === "name" ? "If these are one name, correct the wrong one." : "Choose one and keep to it.";
    const places = variants.slice(1).flatMap(({ uses }) => uses.map(({ first, last }) => words.placeOf(first, last)));
    const place = places.find(context.inScope);
    if (place) context.finding(`Written in two ways: ${subject}. ${advice}`, place, { rule, subject, word });
    return;
  }
  const isCommonest = wanted.uses.length >= variants[1]!.uses.length;
  const doubt = isCommonest
    ? "The document more often writes it the other way."
    : "Other words in the document follow the other spelling.";
  const counts = `${wanted.uses.length} uses against ${forms
    .slice(1)
    .map(({ count }) => count)
    .join(" and ")}`;
  const usual = usualCapitals(wanted, words);
  for (const use of variants.flatMap((each) => (each === wanted ? [] : each.uses))) {
    const found = words.written(use.first, use.last);
    const text = inCaseOf(use, wanted.respell(plainWord(found)), usual, words);
    const place = words.placeOf(use.first, use.last);
    const isOneRun = runsIn(context.snapshot.paragraphs[place.paragraph]!, place).length === 1;
    // A whole word reads best as a tracked change, but would lose formatting that starts inside it.
    const differences = isOneRun
      ? wordDifferences(found, text, place.start)
      : [letterDifference(found, text, place.start)];
    context.change({
      rule,
      subject,
      word: plainWord(found),
      summary: `“${found}” becomes “${text}”${isCommonest && !chosen ? ` (${counts})` : ""}`,
      doubt: chosen ? undefined : doubt,
      edits: differences.map((each) => ({ kind: "replace", paragraph: place.paragraph, ...each })),
    });
  }
}

/** How the document capitalises the variant inside a sentence, where it does: "Sub-Contractor", "McAdam". */
function usualCapitals({ uses }: Variant, words: Vocabulary): string | undefined {
  const use = uses.find(({ first }) => words.isCapitalised(first) && !words.startsSentence(first));
  return use && words.written(use.first, use.last);
}

function inCaseOf({ first, last }: Use, word: string, usual: string | undefined, words: Vocabulary): string {
  const found = words.written(first, last);
  if (found === found.toUpperCase()) return word.toUpperCase();
  const startsInCapital = isCapitalised(found);
  if (startsInCapital && usual && word.startsWith(usual.toLowerCase()) && !words.startsSentence(first)) {
    return usual + word.slice(usual.length);
  }
  // The parts of "Third Party" keep their own capitals.
  const [oldParts, newParts] = [found.split(/[\s\u2010\u2011-]/), word.split(/(?<=[ -])/)];
  const hasCapital = (index: number): boolean =>
    oldParts.length === newParts.length ? isCapitalised(oldParts[index]!) : index === 0 && startsInCapital;
  return newParts.map((part, index) => (hasCapital(index) ? capitalised(part) : part)).join("");
}
