// The terms that a document defines. This is too much code for the pane's first load, so it is imported on demand.
export type { Definition, Glossary, Term } from "./definition";
export { glossaryOf, type GlossarySource, rivalDefinitions } from "./glossary";
export { glossaryAsList, type ListedTerm, type ListingOptions, listTerms } from "./listing";
export { termMatcher, type Use, useFinder } from "./uses";
