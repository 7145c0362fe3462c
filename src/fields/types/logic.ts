import { localeFacts } from "../../data/values/locale";
import type { Call, FieldType } from "../call";
import { testCondition } from "../compare";
import { formatNumber, plainNumber, roundDecimal } from "../format";
import { calculate, type Calculation } from "../formula/calculate";
import { settled } from "../formula/functions";
import { literalOf } from "../instruction";
import { firstFormat, type Piece, pushAll, textPiece } from "../pieces";
import type { Token } from "../tokens";
import { characterOf } from "./sequence";

/** A result that needs more decimals than this is shown with two, as Word shows 10/3. */
const MOST_DECIMALS = 8;

export const conditional: FieldType = (call) => {
  const { holds, rest } = testCondition(call);
  const branch = rest[holds ? 0 : 1];
  return branch ? call.pieces(branch.pieces, "content") : [];
};

export const compare: FieldType = (call) => {
  const number = testCondition(call).holds ? 1 : 0;
  return call.result({ text: String(number), number });
};

/** Its arguments run together, but bare words keep the spaces around them. A bare number is a character's code. */
export const quote: FieldType = (call) => {
  const pieces: Piece[] = [];
  let previous: Token | undefined;
  const isFormatted = call.has("#") || call.has("@") || call.instruction.switches.some(formatsNumbers);
  const codeOf = (token: Token): number | undefined =>
    !isFormatted && !token.quoted && /^\d+$/.test(literalOf(token) ?? "") ? Number(literalOf(token)) : undefined;
  const isWord = (token: Token): boolean =>
    !token.quoted && token.pieces[0]?.kind === "text" && codeOf(token) === undefined;
  for (const token of call.instruction.arguments) {
    const format = firstFormat(token.pieces) ?? call.codeFormat;
    if (previous && token.spaced && (isWord(token) || isWord(previous))) pieces.push(textPiece(" ", format));
    const code = codeOf(token);
    if (code === undefined) pushAll(pieces, call.pieces(token.pieces, "value"));
    else pieces.push(textPiece(characterOf(code), format));
    previous = token;
  }
  return pieces;
};

function formatsNumbers({ name, argument }: { name: string; argument?: Token }): boolean {
  return name === "*" && !/format|upper|lower|cap/i.test(literalOf(argument) ?? "");
}

export const formula: FieldType = (call) => {
  const calculation = calculate(call, call.instruction.expression);
  // Adding zero turns -0 into 0.
  const number = (Math.abs(calculation.number) < 1e12 ? settled(calculation.number) : calculation.number) + 0;
  return call.result({ text: shownResult(call, { ...calculation, number }), number });
};

function shownResult(call: Call, { number, cells }: Calculation): string {
  const { locale } = call.environment;
  const isCount = call.instruction.expression.some((piece) => piece.kind === "text" && /COUNT/i.test(piece.text));
  const money = isCount ? undefined : cells.find(({ text }) => /\p{Sc}/u.test(text))?.text.trim();
  if (money) {
    // Like Word, a sum of money is shown as money.
    const { decimal, group } = localeFacts(locale);
    const [, before = "", after = ""] = /^[-(]?(\p{Sc}\s?)|(\s?\p{Sc})\)?$/u.exec(money) ?? [];
    const amount = formatNumber(Math.abs(number), `${group}0${decimal}00`, locale).trim();
    return `${number < 0 ? "-" : ""}${before}${amount}${after}`;
  }
  const isEndless = roundDecimal(number, MOST_DECIMALS) !== number && Math.abs(number) >= 0.01;
  return plainNumber(isEndless ? roundDecimal(number, 2) : number, locale);
}
