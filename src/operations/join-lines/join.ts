import { doubtAboutWording } from "../../analysis/language";
import { lexiconOf } from "../../analysis/language";
import { halvesOf, judgeHyphens } from "../../analysis/wrapping/hyphens";
import type { LineEnd } from "../../analysis/wrapping/line-ends";
import { judgeLineEnds, runsOf } from "../../analysis/wrapping/verdicts";
import type { OperationContext } from "../../core/operation";
import { counted } from "../../core/report/report";
import type { Story } from "../../core/snapshot";
import type { ChosenPages } from "../shared/pages";
import { hyphenOf, joiningEdits, spacingEdits } from "./edits";

const NOT_SHOWN = "The document has this word nowhere else, with or without the hyphen.";

/** Proposes one change for each paragraph, or for each part of it between two doubtful line ends. */
export function joinLinesIn(
  story: Story,
  { snapshot, change, inScope }: OperationContext<unknown>,
  pages: ChosenPages,
): void {
  const isChosen = ({ above, below }: LineEnd): boolean =>
    pages.has(above.paragraph, above.end) &&
    inScope({ paragraph: above.paragraph.id, start: above.end, end: above.end + above.trail.length }) &&
    inScope({ paragraph: below.paragraph.id, start: below.start - below.indent.length, end: below.start });
  const all = judgeLineEnds(snapshot, story);
  const hyphens = judgeHyphens(
    snapshot,
    all.map(({ end }) => end),
  );
  const verdicts = all
    .filter(({ end }) => isChosen(end))
    .map(({ end, doubt }) => ({
      end,
      doubt: doubt ?? pages.doubt(end.above.paragraph, end.above.end) ?? doubtAboutWording(snapshot),
    }));

  for (const run of runsOf(verdicts, (one, next) => one.doubt === next.doubt)) {
    const ends = run.map(({ end }) => end);
    const { doubt } = run[0]!;
    const isMade = change({
      rule: "broken-line",
      count: ends.length,
      summary: `${counted(ends.length + 1, "line")} joined`,
      doubt,
      edits: [
        ...ends.flatMap((end) => joiningEdits(end, hyphens.get(end), lexiconOf(snapshot))),
        ...spacingEdits(ends[0]!.above.paragraph, ends.at(-1)!.below.paragraph),
      ],
    });
    for (const end of isMade && !doubt ? ends.filter((each) => hyphens.get(each) === "unknown") : []) {
      change({
        rule: "hyphen",
        summary: `Hyphen removed from “${halvesOf(end).join("-")}”`,
        doubt: NOT_SHOWN,
        edits: [{ kind: "replace", ...hyphenOf(end.above), text: "" }],
      });
    }
  }
}
