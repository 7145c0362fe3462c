import { toBase64 } from "../../../core/helpers/bytes";
import { type Address, oneLine } from "../addresses";

// Each function gives a header's value in ASCII, folded into short lines, whatever text it was given.

const FOLD = "\r\n ";
/** So that an encoded word, after the longest header name, ends within RFC 2047's 76 columns. */
const BYTES_A_WORD = 39;
const LONGEST_PLAIN = 60;

/** "=?" would be read as the start of an encoded word. */
function isPlain(text: string): boolean {
  return /^[ -~]*$/.test(text) && !text.includes("=?") && text.length <= LONGEST_PLAIN;
}

function quoted(text: string): string {
  return `"${text.replace(/["\\]/g, "\\$&")}"`;
}

/** The text in UTF-8, in pieces of at most `size` bytes that split no character. */
function utf8Pieces(text: string, size: number): Uint8Array[] {
  const pieces: Uint8Array[] = [];
  for (let rest = text; rest !== "";) {
    const piece = new Uint8Array(size);
    const { read, written } = new TextEncoder().encodeInto(rest, piece);
    pieces.push(piece.subarray(0, written));
    rest = rest.slice(read);
  }
  return pieces;
}

/** RFC 2047. */
function encodedWords(text: string): string {
  return utf8Pieces(text, BYTES_A_WORD)
    .map((piece) => `=?utf-8?B?${toBase64(piece)}?=`)
    .join(FOLD);
}

export function textValue(given: string): string {
  const text = oneLine(given);
  if (!text.split(" ").every(isPlain)) return encodedWords(text);
  return (text.match(new RegExp(`\\S.{0,${LONGEST_PLAIN - 1}}(?= |$)`, "g")) ?? []).join(FOLD);
}

export function addressesValue(addresses: readonly Address[]): string {
  const mailbox = ({ name: given, address }: Address): string => {
    const name = oneLine(given);
    if (name === "") return address;
    return isPlain(name) ? `${quoted(name)} <${address}>` : `${encodedWords(name)}${FOLD}<${address}>`;
  };
  return addresses.map(mailbox).join(`,${FOLD}`);
}

/** For Content-Disposition, by RFC 2231. */
export function fileNameParameter(given: string): string {
  const name = oneLine(given);
  if (isPlain(name)) return `;${FOLD}filename=${quoted(name)}`;
  const escaped = (byte: number): string => `%${byte.toString(16).toUpperCase().padStart(2, "0")}`;
  return utf8Pieces(name, 18)
    .map((piece) => Array.from(piece, escaped).join(""))
    .map((piece, index) => `;${FOLD}filename*${index}*=${index === 0 ? "utf-8''" : ""}${piece}`)
    .join("");
}

/** For Content-Type, where mail programs that lack RFC 2231 look for the name. */
export function nameParameter(given: string): string {
  const name = oneLine(given);
  return `;${FOLD}name=${isPlain(name) ? quoted(name) : `"${encodedWords(name)}"`}`;
}
