import { groupBy } from "../../core/helpers/collections";
import { type Snapshot, SOFT_HYPHEN } from "../../core/snapshot";
import { dictionaryOf } from "../../languages";
import { plainWord } from "../../text/words";
import { documentLanguage } from "../language";
import { vocabularyOf } from "../vocabulary";
import type { LineEnd } from "./line-ends";
import type { Verdict } from "./verdicts";
import { endsInAddress } from "./wording";

/** What a hyphen at a line's end is: put there by wrapping, part of a compound, or hanging, as in "pre- and post-war". */
export type Hyphen = "wrapping" | "compound" | "hanging" | "unknown";

/** In letters. A shorter word, such as "in", is more often a syllable than the start of a compound. */
const SHORTEST_PART = 3;

/** The letters on either side of the hyphen that ends the line. */
export function halvesOf({ above, below }: LineEnd): [string, string] {
  return [/\p{L}*(?=.$)/u.exec(above.text.slice(-40))![0], /^\p{L}*/u.exec(below.text)![0]];
}

/** For those of the line ends that have a hyphen. */
export function judgeHyphens(snapshot: Snapshot, verdicts: readonly Verdict[]): Map<LineEnd, Hyphen> {
  const broken = verdicts.map(({ end }) => end).filter(({ ending }) => ending === "hyphen");
  const halves = groupBy(broken.flatMap(halvesOf), plainWord);
  const standsAlone = (word: string): boolean =>
    vocabularyOf(snapshot).count(word) > halves.get(plainWord(word))!.length;
  const judged = broken.map((end) => [end, judge(snapshot, end, standsAlone)] as const);
  // Many programs never split a word, and end a line only at a hyphen that the writer typed.
  const splitsWords = judged.some(([, hyphen]) => hyphen === "wrapping");
  return new Map(judged.map(([end, hyphen]) => [end, hyphen ?? (splitsWords ? "wrapping" : "unknown")]));
}

/** The document's own spelling comes before the dictionary's. No answer where both are right: "life-time", "lifetime". */
function judge(snapshot: Snapshot, end: LineEnd, standsAlone: (word: string) => boolean): Hyphen | undefined {
  if (end.above.text.endsWith(SOFT_HYPHEN)) return "wrapping";
  if (endsInAddress(end.above.text)) return "compound";
  const [head, tail] = halvesOf(end);
  const [words, dictionary] = [vocabularyOf(snapshot), dictionaryOf(documentLanguage(snapshot).language)];
  const isListed = (word: string): boolean => dictionary?.has(plainWord(word).normalize("NFKC")) ?? false;
  const isWord = (half: string): boolean => isListed(half) || standsAlone(half);
  const isConjunction = words.lexicon.is("conjunctions", tail);
  const mayHang = isConjunction || words.lexicon.is("rangeWords", tail);
  if (head === "" || tail === "") return mayHang && end.below.text[tail.length] === " " ? "hanging" : "compound";

  const [closed, hyphenated] = [words.count(head + tail), words.count(head, tail)];
  // "ten- or twelve-year" is no tenor.
  if (isConjunction && /^\S+ [\p{L}\d]+-/u.test(end.below.text)) return "hanging";
  if (closed > hyphenated) return "wrapping";
  if (hyphenated > 0 || (/^\p{Lu}/u.test(tail) && /\p{Ll}$/u.test(head))) return "compound";
  const isPrefix = words.lexicon.is("prefixes", head);
  const isInChain = end.above.text.at(-head.length - 2) === "-" || end.below.text[tail.length] === "-";
  const areWords = (isPrefix || ((isInChain || head.length >= SHORTEST_PART) && isWord(head))) && isWord(tail);
  if (isListed(head + tail)) {
    if (isWord(tail) && dictionary!.needsHyphen(plainWord(`${head}-${tail}`))) return "unknown";
    return areWords ? undefined : "wrapping";
  }
  const isSyllable = dictionary !== undefined && !isConjunction && !areWords;
  if (mayHang && end.below.text[tail.length] === " " && !isSyllable) return "hanging";
  return areWords ? "compound" : "unknown";
}
