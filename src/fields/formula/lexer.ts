import { localeFacts } from "../../data/values/locale";
import type { Call } from "../call";
import { FieldError } from "../errors";
import { parseNumber } from "../format";
import { instructionOf } from "../instruction";
import type { Piece } from "../pieces";

export type Lexeme = { number: number } | { name: string } | { sign: string };

const TEMPLATE_LEXEME =
  /(\d+(?:\.\d*)?|\.\d+)|([\p{L}_][\p{L}\p{N}_]*)|(<=|>=|<>|[-+*/^%=<>(),;:])|[\s\p{Sc}]+|([^])/gu;
const PASTED_LEXEME = /[-+*/()]|[^-+*/()]+/g;
const MILLISECONDS_A_DAY = 86_400_000;
const SERIAL_OF_1970 = 25_569;

export function syntaxError(near: string): FieldError {
  const shown = near.slice(0, 40);
  return new FieldError(`Its formula cannot be read at "${shown}".`, `!Syntax Error, ${shown}`);
}

export function lex(call: Call, expression: readonly Piece[]): Lexeme[] {
  const { locale } = call.environment;
  const own = expression.map((piece) => (piece.kind === "text" ? piece.text : " ")).join("");
  const commas = new CommaReader(localeFacts(locale).decimal === ",", own.includes(";"));
  const lexemes: Lexeme[] = [];
  let pending = "";
  const flush = (): void => {
    for (const [, number, name, sign, other] of commas.resolve(pending).matchAll(TEMPLATE_LEXEME)) {
      if (other) throw syntaxError(other);
      if (number) lexemes.push({ number: Number(number) });
      else if (name) lexemes.push({ name });
      else if (sign) lexemes.push({ sign: sign === ";" ? "," : sign });
    }
    pending = "";
  };
  for (const piece of expression) {
    if (piece.kind !== "field") pending += piece.text;
    else {
      // {=0«Amount»} guards against a blank, which counts as zero here anyway.
      pending = pending.replace(/(?<![\p{L}\p{N}_.,])0$/u, "");
      flush();
      for (const lexeme of pasted(call, piece)) lexemes.push(lexeme);
    }
  }
  flush();
  return lexemes;
}

/** A nested result may bring numbers and arithmetic, as in Word, but never a name or a function. */
function pasted(call: Call, piece: Piece): Lexeme[] {
  const { locale } = call.environment;
  const { text, number, date } = call.value([piece]);
  if (isStatement(piece)) return [];
  if (text.trim() === "") return [{ number: 0 }];
  if (/^(true|false)$/i.test(text)) return [{ name: text }];
  const whole = number ?? (date ? date.getTime() / MILLISECONDS_A_DAY + SERIAL_OF_1970 : parseNumber(text, locale));
  if (whole !== undefined) return [{ number: whole }];
  return (text.match(PASTED_LEXEME) ?? []).flatMap((part): Lexeme[] => {
    if (part.trim() === "") return [];
    if ("-+*/()".includes(part)) return [{ sign: part }];
    // The zero of {QUOTE "0«Amount»"} may stand before a currency sign.
    const value = parseNumber(part, locale) ?? parseNumber(part.replace(/^0/, ""), locale);
    if (value === undefined) throw syntaxError(text);
    return [{ number: value }];
  });
}

function isStatement(piece: Piece): boolean {
  return piece.kind === "field" && /^(SET|ASK)$/.test(instructionOf(piece).type);
}

/** Between digits a comma separates a function's arguments; elsewhere it is a decimal or a thousands mark. */
class CommaReader {
  private readonly inFunction: boolean[] = [];

  constructor(
    private readonly isDecimal: boolean,
    private readonly usesSemicolons: boolean,
  ) {}

  resolve(text: string): string {
    return text.replace(/\p{L} ?\(|[()]|(?<=\d),(?=\d)/gu, (found) => {
      if (found === ")") this.inFunction.pop();
      else if (found !== ",") this.inFunction.push(found !== "(");
      else if ((this.isDecimal && this.usesSemicolons) || !this.inFunction.at(-1)) return this.isDecimal ? "." : "";
      return found;
    });
  }
}
