import type { ReplaceEdit } from "../core/edits";
import { defineOperation, type OperationContext, type Pass } from "../core/operation";
import { LINE_BREAK } from "../core/snapshot";
import type { ListEntry } from "../data/lists/list";
import { wordDifferences } from "../text/differences";
import { isInCapitals } from "../text/words";
import { describeList, isPlainList, listSearch, patternsOption, readSearchList } from "./shared/list-search";
import { replacePass } from "./shared/patterns/replace-pass";
import { replacementGuard } from "./shared/replacement-guard";

export const replaceList = defineOperation({
  id: "replace",
  label: "Replace from a list",
  description: "Replaces words or wildcard patterns from a two-column list, and keeps the formatting.",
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
    matchCase: {
      type: "boolean",
      default: false,
      label: "Match case",
      help: "Otherwise a replacement takes the capitals of the text that it replaces.",
      flag: "--replace-match-case",
      appliesWhen: isPlainList,
    },
    wholeWords: {
      type: "boolean",
      default: true,
      label: "Whole words only",
      flag: "--no-replace-whole-words",
      appliesWhen: isPlainList,
    },
  },
  validate: (options) => void readSearchList(options, "replace"),
  create(context) {
    const { entries, warnings, rows } = readSearchList(context.options, "replace");
    for (const warning of warnings) context.finding(warning);
    return rows?.map((row) => replacePass(row, context)) ?? plainPass(entries, context);
  },
});

/** All entries at once, so that two of them can swap words. */
function plainPass(
  entries: ListEntry[],
  { options, snapshot, change, finding }: OperationContext<{ matchCase: boolean; wholeWords: boolean }>,
): Pass {
  const { matcher, searchable } = listSearch(entries, options, "replace");
  const whyNotReplaced = replacementGuard(snapshot);
  return {
    paragraph(paragraph) {
      const text = searchable(paragraph.text);
      for (const { start, end, value } of matcher.find(text)) {
        const found = text.slice(start, end);
        const wanted = (options.matchCase ? value.second : inCaseOf(found, value)).replace(/\r?\n/g, LINE_BREAK);
        if (wanted === found || wanted === paragraph.text.slice(start, end)) continue;
        const edits = wordDifferences(found, wanted, start).map((each): ReplaceEdit => ({
          kind: "replace",
          paragraph: paragraph.id,
          ...each,
        }));
        const place = { paragraph: paragraph.id, start, end };
        const obstacle = edits.map((edit) => whyNotReplaced(edit, found)).find(Boolean);
        if (obstacle) {
          finding(`“${found}” was not replaced: ${obstacle}.`, place, { rule: "left" });
          continue;
        }
        change({
          summary: wanted ? `“${found}” replaced with “${wanted}”` : `“${found}” removed`,
          rule: "replaced",
          edits,
        });
      }
    },
  };
}

function inCaseOf(found: string, { first, second }: ListEntry): string {
  if (found === first || second === "") return second;
  if (found.length > 1 && isInCapitals(found) && !isInCapitals(first)) return second.toUpperCase();
  const [initial = "", ...others] = second;
  const rest = others.join("");
  // A name such as "iPhone" has its own capitals, and an entry that only corrects the case is meant as written.
  if (/^\S*\p{Lu}/u.test(rest) || first.toLowerCase() === second.toLowerCase()) return second;
  const startsInCapital = (text: string): boolean => /^\p{Lu}/u.test(text);
  if (startsInCapital(found) === startsInCapital(first)) return second;
  return (startsInCapital(found) ? initial.toUpperCase() : initial.toLowerCase()) + rest;
}
