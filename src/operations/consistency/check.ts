import { assumedLanguage } from "../../analysis/language";
import { Vocabulary, vocabularyOf } from "../../analysis/vocabulary";
import { runsIn } from "../../core/document/paragraph";
import type { OperationContext, Pass } from "../../core/operation";
import type { Snapshot } from "../../core/snapshot";
import { LINGUA_FRANCA, loadDictionary } from "../../languages";
import { letterDifference, wordDifferences } from "../../text/differences";
import { inCaseOf, isCapitalised, plainWord } from "../../text/words";
import { findAccents } from "./accents";
import { readPreferOption, subjectOf, suggestedForm } from "./choices";
import { findCompounds } from "./compounds";
import { type Group, textOf, type Use, type Variant } from "./group";
import { checkHeadings } from "./headings";
import { checkListItems } from "./list-items";
import { findNames } from "./names";
import { findSpellings } from "./spellings";

type Context = OperationContext<{ prefer: string }>;

export async function load(_: unknown, snapshot: Snapshot): Promise<void> {
  await Promise.all([LINGUA_FRANCA, assumedLanguage(snapshot)].map(loadDictionary));
}

export function create(context: Context): Pass {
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

function report(group: Group, words: Vocabulary, choices: Map<string, string>, context: Context): void {
  const { rule, variants, position } = group;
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
  const others = forms.slice(1).map(({ count }) => count);
  const counts = `${wanted.uses.length} uses against ${others.join(" and ")}`;
  const usual = usualCapitals(wanted, words);
  for (const use of variants.flatMap((each) => (each === wanted ? [] : each.uses))) {
    const found = words.written(use.first, use.last);
    const text = withCapitalsOf(use, wanted.respell(plainWord(found)), usual, words);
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
  const use = uses.find(({ first }) => words.hasOwnCapital(first));
  return use && words.written(use.first, use.last);
}

function withCapitalsOf({ first, last }: Use, word: string, usual: string | undefined, words: Vocabulary): string {
  const found = words.written(first, last);
  const mayBeName = isCapitalised(found) && found !== found.toUpperCase() && !words.startsSentence(first);
  return mayBeName && usual && word.startsWith(usual.toLowerCase())
    ? usual + word.slice(usual.length)
    : inCaseOf(found, word);
}
