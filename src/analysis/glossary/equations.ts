import { runAt } from "../../core/document/paragraph";
import { isHeaderRow } from "../../data/lists/list";
import { type Lexicon, phrase } from "../../languages/lexicon";
import { isAssignment, isGrammarRule } from "../../text/assignments";
import { countWords, isTitleCase } from "../../text/words";
import { placeIn } from "../lines";
import type { Definition } from "./definition";
import { type LabelledLine, plainText } from "./lines";
import { couldBeTerm, namesIn } from "./names";

const MOST_PLAIN_WORDS = 5;
const FORMULA = /\s[+*−]\s|[×÷]|\d\s?[x/]\s?\d/;
/** Before the sign, a sentence has begun: words follow a quoted term, or there is a defining verb. */
const SENTENCE = phrase((any) => String.raw`["”»]\s+(?!${any.alternatives})\p{L}|\s${any.formalVerbs}\s`);

/** `term = definition` lines. Lines that stand together are judged together: one rule of a grammar shows what the rest are. */
export function readEquations(lines: LabelledLine[]): Definition[] {
  const blocks: LabelledLine[][] = [[]];
  for (const line of lines) {
    if (!line.paragraph.cell && line.text.includes("=")) blocks.at(-1)!.push(line);
    else if (blocks.at(-1)!.length > 0) blocks.push([]);
  }
  return blocks.flatMap((block, index) => {
    const all = block.flatMap((line) => equationIn(line, `equations ${index}`));
    const [header, first] = all;
    if (
      header &&
      isHeaderRow(header.term, header.definition) &&
      block[0]!.lexicon.has("meaningHeaders", header.definition)
    ) {
      first?.extent.push(...header.extent);
      all.shift();
    }
    const entries = all.filter(({ definition }) => !isGrammarRule(definition) && !FORMULA.test(definition));
    // "VAT = 20%" is a sum unless it stands among definitions.
    return entries.length * 3 >= all.length * 2 && entries.length * 2 >= block.length && entries.some(isInWords)
      ? entries
      : [];
  });
}

function isInWords({ term, definition }: Definition): boolean {
  return /\p{L}{2}/u.test(definition) || (/\p{L}{2}/u.test(term) && /^\p{L}$/u.test(definition));
}

function startsASentence(words: string, lexicon: Lexicon): boolean {
  const isLong = countWords(words) > MOST_PLAIN_WORDS && !isTitleCase(words);
  return (
    isLong ||
    SENTENCE(lexicon).test(words) ||
    /:\s/.test(words) ||
    (words.includes(" ") && !couldBeTerm(words, lexicon))
  );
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
  if (!definition || isAssignment(line.text) || parts.some((part) => startsASentence(part, line.lexicon))) return [];
  if (run?.protectedAs || run?.link || run?.verbatim) return [];
  const place = placeIn(line, 0, left.trimEnd().length);
  return parts
    .flatMap((part) => namesIn(part, line.lexicon))
    .map((name) => ({
      ...name,
      definition,
      place,
      form: "entry",
      extent: [placeIn(line)],
      isTabular: true,
      group,
    }));
}
