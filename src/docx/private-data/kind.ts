import { quotedStart } from "../../core/helpers/strings";
import { shownText } from "../model/run-content";
import { kindOf } from "../model/vocabulary";
import type { XmlElement } from "../xml/element";
import type { Contents } from "./contents";

/** One thing that a file holds. */
export interface Found {
  /** In plain words, with its value. Without one it is not listed: it is empty, or a copy of something that is. */
  text?: string;
  /** People and firms that it names, which a clean copy is searched for. */
  names?: string[];
  /** Likewise, the passages and paths in it. */
  values?: string[];
  /** Left out where one removal serves a whole list. */
  remove?(): void;
}

/** A kind of data that a recipient should not get. */
export interface Kind<Id extends string = string> {
  id: Id;
  label: string;
  /** What completes "The file holds …". */
  summary(listed: readonly Found[]): string;
  /** It is part of the content. These go first, since what only they show is then shown by nothing. */
  isContent?: boolean;
  /** Changes nothing. */
  find(contents: Contents): Iterable<Found>;
}

const LONGEST_QUOTE = 100;
const MOST_NAMES = 3;

export function quoted(text: string): string {
  return quotedStart(text, LONGEST_QUOTE);
}

/** "a", "a and b", "a, b and c". */
export function inWords(items: readonly string[]): string {
  return items.length > 1 ? `${items.slice(0, -1).join(", ")} and ${items.at(-1)}` : (items[0] ?? "");
}

export function namesIn(found: readonly Found[]): string[] {
  return [...new Set(found.flatMap(({ names = [] }) => names.map((name) => name.trim())))].filter(Boolean);
}

/** Such as " (Ann Lee, Bo and 2 more)"; nothing if no one is named. */
export function withNames(found: readonly Found[]): string {
  const names = namesIn(found);
  const shown = names.length > MOST_NAMES ? [...names.slice(0, 2), `${names.length - 2} more`] : names;
  return names.length > 0 ? ` (${inWords(shown)})` : "";
}

/** All the words under a node, deleted and hidden ones too, with a space between paragraphs. */
export function wordsIn(node: XmlElement): string {
  if (node.name === "w:t") return shownText(node);
  if (node.name === "w:delText" || node.name === "m:t") return node.text();
  if (node.name === "mc:Fallback" || kindOf(node) === "properties") return "";
  return node.elements().map(wordsIn).join("") + (/^w:(p|tab|br)$/.test(node.name) ? " " : "");
}
