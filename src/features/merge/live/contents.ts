import type { StyleSheet } from "../../../docx/model/styles";
import { markupOf, type ParagraphMark } from "../../../fields/document/markup";
import { findSwitch, type Instruction, instructionOf, literalOf } from "../../../fields/instruction";
import { type Field, type Piece, textPiece } from "../../../fields/pieces";
import { entriesIn, type Entry, type Heading, withoutLinks, withTitle } from "./contents-entries";
import { bookmarksIn, isFieldOf, type Paragraph, shownText, styleNamed, styleOf } from "./paragraphs";

const argumentOf = (instruction: Instruction, name: string): string | undefined =>
  literalOf(findSwitch(instruction, name)?.argument);

/** What a TOC field lists (ECMA-376 §17.16.5.68), and how its stored entries are brought into line with a letter. */
export class Contents {
  private readonly instruction: Instruction;
  private readonly anchors: Set<string | undefined>;
  private readonly levelsOfStyles = new Map<string | undefined, number>();
  private readonly levels: [first: number, last: number];
  /** The name of the SEQ whose captions it lists, in lower case. */
  private readonly sequence: string | undefined;

  constructor(
    field: Field,
    private readonly styles: StyleSheet,
  ) {
    const instruction = (this.instruction = instructionOf(field));
    this.anchors = new Set(entriesIn(field.result).map(({ anchor }) => anchor));
    this.sequence = (argumentOf(instruction, "c") ?? argumentOf(instruction, "a"))?.toLowerCase();
    const [first = 1, last = 9] = argumentOf(instruction, "o")?.match(/\d/g)?.map(Number) ?? [];
    this.levels = [first, last];
    if (this.has("o") || ![..."acflt"].some((name) => this.has(name))) {
      for (let level = first; level <= last; level++) this.levelsOfStyles.set(styleNamed(`${level}`, styles), level);
    }
    for (const [, name, level] of argumentOf(instruction, "t")?.matchAll(/([^,;]+)(?:[,;]\s*(\d)(?!\d))?/g) ?? []) {
      this.levelsOfStyles.set(styleNamed(name!, styles), Number(level ?? 1));
    }
    this.levelsOfStyles.delete(undefined);
  }

  /** Whether this piece of the template can make its paragraph a heading. */
  mayList(piece: Piece): boolean {
    const markup = markupOf(piece);
    if (markup?.role === "mark") return this.levelOf(markup) !== undefined;
    return (
      this.isCaptionNumber(piece) || this.isMarked(piece) || bookmarksIn([piece]).some((each) => this.anchors.has(each))
    );
  }

  /** The field's new result. Only Word knows the page of a heading that had no entry, so `onAdded` is called. */
  resultFor(field: Field, headings: readonly Heading[], onAdded: () => void): Piece[] {
    const all = entriesIn(field.result);
    const isText = ({ pieces }: Entry): boolean => shownText(pieces) !== "";
    const [first, last] = [all.findIndex(isText), all.findLastIndex(isText)];
    if (first < 0) return field.result;
    const stored = all.filter(isText);
    const own = pair(headings, stored);
    const entries = headings.flatMap((heading): Entry[] => {
      const entry = own.get(heading);
      if (entry) {
        const pieces = withTitle(entry.pieces, heading);
        const leadsElsewhere = entry.anchor !== undefined && !heading.bookmarks.includes(entry.anchor);
        return [{ ...entry, pieces: leadsElsewhere && pieces !== entry.pieces ? withoutLinks(pieces) : pieces }];
      }
      // The author has left this one out, or `\b` may have.
      if (heading.isFixed || this.has("b")) return [];
      onAdded();
      const isOfLevel = ({ mark }: Entry): boolean =>
        mark !== undefined && styleOf(mark, this.styles) === styleNamed(`toc ${heading.level}`, this.styles);
      return [{ pieces: [textPiece(heading.text)], mark: (stored.find(isOfLevel) ?? stored[0]!).mark }];
    });
    if (entries.length === stored.length && entries.every(({ pieces }, at) => pieces === stored[at]!.pieces)) {
      return field.result;
    }
    const lines = [...all.slice(0, first), ...entries, ...all.slice(last + 1)];
    return lines.flatMap(({ pieces, mark }, at) =>
      at < lines.length - 1 ? [...pieces, mark ?? textPiece("\r")] : pieces,
    );
  }

  headingsIn({ pieces, mark }: Paragraph, isFixed: () => boolean): Heading[] {
    const bookmarks = bookmarksIn(pieces);
    const marked = pieces.filter((piece) => this.isMarked(piece)).map((piece) => markedHeading(piece as Field));
    const number = pieces.findIndex((piece) => this.isCaptionNumber(piece));
    const level = number >= 0 ? 1 : this.levelOf(mark);
    let text = level === undefined ? "" : shownText(pieces);
    if (number >= 0 && this.has("a")) text = shownText(pieces.slice(number + 1)).replace(/^[\s.:–—-]+/, "");
    else if (level === undefined) text = marked.length > 0 ? "" : shownText(this.anchoredIn(pieces));
    if (text === "" && marked.length === 0) return [];
    const list = this.styles.paragraphProperty(mark.node, "w:numPr");
    const isNumbered = list !== undefined && list.value("w:numId") !== "0";
    const whole = { text, level: level ?? 1, bookmarks, isNumbered, isFixed: isFixed() };
    const others = marked.map((each) => ({ ...each, bookmarks: [...each.bookmarks, ...(text ? [] : bookmarks)] }));
    return [whole, ...others].filter((each) => each.text !== "");
  }

  private has(name: string): boolean {
    return findSwitch(this.instruction, name) !== undefined;
  }

  private levelOf(mark: ParagraphMark): number | undefined {
    const ofStyle = this.levelsOfStyles.get(styleOf(mark, this.styles));
    if (ofStyle !== undefined || !this.has("u")) return ofStyle;
    const level = (this.styles.headingLevel(mark.node) ?? NaN) + 1;
    return level >= this.levels[0] && level <= this.levels[1] ? level : undefined;
  }

  private isCaptionNumber(piece: Piece): boolean {
    if (this.sequence === undefined || !isFieldOf("SEQ", piece)) return false;
    return literalOf(instructionOf(piece as Field).arguments[0])?.toLowerCase() === this.sequence;
  }

  /** A TC field says which table it is for with a letter after `\f`, which is C if there is none. */
  private isMarked(piece: Piece): boolean {
    if (!isFieldOf("TC", piece) || !(this.has("f") || this.has("l"))) return false;
    const letterOf = (instruction: Instruction): string => (argumentOf(instruction, "f") ?? "C").toUpperCase();
    return letterOf(instructionOf(piece as Field)) === letterOf(this.instruction);
  }

  /** An entry may quote only the start of a paragraph, such as a run-in heading. Its bookmark shows how much. */
  private anchoredIn(pieces: readonly Piece[]): Piece[] {
    const start = pieces.findIndex((piece) => bookmarksIn([piece]).some((each) => this.anchors.has(each)));
    if (start < 0) return [];
    const keys = pieces.map(markupOf).map((markup) => markup?.role === "range" && markup.key);
    const end = keys.lastIndexOf(keys[start]!);
    return pieces.slice(start, end > start ? end : undefined);
  }
}

function markedHeading(field: Field): Heading {
  const instruction = instructionOf(field);
  const text = (literalOf(instruction.arguments[0]) ?? "").trim();
  return { text, level: Number(argumentOf(instruction, "l")) || 1, bookmarks: bookmarksIn(field.code) };
}

/** Each heading's entry: the one that leads to it, else one with its text, else the one that stands in its place. */
function pair(headings: readonly Heading[], entries: readonly Entry[]): Map<Heading, Entry> {
  const own = new Map<Heading, Entry>();
  const free = new Set(entries);
  const take = (heading: Heading, fits: (entry: Entry) => boolean): void => {
    if (own.has(heading)) return;
    for (const entry of free) {
      if (!fits(entry)) continue;
      own.set(heading, entry);
      return void free.delete(entry);
    }
  };
  for (const heading of headings) take(heading, ({ anchor }) => heading.bookmarks.includes(anchor!));
  for (const heading of headings) take(heading, ({ pieces }) => withTitle(pieces, heading) === pieces);
  // A fixed heading that has no entry yet may have been left out on purpose, so the others choose first.
  for (const areFixed of [false, true]) {
    let next = 0;
    for (const heading of headings) {
      if (Boolean(heading.isFixed) === areFixed) take(heading, (entry) => entry === entries[next]);
      if (own.has(heading)) next = entries.indexOf(own.get(heading)!) + 1;
    }
  }
  return own;
}
