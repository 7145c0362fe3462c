import { runAt } from "../../core/document/paragraph";
import { NO_BREAK_HYPHEN, type Paragraph, type Place, type Snapshot, SOFT_HYPHEN } from "../../core/snapshot";
import { isWordCharacterAt } from "../../text/words";
import { documentLanguage, type Language, languageOfText, prose } from "../prose";

/** A word's number in the document, counted from its start. */
export type Position = number;

const SENTENCE_START = /(?:^|[.!?…:\t\v•—–]|^\W*\w{1,4}[.)])[\s"'“‘«([\uFFFC»”’)\d.-]*$/;
const AFTER_TITLE = /\b(?:Mrs?|Ms|Dr|Prof|St|MM?|Mme)\.?\s$/;
const QUOTED_STYLE = /quot|citation|zitat|bibliogra|block text|epigraph/i;
/** A text too short to show its language is taken for English. */
const FEW_WORDS = 80;

/** Every word of the document, to be found by its lower-case form. The parts of "e-mail" are two words. */
export class Words {
  readonly positions = new Map<string, Position[]>();
  /** The words that a hyphen ties to the next. */
  readonly hyphenated: Position[] = [];
  private readonly byWriting = new Map<string, { word: string; positions: Position[] }>();
  private readonly words: string[] = [];
  private readonly paragraphIds: number[] = [];
  private readonly starts: number[] = [];
  private readonly ends: number[] = [];
  private readonly names = new Map<string, boolean>();
  private readonly isForeign = new Map<number, boolean>();

  constructor(private readonly snapshot: Snapshot) {}

  add({ id, text }: Paragraph): void {
    for (let end = 0; end < text.length; end++) {
      const start = end;
      while (isWordCharacterAt(text, end)) end++;
      if (end === start) continue;
      const position = this.words.length;
      const { word, positions } = this.entryFor(text.slice(start, end));
      positions.push(position);
      this.words.push(word);
      this.paragraphIds.push(id);
      this.starts.push(start);
      this.ends.push(end);
      if (isHyphen(text[end]) && isWordCharacterAt(text, end + 1)) this.hyphenated.push(position);
    }
  }

  get language(): Language | undefined {
    return documentLanguage(this.snapshot).language ?? (this.words.length < FEW_WORDS ? "en" : undefined);
  }

  /** In lower case; "" beyond the document's ends. */
  at(position: Position): string {
    return this.words[position] ?? "";
  }

  /** What stands between a word and the next, if it is one hyphen or one space. */
  jointAfter(position: Position): "-" | " " | undefined {
    if (position < 0 || this.paragraphIds[position] !== this.paragraphIds[position + 1]) return undefined;
    if (this.starts[position + 1] !== this.ends[position]! + 1) return undefined;
    const joint = this.paragraphAt(position).text[this.ends[position]!];
    return isHyphen(joint) ? "-" : joint === " " || joint === "\u00A0" ? " " : undefined;
  }

  placeOf(first: Position, last = first): Place {
    return { paragraph: this.paragraphIds[first]!, start: this.starts[first]!, end: this.ends[last]! };
  }

  written(first: Position, last = first): string {
    return this.paragraphAt(first).text.slice(this.starts[first], this.ends[last]);
  }

  /** It has a capital and then small letters. */
  isCapitalised(position: Position): boolean {
    return /^\p{Lu}.*\p{Ll}/u.test(this.written(position));
  }

  /** The document never has the word in lower case. */
  isName(word: string): boolean {
    if (!this.names.has(word)) {
      const positions = this.positions.get(word)!;
      const hasCapital = positions.every((each) => /^\p{Lu}/u.test(this.written(each)));
      this.names.set(word, hasCapital && positions.some((each) => this.isCapitalised(each)));
    }
    return this.names.get(word)!;
  }

  startsSentence(position: Position): boolean {
    const start = this.starts[position]!;
    const before = this.paragraphAt(position).text.slice(Math.max(0, start - 16), start);
    // The filler keeps a cut from looking like the paragraph's start.
    return SENTENCE_START.test(start > 16 ? `_______${before}` : before) && !AFTER_TITLE.test(before);
  }

  isInHeading(position: Position): boolean {
    return /^(?:heading|title|subtitle)/i.test(this.paragraphAt(position).style);
  }

  /** The author's own prose: no address, code, quotation, title of a work or passage in another language. */
  isOwn(first: Position, last = first): boolean {
    const [place, paragraph, fact] = [this.placeOf(first, last), this.paragraphAt(first), prose(this.snapshot)];
    if (!fact.isProse(place) || QUOTED_STYLE.test(paragraph.style) || isInTitle(paragraph, place.start)) return false;
    if (!this.isForeign.has(paragraph.id)) {
      const language = languageOfText(paragraph.text.slice(0, 400));
      this.isForeign.set(paragraph.id, language !== undefined && language !== (this.language ?? language));
    }
    return !this.isForeign.get(paragraph.id) && !fact.isQuoted(place);
  }

  private paragraphAt(position: Position): Paragraph {
    return this.snapshot.paragraphs[this.paragraphIds[position]!]!;
  }

  private entryFor(writing: string): { word: string; positions: Position[] } {
    let entry = this.byWriting.get(writing);
    if (entry) return entry;
    const word = plainWord(writing);
    entry = { word, positions: this.positions.get(word) ?? [] };
    this.positions.set(word, entry.positions);
    this.byWriting.set(writing, entry);
    return entry;
  }
}

export function plainWord(writing: string): string {
  return writing.toLowerCase().normalize().replaceAll(SOFT_HYPHEN, "");
}

function isHyphen(character: string | undefined): boolean {
  return character === "-" || character === NO_BREAK_HYPHEN || character === "\u2010";
}

/** Italics that start with a capital. Those that start in lower case are emphasis. */
function isInTitle(paragraph: Paragraph, offset: number): boolean {
  let start: number | undefined;
  for (let run = runAt(paragraph, offset); run; run = runAt(paragraph, run.start - 1)) {
    if (!run.format.italic && !/emphasis|title|cit/i.test(run.format.style ?? "")) break;
    start = run.start;
  }
  return start !== undefined && /^\P{L}*\p{Lu}/u.test(paragraph.text.slice(start, start + 8));
}
