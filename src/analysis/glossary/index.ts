// The terms that a document defines. This is too much code for the pane's first load, so it is imported on demand.
export type { Definition, Glossary, Term } from "./definition";
export { byPlace, documentAbbreviations, isDrafted } from "./document";
export { glossaryOf, type GlossarySource, rivalDefinitions, worksWithDefinedTerms } from "./glossary";
export { glossaryAsList, type ListedTerm, type ListingOptions, listTerms } from "./listing";
export { quotedNamesIn } from "./names";
export { isAbbreviation, spellsOut } from "./short-forms";
export { hasFreeCapitals, isInSentences, isOwnProse, termMatcher, type Use, useFinder } from "./uses";
export { wordingOf } from "./wording";
