import { defineOperation } from "../core/operation";
import { firstIndexWhere, runsIn } from "../core/paragraph";
import { LINE_BREAK, type Span } from "../core/snapshot";
import type { ListEntry } from "../data/list";
import { isInCapitals, listMatcher, readSearchList } from "./list-search";
import { addressSpans } from "./typography/not-prose";

const WORD_OR_SIGN = /[\p{L}\p{N}\p{M}]+|[^]/gu;

export const replaceList = defineOperation({
  id: "replace",
  label: "Replace from a list",
  description: "Applies a two-column list in one pass and keeps the formatting.",
  flag: "--replace <list>",
  options: {
    list: { type: "list", default: "", label: "Replace list", placeholder: "e-mail,email\nweb site,website" },
    matchCase: {
      type: "boolean",
      default: false,
      label: "Match case",
      help: "Otherwise a replacement takes the capitals of the text that it replaces.",
      flag: "--replace-match-case",
    },
    wholeWords: { type: "boolean", default: true, label: "Whole words only", flag: "--no-replace-whole-words" },
  },
  validate: ({ list }) => void readSearchList(list, "replace"),
  create({ options, change, finding }) {
    const matcher = listMatcher(options, "replace", finding);
    return {
      paragraph(paragraph) {
        let addresses: Span[] | undefined;
        for (const { start, end, value } of matcher.find(paragraph.text)) {
          const found = paragraph.text.slice(start, end);
          const wanted = (options.matchCase ? value.second : inCaseOf(found, value)).replace(/\r?\n/g, LINE_BREAK);
          if (wanted === found) continue;
          const place = { paragraph: paragraph.id, start, end };
          addresses ??= addressSpans(paragraph.text);
          if (runsIn(paragraph, place).some((run) => run.verbatim)) {
            finding(`“${found}” was not replaced: it is in code or in text marked “do not check”.`, place);
          } else if (isWordInAddress(found, place, addresses)) {
            finding(`“${found}” was not replaced: it is part of an address, a path or a file name.`, place);
          } else {
            change({
              summary: wanted ? `“${found}” replaced with “${wanted}”` : `“${found}” removed`,
              edits: [{ kind: "replace", paragraph: paragraph.id, ...differingWords(found, wanted, start) }],
            });
          }
        }
      },
    };
  },
});

/** An entry that is itself a piece of an address, such as "example.com", is meant to change addresses. */
function isWordInAddress(found: string, { start, end }: Span, addresses: Span[]): boolean {
  const address = addresses[firstIndexWhere(addresses, (each) => each.end >= end)];
  return address !== undefined && address.start <= start && !/[./\\@:]/.test(found);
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

/** Words that stay keep their own formatting. One word is always replaced, to give the new text its formatting. */
function differingWords(found: string, wanted: string, offset: number): Span & { text: string } {
  const [old, fresh] = [found.match(WORD_OR_SIGN) ?? [], wanted.match(WORD_OR_SIGN) ?? []];
  const most = Math.min(old.length - 1, fresh.length);
  let head = 0;
  while (head < most && old[head] === fresh[head]) head++;
  let tail = 0;
  while (head + tail < most && old.at(-1 - tail) === fresh.at(-1 - tail)) tail++;
  const start = offset + old.slice(0, head).join("").length;
  return {
    start,
    end: start + old.slice(head, old.length - tail).join("").length,
    text: fresh.slice(head, fresh.length - tail).join(""),
  };
}
