import { type Field, type Piece, textOf, textPiece } from "./pieces";
import { type Token, tokenize } from "./tokens";

export interface Switch {
  /** Without the backslash, in lower case. */
  name: string;
  argument?: Token;
}

/** A field's code, parsed. */
export interface Instruction {
  /** In capitals; "=" for a formula; "" if the code is empty or starts with a nested field. */
  type: string;
  /** The first word as written, which may be a bookmark's name. */
  word: string;
  /** With a comparison's operator among them. */
  arguments: Token[];
  switches: Switch[];
  /** Everything after the type, in order. For a formula, everything after the expression. */
  tokens: Token[];
  expression: Piece[];
}

const FORMAT_SWITCHES = "#@*";

/** Which of a type's own switches take an argument (ECMA-376 §17.16.5). */
const SWITCHES_WITH_ARGUMENT: Record<string, string> = {
  ADDRESSBLOCK: "cefl",
  ASK: "d",
  DATABASE: "bcdflst",
  FILLIN: "d",
  GREETINGLINE: "cefl",
  HYPERLINK: "lot",
  INCLUDEPICTURE: "c",
  MERGEFIELD: "bf",
  REF: "d",
  SEQ: "rs",
  SYMBOL: "fs",
  TC: "fl",
  TOC: "abcdflnopst",
};
const COMPARING = /^\s*(IF|COMPARE|SKIPIF|NEXTIF)(?![\p{L}\p{N}_])/iu;

const parsed = new WeakMap<Piece[], Instruction>();

/** Any code parses: what makes no sense is found out when the field is evaluated. */
export function instructionOf(field: Field): Instruction {
  let instruction = parsed.get(field.code);
  if (!instruction) parsed.set(field.code, (instruction = parse(field.code)));
  return instruction;
}

export function findSwitch({ switches }: Instruction, name: string): Switch | undefined {
  return switches.find((each) => each.name === name);
}

/** A token's text if it holds no nested field. */
export function literalOf(token: Token | undefined): string | undefined {
  return !token || token.pieces.some((piece) => piece.kind === "field") ? undefined : textOf(token.pieces);
}

function parse(code: readonly Piece[]): Instruction {
  const head = code.map((piece) => (piece.kind === "field" ? "{" : piece.text)).join("");
  if (head.trimStart().startsWith("=")) {
    const [, formula] = splitAt(code, "=");
    const [expression, rest] = splitAt(formula, "\\");
    const switches = rest.length > 0 ? tokenize([textPiece("\\"), ...rest], false) : [];
    return assemble("=", switches, expression);
  }
  // `INFO Author` is the long form of `AUTHOR`.
  const tokens = tokenize(code, COMPARING.test(head)).slice(/^\s*INFO\s+\p{L}/iu.test(head) ? 1 : 0);
  const word = tokens[0]?.kind === "argument" ? literalOf(tokens[0]) : undefined;
  const rest = word === undefined ? tokens : tokens.slice(1);
  const type = word?.toUpperCase();
  return assemble(
    word ?? "",
    type === "SET" ? withNameApart(rest) : type === "MERGEFIELD" ? withNameWhole(rest) : rest,
    [],
  );
}

/** A column's name that was typed with spaces and without quotes is still one name. */
function withNameWhole(tokens: Token[]): Token[] {
  const isWord = (token: Token): boolean =>
    token.kind === "argument" && !token.quoted && !/^(mergeformat|)$/i.test(literalOf(token) ?? "");
  const end = tokens.findIndex((token) => !isWord(token));
  const words = end < 0 ? tokens : tokens.slice(0, end);
  if (words.length < 2) return tokens;
  return [{ ...words[0]!, pieces: [textPiece(words.map(literalOf).join(" "))] }, ...tokens.slice(words.length)];
}

/** In {SET Total{=A+B}} no space parts the name from the value. */
function withNameApart(tokens: Token[]): Token[] {
  const [first, ...rest] = tokens;
  const at = first?.pieces.findIndex((piece) => piece.kind === "field") ?? -1;
  if (at < 1 || first!.quoted || rest[0]?.kind === "argument") return tokens;
  return [{ ...first!, pieces: first!.pieces.slice(0, at) }, { ...first!, pieces: first!.pieces.slice(at) }, ...rest];
}

function assemble(word: string, tokens: Token[], expression: Piece[]): Instruction {
  const type = word.toUpperCase();
  const instruction: Instruction = { type, word, arguments: [], switches: [], tokens, expression };
  const takeArgument = FORMAT_SWITCHES + (SWITCHES_WITH_ARGUMENT[type] ?? "");
  let open: Switch | undefined;
  for (const token of tokens) {
    if (token.kind === "switch") {
      const name = textOf(token.pieces).toLowerCase();
      instruction.switches.push({ name });
      open = takeArgument.includes(name) ? instruction.switches.at(-1) : undefined;
    } else {
      if (open) open.argument = token;
      else instruction.arguments.push(token);
      open = undefined;
    }
  }
  return instruction;
}

/** What comes before the first such character, and what comes after it. */
function splitAt(pieces: readonly Piece[], character: string): [Piece[], Piece[]] {
  for (const [index, piece] of pieces.entries()) {
    if (piece.kind !== "text" || !piece.text.includes(character)) continue;
    const at = piece.text.indexOf(character);
    return [
      [...pieces.slice(0, index), { ...piece, text: piece.text.slice(0, at) }],
      [{ ...piece, text: piece.text.slice(at + 1) }, ...pieces.slice(index + 1)],
    ];
  }
  return [[...pieces], []];
}
