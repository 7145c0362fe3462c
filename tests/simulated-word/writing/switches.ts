/** What `insertOoxml` may do besides inserting. The values are the likelier answers. */
export const OOXML_UNKNOWNS = {
  /** The last inserted paragraph keeps its mark, where otherwise it runs into the text that follows. */
  insertOoxmlAddsParagraph: false,
  /** Inserted list items form a list of their own, where otherwise they join the one with the same id. */
  insertOoxmlStartsNewList: true,
  /** An inserted bookmark takes its name from an existing one, where otherwise it is dropped. */
  insertOoxmlMovesBookmark: false,
};

/** Reported failures. They are not among the switches, since nothing can be inserted while one is on. */
export type OoxmlFault = "notAllowed" | "insertsNothing" | "dropsComments" | "dropsNotes" | "dropsObjects";

export const ooxmlFaults = new WeakMap<object, OoxmlFault>();
