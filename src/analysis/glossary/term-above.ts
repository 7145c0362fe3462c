import { styleTest } from "../../languages";
import { countWords, isCapitalised } from "../../text/words";
import type { Opening } from "./definition";
import { leadsIn, withoutRepeatedTerm } from "./entries";
import { areTogether, emphasisedLength, isEmphasised, type LabelledLine } from "./lines";
import { couldBeTerm, isLabel, namesAt } from "./names";
import { opensSection } from "./sections";
import { spellsOut } from "./short-forms";
import { statesARule, verbOfEntry } from "./wording";

const isTermStyle = styleTest("termStyles");

/** A term on a line of its own, as standards write it, with the lines from there to the start of its definition. */
export function termAbove(
  lines: LabelledLine[],
  index: number,
  isInSection: boolean,
): { opening: Opening; own: LabelledLine[] } | undefined {
  const line = lines[index]!;
  const { text, lexicon, paragraph } = line;
  const hasTermStyle = isTermStyle(paragraph.style);
  if ((!isInSection && !hasTermStyle) || !isBareTerm(line) || opensSection(line)) return undefined;
  const isNumbered = lines[index - 1]?.text === "" || /^\d+\.\d/.test(line.label);

  // Synonyms and abbreviations stand under the preferred term.
  const isSynonym = (other: LabelledLine): boolean => {
    const isLikeTerm = isEmphasised(other) || (hasTermStyle && other.paragraph.style === paragraph.style);
    const isOtherName = spellsOut(text, other.text, lexicon) || (isNumbered && isLikeTerm && other.level === undefined);
    return other.label === "" && isBareTerm(other) && isOtherName;
  };
  const following = lines.slice(index + 1, index + 5);
  const below = following.find((other) => !isSynonym(other));
  if (!below?.text || below.level !== undefined || !areTogether(line, below) || opensSection(below)) return undefined;
  const synonyms = following.slice(0, following.indexOf(below));
  const isSetOff = hasTermStyle || isNumbered || line.level !== undefined || emphasisedLength(line) > 0;
  if ((isEmphasised(below) && isBareTerm(below)) || !(isSetOff || explains(below, text))) return undefined;

  const names = namesAt(line, 0, text.length);
  if (!names[0]) return undefined;
  if (synonyms.length > 0) names[0].aliases = [...(names[0].aliases ?? []), ...synonyms.map((each) => each.text)];
  const definition =
    verbOfEntry(below.text, lexicon)?.definition ?? withoutRepeatedTerm(below.text, names[0].term, lexicon);
  const isClause = statesARule(definition, lexicon) || lexicon.starts("ruleOpeners", definition);
  if (isCapitalised(definition) && isClause && !hasTermStyle) return undefined;
  const opening: Opening = { names, definition, shape: "own line", start: 0, end: text.length };
  return { opening, own: [line, ...synonyms, below] };
}

/** A typed list of contents is short lines one after another too, so the line must say more than the term. */
function explains(line: LabelledLine, term: string): boolean {
  const [length, termLength] = [countWords(line.text), countWords(term)];
  const isLikeTitle = isBareTerm(line) && isCapitalised(line.text) && length <= 5;
  return termLength <= 4 && (spellsOut(line.text, term, line.lexicon) || (length >= termLength + 2 && !isLikeTitle));
}

function isBareTerm({ text, lexicon }: LabelledLine): boolean {
  if (text.length < 2 || text.length >= 100 || /[.;,]$|:.|\t|\s[-–—]\s/.test(text)) return false;
  if (text.endsWith(":") && leadsIn(text, lexicon)) return false;
  // A standard writes the term "source" small, and the label in capitals.
  return (/^\p{Ll}+$/u.test(text) && isLabel(text, lexicon)) || couldBeTerm(text.replace(/:$/, ""), lexicon);
}
