import { phrase } from "../../languages/lexicon";
import { matchesIn } from "../../text/matches";
import { splitSentences } from "../../text/sentences";
import { countWords, isTitleCase } from "../../text/words";
import { DOUBTS, type Opening } from "./definition";
import { emphasisedLength, isEmphasised, type LabelledLine } from "./lines";
import { couldBeTerm, isLabel, namesAt } from "./names";
import { statesARule, verbAt } from "./wording";

// Sentences that define a term without quotation marks.

/** The term is the group that matched. Only the start of its meaning shows where it ends. */
const FORMULA = phrase((any) => {
  const formulas = any.formulas.replaceAll("TERM", String.raw`([^,:«„“"]{3,50}?)[,:]?`);
  return String.raw`^(?:[^.]{0,60}, )?${formulas}[\s,:]+(?=${any.allDeterminers}|${any.relatives}|${any.eventVerbs})`;
}, "di");
const VERB = phrase((any) => String.raw`\s(?:${any.formalVerbs}|${any.meansVerbs})[\s:,]`, "gi");
const VERB_IN_GLOSSARY = phrase((any) => String.raw`\s(?:${any.formalVerbs}|${any.meansVerbs}|${any.pointingVerbs})`);
const TERM_WORD = phrase((any) => `^${any.termWords} `);
const CLAUSE_START = phrase(
  (any) => String.raw`^.*(?:[.;:]|(?<comma>,))\s+(?:${any.conjunctions}\s)?(?:\(\w{1,4}\)\s)?`,
);
/** Unlike "Least Squares means were computed", a definition goes on with a noun phrase or a pointer. */
const GOES_ON_TO_DEFINE = phrase(
  (any) => String.raw`^\s(?:${any.meansVerbs}(?:[:,]|\s${any.allDeterminers})|${any.pointingVerbs})`,
);
const LONGEST_SENTENCE = 2000;

/** Where the sentence that goes on at `start` ends, or `limit` if it is the last before that. */
export function sentenceEnd({ text, lexicon }: LabelledLine, start: number, limit = text.length): number {
  const end = Math.min(limit, start + LONGEST_SENTENCE);
  const [first, second] = splitSentences(text, lexicon, { start, end });
  return second ? first!.end : end;
}

/** Terms further on in a line: `Secrecy. Trade Secret means…; (b) Know How means…`. */
export function laterSentences(line: LabelledLine, isInSection: boolean): Opening[] {
  const { text, lexicon } = line;
  const openings: Opening[] = [];
  for (const { start: index } of matchesIn(text, VERB(lexicon))) {
    const from = Math.max(0, index - 80);
    const boundary = CLAUSE_START(lexicon).exec(text.slice(from, index));
    if (!boundary) continue;
    const start = from + boundary[0].length;
    const isSetOff = start < index && isEmphasised(line, start, index);
    const isPlainTerm = !boundary.groups!.comma && isTitleCase(text.slice(start, index));
    if (!isSetOff && !(isPlainTerm && GOES_ON_TO_DEFINE(lexicon).test(text.slice(index, index + 60)))) continue;
    const end = sentenceEnd(line, start);
    const sentence = { ...line, text: text.slice(start, end), start: line.start + start };
    const opening = beforeVerb(sentence, isInSection, end - start);
    if (!opening || opening.doubt) continue;
    const last = openings.at(-1);
    if (last && last.end > start) {
      last.definition = last.definition.slice(0, from + boundary[0].search(/[.;:,][^.;:,]*$/) - last.end);
      last.end = start;
    }
    openings.push({ ...opening, start, end });
  }
  return openings;
}

/** A definition at the start of the line, which reaches to `end`. */
export function unquotedSentence(line: LabelledLine, isInSection: boolean, end: number): Opening | undefined {
  return inFormula(line, isInSection, end) ?? beforeVerb(line, isInSection, end);
}

function inFormula(line: LabelledLine, isInSection: boolean, end: number): Opening | undefined {
  const { text, lexicon } = line;
  const match = isInSection || lexicon.has("formalVerbs", text.slice(0, 120)) ? FORMULA(lexicon).exec(text) : null;
  const span = match?.indices!.slice(1).find(Boolean);
  if (!span || countWords(text.slice(...span)) > 5) return undefined;
  const names = namesAt(line, ...span);
  return names[0] && { names, definition: text.slice(match![0].length, end), shape: "verb", start: 0, end };
}

/** `Business Day means…`, where bold type or capitals take the place of quotation marks. */
function beforeVerb(line: LabelledLine, isInSection: boolean, end: number): Opening | undefined {
  const { text, lexicon } = line;
  const article = text.length - lexicon.after("articles", text).length;
  const emphasised = emphasisedLength(line, article);
  const startsSetOff = emphasised > article && emphasised < Math.min(100, text.length);
  const isSetOff = startsSetOff && verbAt(text.slice(emphasised), lexicon) !== undefined;
  const length = isSetOff ? emphasised : text.slice(0, 120).search((isInSection ? VERB_IN_GLOSSARY : VERB)(lexicon));
  const verb = length > 0 && length < end ? verbAt(text.slice(length, end), lexicon) : undefined;
  if (!verb) return undefined;
  const head = text.slice(0, length).replace(/[\s:,–—-]+$/, "");
  const isFormal = lexicon.starts("formalVerbs", text.slice(length).replace(/^\P{L}+/u, ""));
  const mayBeTerm = couldBeTerm(head, lexicon) || (verb.isSure && isLabel(head, lexicon) && (isSetOff || isInSection));
  if (!mayBeTerm || !(verb.isSure || isInSection || isFormal)) return undefined;
  const bare = head.slice(isSetOff && isEmphasised(line, 0, article) ? 0 : article).replace(TERM_WORD(lexicon), "");
  // "Capitalised terms have the meanings…" speaks of terms, and names none.
  const speaksOfTerms = bare.split(" ").some((word) => /^\p{Ll}/u.test(word) && lexicon.is("termWords", word));
  if (speaksOfTerms || /[:"“]|\.\s|\s[-–—]\s/.test(head) || statesARule(`${head} `, lexicon)) return undefined;

  // `Queen cell or cup means`, with both in italics.
  const [, joint] = (startsSetOff && /^\s*(\p{L}+)\s/u.exec(text.slice(emphasised, length))) || [];
  const parts = joint && lexicon.is("alternatives", joint) ? bare.split(` ${joint} `) : [bare];
  const names = parts.flatMap((each) => namesAt(line, 0, head.length, each, verb.definition));
  const isShown = ({ term }: { term: string }): boolean => isTitleCase(term) || (isInSection && countWords(term) <= 4);
  if (!names[0] || !(isSetOff || parts.length > 1 || isShown(names[0]))) return undefined;
  // "Silence means consent" defines nothing: one plain word needs more than a verb of one word.
  const isBare =
    !isSetOff && countWords(head) === 1 && lexicon.is("meansVerbs", /^\s*(\S*)/.exec(text.slice(head.length))![1]!);
  const doubt = isInSection || (isFormal && !isBare) ? undefined : DOUBTS.line;
  return { names, definition: verb.definition, shape: "verb", doubt, start: 0, end };
}
