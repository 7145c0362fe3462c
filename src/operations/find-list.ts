import { defineOperation, type OperationContext, type Pass } from "../core/operation";
import { showInvisible } from "../core/report/report";
import { LINE_BREAK, type Place, type Story } from "../core/snapshot";
import type { ListEntry } from "../data/lists/list";
import { describeList, isPlainList, listSearch, patternsOption, readSearchList } from "./shared/list-search";
import { patternHits } from "./shared/patterns/hits";

type Found = Place & { value: ListEntry };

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
    matchCase: {
      type: "boolean",
      default: false,
      label: "Match case",
      flag: "--find-match-case",
      appliesWhen: isPlainList,
    },
    wholeWords: {
      type: "boolean",
      default: false,
      label: "Whole words only",
      flag: "--find-whole-words",
      appliesWhen: isPlainList,
    },
  },
  validate: (options) => void readSearchList(options, "find"),
  create(context) {
    const { options, snapshot, finding, inScope } = context;
    const { entries, warnings, rows } = readSearchList(options, "find");
    for (const warning of warnings) finding(warning);
    let foundAny = false;
    const report = (hits: Found[], story: Story): void => {
      const chosen = hits.filter(inScope);
      foundAny ||= chosen.length > 0;
      reportLines(chosen, story, context);
    };
    const end = (): void => void (foundAny || finding("No line holds any string of the find list."));
    if (rows) {
      const hitsIn = (story: Story): Found[] =>
        patternHits(snapshot, story, rows).map(({ places, entry }) => ({ ...places[0]!, value: entry }));
      return { storyEnd: (story) => report(hitsIn(story), story), end };
    }
    const { matcher, searchable } = listSearch(entries, options, "find");
    const paragraph: Pass["paragraph"] = ({ id, text }, story) =>
      report(
        matcher.find(searchable(text)).map((match) => ({ ...match, paragraph: id })),
        story,
      );
    return { paragraph, end };
  },
});

/** One finding for each line with hits, which come in the order of the text. */
function reportLines(hits: Found[], story: Story, { snapshot, finding, inScope }: OperationContext): void {
  for (let next = 0; next < hits.length;) {
    const first = hits[next]!;
    const { id, text } = snapshot.paragraphs[first.paragraph]!;
    const lineEnd = text.indexOf(LINE_BREAK, first.start);
    const start = first.start === 0 ? 0 : text.lastIndexOf(LINE_BREAK, first.start - 1) + 1;
    const line = { paragraph: id, start, end: lineEnd < 0 ? text.length : lineEnd };
    const strings = new Set<string>();
    while (hits[next]?.paragraph === id && hits[next]!.start <= line.end) strings.add(`“${hits[next++]!.value.first}”`);
    const message = `Found ${[...strings].join(", ")} in paragraph ${id - story.paragraphs.start + 1}`;
    if (line.end - start <= LONGEST_QUOTE && inScope(line)) finding(`${message}.`, line, { rule: "found" });
    // An excerpt of a long line could leave out the very string, so it is the message that has the line.
    else finding(`${message}: ${showInvisible(text.slice(start, line.end), true)}`, first, { rule: "found" });
  }
}
