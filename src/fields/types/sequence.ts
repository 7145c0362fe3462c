import type { FieldType } from "../call";
import { FieldError, LEFT_TO_WORD } from "../errors";
import { textPiece } from "../pieces";

/** Windows-1252 from 128 to 159, where it differs from Unicode. */
const ANSI = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ";
const SYMBOL_FONT = /^(symbol|wingdings.*|webdings|marlett|mt extra|zapf ?dingbats)$/i;

export const sequence: FieldType = (call) => {
  const { sequences, headings } = call.environment;
  const name = call.value(call.argument(0, "name for its sequence").pieces).text.toLowerCase();
  // A second argument asks for the number at a bookmark.
  if (call.instruction.arguments.length > 1 && !call.has("*")) throw LEFT_TO_WORD;
  const now = headings?.() ?? [];
  const before = sequences.get(name);
  const level = Number(call.switchText("s") ?? 0);
  const isNewChapter = now.some((count, index) => index < level && count !== before?.headings[index]);
  const last = isNewChapter ? 0 : (before?.value ?? 0);
  const value = call.has("r") ? Number(call.switchText("r")) : call.has("c") ? last : last + 1;
  if (!Number.isInteger(value)) throw new FieldError("Its \\r switch needs a whole number.");
  sequences.set(name, { value, headings: [...now] });
  return call.has("h") && !call.has("*") ? [] : call.result({ text: String(value), number: value });
};

export const symbol: FieldType = (call) => {
  const written = call.value(call.argument(0, "character code").pieces).text;
  const code = /^(\d+|0x[\da-f]+)$/i.test(written) ? Number(written) : written.codePointAt(0);
  if (!code) throw new FieldError("It has no character code.");
  const name = call.switchText("f");
  const size = Number(call.switchText("s")) || undefined;
  // A symbol font's characters are in the private range from F000 (ECMA-376 §17.3.3.30).
  const text = code < 256 && SYMBOL_FONT.test(name ?? "") ? characterOf(0xf000 + code) : characterOf(code);
  return [{ ...textPiece(text, call.format), font: name || size ? { name, size } : undefined }];
};

export function characterOf(code: number): string {
  if (code > 0x10ffff) throw new FieldError(`No character has the code ${code}.`);
  return code === 11 ? "\n" : (ANSI[code - 128] ?? String.fromCodePoint(code));
}
