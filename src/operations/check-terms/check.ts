import { glossaryOf, worksWithDefinedTerms } from "../../analysis/glossary";
import { assumedLanguage } from "../../analysis/language";
import { isInContents } from "../../analysis/outline/parts";
import type { OperationContext, Pass } from "../../core/operation";
import { abbreviationCheck } from "./abbreviations";
import { definedTermCheck } from "./defined-terms";
import { undefinedTermCheck } from "./undefined-terms";

export function create(context: OperationContext<{ glossary: string }>): Pass {
  const { snapshot, options } = context;
  if (!assumedLanguage(snapshot)) {
    return { end: () => context.note("Terms and abbreviations cannot be checked in this document's language.") };
  }
  const own = glossaryOf(snapshot);
  const ownTerms = new Set(own.terms.map(({ term }) => term));
  const given = options.glossary.trim() ? glossaryOf(snapshot, options) : undefined;
  const terms = [...own.terms, ...(given?.terms.filter(({ term }) => !ownTerms.has(term)) ?? [])];
  const glossary = { ...own, terms };
  const isStrict = given !== undefined || worksWithDefinedTerms(snapshot);
  const checks = [
    definedTermCheck(context, glossary, isStrict),
    isStrict ? undefinedTermCheck(context, glossary) : {},
    abbreviationCheck(context, glossary),
  ];

  // A term that is used only in a story that the user left out is still used, so every paragraph is read.
  let next = 0;
  const readUpTo = (end: number): void => {
    for (; next < end; next++) {
      const paragraph = snapshot.paragraphs[next]!;
      if (paragraph.text === "" || isInContents(paragraph)) continue;
      for (const each of checks) each.paragraph?.(paragraph, snapshot.stories[paragraph.story]!);
    }
  };
  return {
    paragraph: ({ id }) => readUpTo(id + 1),
    end() {
      readUpTo(snapshot.paragraphs.length);
      for (const each of checks) each.end?.();
    },
  };
}
