import { overlap, shifted } from "../../core/document/spans";
import type { Span } from "../../core/snapshot";
import { type Lexicon, type Patterns, phrase } from "../../languages/lexicon";
import { type Matched, matchesIn } from "../../text/matches";
import { countWords, isCapitalised, isInCapitals, isTitleCase, textAfter, textBefore } from "../../text/words";
import { DOUBTS, type Naming, type PlacedName } from "./definition";
import { isEmphasised, type LabelledLine } from "./lines";
import { couldBeTerm, isTerm, OPENING_QUOTE, type QuotedNames, quotedNamesIn } from "./names";
import { isAbbreviation, spellsOut } from "./short-forms";
import { mentions } from "./wording";

// A name is given in three ways: in brackets, after words that announce it, or by the sentence's own verb.

const namingWord = (any: Patterns): string =>
  String.raw`[\s,:;]*(?:${any.announcers}|${any.namedWords}|${any.namingWords}|${any.namingLeads}|${any.allDeterminers}|${any.conjunctions}|${any.copulas})`;

const BRACKETS = /\((?:[^()]|\([^()]{0,40}\)){2,500}\)|\[\p{Ll}+ [^[\]()]{0,40}["“][^[\]()]{2,60}\]/gu;
/** `(each a "Party")`. A word that several lists have is tried once, or the time would double with each. */
const ONLY_NAMING = phrase((any) => String.raw`^(?:(?=(${namingWord(any)}))\1)*[\s,:;]*$`, "i");
/** How a remark in the brackets may lead up to a name. */
const LEADS_UP = [
  // (together with its heirs, the "Owner")
  phrase((any) => String.raw`(?:[,;]|\s${any.namingLeads},?)\s*(?:${any.allDeterminers}\s*){0,2}$`, "i"),
  // (all of the foregoing "Works")
  phrase((any) => String.raw`^${any.summingUp}\s`),
  // (the sum so found the "Price"), but not (set out in the "Plan")
  phrase((any) => String.raw`\s(?!${any.prepositions}|${any.conjunctions}|${any.gerunds})\S+\s${any.articles}\s$`),
];
const ENDS_NAME = phrase((any) => String.raw`^\s*(?:$|[,;]|${any.conjunctions}|${any.afterNames}|${any.finalVerbs})`);
/** Brackets after it give the clause's title. */
const CITED_CLAUSE = phrase((any) => String.raw`${any.allParts}\s[\dA-Z][\d.]*\s*$`, "i");
const PLAIN_LEAD = phrase(
  (any) => String.raw`^(?:(?:${any.articles}|${any.demonstratives}|${any.namingLeads})[\s,:]*){0,4}`,
);
const INTRODUCES_PARTIES = phrase((any) => String.raw`${any.contracts}[^.]*${any.partyLeads}\s`, "i");

const ANNOUNCED = phrase(
  (any) => String.raw`(?:${any.announcers}|(${any.callingVerbs}))(?:${namingWord(any)}){0,8}[\s,:]*`,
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
    ...matchesIn(text, BRACKETS).map((span) => inBrackets(line, span)),
    ...matchesIn(text, ANNOUNCED(lexicon)).map((words) => announced(line, words)),
    classified(line),
    ...quotedNamesIn(text, lexicon).map((group) => stated(line, group)),
  ];
  const namings: Naming[] = [];
  for (const naming of candidates) if (naming && !namings.some((each) => overlap(each, naming))) namings.push(naming);
  return namings.sort((a, b) => a.start - b.start);
}

function inBrackets(line: LabelledLine, { start, end }: Span): Naming | undefined {
  const { text, lexicon } = line;
  const [inside, before] = [text.slice(start + 1, end - 1), textBefore(text, start)];
  const isArgument = /[\p{L}\d]/u.test(before.slice(-1)) && !/[“„]/.test(inside);
  if (isArgument) return undefined;
  if (!OPENING_QUOTE.test(inside)) return unquotedInBrackets(line, { start, end });
  // `(the one whom you sue is referred to as the "Defendant")` says itself what is named, and is read as a sentence.
  if (lexicon.starts("articles", inside) && lexicon.has("callingVerbs", inside)) return undefined;
  const groups = quotedNamesIn(inside, lexicon);
  const isBare = groups[0]?.start === 0;
  if (isBare && CITED_CLAUSE(lexicon).test(before)) return undefined;
  const names = groups
    .filter((group, at) => {
      const lead = inside.slice(groups[at - 1]?.end ?? 0, group.start);
      return isLedUpTo(lead, group, lexicon) && ENDS_NAME(lexicon).test(inside.slice(group.end, groups[at + 1]?.start));
    })
    .flatMap((group) => group.names.filter(({ term }) => isTitleCase(term) || countWords(term) <= 4));
  if (names.length === 0) return undefined;
  const doubt = isBare && mayBeRemark(names, inside, before, lexicon) ? DOUBTS.brackets : undefined;
  return { start, end, names: names.map((name) => shifted(name, start + 1)), doubt };
}

function isLedUpTo(lead: string, { names }: QuotedNames, lexicon: Lexicon): boolean {
  if (lexicon.has("exampleLeads", lead)) return false;
  const ways = isCapitalised(names[0]!.term) ? [ONLY_NAMING, ...LEADS_UP] : [ONLY_NAMING];
  return ways.some((way) => way(lexicon).test(lead));
}

/** Quoted words alone in brackets are also examples or a title. But `the novel ("Work")` is a publishing contract's. */
function mayBeRemark(names: PlacedName[], inside: string, before: string, lexicon: Lexicon): boolean {
  const { term } = names[0]!;
  const isSeries = /^[^,]*["”»],\s*["“«]/.test(inside);
  const isLikeTerm = isAbbreviation(term) || mentions(before, term, lexicon) || lexicon.is("contractNouns", term);
  const isTitle = lexicon.ends("titledThings", before.trimEnd()) && !isLikeTerm;
  return isSeries || isTitle || !names.some((name) => isCapitalised(name.term));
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
  const followsCompany = lexicon.ends("companyForms", before.replace(/\.$/, ""));
  const repeats = mentions(before, term, lexicon);
  const isPlainName = lead
    ? followsCompany || repeats || (isInPreamble && /\p{Lu}\S*$/u.test(before))
    : isInPreamble && ((followsCompany && repeats) || lexicon.ends("valueTerms", term));
  return isPlainName ? naming : undefined;
}

function announced(
  { text, lexicon }: LabelledLine,
  { start, end: from, text: words, groups: [verb] }: Matched,
): Naming | undefined {
  const rest = text.slice(from, from + 200);
  const [first, ...later] = quotedNamesIn(rest, lexicon);
  if (first?.start === 0) {
    // Ordinary prose says what things are called too, and a statute gives itself a title.
    const isOwnTitle = lexicon.ends("documentKinds", textBefore(text, start).trimEnd());
    if (verb && (isOwnTitle || !isCapitalised(first.names[0]!.term))) return undefined;
    // `…individually as a "Party" and collectively as the "Parties"`
    const named = [first];
    for (const next of later)
      if (ONLY_NAMING(lexicon).test(rest.slice(named.at(-1)!.end, next.start))) named.push(next);
    const names = named.flatMap((group) => group.names.map((name) => shifted(name, from)));
    return { start, end: from + named.at(-1)!.end, names };
  }
  // Without quotation marks, the words must be an aside or have a verb: "Hereafter the Board meets." names nothing.
  const name = verb ? null : UNQUOTED_NAME(lexicon).exec(rest);
  const isAside = /[(,–-]\s*$/.test(text.slice(Math.max(0, start - 3), start));
  if (!name || !(isAside || name.groups!.verb || lexicon.has("namedWords", words))) return undefined;
  const end = from + name[0].length;
  return { start, end, names: [{ term: name[0], start: from, end }] };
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
