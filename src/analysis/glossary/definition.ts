import type { Place, Span } from "../../core/snapshot";

/** A term as it is written where it is defined. */
export interface Name {
  term: string;
  /** Its other names, such as the abbreviation in `Tide table (TT)`. */
  aliases?: string[];
  isQuoted?: boolean;
  /** Missing for a term from a list or another file. */
  place?: Place;
}

export interface Definition extends Name {
  definition: string;
  /** A sentence with "means", an entry of a list or table, `(the "Buyer")`, or `mean sea level (MSL)`. */
  form: "sentence" | "entry" | "inline" | "abbreviation";
  /** Why it may be no definition at all. */
  doubt?: string;
  /** Why its wording may not do for a tooltip, although the term is sure. */
  flaw?: string;
  /** The text that does the defining, in which the term is not counted as used. */
  extent: Place[];
  /** Set in tables and `term = definition` lines, which get no tooltips. */
  isTabular?: boolean;
  /** The same for the entries of one list or table, which share a way of writing capitals. */
  group?: string;
}

/** The definition that a term's uses show. */
export interface Term extends Definition {
  /** False if its capital comes only from starting a line, or it has none. */
  matchCase: boolean;
}

export type PlacedName = Span & { term: string };

/** The words that give names to what stands before them. */
export interface Naming extends Span {
  names: PlacedName[];
  doubt?: string;
  /** They are the sentence's own verb, so all of it is the definition. */
  isStatement?: boolean;
}

/** The start of a definition within one line. It may go on in the lines below. */
export interface Opening extends Span {
  names: Name[];
  definition: string;
  /** How it is written. Entries of one list are written alike, which tells them from the clauses around them. */
  shape: "verb" | "quoted" | "sign" | "emphasis" | "plain" | "own line" | "listed";
  /** What speaks for an entry: a defining verb, a term in bold or quotation marks, and text that describes a thing. */
  signs?: { hasVerb: boolean; isSetOff: boolean; describes: boolean };
  doubt?: string;
}

export interface GlossaryNote {
  message: string;
  place?: Place;
  rule: string;
  subject?: string;
}

export interface Glossary {
  /** Each term once, in the order of the document. */
  terms: Term[];
  /** Every definition, repeated ones included. */
  definitions: Definition[];
  notes: GlossaryNote[];
}

export const DOUBTS = {
  table: 'Nothing says that its table is a glossary. The header "Term" and "Definition" would.',
  line: 'Its line may be a heading or a remark. Under a heading such as "Definitions" it would count.',
  brackets: "The words in brackets may be a remark rather than a name.",
  everyday: "It is an everyday word or a single letter, so many of its uses may mean something else.",
} as const;

export const FLAWS = {
  blank: "Its definition is a blank that has not been filled in.",
  clause: "The sentence that names it does not say clearly what it stands for.",
  annex: "It is named only in an annex, which may mean something else by it than the text before.",
} as const;
