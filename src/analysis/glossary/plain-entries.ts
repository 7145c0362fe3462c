import { isListItem, type Line, wordCount } from "./lines";
import { isAbbreviation, spellsOut } from "./short-forms";
import { anyOf, DETERMINERS, HAPPENS, statesARule } from "./wording";

const NO_SUBJECT = anyOf(
  `${DETERMINERS}|some|other|both|no|words|terms|references|definitions|headings|capitali[sz]ed|in|for|im|für`,
);
const TERM = "\\p{Lu}[\\p{L}-]+(?:\\s[\\p{L}'’-]+){0,3}?";
/** After "is", these start a remark on the subject and not its meaning. */
const REMARK = anyOf(
  "for|to|not|also|only|in|on|at|by|as|used|defined|listed|given|shown|provided|included|inserted|described|set|" +
    "\\p{Ll}+ed (?:by|in|to|for|on|as|with|from)|zu|nicht|nur|für|à|pas",
);
const SUBJECT = new RegExp(`^${TERM}(?=\\s(?:(?:is|are|ist|sind|est|sont),?\\s(?!${REMARK})|${anyOf(HAPPENS)}))`, "u");
const STARTS_WITHOUT_SUBJECT = new RegExp(`^${NO_SUBJECT}`, "iu");
const BEFORE_FULL_STOP = new RegExp(`^${TERM}(?=\\.\\s+\\p{Lu}\\S*\\s\\S+\\s)`, "u");
/** Statutes say "on entend par" or "Im Sinne dieses Gesetzes ist" once, and then list each term with its meaning. */
const BEFORE_MEANING = new RegExp(
  `^${TERM}(?=,\\s${anyOf("toute?s?|tous|une?|les?|la|l'")})|` +
    `^(?:\\p{L}+e[rs]?\\s)?\\p{Lu}[\\p{L}-]+(?=,?\\s${anyOf("eine?|jede[rs]?|alle|wer|die|das")})`,
  "u",
);

/** Where the term ends, in a line of a glossary that has neither bold type nor a sign to show it. */
export function plainTermEnd(line: Line): number | undefined {
  const { text } = line;
  const [, first = "", rest = ""] = /^(\S+)\s+(.+)/.exec(text) ?? [];
  const looksSpeltOut = /^[\p{Lu}\d][^.;:]+$/u.test(rest) && wordCount(rest) <= 8 && rest !== rest.toUpperCase();
  if (isAbbreviation(first) && (spellsOut(rest, first) || (looksSpeltOut && first[0] === rest[0]))) return first.length;
  if (STARTS_WITHOUT_SUBJECT.test(text)) return undefined;
  const term =
    BEFORE_FULL_STOP.exec(text) ?? SUBJECT.exec(text) ?? (isListItem(line) ? BEFORE_MEANING.exec(text) : null);
  return term && !statesARule(text.slice(term[0].length + 1).trim()) ? term[0].length : undefined;
}
