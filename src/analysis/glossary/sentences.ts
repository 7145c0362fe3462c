import { phrase } from "../../languages/lexicon";
import { isCapitalised } from "../../text/words";
import { DOUBTS, type Opening } from "./definition";
import { isEmphasised, type LabelledLine } from "./lines";
import { namesAt, type QuotedNames, quotedNamesIn } from "./names";
import { laterSentences, sentenceEnd, unquotedSentence } from "./unquoted";
import { verbAt } from "./wording";

/** What may stand between the start of a clause and its term: "The term", "To". */
const INTRODUCTION = phrase(
  (any) => String.raw`(?<=^|[.:;,]\s+)(?:(?:${any.articles}|${any.prepositions})\s*)?(?<word>${any.termWords}\s*)?$`,
  "i",
);
/** It takes the place of the quoted term while a formula is looked for around it. */
const MARK = "\uE000";
const FORMULA = phrase((any) => any.formulas.replaceAll("TERM", `${MARK}[\\s,:]*`) + "[\\s,:]*", "i");
const FINAL_VERB = phrase((any) => String.raw`\s${any.finalVerbs}(?=[.,])`);
const SWEEPING = phrase(
  (any) =>
    String.raw`^\s*(?:${any.includingVerbs}|${any.eventVerbs}|${any.describingVerbs}|${any.copulas}\s(?!${any.articles})${any.indefinites})`,
  "i",
);
const BORROWED = phrase((any) => String.raw`^[\s,]*(?=${any.prepositions})${any.pointingVerbs}`);
const PLAINLY_IS = phrase((any) => String.raw`^\s*${any.copulas}\s${any.articles}`);

/** Definitions that have a verb: `"Cargo" means…`, wherever in the line they stand. */
export function sentencesIn(line: LabelledLine, isInSection: boolean): Opening[] {
  const { text, lexicon } = line;
  const defining = quotedNamesIn(text, lexicon).filter((group) => meaningOf(line, group, text.length, isInSection));
  const starts = defining.map((group) => group.start - (introductionOf(line, group)?.[0].length ?? 0));
  const openings = defining.map((group, index): Opening => {
    const start = starts[index]!;
    const next = Math.max(group.end, starts[index + 1] ?? text.length);
    // A definition in the middle of a clause ends with its sentence.
    const end = start > 0 && (!isInSection || index > 0) ? sentenceEnd(line, group.end, next) : next;
    const names = group.names.flatMap((name) => namesAt(line, name.start, name.end, `“${name.term}”`));
    return { names, definition: "", ...meaningOf(line, group, end, isInSection), shape: "verb", start, end };
  });
  if (openings[0]?.start === 0) return openings;
  if (openings.length === 0) openings.push(...laterSentences(line, isInSection));
  const unquoted = unquotedSentence(line, isInSection, openings[0]?.start ?? text.length);
  return unquoted ? [unquoted, ...openings] : openings;
}

/** Null if the quoted words do not start a clause. */
function introductionOf({ text, lexicon }: LabelledLine, { start }: QuotedNames): RegExpExecArray | null {
  return INTRODUCTION(lexicon).exec(text.slice(Math.max(0, start - 30), start));
}

/** What the text up to `end` says that the quoted words mean. The weaker its verb, the more else must show a term. */
function meaningOf(
  line: LabelledLine,
  group: QuotedNames,
  end: number,
  isInSection: boolean,
): { definition: string; doubt?: string } | undefined {
  const { text, lexicon } = line;
  const [before, after] = [text.slice(Math.max(0, group.start - 40), group.start), text.slice(group.end, end)];
  const formula = FORMULA(lexicon).exec(before + MARK + after.slice(0, 400));
  if (formula) {
    const rest = after.slice(formula.index + formula[0].length - before.length - MARK.length);
    return { definition: rest.replace(FINAL_VERB(lexicon), "") };
  }
  const verb = verbAt(after, lexicon);
  if (!verb) return undefined;
  const [name, meaning] = [group.names[0]!, { definition: verb.definition }];
  const introduction = introductionOf(line, group);
  const hasCapital = isCapitalised(name.term);
  // `…is a "commercial item" as defined in the Act` borrows a term.
  if (!introduction && BORROWED(lexicon).test(after)) return undefined;
  if (verb.isSure) return introduction || hasCapital || isInSection ? meaning : undefined;
  if (!introduction) return undefined;
  const startsLine = introduction[0].length === group.start;
  if (isInSection) return startsLine || hasCapital ? meaning : undefined;
  // The title of a book is followed by "is a" too, but it follows no "A".
  if (startsLine && lexicon.is("indefinites", before.trim()) && lexicon.starts("copulas", after.trimStart()))
    return meaning;
  if (!hasCapital) return undefined;
  if (isEmphasised(line, name.start, name.end) || SWEEPING(lexicon).test(after)) return meaning;
  const isGuess = PLAINLY_IS(lexicon).test(after);
  if (introduction.groups!.word || (startsLine && isGuess))
    return { ...meaning, doubt: isGuess ? DOUBTS.line : undefined };
  return undefined;
}
