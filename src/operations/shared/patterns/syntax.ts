import { CharacterSet, type Member } from "./character-set";
import { OBJECT_SIGNS, PatternError, readCharacterCode, refuseUnknownNumber } from "./codes";

/** One part of a wildcard pattern. */
export type PatternNode =
  | { kind: "character"; set: CharacterSet }
  | { kind: "wordStart" | "wordEnd" }
  | { kind: "group"; number: number; nodes: PatternNode[] }
  /** `\1` in the search: the text of that group again. */
  | { kind: "sameAs"; number: number }
  | { kind: "repeat"; node: PatternNode; min: number; max: number; takesMost: boolean };

/** Word's own limits. */
const MOST_GROUPS = 9;
const LARGEST_COUNT = 255;

const ANY: PatternNode = oneOf([], true);
const NOTE_MARKS = [rangeOf(OBJECT_SIGNS.footnote, OBJECT_SIGNS.note)];
const CLASS_CODES: Record<string, Member[]> = { "^#": [rangeOf("0", "9")], "^$": ["L"], "^w": [rangeOf("\t"), "Zs"] };

export function parsePattern(source: string): { nodes: PatternNode[]; groupCount: number } {
  const parser = new Parser(source);
  const nodes = parser.sequence();
  if (!parser.isAtEnd) throw new PatternError("a ) has no ( before it. For the sign itself, write \\)");
  if (nodes.every(canBeEmpty)) throw new PatternError("it would match everywhere, since it needs no character at all");
  return { nodes, groupCount: parser.groupCount };
}

function canBeEmpty(node: PatternNode): boolean {
  if (node.kind === "group") return node.nodes.every(canBeEmpty);
  return node.kind === "repeat" ? node.min === 0 || canBeEmpty(node.node) : node.kind !== "character";
}

function rangeOf(from: string, to = from): Member {
  return [from.codePointAt(0)!, to.codePointAt(0)!];
}

function oneOf(members: readonly Member[], isOpen = false): PatternNode {
  return { kind: "character", set: CharacterSet.of(members, isOpen) };
}

class Parser {
  groupCount = 0;
  private readonly closedGroups = new Set<number>();
  private at = 0;

  constructor(private readonly source: string) {}

  get isAtEnd(): boolean {
    return this.at >= this.source.length;
  }

  /** Reads up to the end, or to the ) that closes the current group. */
  sequence(): PatternNode[] {
    const nodes: PatternNode[] = [];
    while (!this.isAtEnd && this.source[this.at] !== ")") {
      const count = this.count();
      if (!count) nodes.push(this.item());
      else nodes.push({ kind: "repeat", node: repeatable(nodes.pop()), ...count });
    }
    return nodes;
  }

  /** Moves past the text that `expected`, anchored with ^, finds here. */
  private take(expected: RegExp): RegExpExecArray | undefined {
    const found = expected.exec(this.source.slice(this.at)) ?? undefined;
    this.at += found?.[0].length ?? 0;
    return found;
  }

  /** As in Word, `@` takes as few as it can and a count in braces as many. */
  private count(): { min: number; max: number; takesMost: boolean } | undefined {
    if (this.take(/^@/)) return { min: 1, max: Infinity, takesMost: false };
    if (this.source[this.at] !== "{") return undefined;
    const [text, least, separator, most] = this.take(/^\{ *(\d+) *(?:([,;]) *(\d+)? *)?\}/) ?? [];
    if (!text) throw new PatternError("a { starts no count such as {2}, {2,} or {1,3}. For the sign itself, write \\{");
    const min = Number(least);
    const max = separator ? Number(most ?? Infinity) : min;
    if (max < min || max === 0) throw new PatternError(`the count ${text} must go up, to at least 1`);
    if (Number(most ?? least) > LARGEST_COUNT) throw new PatternError(`the count ${text} is over ${LARGEST_COUNT}`);
    return { min, max, takesMost: true };
  }

  private item(): PatternNode {
    if (this.take(/^(\?|\^\?)/)) return ANY;
    // Any text, repeated, is still any text.
    if (this.take(/^\*@?/)) return { kind: "repeat", node: ANY, min: 0, max: Infinity, takesMost: false };
    if (this.take(/^</)) return { kind: "wordStart" };
    if (this.take(/^>/)) return { kind: "wordEnd" };
    if (this.take(/^\(/)) return this.group();
    if (this.take(/^\[/)) return this.set();
    if (this.take(/^\^w/))
      return { kind: "repeat", node: oneOf(CLASS_CODES["^w"]!), min: 1, max: Infinity, takesMost: true };
    const letter = this.accentedLetter();
    if (letter) return { kind: "character", set: CharacterSet.ofAccented(letter) };
    const number = Number(this.take(/^\\([1-9])/)?.[1]);
    if (!number) return oneOf(this.classCode() ?? [this.single(this.at, this.character())]);
    if (!this.closedGroups.has(number))
      throw new PatternError(`\\${number} names a group that does not come before it`);
    return { kind: "sameAs", number };
  }

  private group(): PatternNode {
    const number = ++this.groupCount;
    if (number > MOST_GROUPS) throw new PatternError(`it has more than ${MOST_GROUPS} groups`);
    const nodes = this.sequence();
    if (!this.take(/^\)/)) throw new PatternError("a ( is never closed. For the sign itself, write \\(");
    if (nodes.length === 0) throw new PatternError("a group is empty. For the signs themselves, write \\(\\)");
    this.closedGroups.add(number);
    return { kind: "group", number, nodes };
  }

  private set(): PatternNode {
    // "[!]" is the exclamation mark, in the way that Microsoft advises for escaping.
    const isOpen = this.take(/^!(?!\])/) !== undefined;
    const members: Member[] = [];
    while (!this.take(/^\]/)) {
      if (this.isAtEnd) throw new PatternError("a [ is never closed. For the sign itself, write \\[");
      members.push(...(this.classCode() ?? [this.range()]));
    }
    if (members.length === 0) throw new PatternError("a set is empty. For the signs themselves, write \\[\\]");
    return oneOf(members, isOpen);
  }

  /** One character, or two with a hyphen between them. */
  private range(): Member {
    const start = this.at;
    const from = this.accentedLetter() ?? this.character();
    if (!this.take(/^-(?=[^\]])/)) return this.single(start, from);
    const to = this.accentedLetter() ?? this.character();
    if (to.codePointAt(0)! < from.codePointAt(0)!) {
      throw new PatternError(`the range ${from}-${to} must go up. For a hyphen, write \\-`);
    }
    return rangeOf(from, to);
  }

  /** A character that has just been read, from `start` on, and that bounds no range. */
  private single(start: number, character: string): Member {
    refuseUnknownNumber(this.source.slice(start, this.at));
    return rangeOf(character);
  }

  /** A code for a kind of character, as members of a class. */
  private classCode(): Member[] | undefined {
    if (this.take(/^\^0*2(?!\d)/)) return NOTE_MARKS;
    return CLASS_CODES[this.take(/^\^[#$w]/)?.[0] ?? ""];
  }

  /** A letter and its accents look the same as one character or as several. This gives the composed form. */
  private accentedLetter(): string | undefined {
    const typed = /^\p{L}\p{M}*/u.exec(this.source.slice(this.at))?.[0] ?? "";
    const composed = typed.normalize("NFC");
    if (composed === typed.normalize("NFD") || [...composed].length > 1) return undefined;
    // Normalizing also turns some signs into letters, such as the angstrom sign into Å.
    if (composed !== typed && !/\p{M}/u.test(typed)) return undefined;
    this.at += typed.length;
    return composed;
  }

  private character(): string {
    if (this.source[this.at] === "^") {
      const { character, length } = readCharacterCode(this.source, this.at);
      this.at += length;
      return character;
    }
    const character = this.take(/^(?:\\([^])|([^\\]))/u);
    if (!character) throw new PatternError("it ends in a backslash. For the sign itself, write \\\\");
    return character[1] ?? character[0];
  }
}

function repeatable(node: PatternNode | undefined): PatternNode {
  if (node && node.kind !== "repeat" && (node.kind === "sameAs" || !canBeEmpty(node))) return node;
  throw new PatternError(
    "an @ or a count has no character or group before it to repeat. For the sign itself, write \\@",
  );
}
