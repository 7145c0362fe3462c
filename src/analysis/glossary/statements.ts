import type { Naming } from "./definition";
import { isTitleCase, OPENING_QUOTE, type QuotedNames, quotedNamesIn } from "./names";
import { anyOf } from "./wording";

const STATES = new RegExp(
  `(?<=\\s)${anyOf("is|are|(?:shall|will) (?:each )?(?:be|constitute|have)|constitutes?|[Ww]e call (?:this|these|them)")}` +
    `(?:,?\\s${anyOf("deemed|considered|treated as|to be|to have|collectively|together|each")},?)*\\s(?<article>(?:an?|the)\\s)?$`,
);
/** Without an article, quoted words are as often a value: `The status is "Open" if`. */
const DEEMS = /\b(?:deemed|considered|shall have|An? \p{L}+ (?:is|shall be))\s[^.]*$/u;
const CONDITION = /^\s*(?:if|unless|when|where|for (?:the )?purposes?|to terminate)\s/;
const CLAUSE_END = /^\s*(?:$|[.,;:]|hereunder|under this\s|and the\s)/;
/** `A person is Insolvent if`. "The Seller is Liable if" speaks of one party, and is a rule. */
const UNQUOTED =
  /^An? \p{Ll}+ (?<verb>(?:is|shall be) (?:deemed (?:to be )?)?(?:an? )?)(?<term>\p{Lu}\p{Ll}+(?: \p{Lu}\p{Ll}+){0,3})(?= (?:of another(?: \p{Ll}+)? )?if\b)/du;

/** Names that a sentence gives by its own verb: `The weeks until then are the "Trial Period"`. */
export function statementsIn(text: string): Naming[] {
  const quoted = OPENING_QUOTE.test(text) ? quotedNamesIn(text).flatMap((group) => inStatement(text, group)) : [];
  const match = UNQUOTED.exec(text);
  if (!match) return quoted;
  const [start, end] = match.indices!.groups!.term!;
  const names = [{ term: match.groups!.term!, start, end }];
  return [{ start: start - match.groups!.verb!.length, end, names, isStatement: true }, ...quoted];
}

function inStatement(text: string, { start, end, names }: QuotedNames): Naming[] {
  const { term } = names[0]!;
  if (!isTitleCase(term) || term === term.toUpperCase()) return [];
  const [before, after] = [text.slice(Math.max(0, start - 60), start), text.slice(end, end + 20)];
  // `beide „Parteien“ genannt`
  if (/^\s(?:genannt|bezeichnet)\s*(?:[,.)–-]|$)/.test(after))
    return [{ start: start - /(?:(?:auch|als|kurz|gemeinsam|zusammen)\s)*$/.exec(before)![0].length, end, names }];
  const verb = STATES.exec(before);
  if (!verb) return [];
  // `The film is a "Western" in name only` and `The default is "Off".` define nothing.
  const defines =
    verb.groups!.article && !verb[0].includes("have")
      ? CONDITION.test(after) || CLAUSE_END.test(after) || /[.,]/.test(text[end - 2]!)
      : (CONDITION.test(after) && DEEMS.test(before)) || (after.startsWith(":") && /\bfollowing\b/.test(before));
  return defines ? [{ start: start - verb[0].length, end, names, isStatement: true }] : [];
}
