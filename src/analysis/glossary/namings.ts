import type { Span } from "../../core/snapshot";
import { type Lexicon, type Patterns, phrase } from "../../languages/lexicon";
import { countWords, isCapitalised, isInCapitals, isTitleCase, textAfter, textBefore } from "../../text/words";
import { DOUBTS, type Naming, type PlacedName } from "./definition";
import { isEmphasised, type LabelledLine } from "./lines";
import { couldBeTerm, isTerm, OPENING_QUOTE, type QuotedNames, quotedNamesIn } from "./names";
import { isAbbreviation, spellsOut } from "./short-forms";
import { anyDeterminer, anyPart, mentions } from "./wording";

// A name is given in three ways: in brackets, after words that announce it, or by the sentence's own verb.

const namingWord = (any: Patterns): string =>
  String.raw`[\s,:;]*(?:${any.announcers}|${any.namedWords}|${any.namingWords}|${any.namingLeads}|${anyDeterminer(any)}|${any.conjunctions}|${any.copulas})`;

const BRACKETS = /\((?:[^()]|\([^()]{0,40}\)){2,500}\)|\[\p{Ll}+ [^[\]()]{0,40}["“][^[\]()]{2,60}\]/gu;
/** `(each a "Party")`. A word that several lists have is tried once, or the time would double with each. */
const ONLY_NAMING = phrase((any) => String.raw`^(?:(?=(${namingWord(any)}))\1)*[\s,:;]*$`, "i");
/** How a remark in the brackets may lead up to a name. */
const LEADS_UP = [
  // (together with its heirs, the "Owner")
  phrase((any) => String.raw`(?:[,;]|\s${any.namingLeads},?)\s*(?:${anyDeterminer(any)}\s*){0,2}$`, "i"),
  // (all of the foregoing "Works")
  phrase((any) => String.raw`^${any.summingUp}\s`),
  // (the sum so found the "Price"), but not (set out in the "Plan")
  phrase((any) => String.raw`\s(?!${any.prepositions}|${any.conjunctions}|${any.gerunds})\S+\s${any.articles}\s$`),
];
const ENDS_NAME = phrase((any) => String.raw`^\s*(?:$|[,;]|${any.conjunctions}|${any.afterNames}|${any.finalVerbs})`);
/** Brackets after it give the clause's title. */
const CITED_CLAUSE = phrase((any) => String.raw`${anyPart(any)}\s[\dA-Z][\d.]*\s*$`, "i");
const PLAIN_LEAD = phrase(
  (any) => String.raw`^(?:(?:${any.articles}|${any.demonstratives}|${any.namingLeads})[\s,:]*){0,4}`,
);
const INTRODUCES_PARTIES = phrase((any) => String.raw`${any.contracts}[^.]*${any.partyLeads}\s`, "i");

const ANNOUNCED = phrase(
  (any) => String.raw`(?:${any.announcers}|(?<verb>${any.callingVerbs}))(?:${namingWord(any)}){0,8}[\s,:]*`,
  "gi",
);
const UNQUOTED_NAME = phrase(
  (any) =>
    String.raw`^\p{Lu}[\p{L}\d'’-]*(?: \p{Lu}[\p{L}\d'’-]*){0,4}(?=(?<verb> ${any.finalVerbs})?\s*(?:[),;.–-]|$))`,
);

const STATING_VERB = phrase(
  (any) =>
    String.raw`(?<=\s)${any.statingVerbs}(?:,?\s(?:${any.deeming}|${any.namingLeads}),?)*\s(?<article>${any.articles}\s)?$`,
  "i",
);
const ENDS_STATEMENT = phrase((any) => String.raw`^\s*(?:$|[.,;:]|${any.statementEnds}|${any.conditions})`);
const VERB_AFTER_NAME = phrase((any) => String.raw`^\s${any.finalVerbs}\s*(?:[,.)–-]|$)`);
const NAMING_BEFORE = phrase((any) => String.raw`(?:${any.namingWords}\s)*$`);
/** `A person is Insolvent if`. The groups are the article, the verb and the term. */
const CLASSIFIES = phrase(
  (any) =>
    String.raw`^(\p{L}+) \p{Ll}+ (${any.statingVerbs}(?: ${any.deeming})* (?:${any.articles} )?)(["“]?\p{Lu}\p{Ll}+(?: \p{Lu}\p{Ll}+){0,3})["”]?(?= ${any.conditions})`,
  "d",
);

/** Finds `(the "Buyer")`, `hereinafter "the Client"` and `shall be deemed an "Affiliate"`, in their order. */
export function namingsIn(line: LabelledLine): Naming[] {
  const { text, lexicon } = line;
  const candidates = [
    ...(/[([]/.test(text) ? [...text.matchAll(BRACKETS)] : []).map((match) => inBrackets(line, match)),
    ...(text.search(ANNOUNCED(lexicon)) < 0 ? [] : [...text.matchAll(ANNOUNCED(lexicon))]).map((match) =>
      announced(line, match),
    ),
    classified(line),
    ...quotedNamesIn(text, lexicon).map((group) => stated(line, group)),
  ];
  const namings: Naming[] = [];
  for (const naming of candidates) {
    if (naming && !namings.some(({ start, end }) => start < naming.end && naming.start < end)) namings.push(naming);
  }
  return namings.sort((a, b) => a.start - b.start);
}

function inBrackets(line: LabelledLine, { 0: whole, index }: RegExpExecArray): Naming | undefined {
  const { text, lexicon } = line;
  const [span, inside, before] = [
    { start: index, end: index + whole.length },
    whole.slice(1, -1),
    textBefore(text, index),
  ];
  const isArgument = /[\p{L}\d]/u.test(text[index - 1] ?? "") && !/[“„]/.test(whole);
  if (isArgument) return undefined;
  if (!OPENING_QUOTE.test(inside)) return unquotedInBrackets(line, span);
  // `(the one whom you sue is referred to as the "Defendant")` says itself what is named, and is read as a sentence.
  const isSentence = lexicon.has("callingVerbs", inside) && !ONLY_NAMING(lexicon).test(inside.split(OPENING_QUOTE)[0]!);
  const groups = quotedNamesIn(inside, lexicon);
  const isBare = groups[0]?.start === 0;
  if ((isSentence && !isBare && lexicon.starts("articles", inside)) || (isBare && CITED_CLAUSE(lexicon).test(before)))
    return undefined;
  const names = groups
    .filter((group, at) => {
      const lead = inside.slice(groups[at - 1]?.end ?? 0, group.start);
      return isLedUpTo(lead, group, lexicon) && ENDS_NAME(lexicon).test(inside.slice(group.end, groups[at + 1]?.start));
    })
    .flatMap((group) => group.names.filter(({ term }) => isTitleCase(term) || countWords(term) <= 4));
  if (names.length === 0) return undefined;
  const doubt = isBare && mayBeRemark(names, inside, before, lexicon) ? DOUBTS.brackets : undefined;
  return { ...span, names: moved(names, index + 1), doubt };
}

function isLedUpTo(lead: string, { names }: QuotedNames, lexicon: Lexicon): boolean {
  if (lexicon.has("exampleLeads", lead)) return false;
  return (
    ONLY_NAMING(lexicon).test(lead) ||
    (isCapitalised(names[0]!.term) && LEADS_UP.some((way) => way(lexicon).test(lead)))
  );
}

/** Quoted words alone in brackets are also examples, a title or a value's name. But `the novel ("Work")` is a publishing contract's. */
function mayBeRemark(names: PlacedName[], inside: string, before: string, lexicon: Lexicon): boolean {
  const { term } = names[0]!;
  const isSeries = /^[^,]*["”»],\s*["“«]/.test(inside);
  const isLikeTerm = isAbbreviation(term) || mentions(before, term, lexicon) || lexicon.is("contractNouns", term);
  const isTitle = lexicon.ends("titledThings", before.trimEnd()) && !isLikeTerm;
  const isOfValue = /(?:U\+|0x)\w+\s*$/.test(before);
  return isSeries || isTitle || isOfValue || !names.some((name) => isCapitalised(name.term));
}

/** Some houses set the term in bold. In plain type it must follow a party, or repeat a word: `the old shed (the Shed)`. */
function unquotedInBrackets(line: LabelledLine, span: Span): Naming | undefined {
  const { text, lexicon } = line;
  const lead = PLAIN_LEAD(lexicon).exec(text.slice(span.start + 1, span.end))![0];
  const [start, end] = [span.start + 1 + lead.length, span.end - 1];
  const [term, before] = [text.slice(start, end), textBefore(text, span.start).trimEnd()];
  const isTitleOfClause = lead === "" && /\d[a-z)]*$/.test(before);
  if (!isTitleCase(term) || /\d|^.$/.test(term) || !isTerm(term) || !couldBeTerm(term, lexicon) || isTitleOfClause)
    return undefined;
  if (spellsOut(term, before.slice(before.lastIndexOf(" ") + 1).replace(/,$/, ""), lexicon)) return undefined;
  const naming = { ...span, names: [{ term, start, end }] };
  if (isEmphasised(line, start, end) && !isEmphasised(line, Math.max(0, span.start - 2), start)) return naming;
  const isInPreamble = INTRODUCES_PARTIES(lexicon).test(text.slice(Math.max(0, span.start - 300), span.start));
  const [followsCompany, repeats] = [
    lexicon.ends("companyForms", before.replace(/\.$/, "")),
    mentions(before, term, lexicon),
  ];
  const isPlainName = lead
    ? followsCompany || repeats || (isInPreamble && /\p{Lu}\S*$/u.test(before))
    : isInPreamble && ((followsCompany && repeats) || lexicon.ends("valueTerms", term));
  return isPlainName ? naming : undefined;
}

function announced({ text, lexicon }: LabelledLine, { 0: words, index, groups }: RegExpExecArray): Naming | undefined {
  const from = index + words.length;
  const rest = text.slice(from, from + 200);
  const [first, ...later] = quotedNamesIn(rest, lexicon);
  if (first?.start === 0) {
    // Ordinary prose says what things are called too, and a statute gives itself a title.
    const isOwnTitle = lexicon.ends("documentKinds", textBefore(text, index).trimEnd());
    if (groups!.verb && (isOwnTitle || !isCapitalised(first.names[0]!.term))) return undefined;
    // `…individually as a "Party" and collectively as the "Parties"`
    const named = [first];
    for (const next of later)
      if (ONLY_NAMING(lexicon).test(rest.slice(named.at(-1)!.end, next.start))) named.push(next);
    return {
      start: index,
      end: from + named.at(-1)!.end,
      names: moved(
        named.flatMap(({ names }) => names),
        from,
      ),
    };
  }
  // Without quotation marks, the words must be an aside or have a verb: "Hereafter the Board meets." names nothing.
  const name = groups!.verb ? null : UNQUOTED_NAME(lexicon).exec(rest);
  const isAside = /[(,–-]\s*$/.test(text.slice(Math.max(0, index - 3), index));
  if (!name || !(isAside || name.groups!.verb || lexicon.has("namedWords", words))) return undefined;
  const end = from + name[0].length;
  return { start: index, end, names: [{ term: name[0], start: from, end }] };
}

/** `The weeks until then are the "Trial Period".` */
function stated({ text, lexicon }: LabelledLine, { start, end, names }: QuotedNames): Naming | undefined {
  if (!isTitleCase(names[0]!.term) || isInCapitals(names[0]!.term)) return undefined;
  const [before, after] = [text.slice(Math.max(0, start - 60), start), textAfter(text, end)];
  if (VERB_AFTER_NAME(lexicon).test(after))
    return { start: start - NAMING_BEFORE(lexicon).exec(before)![0].length, end, names };
  const verb = STATING_VERB(lexicon).exec(before);
  if (!verb) return undefined;
  // `The film is a "Western" in name only` goes on, and `The default is "Off".` gives a value.
  const isComplete = ENDS_STATEMENT(lexicon).test(after) || /[.,]/.test(text[end - 2]!);
  const isDeemed = lexicon.has("deeming", before) && lexicon.starts("conditions", after.trimStart());
  const defines = verb.groups!.article ? isComplete : isDeemed || after.startsWith(":");
  return defines ? { start: start - verb[0].length, end, names, isStatement: true } : undefined;
}

/** It speaks of any person or thing. "The Seller is Liable if" speaks of one party, and is a rule. */
function classified({ text, lexicon }: LabelledLine): Naming | undefined {
  const match = CLASSIFIES(lexicon).exec(text);
  if (!match || !lexicon.is("indefinites", match[1]!)) return undefined;
  const [term, end] = [match[3]!.replace(/^["“]/, ""), match.indices![3]![1]];
  const names = [{ term, start: end - term.length, end }];
  return { start: match.indices![2]![0], end: match[0].length, names, isStatement: true };
}

function moved(names: PlacedName[], by: number): PlacedName[] {
  return names.map(({ term, start, end }) => ({ term, start: start + by, end: end + by }));
}
