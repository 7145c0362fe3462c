/** Stands in the text for a picture, note mark, symbol, equation or hidden text. */
export const OBJECT = "\uFFFC";
export const LINE_BREAK = "\v";
/** A page or column break. */
export const PAGE_BREAK = "\f";
export const NO_BREAK_HYPHEN = "\u2011";
export const SOFT_HYPHEN = "\u00AD";

/** The name of Word's own bookmark for where the last edit was. Word moves it by itself. */
export const LAST_EDIT = "_GoBack";

export const STORY_KINDS = ["body", "header", "footer", "footnote", "endnote", "textbox"] as const;
export type StoryKind = (typeof STORY_KINDS)[number];

/** UTF-16 offsets into a paragraph's text; `end` is exclusive. */
export interface Span {
  start: number;
  end: number;
}

export interface Place extends Span {
  paragraph: number;
}

/** What operations know of a document. Plain data, the same from either host. */
export interface Snapshot {
  /** The body first. */
  stories: Story[];
  /** All stories' paragraphs, story by story; a paragraph's id is its index. */
  paragraphs: Paragraph[];
  styles: Style[];
  bookmarks: Bookmark[];
  /** In the order of their first marks, replies included. */
  comments?: Comment[];
  pages: Pages;
  /** Text that is in the file but in no paragraph here. */
  unread?: Unsearched[];
  tracksChanges: boolean;
  /** In points: how far apart the tab stops are that nobody has set. */
  defaultTabStop?: number;
  /** Restrictions that are in force. */
  protection: { editing?: "readOnly" | "comments" | "trackedChanges" | "forms"; formatting?: boolean };
  /** Set on the planner's working copy: the document as it was read. */
  original?: Snapshot;
}

export interface Pages {
  count: number;
  estimated: boolean;
  /** How many pages the program that saved the file counted. Left out where that figure is of some other text. */
  savedCount?: number;
  /** Saved by Word for Windows or Mac, which record where pages began. */
  savedByWord?: boolean;
}

/** How much text no operation looks at, for one reason. */
export interface Unsearched {
  reason: "fieldResult" | "fieldCode" | "locked" | "hidden" | "imported" | "graphic" | "unknown";
  characters: number;
}

/** A header or footer that several sections share is one story. */
export interface Story {
  id: number;
  kind: StoryKind;
  /** For people: "Header (section 2, first page)", "Footnote 3". */
  label: string;
  /** Ids of its paragraphs, table cells included. */
  paragraphs: Span;
  /** Headers and footers: the first section that uses it, from 0. */
  section?: { index: number; variant: "default" | "first" | "even" };
  /** Notes: its position among the body's notes of that kind, from 0. */
  noteIndex?: number;
  /** Text boxes: the drawing's id and name, and whether the box is one of a group or canvas. */
  shape?: { id?: string; name?: string; grouped: boolean };
  /** Notes and text boxes: the paragraph that holds the mark or anchor. */
  anchor?: number;
}

export interface Paragraph {
  id: number;
  story: number;
  /** Visible text, tracked insertions included. Deleted text and field codes are left out. */
  text: string;
  /** They cover the text, in order, and none is empty. */
  runs: Run[];
  seams: Seam[];
  /** The style's name, not its id. */
  style: string;
  /** Its own outline level, if it overrides its style's: from 0, and 9 for body text. */
  outlineLevel?: number;
  /** Set in an automatic list. The document's lists are counted when the first `number` is asked for. */
  list?: { readonly number: ListNumber | undefined };
  /** Language of the paragraph mark, which is what typing in an empty paragraph gets. */
  language?: string;
  hasDirectIndent: boolean;
  /** What would be lost with the paragraph, even if it looks empty. */
  holds: Held[];
  /** What the paragraph mark stands for besides the paragraph's end, so that it cannot be removed. */
  markHolds?: "section" | "control" | "field";
  /** The innermost cell. Tables are numbered through the whole document. */
  cell?: { table: number; row: number; column: number };
  /** The neighbours within its story or cell. */
  follows: Neighbour;
  precedes: Neighbour;
  /** The paragraph mark is a tracked deletion, or the paragraph is in a deleted row. */
  markDeleted: boolean;
  /** The paragraph mark is a tracked insertion, so rejecting it joins this paragraph to the next. */
  markInserted?: boolean;
  /**
   * Its tracked changes are more than its own text and formatting: a move, a table row, a field over several
   * paragraphs. Paragraphs that share one of these keys are accepted or rejected together.
   */
  revisionTies?: string[];
  /** Body only: the page it starts on, from 1. */
  page?: number;
  /** Body only: offsets at which a further page begins. */
  pageStarts?: number[];
  layout?: ParagraphLayout;
}

export interface ListNumber {
  /** As Word shows it: "2.1", "(b)", "Article IV". Any bullet is "•". */
  label: string;
  /** From 0. */
  level: number;
  /** Word's name for the level's number format: "decimal", "lowerRoman", "bullet". */
  format: string;
  /** The number of each level down to its own: ["2", "1", "b"]. */
  path: string[];
}

/** How a paragraph is set, with what its styles say. Lengths are in points. Paragraphs that are alike share the object. */
export interface ParagraphLayout {
  /** Justified text counts as left. */
  alignment: "left" | "center" | "right";
  /** Of its first text, or of its mark if it has none. */
  fontSize: number;
  /** That text is shown in capitals, however it is typed. */
  allCaps?: boolean;
  /** An estimate, since the font's own measures are not known. */
  lineHeight: number;
  spaceBefore: number;
  spaceAfter: number;
  /** The space is "Auto", as in text from a web page. Word then ignores a space in points. */
  autoSpaceBefore?: boolean;
  autoSpaceAfter?: boolean;
  /** A space in points is set over an inherited "Auto". Word follows the one and LibreOffice the other. */
  hasDisputedSpace?: boolean;
  /** Set where the line spacing is a length, not a multiple of the font's height. */
  lineRule?: "exact" | "atLeast";
  /** "Don't add space between paragraphs of the same style". */
  contextualSpacing?: boolean;
  hasTabStops?: boolean;
  /** Not what a list's level gives. A hanging indent is a negative first-line indent. */
  leftIndent?: number;
  firstLineIndent?: number;
  /** East Asian versions of Word count indents in characters, which win over points. */
  hasIndentInCharacters?: boolean;
  pageBreakBefore?: boolean;
  /** The paragraph mark is hidden text, by itself or through the paragraph's style. */
  markHidden?: boolean;
  /** It is in a frame, as a drop cap is. */
  framed?: boolean;
  /** It ends a section, and this is where the next one starts. */
  sectionBreak?: "nextPage" | "continuous";
  /** A `PAGE_BREAK` in its text is a column break. */
  hasColumnBreak?: boolean;
  /** How far the floating pictures, shapes or table that it anchors reach, measured down from its first line. */
  floating?: { top: number; bottom: number };
}

export type Neighbour = "paragraph" | "table" | "nothing";

export type Held =
  "object" | "break" | "bookmark" | "field" | "comment" | "control" | "revision" | "list" | "border" | "unknown";

/** Direct formatting. `style` is a character style's name; `color` is "#RRGGBB"; `language` is a BCP 47 tag. */
export interface CharacterFormat {
  highlight?: string;
  bold?: boolean;
  italic?: boolean;
  underline?: boolean;
  smallCaps?: boolean;
  superscript?: boolean;
  subscript?: boolean;
  color?: string;
  style?: string;
  language?: string;
}

export interface RunTraits {
  format: CharacterFormat;
  /** Set on a run that is one `OBJECT` character. */
  object?: "picture" | "shape" | "note" | "symbol" | "equation" | "field" | "hidden" | "other";
  /** The text behind a hidden or equation object, which Word may show in `.text`. */
  objectText?: string;
  /** A link element or the result of a HYPERLINK field. Runs of one link share the object. */
  link?: Link;
  /** Texts of the comments that cover the run. */
  comments?: readonly string[];
  /** Text here is never changed: a field's result, or a locked, data-bound or placeholder content control. */
  protectedAs?: "field" | "locked";
  /** The prompt of a content control that has not been filled in. */
  unfilled?: boolean;
  /** Set if that control takes a typed value: its tag or title, or "". */
  fillName?: string;
  /** Not prose: a code style, a monospaced font, "do not check spelling", or white space that draws a line. */
  verbatim?: boolean;
  /** By its own formatting or through a style. */
  underlined?: boolean;
  monospaced?: boolean;
  /** Inside a tracked insertion. */
  inserted?: boolean;
  /** Inside a plain-text content control, which takes neither links nor comments. */
  plainOnly?: boolean;
}

export interface Run extends Span, RunTraits {}

export interface Link {
  address?: string;
  bookmark?: string;
  tip?: string;
}

/** Something between two characters that takes no place in the text. Word's search may not cross it. */
export interface Seam {
  offset: number;
  kind: "deletion" | "field" | "comment" | "bookmark" | "control" | "link";
  /** The deleted text, or the field's code. */
  text?: string;
  /** On the first mark of a comment: its index in `comments`. */
  comment?: number;
}

export interface Comment {
  text: string;
  author: string;
  /** The paragraph that has its first mark, in the document as it was read. */
  paragraph: number;
  /** For a reply, the index of the comment that it answers. */
  replyTo?: number;
}

export interface Style {
  id: string;
  name: string;
  type: "paragraph" | "character" | "table" | "numbering";
  builtIn: boolean;
  /** The parent's name. */
  basedOn?: string;
  /** From 0, inherited ones included. */
  outlineLevel?: number;
  /** It gives its paragraphs an automatic number or bullet. */
  numbered?: boolean;
  /** What it turns on, such as bold, with what it inherits. */
  format?: CharacterFormat;
}

export interface Bookmark {
  name: string;
  start: { paragraph: number; offset: number };
  end: { paragraph: number; offset: number };
}
