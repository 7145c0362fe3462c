import { InputError } from "../core/errors";
import { enforceLimit } from "../core/limits";

const SIGNATURES = {
  "PK\x03\x04": "a zip archive, such as a Word document or a workbook",
  "\xD0\xCF\x11\xE0": "a binary Office file, such as a .doc or an .xls",
  "%PDF-": "a PDF file",
  "{\\rtf": "an RTF file",
  "\x89PNG": "a PNG picture",
  "\xFF\xD8\xFF": "a JPEG picture",
  "\x1F\x8B": "a gzip archive",
};

/** Bytes 0x80 to 0x9F. Node 20 decodes Windows-1252 as Latin-1, which has control characters there. */
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ";
const SAMPLE_BYTES = 4096;

/** Whether the bytes begin like a zip archive or an OLE container, as every workbook does. */
export function isOfficeContainer(bytes: Uint8Array): boolean {
  return /^(PK\x03\x04|\xD0\xCF\x11\xE0)/.test(latin1(bytes.subarray(0, 4)));
}

/** Reads UTF-8, UTF-16 (marked or not) or Windows-1252. `warnings` hears of text that may have come out wrong. */
export function decodeText(bytes: Uint8Array, name = "The file", warnings: string[] = []): string {
  enforceLimit("dataFileBytes", bytes.length, `${name}'s size`);
  const head = latin1(bytes.subarray(0, 8));
  const refuse = (what: string): never => {
    throw new InputError(`${name} is ${what}, not a text file. Save it as CSV UTF-8 or as plain text.`);
  };
  for (const [signature, what] of Object.entries(SIGNATURES)) if (head.startsWith(signature)) refuse(what);
  if (/^(\xFF\xFE\0\0|\0\0\xFE\xFF)/.test(head)) throw new InputError(`${name} is in UTF-32. Save it as UTF-8.`);

  const wide = utf16Order(bytes, head);
  const text = wide ? new TextDecoder(wide).decode(bytes) : decodeNarrow(bytes, name, warnings);
  const sample = text.slice(0, SAMPLE_BYTES).replace(/\0+(?=[,;\t"\r\n]|$)/g, "");
  if ((sample.match(/[\0-\x08\x0E-\x1A]/g)?.length ?? 0) > 2 + sample.length / 50) refuse("binary data");
  // Old exporters pad with zeros and end with Ctrl+Z; files joined end to end carry a byte-order mark each.
  return text.replace(/[\0\x1A]|^\uFEFF+/gm, "");
}

function utf16Order(bytes: Uint8Array, head: string): "utf-16le" | "utf-16be" | undefined {
  if (head.startsWith("\xFF\xFE")) return "utf-16le";
  if (head.startsWith("\xFE\xFF")) return "utf-16be";
  // Unmarked: in any script, separators and line ends put a zero on the same side of their pair.
  let little = 0;
  let big = 0;
  for (let at = 0; at + 1 < Math.min(bytes.length, SAMPLE_BYTES); at += 2) {
    if (bytes[at + 1] === 0 && bytes[at]! > 0 && bytes[at]! < 0x80) little++;
    if (bytes[at] === 0 && bytes[at + 1]! > 0 && bytes[at + 1]! < 0x80) big++;
  }
  if (Math.max(little, big) * 100 < Math.min(bytes.length, SAMPLE_BYTES) || bytes.length % 2) return undefined;
  return little > big ? "utf-16le" : big > little ? "utf-16be" : undefined;
}

function decodeNarrow(bytes: Uint8Array, name: string, warnings: string[]): string {
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    // Not UTF-8, or not all of it.
  }
  const raw = latin1(bytes);
  const valid = raw.match(/[\xC2-\xDF][\x80-\xBF]|[\xE0-\xEF][\x80-\xBF]{2}/g)?.length ?? 0;
  const lenient = new TextDecoder().decode(bytes);
  if (raw.startsWith("\xEF\xBB\xBF") || valid >= lenient.split("\uFFFD").length - 1) {
    const line = lenient.slice(0, lenient.indexOf("\uFFFD")).split(/\r\n?|\n/).length;
    throw new InputError(`${name} is UTF-8, but line ${line} is damaged or in another encoding. Save it as UTF-8.`);
  }
  const text = raw.replace(/[\x80-\x9F]/g, (character) => WINDOWS_1252[character.charCodeAt(0) - 0x80]!);
  // No western word has four accented letters running, or a symbol inside it: that is another code page.
  const odd = /[¡-ÿ]{4}|[¤¦¨¬¯¸][¡-ÿ]|[\x81\x8D\x8F\x90\x9D]|[a-z][³¹¿¥£ƒ‚„†‡ˆ‰ŠŽŸ][a-z]/.exec(text);
  if (odd) {
    const sample = text.slice(Math.max(0, odd.index - 4), odd.index + 8).replace(/\s+/g, " ");
    warnings.push(`${name} was read as Windows-1252, and "${sample}" looks wrong. If it is, save the file as UTF-8.`);
  }
  return text;
}

function latin1(bytes: Uint8Array): string {
  return new TextDecoder("utf-16le").decode(new Uint16Array(bytes));
}
