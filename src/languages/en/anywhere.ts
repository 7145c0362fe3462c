/** Words that count whatever a document's language is: they come from Word itself, or from someone else's template. */
export const anywhere = {
  /** What Word calls its heading styles, before the number. */
  headingStyles: "heading",
  /** What tells prose from code. Keys that are held down; "name(s)"; "( and )"; what follows a file's name. */
  keyNames: "Ctrl|Alt|Shift|Cmd",
  optionalEndings: "e?s|ies|ren",
  betweenBrackets: "and|or",
  possessiveEndings: "'s",
  /** What an apostrophe ties to the word before it: first what makes that another word, as in "can't". */
  negations: "t",
  contractions: "s|t|d|m|re|ve|ll",
  /** The commonest plural ending, which abbreviations take too: "CAs". */
  plainPlurals: "s",
  /** As in "Annex No. 2". */
  numberSigns: "[Nn][°or]",
  /** What may be stuck to the start of a name, though not in English: "M.Durand", "d'example.org". */
  shortTitles: undefined,
  elidedWords: undefined,
  /** Parts of the names that people give to styles. */
  coverStyles: "title|cover",
  quotationStyles: "quot|citation|bibliogra|block text|epigraph",
  verseStyles: "verse|poe(?:m|try)|stanza|lyric",
  captionStyles: "caption",
  referenceStyles: "bibliogra",
  termStyles: String.raw`^(?:definition term|terms?(?:\(s\))?|glossary term|defined term)$`,
  /** Character styles: those that set a term off, and those that the title of a work may have. */
  emphasisStyles: "strong|emphasis|bold|term|defin",
  workStyles: "emphasis|title|cit",
  /** Word's messages in place of a field's result. */
  fieldErrors: `Error! (?:Reference source not found|Bookmark not defined|No (?:[a-z]+ )+(?:found|in document))
    Error! (?:Hyperlink reference not valid|(?:Not a valid|Unknown)(?: [a-z-]+)+)|Error: Reference source not found`,
  /** How a placeholder that asks for something starts, or ends. */
  requests: `(?:please |to be )?(?:insert|enter|add|specify|select|choose|describe|fill|complete|confirm|include|list|state|type|click|tb[acd])`,
  /** Those that the name of the value follows, and what names no value. By itself, "state" is a name. */
  fillingVerbs: "(?:please )?(?:insert|enter|add|specify|state|type|fill in)",
  bareRequests: "(?:please )?(?:insert|enter|add|specify|fill in)|here|tb[acd]",
  requestEnds: "goes here",
  /** Keys that are not held down, and what comes before one in brackets: "press <Enter>". */
  pressVerbs: "press(?:es|ed|ing)?|hit(?:s|ting)?",
  otherKeys: "enter|return|insert|delete|tab|esc(?:ape)?|space|home|end",
  /** How a note to the drafter starts, which asks for no value. */
  draftingNotes: String.raw`refs?$|citations?(?: needed)?$|cite$|(?:please |to be )?delete|optional|guidance|if applicable|drafting note|note(?: to \w+)?\s?:`,
  /** What a placeholder stands for. */
  valueNames: "name|date|address|number|amount|company|title|party|client|customer|price|e-?mail|city|country|year",
  /** As in "name of the buyer". */
  of: "of",
  /** Choices to strike out. */
  choices: String.raw`yes\s?/\s?no`,
  /** The letters for day, month and year in a date that is yet to be filled in. */
  dateLetters: "[dmy]",
  /** What editors, transcribers and bibliographers put in brackets for good. The first marks a quoted mistake. */
  quotedMistakes: "sic!?",
  editorialMarks: `sic|emphasis .*|reserved|not used|inaudible|laugh(?:s|ter)|applause|pause|crosstalk|music
    online|internet|pdf|video|(?:accessed|cited|retrieved) .*`,
  /** In brackets, these tell the reader something: "[Signature page follows]". */
  bracketedRemarks: String.raw`^\W*(?:or|and)\W*$|follows?|blank|omitted|deleted|redacted|end of`,
  /** After and before a number in brackets, these make it an amount still to be agreed: "[30] days", "clause [4]". */
  amountUnits: `(?:(?:working|business|calendar|clear) )?(?:hour|day|week|month|year|minute)s?|per\\s?cent|euros?|pounds|dollars|copies`,
  amountLeads: "EUR|USD|GBP|CHF|clause|paragraph|schedule|annex",
};
