import { runAt } from "../../core/document/paragraph";
import { rowsOf } from "../../core/helpers/collections";
import { isHeaderRow } from "../../data/lists/list";
import { type Lexicon, phrase } from "../../languages/lexicon";
import { isAssignment, isGrammarRule } from "../../text/code/lines";
import { countWords, isTitleCase } from "../../text/words";
import { placeIn } from "../lines";
import type { Definition } from "./definition";
import { type LabelledLine, plainText } from "./lines";
import { couldBeTerm, namesAt } from "./names";

const MOST_PLAIN_WORDS = 5;
const FORMULA = /\s[+*−]\s|[×÷]|\d\s?[x/]\s?\d/;
/** Before the sign, a sentence has begun: words follow a quoted term, or there is a defining verb. */
const SENTENCE = phrase((any) => String.raw`["”»]\s+(?!${any.alternatives})\p{L}|\s${any.formalVerbs}\s`);

/** `term = definition` lines. Lines that stand together are judged together: one rule of a grammar shows what the rest are. */
export function readEquations(lines: LabelledLine[]): Definition[] {
  const isEquation = ({ paragraph, text }: LabelledLine): boolean => !paragraph.cell && text.includes("=");
  const blocks = rowsOf(lines, (line, previous) => isEquation(line) === isEquation(previous));
  return blocks.filter(([line]) => isEquation(line!)).flatMap((block, index) => entriesIn(block, `equations ${index}`));
}

function entriesIn(block: LabelledLine[], group: string): Definition[] {
  const all = block.flatMap((line) => equationIn(line, group));
  const [header, first] = all;
  const { lexicon } = block[0]!;
  if (header && isHeaderRow(header.term, header.definition) && lexicon.has("meaningHeaders", header.definition)) {
    first?.extent.push(...header.extent);
    all.shift();
  }
  const entries = all.filter(({ definition }) => !isGrammarRule(definition) && !FORMULA.test(definition));
  // "VAT = 20%" is a sum unless it stands among definitions.
  const areMost = entries.length * 3 >= all.length * 2 && entries.length * 2 >= block.length;
  return areMost && entries.some(isInWords) ? entries : [];
}

function isInWords({ term, definition }: Definition): boolean {
  return /\p{L}{2}/u.test(definition) || (/\p{L}{2}/u.test(term) && /^\p{L}$/u.test(definition));
}

function isNoTerm(words: string, lexicon: Lexicon): boolean {
  if (SENTENCE(lexicon).test(words) || /:\s/.test(words)) return true;
  if (countWords(words) > MOST_PLAIN_WORDS && !isTitleCase(words)) return true;
  return words.includes(" ") && !couldBeTerm(words, lexicon);
}

function equationIn(line: LabelledLine, group: string): Definition[] {
  const equals = line.text.indexOf("=");
  const left = line.text.slice(0, equals);
  const definition = plainText(line.text.slice(equals + 1));
  const run = runAt(line.paragraph, line.start + equals);
  // `skiff, dinghy = a small boat`
  const parts = /^["“«„]|\(/.test(left) ? [left.trim()] : left.trim().split(/,\s+/);
  // `red = stop, green = go` is a key to a figure.
  if (/[,;]\s(?:\S+\s?){1,2}=/.test(definition.slice(0, 60))) return [];
  if (!definition || isAssignment(line.text) || parts.some((part) => isNoTerm(part, line.lexicon))) return [];
  if (run?.protectedAs || run?.link || run?.verbatim) return [];
  const entry = { definition, form: "entry", isTabular: true, group } as const;
  const names = parts.flatMap((part) => namesAt(line, 0, left.trimEnd().length, part));
  return names.map((name) => ({ ...name, ...entry, extent: [placeIn(line)] }));
}
