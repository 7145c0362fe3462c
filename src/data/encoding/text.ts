import { InputError } from "../../core/errors";
import { enforceLimit } from "../../core/limits";
import { guessCodePage } from "./code-page-guess";
import { checkEncoding, codePageOf, decodeAs, encodingLabel, latin1 } from "./code-pages";

const SIGNATURES = {
  "PK\x03\x04": "a zip archive, such as a Word document or a workbook",
  "\xD0\xCF\x11\xE0": "a binary Office file, such as a .doc or an .xls",
  "%PDF-": "a PDF file",
  "{\\rtf": "an RTF file",
  "\x89PNG": "a PNG picture",
  "\xFF\xD8\xFF": "a JPEG picture",
  "\x1F\x8B": "a gzip archive",
};

const SAMPLE_BYTES = 4096;

export interface TextOptions {
  /** Its code page is tried first on a file that is not Unicode. The system's if not given. */
  locale?: string;
  /** Such as "windows-1250", in place of the one that is recognised. A byte-order mark overrules it. */
  encoding?: string;
}

/** How a file that does not say what it is was read. */
export interface EncodingUsed {
  name: string;
  /** Some of the words that depend on it, for the user to judge by. */
  sample: string;
}

interface DecodedText {
  text: string;
  encoding?: EncodingUsed;
}

/** Whether the bytes begin like a zip archive or an OLE container, as every workbook does. */
export function isOfficeContainer(bytes: Uint8Array): boolean {
  return /^(PK\x03\x04|\xD0\xCF\x11\xE0)/.test(latin1(bytes.subarray(0, 4)));
}

/** Reads UTF-8, UTF-16 (marked or not) or a code page. `warnings` hears of text that may have come out wrong. */
export function decodeText(
  bytes: Uint8Array,
  name = "The file",
  warnings: string[] = [],
  options: TextOptions = {},
): string {
  return decodeFile(bytes, name, warnings, options).text;
}

/** As `decodeText`, and tells which code page it took. */
export function decodeFile(bytes: Uint8Array, name: string, warnings: string[], options: TextOptions): DecodedText {
  enforceLimit("dataFileBytes", bytes.length, `${name}'s size`);
  const head = latin1(bytes.subarray(0, 8));
  const refuse = (what: string): never => {
    throw new InputError(`${name} is ${what}, not a text file. Save it as CSV UTF-8 or as plain text.`);
  };
  for (const [signature, what] of Object.entries(SIGNATURES)) if (head.startsWith(signature)) refuse(what);
  if (/^(\xFF\xFE\0\0|\0\0\xFE\xFF)/.test(head)) throw new InputError(`${name} is in UTF-32. Save it as UTF-8.`);

  const chosen = options.encoding ? checkEncoding(options.encoding) : undefined;
  const isMarked = /^(\xEF\xBB\xBF|\xFF\xFE|\xFE\xFF)/.test(head);
  const wide = utf16Order(bytes, head);
  let decoded: DecodedText;
  if (chosen && !isMarked) decoded = decodeChosen(bytes, chosen, name, warnings);
  else if (wide) decoded = { text: new TextDecoder(wide).decode(bytes) };
  else decoded = decodeNarrow(bytes, name, warnings, options.locale);
  const { text, encoding } = decoded;
  const sample = text.slice(0, SAMPLE_BYTES).replace(/\0+(?=[,;\t"\r\n]|$)/g, "");
  if ((sample.match(/[\0-\x08\x0E-\x1A]/g)?.length ?? 0) > 2 + sample.length / 50) refuse("binary data");
  // Old exporters pad with zeros and end with Ctrl+Z; files joined end to end carry a byte-order mark each.
  return { text: text.replace(/[\0\x1A]|^\uFEFF+/gm, ""), encoding };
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

function decodeChosen(bytes: Uint8Array, encoding: string, name: string, warnings: string[]): DecodedText {
  const text = decodeAs(bytes, encoding);
  const sample = sampleOf(text);
  if (/[\uFFFD\x80-\x9F]/.test(text)) {
    warnings.push(
      `Line ${firstDamagedLine(text)} of ${name} is not ${encodingLabel(encoding)}. Choose another encoding.`,
    );
  } else if (sample && encoding !== "utf-8" && asUtf8(bytes) !== undefined) {
    warnings.push(`${name} was read as ${encodingLabel(encoding)}, which gives "${sample}", but it looks like UTF-8.`);
  }
  return { text, encoding: { name: encoding, sample } };
}

function decodeNarrow(bytes: Uint8Array, name: string, warnings: string[], locale?: string): DecodedText {
  const utf8 = asUtf8(bytes);
  if (utf8 !== undefined) return { text: utf8 };
  const raw = latin1(bytes);
  const { codePage, isSure, isClean } = guessCodePage(
    raw,
    codePageOf(locale ?? Intl.DateTimeFormat().resolvedOptions().locale),
  );
  const valid = raw.match(/[\xC2-\xDF][\x80-\xBF]|[\xE0-\xEF][\x80-\xBF]{2}/g)?.length ?? 0;
  const lenient = new TextDecoder().decode(bytes);
  // Chinese and Korean hold many pairs of bytes that are UTF-8 by chance.
  if (raw.startsWith("\xEF\xBB\xBF") || (valid >= lenient.split("\uFFFD").length - 1 && !(isSure && isClean))) {
    const line = firstDamagedLine(lenient);
    throw new InputError(`${name} is UTF-8, but line ${line} is damaged or in another encoding. Save it as UTF-8.`);
  }
  const text = decodeAs(bytes, codePage);
  const sample = sampleOf(text);
  if (!isSure) {
    warnings.push(
      `${name} does not say how it is encoded, and was read as ${encodingLabel(codePage)}: "${sample}". ` +
        "If that looks wrong, choose another encoding, or save the file as UTF-8.",
    );
  }
  return { text, encoding: { name: codePage, sample } };
}

function asUtf8(bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

function firstDamagedLine(text: string): number {
  return text.slice(0, text.search(/[\uFFFD\x80-\x9F]/)).split(/\r\n?|\n/).length;
}

/** The first words that each bring a new character from outside ASCII. */
function sampleOf(text: string): string {
  const seen = new Set<string>();
  const words: string[] = [];
  const start = Math.max(0, text.search(/[^\0-\x7F]/) - 30);
  for (const word of text.slice(start, start + 100_000).split(/[\0- ,;"|]+/)) {
    const fresh = word.match(/[^\0-\x7F]/g)?.filter((character) => !seen.has(character)) ?? [];
    for (const character of fresh) seen.add(character);
    if (fresh.length > 0 && words.push(word.slice(0, 30).replace(/[\x7F-\x9F]/g, "\uFFFD")) === 4) break;
  }
  return words.join(", ");
}
