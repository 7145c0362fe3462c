import { type Embedded, type Field, type Piece, type Text, textPiece } from "./pieces";

/** A word of field code. A nested field is part of one word whatever its result, so data cannot become code. */
export interface Token {
  kind: "argument" | "switch" | "operator";
  /** Without its quotes and escapes. */
  pieces: Piece[];
  quoted: boolean;
  /** Whether white space came before it. */
  spaced: boolean;
}

const SPACE = /\s/;
const OPENING_QUOTES = '"“”„';
const OPERATOR_CHARACTERS = "<>=";

/** With `comparison`, the first `=`, `<` or `>` outside quotes is a token even with no spaces around it. */
export function tokenize(code: readonly Piece[], comparison: boolean): Token[] {
  const reader = new TokenReader(comparison);
  for (const unit of unitsOf(code)) reader.read(unit);
  return reader.finish();
}

type Unit = { character: string; source: Text } | { character?: undefined; source: Embedded | Field };

function* unitsOf(code: readonly Piece[]): Generator<Unit> {
  for (const source of code) {
    if (source.kind !== "text") yield { source };
    else for (const character of source.text) yield { character, source };
  }
}

class TokenReader {
  private readonly tokens: Token[] = [];
  private current: Token | undefined;
  private spaced = false;
  /** A backslash, whose meaning depends on what follows. */
  private backslash: Text | undefined;
  /** The closing marks of curly quotations inside a quoted argument. */
  private innerQuotes: string[] = [];

  constructor(private awaitsOperator: boolean) {}

  read(unit: Unit): void {
    const { backslash } = this;
    this.backslash = undefined;
    if (backslash && this.readEscaped(unit, backslash)) return;
    if (unit.character === undefined) this.readObject(unit.source);
    else if (unit.character === "\\") this.backslash = unit.source;
    else if (this.current?.quoted) this.readQuoted(unit.character, unit.source);
    else this.readBare(unit.character, unit.source);
  }

  finish(): Token[] {
    if (this.backslash) this.add("\\", this.backslash);
    return this.tokens;
  }

  /** True if the backslash used up the unit. */
  private readEscaped({ character }: Unit, backslash: Text): boolean {
    if (character && `\\${OPENING_QUOTES}`.includes(character)) {
      this.add(character, backslash);
      return true;
    }
    // Inside a bare word, such as a path, only the three format switches end the word.
    const inWord = this.current?.kind === "argument" && this.current.pieces.at(-1)?.kind === "text";
    if (character && !this.current?.quoted && (inWord ? /[*#@]/ : /\S/).test(character)) {
      this.start("switch").pieces.push(textPiece(character, backslash.format));
      this.current = undefined;
      return true;
    }
    this.add("\\", backslash);
    return false;
  }

  private readObject(piece: Embedded | Field): void {
    if (this.current?.quoted) this.current.pieces.push(piece);
    else if (piece.kind === "object" && piece.text === "\r") this.space();
    else if (piece.kind === "field" || piece.text !== "") {
      // The field's type ends at a nested field: {IF«Name»= …}.
      const joins = this.current?.kind === "argument" && this.tokens.length > 1;
      (joins ? this.current! : this.start("argument")).pieces.push(piece);
    }
  }

  private readQuoted(character: string, source: Text): void {
    if (character === this.innerQuotes.at(-1)) this.innerQuotes.pop();
    else if (character === "„") this.innerQuotes.push("“");
    else if (character === "“") this.innerQuotes.push("”");
    else if (character === '"' || character === "”") return void (this.current = undefined);
    this.add(character, source);
  }

  private readBare(character: string, source: Text): void {
    if (SPACE.test(character)) return this.space();
    if (OPENING_QUOTES.includes(character)) {
      this.start("argument").quoted = true;
      this.innerQuotes = [];
      return;
    }
    const inOperator = this.current?.kind === "operator";
    if (OPERATOR_CHARACTERS.includes(character) && (this.awaitsOperator || inOperator)) {
      if (!inOperator) this.start("operator");
      this.awaitsOperator = false;
    } else if (inOperator) this.start("argument");
    this.add(character, source);
  }

  private space(): void {
    this.current = undefined;
    this.spaced = true;
  }

  private start(kind: Token["kind"]): Token {
    this.current = { kind, pieces: [], quoted: false, spaced: this.spaced };
    this.spaced = false;
    this.tokens.push(this.current);
    return this.current;
  }

  private add(character: string, { format }: Text): void {
    const { pieces } = this.current ?? this.start("argument");
    const last = pieces.at(-1);
    if (last?.kind === "text" && last.format === format) last.text += character;
    else pieces.push(textPiece(character, format));
  }
}
