import { InputError } from "../../core/errors";

/** The encodings from before Unicode that are recognised, the commonest first, by the names that `TextDecoder` has. */
export const CODE_PAGES = {
  "windows-1252": "Western European",
  "windows-1250": "Central European",
  "windows-1251": "Cyrillic",
  "windows-1254": "Turkish",
  "windows-1253": "Greek",
  "windows-1257": "Baltic",
  shift_jis: "Japanese",
  gbk: "Simplified Chinese",
  big5: "Traditional Chinese",
  "euc-kr": "Korean",
  "windows-1255": "Hebrew",
  "windows-1256": "Arabic",
  "windows-874": "Thai",
  "windows-1258": "Vietnamese",
  macintosh: "Western European, Mac",
  ibm850: "Western European, DOS",
  "iso-8859-2": "Central European, ISO",
  ibm852: "Central European, DOS",
  "koi8-r": "Cyrillic, KOI8",
  ibm866: "Cyrillic, DOS",
  "euc-jp": "Japanese, EUC",
} as const;

export type CodePage = keyof typeof CODE_PAGES;

/** The code page that Windows, and so Excel's "CSV", uses in each language. */
const OF_LOCALE: [RegExp, CodePage][] = [
  [/^(cs|sk|pl|hu|sl|hr|bs|ro|sq|sr-Latn)\b/, "windows-1250"],
  [/^(ru|uk|be|bg|mk|sr|kk|ky|mn|tt)\b/, "windows-1251"],
  [/^el\b/, "windows-1253"],
  [/^(tr|az|uz)\b/, "windows-1254"],
  [/^he\b/, "windows-1255"],
  [/^(ar|fa|ur)\b/, "windows-1256"],
  [/^(lt|lv|et)\b/, "windows-1257"],
  [/^vi\b/, "windows-1258"],
  [/^th\b/, "windows-874"],
  [/^ja\b/, "shift_jis"],
  [/^ko\b/, "euc-kr"],
  [/^zh-(Hant|TW|HK|MO)\b/, "big5"],
  [/^zh\b/, "gbk"],
];

/** Bytes 0x80 to 0xFF of what Excel calls "CSV (MS-DOS)", which `TextDecoder` lacks. */
const DOS: Record<string, string> = {
  ibm850:
    "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒáíóúñÑªº¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐└┴┬├─┼ãÃ╚╔╩╦╠═╬¤ðÐÊËÈıÍÎÏ┘┌█▄¦Ì▀ÓßÔÒõÕµþÞÚÛÙýÝ¯´\xAD±‗¾¶§÷¸°¨·¹³²■\xA0",
  ibm852:
    "ÇüéâäůćçłëŐőîŹÄĆÉĹĺôöĽľŚśÖÜŤťŁ×čáíóúĄąŽžĘę¬źČş«»░▒▓│┤ÁÂĚŞ╣║╗╝Żż┐└┴┬├─┼Ăă╚╔╩╦╠═╬¤đĐĎËďŇÍÎě┘┌█▄ŢŮ▀ÓßÔŃńňŠšŔÚŕŰýÝţ´\xAD˝˛ˇ˘§÷¸°¨˙űŘř■\xA0",
};

const OF_NUMBER: Record<string, string> = { 932: "shift_jis", 936: "gbk", 949: "euc-kr", 950: "big5", 65001: "utf-8" };

export function codePageOf(locale: string): CodePage {
  return OF_LOCALE.find(([languages]) => languages.test(locale))?.[1] ?? "windows-1252";
}

/** The usual name of an encoding that a user gives as "cp1250", "1250", "Latin2" or "Shift-JIS". */
export function checkEncoding(given: string): string {
  const label = String(given).trim().toLowerCase();
  const number = /^(?:cp|windows|ibm|dos)?[-_ ]?(\d+)$/.exec(label)?.[1];
  const name = number
    ? (OF_NUMBER[number] ?? (/^8[56]/.test(number) ? `ibm${number}` : `windows-${number}`))
    : label.replace(/^latin-/, "latin").replace(/^mac-?roman$/, "macintosh");
  try {
    return Object.hasOwn(DOS, name) ? name : new TextDecoder(name).encoding;
  } catch {
    const message = `"${given}" is not a known encoding. Use utf-8 or one of: ${Object.keys(CODE_PAGES).join(", ")}.`;
    throw new InputError(message, { option: "encoding" });
  }
}

/** "Central European (windows-1250)". */
export function encodingLabel(encoding: string): string {
  return Object.hasOwn(CODE_PAGES, encoding) ? `${CODE_PAGES[encoding as CodePage]} (${encoding})` : encoding;
}

/** A byte that the encoding has no character for becomes U+FFFD or a control character. */
export function decodeAs(bytes: Uint8Array, encoding: string): string {
  const dos = DOS[encoding];
  if (dos) return latin1(bytes).replace(/[\x80-\xFF]/g, (byte) => dos[byte.charCodeAt(0) - 0x80]!);
  // Node 20 decodes it as Latin-1.
  if (encoding === "windows-1252")
    return latin1(bytes).replace(/[\x80-\x9F]/g, (byte) => windows1252(byte.charCodeAt(0)));
  const text = new TextDecoder(encoding).decode(bytes);
  // Vietnamese has its tone marks as bytes of their own. Node's Shift JIS has Ctrl+Z in another place.
  return encoding === "windows-1258"
    ? text.normalize()
    : encoding === "shift_jis"
      ? text.replaceAll("\x1C", "\x1A")
      : text;
}

/** A character for each byte, with the byte's number. */
export function latin1(bytes: Uint8Array): string {
  return new TextDecoder("utf-16le").decode(new Uint16Array(bytes));
}

/** From 128 to 159. Its other characters have their Unicode numbers. */
const OWN_CHARACTERS = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ";

/** The character that has this number in Windows-1252. */
export function windows1252(number: number): string {
  return OWN_CHARACTERS[number - 128] ?? String.fromCharCode(number);
}
