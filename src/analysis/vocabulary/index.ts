import { defineFact } from "../../core/document/facts";
import { runAt } from "../../core/document/paragraph";
import { remembered } from "../../core/helpers/collections";
import { NO_BREAK_HYPHEN, type Paragraph, type Place, type Snapshot } from "../../core/snapshot";
import { styleTest } from "../../languages";
import { Lexicon } from "../../languages/lexicon";
import { startsSentence } from "../../text/sentences";
import { forEachWord, isCapitalised, isWordCharacterAt, plainWord } from "../../text/words";
import { detectionOf, documentLanguage, lexiconOf } from "../language";
import { isProse, isQuoted } from "../prose";
import { type Role, roleOf } from "../roles";

/** A word's number in the document, counted from its start. */
export type Position = number;

const [isQuotationStyle, isWorkStyle] = [styleTest("quotationStyles"), styleTest("workStyles")];

const OTHERS_WORDS: Role[] = ["reference entry", "code", "contents"];

const started = defineFact((snapshot) => new Vocabulary(snapshot));

/** Long work can have it read paragraph by paragraph, with a rising `end`. */
export function vocabularyOf(snapshot: Snapshot, end = snapshot.paragraphs.length): Vocabulary {
  return started(snapshot).readUpTo(end);
}

/** Every word of the document, to be found by its lower-case form. The parts of "e-mail" are two words. */
export class Vocabulary {
  readonly positions = new Map<string, Position[]>();
  /** The words that a hyphen ties to the next. */
  readonly hyphenated: Position[] = [];
  private readonly byWriting = new Map<string, { word: string; positions: Position[] }>();
  private readonly words: string[] = [];
  private readonly paragraphIds: number[] = [];
  private readonly starts: number[] = [];
  private readonly ends: number[] = [];
  private readonly names = new Map<string, boolean>();
  private paragraphsRead = 0;

  constructor(readonly snapshot: Snapshot) {}

  get lexicon(): Lexicon {
    return lexiconOf(this.snapshot);
  }

  readUpTo(end: number): this {
    for (; this.paragraphsRead < end; this.paragraphsRead++) {
      const { id, text } = this.snapshot.paragraphs[this.paragraphsRead]!;
      forEachWord(text, (start, stop) => {
        const position = this.words.length;
        const writing = text.slice(start, stop);
        const { word, positions } = this.byWriting.get(writing) ?? this.addWriting(writing);
        positions.push(position);
        this.words.push(word);
        this.paragraphIds.push(id);
        this.starts.push(start);
        this.ends.push(stop);
        if (isHyphen(text[stop]) && isWordCharacterAt(text, stop + 1)) this.hyphenated.push(position);
      });
    }
    return this;
  }

  /** How often the document has the word, or has it with a hyphen and then the word `next`. */
  count(word: string, next?: string): number {
    const positions = this.positions.get(plainWord(word)) ?? [];
    if (next === undefined) return positions.length;
    return positions.filter((each) => this.at(each + 1) === plainWord(next) && this.jointAfter(each) === "-").length;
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

  /** The document has the word written just so where no sentence starts. */
  hasInsideSentence(written: string): boolean {
    const positions = this.positions.get(plainWord(written)) ?? [];
    return positions.some((each) => this.written(each) === written && !this.startsSentence(each));
  }

  /** The document never has the word in lower case. */
  isName(word: string): boolean {
    return remembered(this.names, word, () => {
      const positions = this.positions.get(word)!;
      return (
        positions.every((each) => isCapitalised(this.written(each))) &&
        positions.some((each) => this.isCapitalised(each))
      );
    });
  }

  startsSentence(position: Position): boolean {
    return startsSentence(this.paragraphAt(position).text, this.starts[position]!, this.lexicon);
  }

  /** No sentence starts with it, and still it has a capital. */
  hasOwnCapital(position: Position): boolean {
    return this.isCapitalised(position) && !this.startsSentence(position);
  }

  followsDeterminer(position: Position): boolean {
    const joint = this.paragraphAt(position).text[this.starts[position]! - 1] ?? "";
    const isTied = this.jointAfter(position - 1) === " " || /['’]/.test(joint);
    return isTied && this.lexicon.is("beforeNouns", this.at(position - 1));
  }

  isInHeading(position: Position): boolean {
    return ["heading", "title page"].includes(roleOf(this.snapshot, this.paragraphAt(position)));
  }

  /** The author's own prose: no address, code, quotation, title of a work or passage in another language. */
  isOwn(first: Position, last = first): boolean {
    const [{ snapshot }, place, paragraph] = [this, this.placeOf(first, last), this.paragraphAt(first)];
    if (!isProse(snapshot, place) || isQuotationStyle(paragraph.style) || isInTitle(paragraph, place.start))
      return false;
    const [own, main] = [detectionOf(paragraph).language, documentLanguage(snapshot).language];
    const isForeign = own !== undefined && main !== undefined && own !== main;
    return !isForeign && !OTHERS_WORDS.includes(roleOf(snapshot, paragraph)) && !isQuoted(snapshot, place);
  }

  paragraphAt(position: Position): Paragraph {
    return this.snapshot.paragraphs[this.paragraphIds[position]!]!;
  }

  private addWriting(writing: string): { word: string; positions: Position[] } {
    const word = plainWord(writing);
    const entry = { word, positions: remembered(this.positions, word, () => []) };
    this.byWriting.set(writing, entry);
    return entry;
  }
}

function isHyphen(character: string | undefined): boolean {
  return character === "-" || character === NO_BREAK_HYPHEN || character === "\u2010";
}

/** Italics that start with a capital. Those that start in lower case are emphasis. */
function isInTitle(paragraph: Paragraph, offset: number): boolean {
  let start: number | undefined;
  for (let run = runAt(paragraph, offset); run; run = runAt(paragraph, run.start - 1)) {
    if (!run.format.italic && !isWorkStyle(run.format.style)) break;
    start = run.start;
  }
  return start !== undefined && /^\P{L}*\p{Lu}/u.test(paragraph.text.slice(start, start + 8));
}
