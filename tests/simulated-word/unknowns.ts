import { FILL_UNKNOWNS } from "./model/fill-unknowns";
import { OOXML_UNKNOWNS } from "./writing/switches";
import type { Platform } from "./profiles";

/** What real Word does here is undocumented or differs between versions. The values are the likelier answers. */
export const UNKNOWNS = {
  /** `.text` holds tracked deletions, as when they are shown inline. */
  deletedTextShown: true,
  /** `.text` holds U+0005 after commented text. */
  commentMarkShown: true,
  hiddenTextShown: false,
  /** `.text` holds a field's code between U+0013, U+0014 and U+0015. */
  fieldCodeShown: false,
  /** `.text` holds U+000C for a page break and U+000E for a column break. */
  pageBreakShown: true,
  /** `.text` ends with U+000C in a paragraph that ends a section. */
  sectionBreakShown: false,
  /** `.text` holds U+0001 for a picture or shape. */
  pictureShown: false,
  equationShown: false,
  /** A range of nothing but the mark of a paragraph with text reads as U+000D, where otherwise it reads as empty. */
  loneMarkShown: true,
  /** `.text` gives a no-break space as a plain one. */
  noBreakSpaceShownAsSpace: false,
  /** No-break and soft hyphens read as U+001E and U+001F, and only `^~` and `^-` find them. */
  hyphensAreControlCharacters: true,

  deletedTextFound: true,
  hiddenTextFound: false,
  fieldCodeFound: false,
  /** A phrase is not found across a tracked deletion, even one that search does not look into. */
  deletionBlocksSearch: true,
  commentMarkBlocksSearch: false,
  fieldBlocksSearch: true,
  straightQuoteFindsCurly: true,
  spaceFindsNoBreakSpace: true,
  /** On the web, `^l`, `^p`, `^s` and `^t` find nothing. */
  webIgnoresSearchCodes: false,

  /** `range.delete()` also takes a space that it would leave doubled, leading or before punctuation. */
  smartCut: false,
  /** Replacing exactly a bookmark's text removes the bookmark. */
  replaceRemovesBookmark: true,
  /** Replacing exactly a comment's text removes the comment. */
  replaceRemovesComment: true,
  /** On the web, `insertText(…, "After")` inserts the text and then throws. */
  insertAfterThrowsOnWeb: false,
  /** Deleting a paragraph mark leaves the first paragraph's formatting, where otherwise it leaves the second's. */
  joinKeepsFirstFormatting: true,
  /** Setting the space before or after turns "Auto" off, where otherwise "Auto" goes on winning. */
  settingSpaceClearsAuto: false,
  /** Setting `lineSpacing` turns "Exactly" and "At least" into "Multiple". */
  lineSpacingBecomesMultiple: true,
  /** On the web, `insertBookmark` refuses a name with a leading underscore or a capital. */
  bookmarkNamesRefusedOnWeb: false,
  /** A page break that is inserted before a paragraph gets a paragraph of its own. */
  pageBreakGetsOwnParagraph: true,
  hyperlinkStyleApplied: true,
  /** A screen tip over 255 characters throws, where otherwise it is cut. */
  longTipThrows: false,
  /** A highlight is recorded as a tracked change of formatting. */
  highlightTracked: false,
  /** Accepting or rejecting in one paragraph takes all of a tracked change that runs through several. */
  settlingTakesWholeChange: true,
  /** `getTrackedChanges` fails where there is a tracked move. */
  movesBreakTrackedChanges: true,
  /** On Mac, a comment's `delete` throws if its paragraph holds a page break. */
  pageBreakKeepsCommentOnMac: true,
  addingExistingStyleThrows: true,
  /** Where `styleNames` translates a built-in style, its English name is unknown. */
  englishStyleNamesFail: false,

  getFileFails: false,
  /** The file's bytes vary from one reading to the next, though nothing was edited. */
  fileDiffersEachRead: true,
  /** The file from `getFileAsync` lacks Restrict Editing and the lock on Track Changes. */
  fileLosesProtection: false,
  /** `body.getOoxml()` ends with an empty paragraph that the document does not have. */
  ooxmlAddsParagraph: false,
  /** A document in Compatibility Mode reports no shapes. */
  compatibilityModeHidesShapes: false,
  /** On the web, each batch that calls `expandTo` adds an empty undo step. */
  webExpandToAddsUndoStep: false,

  ...FILL_UNKNOWNS,
  ...OOXML_UNKNOWNS,
};

/** Faults that the host can only notice and report. They are set like the switches, but `ALL_ON` leaves them off. */
const FAULTS = {
  /** Each hit of a search lies one character too far on. */
  searchReturnsWrongHit: false,
  /** Replacing a paragraph mark does nothing. */
  replaceKeepsParagraphMark: false,
  /** Loading a paragraph's tracked changes fails, as it does where Word lists one that is not there. */
  trackedChangesNotListed: false,
};

export type Unknowns = Record<keyof typeof UNKNOWNS | keyof typeof FAULTS, boolean>;

const all = (value: boolean) => Object.fromEntries(Object.keys(UNKNOWNS).map((name) => [name, value])) as Unknowns;

export const ALL_ON = all(true);
export const ALL_OFF = all(false);

export function unknownsFor(platform: Platform, chosen: Partial<Unknowns> = {}): Unknowns {
  const stray = Object.keys(chosen).find((name) => !(name in UNKNOWNS || name in FAULTS));
  if (stray) throw new Error(`The simulated Word has no switch named ${stray}.`);
  return { ...UNKNOWNS, ...FAULTS, commentMarkShown: platform !== "web", ...chosen };
}
