import { SOFT_HYPHEN, type Span } from "../core/snapshot";
import { hasWordCharacter, isInsideSpacedWord, isWholeWord } from "./words";

export interface MatchEntry<Value> {
  text: string;
  matchCase: boolean;
  value: Value;
}

export interface Match<Value> extends Span {
  value: Value;
}

export interface MatchOptions {
  wholeWords: boolean;
  /** Straight and curly apostrophes are equal, as are kinds of space and of hyphen; soft hyphens are ignored. */
  looseCharacters: boolean;
}

interface TrieNode<Value> {
  next?: Map<number, TrieNode<Value>>;
  /** The entries that end here, those that match case first. */
  entries?: MatchEntry<Value>[];
}

const [YES, NO] = [1, 2];
const ASCII_END = 0x80;
const SOFT_HYPHEN_CODE = SOFT_HYPHEN.charCodeAt(0);

function loosened(text: string): string {
  return text
    .replace(/[’‘ʼ]/g, "'")
    .replace(/\p{Zs}/gu, " ")
    .replace(/[\u2010\u2011]/g, "-")
    .replaceAll(SOFT_HYPHEN, "");
}

/** Finds many literals in one pass, through a trie, so the time hardly depends on how many there are. */
export class Matcher<Value> {
  private readonly root: TrieNode<Value> = {};
  /** Both tables are by character code, and filled as characters are met. */
  private readonly canStart = new Uint8Array(0x10000);
  private readonly foldedCodes = new Uint16Array(0x10000);
  private readonly possibleStart: RegExp;

  constructor(
    entries: Iterable<MatchEntry<Value>>,
    private readonly options: MatchOptions,
  ) {
    for (const entry of entries) {
      // An accent may be stored as one character or as two.
      for (const text of new Set([entry.text, entry.text.normalize("NFC"), entry.text.normalize("NFD")])) {
        this.add({ ...entry, text: this.comparable(text) });
      }
    }
    this.possibleStart = this.patternOfStarts();
  }

  /** Leftmost first, the longest at each place, never overlapping. Of equal entries the first wins. */
  find(text: string, within: Span = { start: 0, end: text.length }): Match<Value>[] {
    const matches: Match<Value>[] = [];
    for (let start = this.nextStart(text, within.start); start < within.end;) {
      const match = this.longestAt(text, start, within.end);
      if (match) matches.push(match);
      start = this.nextStart(text, match?.end ?? start + 1);
    }
    return matches;
  }

  /** The hot loop. Most text is ASCII, which a regular expression passes over many times faster. */
  private nextStart(text: string, from: number): number {
    const { canStart, possibleStart } = this;
    for (let index = from; index < text.length; index++) {
      if (text.charCodeAt(index) < ASCII_END) {
        possibleStart.lastIndex = index;
        if (!possibleStart.test(text)) break;
        index = possibleStart.lastIndex - 1;
      }
      const code = text.charCodeAt(index);
      if ((canStart[code] ||= this.root.next?.has(this.fold(code)) ? YES : NO) === NO) continue;
      if (!this.options.wholeWords || !isInsideSpacedWord(text, index)) return index;
    }
    return text.length;
  }

  /** Matches one character: any that is not ASCII, or one that starts an entry and is not plainly inside a word. */
  private patternOfStarts(): RegExp {
    let starts = "\\x80-\\uffff";
    for (let code = 0; code < ASCII_END; code++) {
      const folded = String.fromCharCode(code).toLowerCase().charCodeAt(0);
      if (this.root.next?.has(folded)) starts += `\\x${code.toString(16).padStart(2, "0")}`;
    }
    return new RegExp(`[${starts}]${this.options.wholeWords ? "(?<!\\w\\w)" : ""}`, "g");
  }

  private add(entry: MatchEntry<Value>): void {
    let node = this.root;
    for (let index = 0; index < entry.text.length; index++) {
      const code = this.fold(entry.text.charCodeAt(index));
      const next = (node.next ??= new Map());
      if (!next.has(code)) next.set(code, {});
      node = next.get(code)!;
    }
    const entries = (node.entries ??= []);
    if (entries.some(({ text, matchCase }) => matchCase === entry.matchCase && (!matchCase || text === entry.text)))
      return;
    entries.splice(entry.matchCase ? 0 : entries.length, 0, entry);
  }

  private longestAt(text: string, start: number, limit: number): Match<Value> | undefined {
    let longest: Match<Value> | undefined;
    let node: TrieNode<Value> | undefined = this.root;
    for (let end = start + 1; node?.next && end <= limit; end++) {
      const code = text.charCodeAt(end - 1);
      if (code === SOFT_HYPHEN_CODE && this.options.looseCharacters) continue;
      node = node.next.get(this.fold(code));
      if (!node?.entries) continue;
      const found = text.slice(start, end);
      if (this.options.wholeWords && hasWordCharacter(found) && !isWholeWord(text, start, end)) continue;
      const entry = node.entries.find((each) => !each.matchCase || each.text === this.comparable(found));
      if (entry) longest = { start, end, value: entry.value };
    }
    return longest;
  }

  private comparable(text: string): string {
    return this.options.looseCharacters ? loosened(text) : text;
  }

  /** One code unit to one, so offsets hold; going through the capital makes σ and ς equal. */
  private fold(code: number): number {
    const known = this.foldedCodes[code];
    if (known) return known;
    const character = this.comparable(String.fromCharCode(code));
    const forms = [character.toUpperCase().toLowerCase(), character.toLowerCase(), character];
    return (this.foldedCodes[code] = forms.find((form) => form.length === 1)?.charCodeAt(0) ?? code);
  }
}
