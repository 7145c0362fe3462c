import type { Snapshot } from "../../core/snapshot";
import { vocabularyOf } from "../vocabulary";
import type { LineEnd } from "./line-ends";

/** What a hyphen at a line's end is: put there by wrapping, part of a compound, or hanging, as in "pre- and post-war". */
export type Hyphen = "wrapping" | "compound" | "hanging" | "unknown";

/** The letters on either side of the hyphen that ends the line. */
export function halvesOf({ above, below }: LineEnd): [string, string] {
  return [/\p{L}*(?=.$)/u.exec(above.text.slice(-40))![0], /^\p{L}*/u.exec(below.text)![0]];
}

export function judgeHyphen(snapshot: Snapshot, end: LineEnd): Hyphen {
  const [head, tail] = halvesOf(end);
  if (head === "" || tail === "") return "compound";
  const words = vocabularyOf(snapshot);
  const [closed, hyphenated] = [words.count(head + tail), words.count(head, tail)];
  if (closed > hyphenated) return "wrapping";
  if (hyphenated > 0) return "compound";
  if (words.lexicon.is("conjunctions", tail) || words.lexicon.is("rangeWords", tail)) return "hanging";
  // The halves themselves are counted once each.
  const areWords = words.count(head) > 1 && words.count(tail) > 1;
  return areWords || (/^\p{Lu}/u.test(tail) && /\p{Ll}$/u.test(head)) ? "compound" : "unknown";
}
