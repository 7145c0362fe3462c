import { documentLanguage, doubtAboutWording, lexiconOf } from "../../analysis/language";
import { halvesOf, judgeHyphens } from "../../analysis/wrapping/hyphens";
import type { LineEnd } from "../../analysis/wrapping/line-ends";
import { judgeLineEnds, runsOf } from "../../analysis/wrapping/verdicts";
import { replacing } from "../../core/edits";
import type { OperationContext, Pass } from "../../core/operation";
import { counted } from "../../core/report/report";
import type { Snapshot, Story } from "../../core/snapshot";
import { loadDictionary } from "../../languages";
import { choosePages, type ChosenPages, type PageOptions } from "../shared/pages";
import { hyphenOf, indentOf, joiningEdits, spacingEdits, trailOf } from "./edits";

const NOT_SHOWN = "The document has this word nowhere else, with or without the hyphen.";

export async function load(_: unknown, snapshot: Snapshot): Promise<void> {
  const hasHyphens = snapshot.paragraphs.some(({ text }) => /[-‐]\s*(?:\v|$)/.test(text));
  if (hasHyphens) await loadDictionary(documentLanguage(snapshot).language);
}

export function create(context: OperationContext<PageOptions>): Pass {
  const pages = choosePages(context);
  return {
    storyEnd(story) {
      if (["body", "footnote", "endnote"].includes(story.kind)) joinLinesIn(story, context, pages);
    },
  };
}

/** Proposes one change for each paragraph, or for each part of it between two doubtful line ends. */
function joinLinesIn(story: Story, { snapshot, change, inScope }: OperationContext, pages: ChosenPages): void {
  const isChosen = ({ above, below }: LineEnd): boolean =>
    pages.has(above.paragraph, above.end) && inScope(trailOf(above)) && inScope(indentOf(below));
  const all = judgeLineEnds(snapshot, story);
  const hyphens = judgeHyphens(snapshot, all);
  const verdicts = all
    .filter(({ end }) => isChosen(end))
    .map(({ end, doubt }) => ({
      end,
      doubt: doubt ?? pages.doubt(end.above.paragraph, end.above.end) ?? doubtAboutWording(snapshot),
    }));

  for (const run of runsOf(verdicts, ({ doubt }) => doubt)) {
    const ends = run.map(({ end }) => end);
    const { doubt } = run[0]!;
    const edits = [
      ...ends.flatMap((end) => joiningEdits(end, hyphens.get(end), lexiconOf(snapshot))),
      ...spacingEdits(ends[0]!.above.paragraph, ends.at(-1)!.below.paragraph),
    ];
    const summary = `${counted(ends.length + 1, "line")} joined`;
    if (!change({ rule: "broken-line", count: ends.length, summary, doubt, edits }) || doubt) continue;
    for (const end of ends.filter((each) => hyphens.get(each) === "unknown")) {
      const summary = `Hyphen removed from “${halvesOf(end).join("-")}”`;
      change({ rule: "hyphen", summary, doubt: NOT_SHOWN, edits: [replacing(hyphenOf(end.above))] });
    }
  }
}
