import { type Glossary, glossaryOf, rivalDefinitions, type Term, useFinder } from "../../analysis/glossary";
import { lexiconOf } from "../../analysis/language";
import { hasComment, runsIn } from "../../core/document/paragraph";
import { InputError } from "../../core/errors";
import { NothingToWorkOn, type OperationContext, type Pass } from "../../core/operation";
import { IN_AN_ADDRESS, wordInAddressTest } from "../../text/code/spans";
import { exceptedTerms } from "../shared/glossary-option";
import { isOurLink } from "../shared/tooltip-links";
import { linkTerms, type VisitUses } from "./link-terms";
import { doubtAbout } from "./tooltips";

interface Options {
  glossary: string;
  abbreviations: boolean;
  plurals: boolean;
  firstUseOnly: boolean;
  comments: boolean;
  except: string;
  remove: boolean;
}

export function create(context: OperationContext<Options>): Pass | Pass[] {
  const { options } = context;
  if (options.remove) return linkTerms(context, () => undefined);
  const visitUses = useVisitor(context, readGlossary(context));
  if (!options.comments) return linkTerms(context, visitUses);
  return {
    paragraph: (paragraph) =>
      visitUses(paragraph, ({ start, end, value }) => {
        const { term, definition: text } = value;
        const place = { paragraph: paragraph.id, start, end };
        const edits = [{ kind: "comment" as const, ...place, text }];
        const summary = `Comment added: ${text}`;
        return (
          hasComment(paragraph, place, text) ||
          context.change({ summary, rule: "comment", subject: term, doubt: doubtAbout(value), edits })
        );
      }),
  };
}

function readGlossary(context: OperationContext<Options>): Glossary {
  const { options, snapshot } = context;
  const glossary = glossaryOf(snapshot, options);
  if (glossary.terms.length === 0) {
    const field = { option: "glossary" };
    const form = 'It needs two columns, or lines such as "Term: definition".';
    if (options.glossary.trim()) throw new InputError(`No glossary was found in the text given. ${form}`, field);
    const advice = 'Define terms as in “Fee” means…, list them under a heading "Definitions", or give a glossary.';
    throw new NothingToWorkOn(`No glossary was found in the document. ${advice}`, field);
  }
  for (const { message, place, ...grouping } of glossary.notes) context.finding(message, place, grouping);
  for (const { term, place } of rivalDefinitions(glossary, lexiconOf(snapshot)).map(({ rival }) => rival)) {
    const message = `"${term}" is defined twice; the first definition is used.`;
    context.finding(message, place, { rule: "defined-twice", subject: term });
  }
  return glossary;
}

function useVisitor(context: OperationContext<Options>, glossary: Glossary): VisitUses {
  const { options, snapshot } = context;
  // A term that is left out is still matched, or a shorter one would be found inside it.
  const usesIn = useFinder(snapshot, glossary, options.plurals);
  const excepted = exceptedTerms(options.except);
  const inTables = glossary.definitions.flatMap(({ isTabular, extent }) => (isTabular ? extent : []));
  const tabular = new Set(inTables.map(({ paragraph }) => paragraph));
  const marked = new Set<Term>();
  return (paragraph, mark) => {
    if (tabular.has(paragraph.id)) return;
    const isWordInAddress = wordInAddressTest(paragraph.text);
    for (const use of usesIn(paragraph)) {
      const { start, end, value } = use;
      const isLinked = runsIn(paragraph, use).some(({ link }) => link && !isOurLink(link));
      if (isLinked || excepted.has(value.term) || (options.firstUseOnly && marked.has(value))) continue;
      if (isWordInAddress(use)) {
        const message = `"${value.term}" was left alone: ${IN_AN_ADDRESS}.`;
        context.finding(message, { paragraph: paragraph.id, start, end }, { rule: "address", subject: value.term });
      } else if (mark(use)) marked.add(value);
    }
  };
}
