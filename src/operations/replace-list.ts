import { replacing } from "../core/edits";
import { groupBy } from "../core/helpers/collections";
import { defineOperation, type OperationContext, type Pass } from "../core/operation";
import { checkbox } from "../core/options";
import { LINE_BREAK, type Paragraph } from "../core/snapshot";
import { type ListEntry, WHOLE_MATCH } from "../data/lists/list";
import { wordDifferences } from "../text/differences";
import type { Match } from "../text/matcher";
import { isCapitalised, isInCapitals } from "../text/words";
import { describeRow, formatterFor } from "./shared/given-format";
import {
  describeList,
  isPlainList,
  listMatcher,
  patternsOption,
  readSearchList,
  searchableFor,
} from "./shared/list-search";
import { replacePass } from "./shared/patterns/replace-pass";
import { replacementGuard } from "./shared/replacement-guard";
import { spansHaving } from "./shared/sought-format";
import { findStyle } from "./shared/styles";

export const replaceList = defineOperation({
  id: "replace",
  label: "Replace from a list",
  description: "Replaces words or wildcard patterns from a list. Further columns can find or set formatting.",
  purpose: "replace",
  kinds: { replaced: ["replacement", "replacements"], left: ["match left alone", "matches left alone"] },
  flag: "--replace <list>",
  options: {
    list: {
      type: "list",
      default: "",
      label: "Replace list",
      placeholder: "e-mail,email\nweb site,website",
      describe: (values) => describeList(values, "replace"),
    },
    patterns: patternsOption("--replace-patterns"),
    matchCase: checkbox("--replace-match-case", "Match case", {
      help: "Otherwise a replacement takes the capitals of the text that it replaces.",
      appliesWhen: isPlainList,
    }),
    wholeWords: checkbox("--no-replace-whole-words", "Whole words only", { appliesWhen: isPlainList }),
  },
  validate: (options) => void readSearchList(options, "replace"),
  create(context) {
    const { entries, warnings, rows } = readSearchList(context.options, "replace");
    for (const warning of warnings) context.finding(warning);
    for (const { sought, line } of entries) {
      if (!sought?.style || findStyle(context.snapshot, sought.style)) continue;
      context.note(
        `Line ${line} of the replace list finds nothing: the document has no style named “${sought.style}”.`,
      );
    }
    if (rows) return rows.map((row) => replacePass(row, context));
    // A row with no text to find would hide the words of the others, so it comes after them.
    const [ofText, ofFormat] = [entries.filter(({ first }) => first), entries.filter(({ first }) => !first)];
    return [ofText, ...ofFormat.map((entry) => [entry])].map((some) => plainPass(some, context));
  },
});

type Search = (paragraph: Paragraph, text: string) => Match<ListEntry>[];
type PlainContext = OperationContext<{ matchCase: boolean; wholeWords: boolean }>;

/** All entries at once, so that two of them can swap words. */
function plainPass(entries: ListEntry[], context: PlainContext): Pass {
  const { options, snapshot, change, finding } = context;
  const [matchesIn, searchable] = [plainSearch(entries, context), searchableFor(entries)];
  const whyNotReplaced = replacementGuard(snapshot);
  const formatters = new Map(entries.map((entry) => [entry, formatterFor(entry, context)]));
  return {
    paragraph(paragraph) {
      const text = searchable(paragraph.text);
      for (const { start, end, value } of matchesIn(paragraph, text)) {
        const found = text.slice(start, end);
        const wanted = replacementFor(found, value, options.matchCase);
        const isSame = wanted === found || wanted === paragraph.text.slice(start, end);
        const place = { paragraph: paragraph.id, start, end };
        const edits = (isSame ? [] : wordDifferences(found, wanted, start)).map((each) =>
          replacing({ ...place, ...each }, each.text),
        );
        const obstacle = edits.map((edit) => whyNotReplaced(edit, found)).find(Boolean);
        const formats = obstacle ?? formatters.get(value)!([place], edits);
        if (typeof formats === "string") {
          finding(`“${found}” was not replaced: ${formats}.`, place, { rule: "left" });
        } else if (edits.length + formats.length > 0) {
          change({ summary: describeRow(value, found, wanted), rule: "replaced", edits: [...edits, ...formats] });
        }
      }
    },
  };
}

/** Of matches that overlap, the leftmost wins, then the longest, then one whose row asks for formatting. */
function plainSearch(entries: ListEntry[], { options, snapshot }: PlainContext): Search {
  const searches = [...groupBy(entries, ({ sought }) => JSON.stringify(sought)).values()].map((alike): Search => {
    const [entry] = alike as [ListEntry];
    const matcher = listMatcher(alike, options, "replace");
    if (!entry.sought) return (_, text) => matcher.find(text);
    const spansIn = spansHaving(snapshot, entry.sought);
    return (paragraph, text) =>
      spansIn(paragraph)
        .filter(({ start, end }) => start < end)
        .flatMap((span) => (entry.first === "" ? { ...span, value: entry } : matcher.find(text, span)));
  });
  if (searches.length === 1) return searches[0]!;
  return (paragraph, text) => {
    let reached = 0;
    return searches
      .flatMap((search) => search(paragraph, text))
      .sort((a, b) => a.start - b.start || b.end - a.end || Number(!a.value.sought) - Number(!b.value.sought))
      .filter(({ start, end }) => start >= reached && (reached = end));
  };
}

function replacementFor(found: string, entry: ListEntry, matchCase: boolean): string {
  const repeats = entry.hasFormatColumns && entry.second.includes(WHOLE_MATCH);
  const wanted = matchCase || repeats || entry.first === "" ? entry.second : withCapitalsFound(found, entry);
  return (repeats ? wanted.split(WHOLE_MATCH).join(found) : wanted).replace(/\r?\n/g, LINE_BREAK);
}

/** Only what the found text has beyond the list's own capitals carries over. */
function withCapitalsFound(found: string, { first, second }: ListEntry): string {
  if (found === first || second === "") return second;
  if (found.length > 1 && isInCapitals(found) && !isInCapitals(first)) return second.toUpperCase();
  const [initial = "", ...others] = second;
  const rest = others.join("");
  // A name such as "iPhone" has its own capitals, and an entry that only corrects the case is meant as written.
  if (/^\S*\p{Lu}/u.test(rest) || first.toLowerCase() === second.toLowerCase()) return second;
  if (isCapitalised(found) === isCapitalised(first)) return second;
  return (isCapitalised(found) ? initial.toUpperCase() : initial.toLowerCase()) + rest;
}
