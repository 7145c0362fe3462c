import { defineOperation, type OperationContext } from "../core/operation";
import { checkbox } from "../core/options";
import { showInvisible } from "../core/report/report";
import { LINE_BREAK, type Place, type Story } from "../core/snapshot";
import type { ListEntry } from "../data/lists/list";
import type { Match } from "../text/matcher";
import { type Hit, visitHits } from "./shared/list-hits";
import {
  describeList,
  isPlainList,
  listMatcher,
  patternsOption,
  readSearchList,
  searchableFor,
} from "./shared/list-search";

/** What an excerpt shows without cutting. */
const LONGEST_QUOTE = 160;

export const findList = defineOperation({
  id: "find",
  label: "Find from a list",
  description: "Lists every place that has one of your words or phrases, and changes nothing.",
  purpose: "check",
  kinds: { found: ["line found", "lines found"] },
  flag: "--find <list>",
  options: {
    list: {
      type: "list",
      default: "",
      label: "Find list",
      placeholder: "TODO\nto be confirmed",
      describe: (values) => describeList(values, "find"),
    },
    patterns: patternsOption("--find-patterns"),
    matchCase: checkbox("--find-match-case", "Match case", { appliesWhen: isPlainList }),
    wholeWords: checkbox("--find-whole-words", "Whole words only", { appliesWhen: isPlainList }),
  },
  validate: (options) => void readSearchList(options, "find"),
  create(context) {
    const { options, snapshot, finding, inScope } = context;
    const { entries, warnings, rows } = readSearchList(options, "find");
    for (const warning of warnings) finding(warning);
    let foundAny = false;
    const [matcher, searchable] = [listMatcher(entries, options, "find"), searchableFor(entries)];
    const find = (text: string): Match<ListEntry>[] => matcher.find(searchable(text));
    const pass = visitHits(snapshot, rows, find, (hits, story) => {
      const chosen = hits.filter(({ places }) => inScope(places[0]!));
      foundAny ||= chosen.length > 0;
      reportLines(chosen, story, context);
    });
    return { ...pass, end: () => void (foundAny || finding("No line holds any string of the find list.")) };
  },
});

/** One finding for each line with hits, which come in the order of the text. */
function reportLines(hits: Hit[], story: Story, { snapshot, finding, inScope }: OperationContext): void {
  for (let next = 0; next < hits.length;) {
    const first = hits[next]!.places[0]!;
    const { id, text } = snapshot.paragraphs[first.paragraph]!;
    const lineEnd = text.indexOf(LINE_BREAK, first.start);
    const start = first.start === 0 ? 0 : text.lastIndexOf(LINE_BREAK, first.start - 1) + 1;
    const line = { paragraph: id, start, end: lineEnd < 0 ? text.length : lineEnd };
    const strings = new Set<string>();
    const isInLine = (place?: Place): boolean => place?.paragraph === id && place.start <= line.end;
    while (isInLine(hits[next]?.places[0])) strings.add(`“${hits[next++]!.entry.first}”`);
    const message = `Found ${[...strings].join(", ")} in paragraph ${id - story.paragraphs.start + 1}`;
    if (line.end - start <= LONGEST_QUOTE && inScope(line)) finding(`${message}.`, line, { rule: "found" });
    // An excerpt of a long line could leave out the very string, so it is the message that has the line.
    else finding(`${message}: ${showInvisible(text.slice(start, line.end), true)}`, first, { rule: "found" });
  }
}
