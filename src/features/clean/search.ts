import { InputError } from "../../core/errors";
import type { Steps } from "../../core/progress";
import { readZip, unpackEntry } from "../../docx/package/zip";
import type { Contents } from "../../docx/private-data/contents";
import { quoted, wordsIn } from "../../docx/private-data/kind";
import { HOME_FOLDER } from "../../docx/private-data/local-paths";
import { latin1 } from "../../docx/private-data/pictures/metadata";
import { XmlElement } from "../../docx/xml/element";
import { decodeAttribute } from "../../docx/xml/escape";
import { partLabel, type Places, type Remaining } from "./places";

// Searches every part of a written copy for what was removed. It knows nothing of where such things are usually kept,
// so it finds them in places that the cleaning does not know of either.

export interface Sought {
  names: readonly string[];
  /** Passages, values and paths. */
  values: readonly string[];
  /** Those that the user chose to keep, and need not be told of. */
  keptValues: readonly string[];
}

/** What programs put where there is no name. These words are in any file. */
const NO_ONE =
  /^(author|admin(istrator)?|user|owner|unknown|guest|default|none|name|company|home|microsoft.*|windows user|python-docx)$/i;
/** Anything shorter turns up by chance. */
const SHORTEST = { name: 4, nameInBinary: 6, value: 12 };
const SHOWN_TEXT = new Set(["w:t", "m:t", "a:t"]);
const DEEPEST_ZIP = 2;

export function* searchCopy(copy: Contents, places: Places, sought: Sought): Steps<Remaining[]> {
  const { docx } = copy;
  const names = sought.names.filter((name) => name.length >= SHORTEST.name && !NO_ONE.test(name));
  const values = [...new Set(sought.values.map(oneLine))].filter(
    (value) => value.length >= SHORTEST.value && /\p{L}/u.test(value),
  );
  const kept = sought.keptValues.map(oneLine).join("\n");
  const isKept = (value: string): boolean =>
    kept.includes(value.replaceAll("%20", " ").replaceAll("\\\\", "\\")) || kept.includes(value);
  const homeFoldersIn = (text: string): string[] => (text.match(HOME_FOLDER) ?? []).filter((folder) => !isKept(folder));

  const left = new Map<string, Remaining>();
  const report = (found: readonly string[], where: string): void => {
    for (const each of found) left.set(`${where} ${each}`, { text: `${quoted(each)} is still there`, where });
  };
  const parts = docx.names().filter((name) => !name.endsWith("/"));
  const texts = new Map(parts.map((part) => [part, textsOf(copy, part)]));
  let shown: string | undefined;
  // What the page shows anyway, such as a title that is also the first heading, is no secret.
  const isShown = (value: string): boolean => (shown ??= oneLine(copy.stories.map(wordsIn).join(" "))).includes(value);

  for (const [done, [part, text]] of [...texts].entries()) {
    yield { step: "Searching the copy", done, total: parts.length };
    if (!text) {
      for (const bytes of filesIn(docx.bytes(part), 0))
        report(inBinary(latin1(bytes), names, homeFoldersIn), partLabel(part));
      continue;
    }
    // A placeholder often reads like the name of its style.
    const passages = (/styles\w*\.xml$/i.test(part) ? [] : values).filter(
      (value) => text.unseen.includes(value) && !isShown(value) && !isKept(value),
    );
    report(
      [...names.filter((name) => hasWord(text.unseen, name)), ...passages, ...homeFoldersIn(text.unseen)],
      partLabel(part),
    );

    for (const found of new Set([...names.filter((name) => text.shown.includes(name)), ...homeFoldersIn(text.shown)])) {
      const paragraphs = docx.xml(part).descendants("w:p");
      const first = paragraphs.find((paragraph) => hasWord(wordsIn(paragraph), found));
      if (!first && paragraphs.length > 0) continue;
      left.set(`text ${part} ${found}`, {
        text: `The text says ${quoted(found)}`,
        where: first ? places.of(first) : partLabel(part),
      });
    }
  }
  return [...left.values()];
}

/** A part's visible text, and all its other text and attributes. Undefined unless it is XML. */
function textsOf({ docx }: Contents, part: string): { shown: string; unseen: string } | undefined {
  let shown = "";
  const [attributes, others] = [new Set<string>(), new Set<string>()];
  const visit = (node: XmlElement): void => {
    if (node.attributeSource) attributes.add(node.attributeSource);
    for (const child of node.children) {
      if (child instanceof XmlElement) visit(child);
      else if (typeof child !== "string") others.add(child.source);
      else if (SHOWN_TEXT.has(node.name)) shown += child;
      else others.add(child);
    }
    if (node.name === "w:p" || node.name === "a:p") shown += "\n";
  };
  if (!/\.(xml|rels)$/i.test(part)) return undefined;
  try {
    // The root's parent holds the comments around it.
    visit(docx.xml(part).parent!);
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
  const withoutNamespaces = [...attributes].join("|").replace(/\s(xmlns[:\w]*|Type|ContentType)="[^"]*"/g, "");
  return { shown, unseen: oneLine([decodeAttribute(withoutNamespaces), ...others].join("|")) };
}

/** `text` has a character for each byte. A name may be there in UTF-8 or in UTF-16. */
function inBinary(text: string, names: readonly string[], homeFoldersIn: (text: string) => string[]): string[] {
  const encodings = (name: string): Uint8Array[] => [
    new TextEncoder().encode(name),
    new Uint8Array(Uint16Array.from(name.split(""), (unit) => unit.charCodeAt(0)).buffer),
  ];
  const isThere = (name: string): boolean =>
    text.includes(name) || encodings(name).some((bytes) => text.includes(latin1(bytes)));
  const wideText = (text.match(/(?:[ -~]\0){8,}/g) ?? []).join("\n").replaceAll("\0", "");
  const found = names.filter((name) => name.length >= SHORTEST.nameInBinary && isThere(name));
  return [...found, ...homeFoldersIn(text), ...homeFoldersIn(wideText)];
}

/** An embedded workbook or document is a zip in turn. */
function* filesIn(bytes: Uint8Array, depth: number): Generator<Uint8Array> {
  yield bytes;
  if (depth >= DEEPEST_ZIP || latin1(bytes.subarray(0, 4)) !== "PK\x03\x04") return;
  try {
    for (const entry of readZip(bytes)) yield* filesIn(unpackEntry(entry), depth + 1);
  } catch (error) {
    // The object is reported as a whole anyway.
    if (!(error instanceof InputError)) throw error;
  }
}

function hasWord(text: string, word: string): boolean {
  const isLetter = (at: number): boolean => /[\p{Lu}\p{Ll}]/u.test(text[at] ?? "");
  for (let at = text.indexOf(word); at >= 0; at = text.indexOf(word, at + 1)) {
    if (!isLetter(at - 1) && !isLetter(at + word.length)) return true;
  }
  return false;
}

function oneLine(text: string): string {
  return text.replace(/\s{2,}|[^\S ]/g, " ").trim();
}
