import { defineOperation } from "../core/operation";
import { LINE_BREAK } from "../core/snapshot";
import { listMatcher, readSearchList } from "./list-search";

export const findList = defineOperation({
  id: "find",
  label: "Find from a list",
  description: "Reports every line that holds one of the given strings, and changes nothing.",
  flag: "--find <list>",
  options: {
    list: { type: "list", default: "", label: "Find list", placeholder: "TODO\nto be confirmed" },
    matchCase: { type: "boolean", default: false, label: "Match case", flag: "--find-match-case" },
    wholeWords: { type: "boolean", default: false, label: "Whole words only", flag: "--find-whole-words" },
  },
  validate: ({ list }) => void readSearchList(list, "find"),
  create({ options, finding, inScope }) {
    const matcher = listMatcher(options, "find", finding);
    return {
      paragraph({ id, text }) {
        let offset = 0;
        for (const line of text.split(LINE_BREAK)) {
          const whole = { paragraph: id, start: offset, end: offset + line.length };
          const hits = matcher
            .find(line)
            .map(({ start, end, value }) => ({ paragraph: id, start: offset + start, end: offset + end, value }))
            .filter(inScope);
          offset = whole.end + 1;
          if (!hits[0]) continue;
          const strings = new Set(hits.map(({ value }) => `“${value.first}”`));
          finding(`Found ${[...strings].join(", ")}.`, inScope(whole) ? whole : hits[0]);
        }
      },
    };
  },
});
