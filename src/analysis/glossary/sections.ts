import { type Lexicon, phrase } from "../../languages/lexicon";
import { endsInPageNumber } from "../../text/lines";
import { countWords, isInCapitals } from "../../text/words";
import { isEmphasised, type LabelledLine } from "./lines";

/** All that a glossary's title may hold. "Problem definition" is no such title. */
const TITLE_WORD = phrase((any) => {
  const grammar = `${any.allDeterminers}|${any.conjunctions}|${any.prepositions}`;
  const numbering = String.raw`${any.allParts}|\b(?:[a-z]|[ivx]+|\d+[a-z]{0,2})\b`;
  return `${any.glossaryTitles}|${any.glossarySubjects}|${any.titleWords}|${any.termWords}|${any.contracts}|${any.documentKinds}|${grammar}|${numbering}`;
}, "gi");
const OTHER_LIST = phrase((any) => String.raw`^(?:\S+\s)?(?:${any.referenceTitles}|${any.listTitles})$`, "i");
const NUMBERED_PART = phrase((any) => String.raw`^${any.allParts}\s+(?:\d|(?:[A-Z]|[IVX]+)\b)`, "i");
const CAPTION = phrase((any) => String.raw`^${any.captionWords}\s+\d`, "i");
const INTERPRETATION = phrase((any) => `^${any.interpretationTitles}(?:$|[.:])`, "i");
/** So many lines without a definition end a section. One under a real heading is given longer. */
const LONGEST_GAP = { plain: 12, headed: 25, betweenTables: 2 };

/** A part of the document that says it holds definitions. */
export interface Section {
  title: LabelledLine;
  /** The outline level of the heading that it lies under. */
  level: number;
  /** Lines since the last definition. Without heading styles, a long run of them is the only sign of the end. */
  linesWithout: number;
  hasEntries?: boolean;
  hasTable?: boolean;
  /** Its entries count 1, 2, 3, so such a number does not start the next clause. */
  hasCountedEntries?: boolean;
}

/** Where a line stands. */
export interface Setting {
  section?: Section;
  isTitle: boolean;
  /** The same for lines under one title or heading. */
  group: string;
}

/** Follows the sections of definitions through a document, line by line. */
export class Sections {
  /** The tables that lie in one. */
  readonly tables = new Set<number>();
  /** A table of one column only frames its text. */
  private readonly wideTables: Set<number | undefined>;
  private section?: Section;
  /** A policy that is laid out as a table has its definitions in one row, after their title. */
  private row?: Section;
  private heading?: LabelledLine;

  constructor(lines: LabelledLine[]) {
    this.wideTables = new Set(lines.map(({ paragraph: { cell } }) => (cell?.column ? cell.table : -1)));
  }

  enter(line: LabelledLine): Setting {
    // Straight after the definitions come rules such as "the singular includes the plural".
    const startsRules = this.section?.hasEntries === true && INTERPRETATION(line.lexicon).test(line.text);
    if (this.section && (startsRules || endsSection(this.section, line))) this.end();
    if (line.level !== undefined) this.heading = line;
    if (this.wideTables.has(line.paragraph.cell?.table)) return this.enterCell(line);

    const isTitle = !startsRules && opensSection(line);
    if (isTitle && (!this.section || line.level !== undefined))
      this.section = { title: line, level: this.heading?.level ?? Infinity, linesWithout: 0 };
    if (this.section && isTitle) this.section.linesWithout = 0;
    else if (this.section && numberOf(line) === 1) this.section.hasCountedEntries = true;
    return this.settingOf(this.section, isTitle);
  }

  end(): void {
    this.section = undefined;
  }

  /** A cell's lines belong to its row, which is read with the table, so they are not in the section around it. */
  private enterCell(line: LabelledLine): Setting {
    const [cell, titleCell] = [line.paragraph.cell!, this.row?.title.paragraph.cell];
    if (titleCell?.table !== cell.table || titleCell.row !== cell.row) this.row = undefined;
    const { section } = this;
    if (section && (!section.hasTable || section.linesWithout <= LONGEST_GAP.betweenTables)) {
      this.tables.add(cell.table);
      Object.assign(section, { hasTable: true, linesWithout: 0 });
    }
    const isTitle = !section && !this.row && cell.column <= 1 && isGlossaryTitle(line.text, line.lexicon);
    if (isTitle) this.row = { title: line, level: Infinity, linesWithout: 0 };
    return this.settingOf(this.row, isTitle);
  }

  private settingOf(section: Section | undefined, isTitle: boolean): Setting {
    const title = (section ?? this.section)?.title ?? this.heading;
    return { section, isTitle, group: `text ${title?.paragraph.id}` };
  }
}

export function isGlossaryTitle(text: string, lexicon: Lexicon): boolean {
  const namesSubject = text.length <= 90 && lexicon.has(["glossaryTitles", "glossarySubjects"], text);
  return namesSubject && !/\p{L}/u.test(text.replace(TITLE_WORD(lexicon), ""));
}

/** A title, a title that runs into its paragraph, or a sentence such as "The following definitions apply". */
export function opensSection({ text, level, lexicon }: LabelledLine): boolean {
  if (endsInPageNumber(text)) return false;
  // "Table 3: Mode definitions" is over a table of values.
  const caption = CAPTION(lexicon).exec(text)?.[0];
  if (caption && text.length < 70) return isGlossaryTitle(text.slice(caption.length), lexicon);
  const isHeading = text.length < 70 && (level !== undefined || !/[.,;:\t]|\s\p{Ll}{5,}\s/u.test(text));
  const isNamed = isHeading && lexicon.has("glossaryTitles", text) && !lexicon.has("notGlossaries", text);
  if (isNamed && countWords(text) <= (isInCapitals(text) ? 9 : 6)) return true;
  const start = /^[^.:]{0,91}/.exec(text)![0];
  if (isGlossaryTitle(start, lexicon) || (start !== text && isGlossaryTitle(text, lexicon))) return true;
  return text.length < 600 && lexicon.has("announcements", text);
}

function endsSection({ title, level, linesWithout, hasCountedEntries }: Section, line: LabelledLine): boolean {
  const { paragraph, label, text, lexicon } = line;
  if (paragraph.story !== title.paragraph.story) return true;
  if (linesWithout > (title.level === undefined ? LONGEST_GAP.plain : LONGEST_GAP.headed)) return true;
  if (!paragraph.cell && label.length < 6 && text.length < 40 && OTHER_LIST(lexicon).test(text)) return true;
  if (line.level !== undefined) return isOutside(line, title, level) || lexicon.starts("referenceTitles", text);
  if (!hasCountedEntries && numberOf(line) === numberOf(title) + 1) return true;
  return (label !== "" && label === labelAfter(title)) || (title.level === undefined && looksLikeTitle(line, title));
}

/** Typed numbers say more than heading levels, which are often all alike: 3.1.1 lies within 3.1. */
function isOutside(heading: LabelledLine, title: LabelledLine, level: number): boolean {
  const areNumbered = title.level !== undefined && /^\d/.test(title.label) && /^\d+\.\d/.test(heading.label);
  if (!areNumbered || heading.level! > level) return heading.level! <= level;
  return !heading.label.startsWith(title.label.replace(/\.?$/, "."));
}

/** The 4 of "4. Fees" or "4 Fees", or NaN. */
function numberOf({ label, text, paragraph }: LabelledLine): number {
  return paragraph.cell ? NaN : Number(/^\d{1,2}(?=\.?$|\s+\p{Lu})/u.exec(label || text)?.[0]);
}

/** "1.2" after "1.1 Definitions". A plain "2." may as well number the second entry. */
function labelAfter({ label, text, lexicon }: LabelledLine): string | undefined {
  if (!/§|\d[.-]\d/.test(label) || !isGlossaryTitle(text.split(/[.:]/)[0]!, lexicon)) return undefined;
  return label.replace(/\d+(?=\D*$)/, (last) => String(Number(last) + 1));
}

/** The next heading of a document that has no heading styles is numbered and formatted like the last. */
function looksLikeTitle(line: LabelledLine, title: LabelledLine): boolean {
  if (line.paragraph.cell || line.text === "" || countWords(line.text) > 8 || /["“«„:;,]/.test(line.text)) return false;
  if (NUMBERED_PART(line.lexicon).test(line.text)) return true;
  const marksOf = ({ label, paragraph, text }: LabelledLine) =>
    [label.replace(/\d+/g, "0"), paragraph.holds.includes("list"), isInCapitals(text)] as const;
  const formatOf = (each: LabelledLine): string => [...marksOf(each), each.paragraph.style, isEmphasised(each)].join();
  return marksOf(title).some(Boolean) && formatOf(line) === formatOf(title) && !/\t|\s[-–—=]\s|\.$/.test(line.text);
}
