import { glossaryOf } from "../../analysis/glossary";
import type { OperationContext, Pass } from "../../core/operation";
import { abbreviationCheck } from "./abbreviations";
import { definedTermCheck } from "./defined-terms";
import { type Check, passageReader } from "./passage";
import { undefinedTermCheck } from "./undefined-terms";

export function check(context: OperationContext<{ glossary: string }>): Pass {
  const { snapshot, options } = context;
  const own = glossaryOf(snapshot);
  const ownTerms = new Set(own.terms.map(({ term }) => term));
  const given = options.glossary.trim() ? glossaryOf(snapshot, options) : undefined;
  const terms = [...own.terms, ...(given?.terms.filter(({ term }) => !ownTerms.has(term)) ?? [])];
  const glossary = { ...own, terms };
  const checks: Check[] = [definedTermCheck, undefinedTermCheck, abbreviationCheck].map((create) =>
    create(context, glossary),
  );

  // A term that is used only in a story that the user left out is still used, so every paragraph is read.
  const passageOf = passageReader(snapshot);
  let next = 0;
  const readUpTo = (end: number): void => {
    for (; next < end; next++) {
      const passage = passageOf(snapshot.paragraphs[next]!);
      if (passage) for (const each of checks) each.read(passage);
    }
  };
  return {
    paragraph: ({ id }) => readUpTo(id + 1),
    end() {
      readUpTo(snapshot.paragraphs.length);
      for (const each of checks) each.report();
    },
  };
}
