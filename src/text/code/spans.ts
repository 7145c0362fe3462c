import { firstIndexWhere } from "../../core/document/paragraph";
import { mergeSpans } from "../../core/document/spans";
import type { Span } from "../../core/snapshot";
import { inAnyLanguage } from "../../languages";

/**
 * The kinds of text that no rule touches. A "word" pattern finds a telltale, and the whole word around it is meant,
 * less the sentence's own punctuation; a "match" pattern is exact. No pattern can run past its own opening character,
 * which keeps them linear.
 */
interface Kind {
  name: string;
  extent: "word" | "match";
  pattern: RegExp;
}

/** Abbreviations typed without their space ("M.Durand") and initials ("e.g.", "c.-à-d.", "n.º") are prose. */
const DOTTED_NAME = new RegExp(
  String.raw`\.(?<=[\p{L}\d]\.)(?!(?<=(?<![\p{L}\d./\\@])${inAnyLanguage("shortTitles")}\.)\p{Lu}\p{Ll}{3})(?!(?<=(?<!\p{L})\p{L}\.)\p{L}\.)(?![ºª])\p{L}`,
  "gu",
);

const ADDRESSES: Kind[] = [
  { name: "URL", extent: "word", pattern: /:\/\/|\b(?:mailto|tel|urn|doi|data):(?=\S)/g },
  { name: "e-mail address", extent: "word", pattern: /@(?=\w)/g },
  { name: "path", extent: "word", pattern: /\\|\/(?<=(?:^|[\s(["'“‘«])(?:~|\.\.?)?\/)(?=[\w.])/g },
  { name: "file or host name", extent: "word", pattern: DOTTED_NAME },
];

/** What prose adds in brackets to a word, as in "name(s)". */
const ENDING = String.raw`(?<=[^\s']{2}\()${inAnyLanguage("optionalEndings")}\)`;

/** A mark after such a key's name is the next key, unless the combination is in quotes. */
const KEY = inAnyLanguage("keyNames");

const CODE: Kind[] = [
  {
    name: "operator",
    extent: "word",
    pattern: /::|=|->|<-|&&|\|\||\?\.(?=\w)|&(?:#\w+|[a-z]{2,8});|\$(?=[a-z{(])|--(?<=(?<![\p{L}'’])[b-z]--)(?!\w);?/gu,
  },
  { name: "identifier", extent: "word", pattern: /_(?<=[^\W_]_)(?=[^\W_])|[!?](?<=\w.)(?=\$?[A-Z]{1,3}\$?\d)/g },
  {
    name: "option or dot file",
    extent: "word",
    // Not the dash of speech that takes up again ("--and so"), of an aside ("--so he said-- "), or inside a line of
    // dialogue whose dashes touch their words.
    pattern:
      /[-.](?<=(?:^|[\s([“‘«*])["']?[-.])(?!(?<=["'“‘]-)-[a-z]+[\s,.;!?])(?:(?<=-)(?<!^(?:--?|—)[\p{Lu}¿¡…].{0,2000})(?!-[a-z][^-]{1,300}[^\s-]--[\s.,;:])-?[a-z]|(?<=\.)[a-z]|(?<=\.)[A-Z]{2})/gu,
  },
  { name: "quoted argument", extent: "match", pattern: /-(?<= -)(?:[a-z]|-[a-z][a-z-]{0,30}) (?:"[^"]*"|'[^']*')/g },
  { name: "relative path", extent: "word", pattern: /\/[\w.-]+\/(?=\w)/g },
  { name: "qualified name", extent: "word", pattern: /:(?<=(?:^|[\s(])[b-x]:)(?=[a-z])/g },
  {
    name: "key combination",
    extent: "match",
    pattern: new RegExp(`${KEY}[-+](?:['",.;:!?]|(?<!['‘]\\S{1,20})${KEY}')`, "g"),
  },
  {
    name: "string with a prefix, in triple quotes or with an escaped quote",
    extent: "match",
    pattern:
      /"""(?<=(?:^|[\s(])r?""")(?:[^"\s][^"]*""")?|"(?<=(?:^|[\s(])[bfrtu]")[\w{\\%$^][^"]*"|'\\"'|"\\'"|""(?<=(?:^|\s)"")(?=[\s,.:]|$)/g,
  },
  { name: "backquoted code", extent: "match", pattern: /`(?<!\p{L}`)[^`]*`/gu },
  { name: "markup", extent: "match", pattern: /<(?<!<<)(?:[/?]?[a-z]|!--|!\[|!DOCTYPE)[^<>]*>/gi },
  { name: "braces", extent: "match", pattern: /\{[^{}]*(?:\{[^{}]*\}[^{}]*)*\};?/g },
  {
    name: "call",
    extent: "match",
    pattern: new RegExp(String.raw`(?:'(?<=\b[fghuvy]')\(|\((?<=[A-Za-z_]\())(?!${ENDING})[^()]*\)+;?`, "g"),
  },
  { name: "index", extent: "match", pattern: /\[(?<=\w\[)[^[\]]*\]/g },
  { name: "assigned string", extent: "match", pattern: /=(?: ?"[^"=]*"| ?'[^'=]*'|[\w.]+(?=;));?/g },
  {
    name: "statement",
    extent: "match",
    pattern: /^[ \t]*(?:(?:if|for|while|switch) ?\(|(?:[a-z]+ )?[\w.]+ [-+*:]?= |return |SELECT )[^\v]*[;{}]/g,
  },
];

const OTHERS: Kind[] = [
  {
    name: "marks between quotes, or a pair of brackets, that are talked about",
    extent: "match",
    pattern: new RegExp(
      String.raw`[!?.,:;()[\]](?<=(?:^|[\s(])(["']).)[a-z=]?(?=\1(?![\w"']))|[([](?<!\S.) ${inAnyLanguage("betweenBrackets")} [)\]]`,
      "g",
    ),
  },
  { name: "emoticon", extent: "match", pattern: /[:;](?:['-]?[()]+|-?[DPpO/|*\]])(?![\p{L}\d(/])/gu },
  { name: "Hebrew abbreviation", extent: "match", pattern: /['"](?<=[\u05D0-\u05EA].)(?=[\u05D0-\u05EA])/g },
  { name: "time", extent: "match", pattern: /h(?<=\b[0-2]?\d\s?h)\s?[0-5]\d\b/g },
  { name: "feet and inches", extent: "match", pattern: /'(?<=\b\d{1,3}') ?\d{1,2}(?:[.,]\d+| \d\/\d|[¼½¾])?(?:"|'')/g },
];

const NOT_PROSE = [...ADDRESSES, ...CODE, ...OTHERS];

const WORD_BREAK = /[\s\uFFFC—…«»‹›“”]/;
const OPENING_PUNCTUATION = new RegExp(String.raw`^(?:[(["'‘]|${inAnyLanguage("elidedWords")}(?![^\\@]*[\\@]))*`, "i");
const POSSESSIVE = new RegExp(`${inAnyLanguage("possessiveEndings")}$`);
const CLOSING_PUNCTUATION = ".,;:!?)]\"'’";

/** URLs, e-mail addresses, paths and file names, in order and apart. */
export function addressSpans(text: string): Span[] {
  return spansOf(ADDRESSES, text);
}

/** Addresses, code-like text, emoticons and the like, in order and apart. */
export function notProseSpans(text: string): Span[] {
  return spansOf(NOT_PROSE, text);
}

function spansOf(kinds: Kind[], text: string): Span[] {
  const spans: Span[] = [];
  for (const { extent, pattern } of kinds) {
    pattern.lastIndex = 0;
    for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
      const span = { start: match.index, end: pattern.lastIndex };
      if (extent === "word") pattern.lastIndex = widenToWord(span, text);
      spans.push(span);
    }
  }
  return mergeSpans(spans);
}

/** Returns where the word ends with its punctuation, so that the search goes on from there. */
function widenToWord(span: Span, text: string): number {
  let { start, end } = span;
  while (start > 0 && !WORD_BREAK.test(text[start - 1]!)) start--;
  while (end < text.length && !WORD_BREAK.test(text[end]!)) end++;
  const wordEnd = end;
  while (end > span.end && CLOSING_PUNCTUATION.includes(text[end - 1]!)) end--;
  end -= POSSESSIVE.exec(text.slice(span.end, end))?.[0].length ?? 0;
  // The dots of "../.." are part of the path.
  if (/^[/\\]\.\.(?!\.)/.test(text.slice(end - 1, end + 3))) end += 2;
  const opening = OPENING_PUNCTUATION.exec(text.slice(start, Math.min(end, start + 200)))![0].length;
  span.start = Math.min(span.start, start + opening);
  span.end = end;
  return wordEnd;
}

export const IN_AN_ADDRESS = "it is part of an address, a path or a file name";

/** Tells a word inside an address from text that is itself one, or a piece of one such as "example.com". */
export function wordInAddressTest(text: string): (span: Span) => boolean {
  let addresses: Span[] | undefined;
  return ({ start, end }) => {
    addresses ??= addressSpans(text);
    const address = addresses[firstIndexWhere(addresses, (each) => each.end >= end)];
    return address !== undefined && address.start <= start && !/[./\\@:]/.test(text.slice(start, end));
  };
}
