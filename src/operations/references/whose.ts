import { lexiconOf } from "../../analysis/language";
import { numbersOf } from "../../analysis/outline/numbers";
import { defineFact } from "../../core/document/facts";
import { runAt } from "../../core/document/paragraph";
import type { Snapshot } from "../../core/snapshot";
import { phrase } from "../../languages/lexicon";
import { keyOf } from "../../text/part-numbers";
import { startsSentence } from "../../text/sentences";
import { isCapitalised, textBefore } from "../../text/words";
import type { Mention } from "./mentions";

// Which text a reference is to: this one, or an Act, a standard or another agreement.

type Whose = "own" | "other" | undefined;

/** Those that are to this document, and whether they say so: "clause 4 above". */
export type OwnMentions = Map<Mention, { isStated: boolean }>;

const REACH = 90;
const OWN = phrase((any) => String.raw`^\)?,?\s*\(?${any.inThisText}`, "i");
const OF_TEXT = phrase((any) => String.raw`^\)?,?\s+${any.ofText}\s*(?:${any.articles}\s*)?(\p{L}*)`, "i");
const IN_TEXT = phrase((any) => String.raw`^\s+${any.inText}\s+(${any.articles}\s*)?((?:[^\s,;.]+[\s,;.]?){1,5})`, "i");
/** What ties one mention to the next, so that both are in the same text: "paragraph 2 of Annex 1". */
const TIE = phrase(
  (any) =>
    String.raw`^[\s,]*(?:(${any.ofText}|${any.inText})|${any.conjunctions}|${any.referenceRanges})?\s*(?:${any.articles}\s*)?$`,
  "i",
);
const THIS_TEXT = phrase((any) => String.raw`${any.demonstratives}\s+(${any.citedTexts})`, "gi");
/** "GDPR", "BGB", "UrhG", "RFC5280". */
const ABBREVIATION = /^\p{Lu}[\p{L}.]*\p{Lu}/u;

/** What the document calls itself: "this Agreement". */
const ownNames = defineFact((snapshot) => {
  const opening = snapshot.paragraphs.slice(0, 200).map(({ text }) => text);
  const matches = opening.join("\n").matchAll(THIS_TEXT(lexiconOf(snapshot)));
  return new Set([...matches].map(([, name]) => name!.toLowerCase()));
});

/** A number that is once said to be another text's is taken for that text's wherever nothing is said. */
export function ownMentions(snapshot: Snapshot, mentions: readonly Mention[]): OwnMentions {
  const owners = mentions.map((mention) => saidAfter(snapshot, mention));
  const tieAfter = (index: number): RegExpExecArray | null => {
    const [first, second] = [mentions[index], mentions[index + 1]];
    if (!first || first.paragraph !== second?.paragraph || second.start - first.end > REACH) return null;
    return TIE(lexiconOf(snapshot)).exec(first.paragraph.text.slice(first.end, second.start));
  };
  for (let index = mentions.length - 2; index >= 0; index--) {
    const tie = tieAfter(index);
    if (tie) owners[index] = tie[1] && !isHere(snapshot, mentions[index + 1]!) ? "other" : owners[index + 1];
  }
  for (const [index, mention] of mentions.entries()) {
    owners[index] ??= tieAfter(index - 1) ? owners[index - 1] : saidBefore(snapshot, mention);
  }
  const keysOf = ({ stem, references }: Mention): string[] => references.map(({ steps }) => stem + keyOf(steps));
  const others = new Set(mentions.filter((_, index) => owners[index] === "other").flatMap(keysOf));
  return new Map(
    mentions.flatMap((mention, index) => {
      const isOther = owners[index] ? owners[index] === "other" : keysOf(mention).some((key) => others.has(key));
      return isOther ? [] : [[mention, { isStated: owners[index] === "own" }]];
    }),
  );
}

function isHere(snapshot: Snapshot, { family, stem, references }: Mention): boolean {
  const parts = numbersOf(snapshot).find(family, references[0]!.steps);
  return parts.some((part) => family === "clause" || part.stem === stem);
}

function saidAfter(snapshot: Snapshot, { paragraph, end, references }: Mention): Whose {
  const lexicon = lexiconOf(snapshot);
  const after = paragraph.text.slice(end, end + REACH);
  const run = runAt(paragraph, references[0]!.place.start);
  if (run?.link?.address || run?.verbatim) return "other";
  if (OWN(lexicon).test(after)) return "own";
  const name = OF_TEXT(lexicon).exec(after)?.[1];
  if (name !== undefined) return ownNames(snapshot).has(name.toLowerCase()) ? "own" : "other";
  const [, article, place] = IN_TEXT(lexicon).exec(after) ?? [];
  if (place && (lexicon.has("citedTexts", place) || (article ? ABBREVIATION : /^[\p{Lu}[]/u).test(place)))
    return "other";
  const [, next = "", ...following] = /^,?\s*\(?([[\p{L}][\p{L}.]*)(\s\S+)?(\s\S+)?/u.exec(after) ?? [];
  if (lexicon.is("smallWords", next)) return undefined;
  const isCited = isCapitalised(next) && lexicon.has("citedTexts", next + following.join(""));
  return isCited || next[0] === "[" || ABBREVIATION.test(next) || lexicon.starts("inThatText", next)
    ? "other"
    : undefined;
}

/** A name, or the end of a citation: "Tax Code Section 5", "RFC 5280, Section 4", "[12], Table 2". */
function saidBefore(snapshot: Snapshot, { paragraph: { text }, start }: Mention): Whose {
  const lexicon = lexiconOf(snapshot);
  const [whole, word, mark] =
    /([^\s([]+?)([,:]?\)?,? ?\(?)$/.exec(textBefore(text, start).replace(/\u00A0/g, " ")) ?? [];
  if (word && mark === " " && lexicon.is("otherTextLeads", word)) return "other";
  if (!whole || !word || lexicon.is("smallWords", word) || lexicon.is("referenceLeads", word)) return undefined;
  if (/[.;!?]$/.test(word) && !/^(?:\p{Lu}\.){2}/u.test(word)) return undefined;
  const isFirst = start === whole.length;
  if (ABBREVIATION.test(word) || (/(?:\d{3}\w?|\])$/.test(word) && !isFirst)) return "other";
  if (isCapitalised(word) && lexicon.is("citedTexts", word))
    return ownNames(snapshot).has(word.toLowerCase()) ? undefined : "other";
  if (mark !== " ") return undefined;
  const capitalsMarkNames = !lexicon.languages.some(({ capitalisesNouns }) => capitalisesNouns);
  const isName = capitalsMarkNames && isCapitalised(word) && !startsSentence(text, start - whole.length, lexicon);
  return isName ? "other" : undefined;
}
