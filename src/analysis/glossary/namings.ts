import type { Span } from "../../core/snapshot";
import { DOUBTS, type Naming } from "./definition";
import { isEmphasised, type Line, wordCount } from "./lines";
import { couldBeTerm, isCapitalised, isTerm, isTitleCase, OPENING_QUOTE, quotedNamesIn } from "./names";
import { mentions } from "./referent";
import { isAbbreviation } from "./short-forms";
import { statementsIn } from "./statements";
import { anyOf, ARTICLES, LETTER } from "./wording";

/** Words that can only announce a name, so they need no brackets. */
const HEREINAFTER = anyOf(
  "here(?:in\\s?)?after|henceforth|herein called|referred to (?:herein|below|collectively|individually|together|in (?:this|these) [a-zà-ÿ]+)|" +
    '(?:collectively|individually|together|jointly) (?:referred to|called|known)|known (?:collectively|together|herein)|(?:is|are|shall be|will be)(?: also| each)? (?:referred to as|called|known as|termed)(?= (?:the |an? )?["“])|ci-apr[eèé]s|(?:ci-dessous|ensemble) d[eé](?:nomm|sign)ée?s?|' +
    'nachfolgend|nachstehend|im (?:Folgenden|Weiteren)|(?:in der Folge|fortan|folgend|i\\.\\s?F\\.)(?= (?:\\S+ ){0,3}[„"»])',
);
const NAMING = anyOf(
  `${HEREINAFTER}|${ARTICLES}|this|these|each|any|all|both|our|your|its|together|collectively|individually|jointly|severally|` +
    "in (?:this|these) [a-z]+|separately|sometimes|commonly|for short|respectively|and|or|also|simply|being|be|is|are|referred|to|as|called|named|known|one|herein|such|of|them|which|" +
    "(?:(?:d[eé])?nommé|d[eé]signé|appelé|dit)(?:\\(?e\\)?)?(?:\\(?s\\)?)?|ensemble|collectivement|individuellement|séparément|conjointement|chacune?|par|sous|termes?|nom de|vocable|comme|et|ou|" +
    "auch|als|kurz|nur|zusammenfassend|einheitlich|insgesamt|gemeinsam|zusammen|einzeln|jeweils|und|oder",
);
const ONLY_NAMING = new RegExp(`^(?:[\\s,:;]*${NAMING})*[\\s,:;]*$`, "iu");
const ENDS_IN_NAMING = new RegExp(
  `(?:[,;]\\s*|\\s${anyOf("being|as|collectively|together|each")},?\\s*)(?:${anyOf(`${ARTICLES}|each an?|this`)}\\s*)?$`,
  "iu",
);
/** `(all of the foregoing "Works")`, `(as amended the "Lease")` */
const SUMS_UP =
  /^(?:(?:(?:each|any|all) (?:of )?)?(?:such|the foregoing)\s|as (?:amended|so )\b.*\sthe\s$|(?:together|collectively) with\s(?!the\s$))/;
/** `(the sum so found the "Price")`, but not `(set out in the "Plan")`. */
const ENDS_IN_ARTICLE =
  /\s(?!(?:of|in|on|at|to|by|for|from|with|within|under|into|per|via|than|like|not|and|or|\w+ing)\s(?:the|an?)\s$)\S+\s(?:the|an?)\s$/;
const EXAMPLE = /\b(?:e\.g|i\.e|such as|for example|see|including|like|par exemple|voir|z\.\s?B|siehe)\b/i;
const ANNOUNCED = new RegExp(`(?<!${LETTER})${HEREINAFTER}(?:[\\s,:]*${NAMING}){0,8}[\\s,:]*`, "giu");
const LEADING_NAMING = new RegExp(
  `^(?:[\\s,:]*${anyOf(`${ARTICLES}|this|each|together|collectively`)}){0,4}[\\s,:]*`,
  "u",
);
const UNQUOTED_NAME =
  /^\p{Lu}[\p{L}\d'’-]*(?: \p{Lu}[\p{L}\d'’-]*){0,4}(?=(?: genannt| bezeichnet)?\s*(?:[),;.–-]|$))/u;
/** Brackets after it give the clause's title. */
const CITED_CLAUSE = /\b(?:section|clause|article|paragraph|schedule|annex|appendix|exhibit)\s[\dA-Z][\d.]*\s*$/i;
const BRACKETS =
  /\((?:[^()]|\([^()]{0,40}\)){2,500}\)|\[(?:the|this|each|together|collectively) [^[\]()]{0,40}["“][^[\]()]{2,60}\]/g;
const MAY_ANNOUNCE =
  /after|henceforth|referred|called|known as|termed|known (?:col|tog|her)|ci-|ensemble d|nachstehend|folge|i\.\s?F\.|im Weiteren|fortan/i;
/** Quoted words in brackets after these are a title, or a label on a screen or a scale. */
const WORK =
  /\b(?:novel|book|poem|song|album|film|essay|article|paper|chapter|story|roman|livre|Roman|Buch|Aufsatz)\s$/;
const LABELLED = /\b(?:button|icon|menu|tab|checkbox|bouton|Schaltfläche|(?:from|to|de|à|von|bis) \d)\s$/;
const INTRODUCES_PARTIES = /\b(?:agreement|contract|deed|lease)\b[^.]*\bbetween\s/i;
const COMPANY_FORM = /\b(?:Ltd|Limited|Inc|Incorporated|LLC|LLP|plc|Corp|Corporation|GmbH|AG|SA|SAS|SARL)\.?\s$/;

/** Finds `(the "Buyer")`, `ci-après dénommée « le Client »` and `shall be deemed an "Affiliate"`, in their order. */
export function namingsIn(line: Line): Naming[] {
  const { text } = line;
  const bracketed = /[([]/.test(text) ? [...text.matchAll(BRACKETS)].flatMap((match) => inBrackets(line, match)) : [];
  const announced = MAY_ANNOUNCE.test(text)
    ? [...text.matchAll(ANNOUNCED)].flatMap((match) => afterWords(text, match))
    : [];
  const namings: Naming[] = [];
  for (const naming of [...bracketed, ...announced, ...statementsIn(text)]) {
    if (!namings.some(({ start, end }) => start < naming.end && naming.start < end)) namings.push(naming);
  }
  return namings.sort((a, b) => a.start - b.start);
}

function inBrackets(line: Line, { 0: whole, index }: RegExpExecArray): Naming[] {
  // A function's argument.
  if (/[a-z\d]/i.test(line.text[index - 1] ?? "") && !/[“„]/.test(whole)) return [];
  const inside = whole.slice(1, -1);
  const span = { start: index, end: index + whole.length };
  if (!OPENING_QUOTE.test(inside)) {
    // Some houses set the term in bold instead of quotation marks.
    const lead = LEADING_NAMING.exec(inside)![0].length;
    const [term, start] = [inside.slice(lead), index + 1 + lead];
    if (!isTitleCase(term) || !isTerm(term) || !couldBeTerm(term) || /\d|^.$/.test(term)) return [];
    const isSetOff = isEmphasised(line, start, span.end - 1) && !isEmphasised(line, Math.max(0, index - 2), start);
    const isTitleOfClause = /\d[a-z)]*\s*$/.test(line.text.slice(Math.max(0, index - 8), index)) && lead === 0;
    // In plain type it is a name only after a party, or after the word that it repeats: `the old shed (the Shed)`.
    const before = line.text.slice(Math.max(0, index - 60), index);
    const isOfParty = INTRODUCES_PARTIES.test(line.text.slice(Math.max(0, index - 300), index));
    const isPlainName = /^(?:the|this) $/.test(inside.slice(0, lead))
      ? (isOfParty && /\p{Lu}\S*\s$/u.test(before)) || COMPANY_FORM.test(before) || mentions(before, term)
      : isOfParty && (term.endsWith(" Date") || (COMPANY_FORM.test(before) && mentions(before, term)));
    return (isSetOff || isPlainName) && !isTitleOfClause
      ? [{ ...span, names: [{ term, start, end: span.end - 1 }] }]
      : [];
  }
  // These brackets say themselves what is named, and are read like any sentence.
  if (/^(?:the|any|such)\s.+\s(?:(?:is|are) referred to as|being herein(?:after)? called)/.test(inside)) return [];
  const groups = quotedNamesIn(inside);
  if (groups[0]?.start === 0 && CITED_CLAUSE.test(line.text.slice(Math.max(0, index - 30), index))) return [];
  const names = groups.flatMap((group, position) => {
    const before = inside.slice(groups[position - 1]?.end ?? 0, group.start);
    const after = inside.slice(group.end, groups[position + 1]?.start);
    const isExample = EXAMPLE.test(before) && !/^including\b.*, the\s$/.test(before);
    const isAfterRemark =
      ENDS_IN_NAMING.test(before) || SUMS_UP.test(before) || (ENDS_IN_ARTICLE.test(before) && after === "");
    const isNamed = !isExample && (ONLY_NAMING.test(before) || (isAfterRemark && isCapitalised(group.names[0]!.term)));
    const isClosed =
      /^\s*(?:$|[,;]|(?:and|or|et|ou|und|oder|genannt|bezeichnet|which|as|respectively|herein|attached|annexed)\b)/.test(
        after,
      );
    return isNamed && isClosed ? group.names.filter(({ term }) => isTitleCase(term) || wordCount(term) <= 4) : [];
  });
  if (names.length === 0) return [];
  const isBareRemark =
    groups[0]!.start === 0 &&
    (!names.some(({ term }) => isCapitalised(term)) ||
      /^[^,]*["”»],\s*["“«]/.test(inside) ||
      isTitleOrLabel(line.text.slice(Math.max(0, index - 20), index), names[0]!.term));
  return [
    { ...span, names: names.map((name) => moved(name, index + 1)), doubt: isBareRemark ? DOUBTS.brackets : undefined },
  ];
}

/** A publishing contract names its book in one word: `the novel ("Work")`. */
function isTitleOrLabel(before: string, term: string): boolean {
  if (isAbbreviation(term) || mentions(before, term)) return false;
  return LABELLED.test(before) || (WORK.test(before) && wordCount(term) > 1);
}

function afterWords(text: string, { 0: words, index }: RegExpExecArray): Naming[] {
  const from = index + words.length;
  const rest = text.slice(from, from + 200);
  const [quoted, ...later] = quotedNamesIn(rest);
  // Ordinary prose says what things are called too.
  if (/^(?:is|are|shall|will)\s/.test(words) && !isCapitalised(quoted?.names[0]!.term ?? "")) return [];
  // A statute gives itself a title.
  if (/known as/.test(words) && /\bAct\b/.test(quoted?.names[0]!.term ?? "")) return [];
  if (quoted?.start === 0) {
    const names = [...quoted.names];
    let { end } = quoted;
    // `…individually as a "Party" and collectively as the "Parties"`
    for (const next of later) {
      if (!ONLY_NAMING.test(rest.slice(end, next.start))) break;
      names.push(...next.names);
      end = next.end;
    }
    return [{ start: index, end: from + end, names: names.map((name) => moved(name, from)) }];
  }
  // "Nachfolgend die Preise." names nothing.
  const isSetOff =
    /[(,–-]\s*$/.test(text.slice(Math.max(0, index - 3), index)) || /nomm|sign|named|called|referred/.test(words);
  const term = isSetOff || / genannt/.test(rest) ? UNQUOTED_NAME.exec(rest)?.[0] : undefined;
  return term
    ? [{ start: index, end: from + term.length, names: [moved({ term, start: 0, end: term.length }, from)] }]
    : [];
}

function moved<Name extends Span>(name: Name, by: number): Name {
  return { ...name, start: name.start + by, end: name.end + by };
}
