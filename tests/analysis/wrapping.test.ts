import { loadLanguages } from "../../src/analysis/language";
import { lineEndsIn } from "../../src/analysis/wrapping/line-ends";
import { judgeLineEnds } from "../../src/analysis/wrapping/verdicts";
import { findWrappings } from "../../src/analysis/wrapping/wrap-width";
import { snapshotOf } from "../operations/typography/retype";

// Generated minutes, so the true paragraph ends are known. Only learning from the document can reach these floors: its
// font is like none that we know, and its paragraphs, unlike its other sentences, start with "Resolved".

const WORDS =
  "mill wall gate lime willow meadow fill until little summer mown illicit warm field hill till the of and".split(" ");
const widthOf = (text: string) =>
  text.length + (text.match(/[il]/g)?.length ?? 0) * 0.3 - (text.match(/[eo]/g)?.length ?? 0) * 0.4;

function minutes(paragraphs: number) {
  let seed = 7;
  const below = (limit: number) => (seed = (seed * 48271) % 2147483647) % limit;
  const sentence = (first: string) =>
    `${[first, ...Array.from({ length: 5 + below(12) }, () => WORDS[below(WORDS.length)])].join(" ")}.`;
  const lines: string[] = [];
  const ends = new Set<number>();
  for (let count = 0; count < paragraphs; count++) {
    const text = [sentence("Resolved"), ...Array.from({ length: 1 + below(4) }, () => sentence("It"))].join(" ");
    for (const [index, word] of text.split(" ").entries()) {
      if (index > 0 && widthOf(`${lines.at(-1)} ${word}`) <= 70) lines.push(`${lines.pop()} ${word}`);
      else lines.push(word);
    }
    ends.add(lines.length - 1);
  }
  return { lines, ends };
}

test("wrapped lines are told from paragraph ends", async () => {
  const { lines, ends } = minutes(300);
  const snapshot = snapshotOf(lines);
  await loadLanguages(snapshot);
  const joined = judgeLineEnds(snapshot, snapshot.stories[0]).filter(({ doubt }) => !doubt);
  const right = joined.filter(({ end }) => !ends.has(end.above.paragraph.id)).length;
  expect(right / joined.length).toBeGreaterThanOrEqual(0.999);
  expect(right / (lines.length - ends.size)).toBeGreaterThanOrEqual(0.99);
});

test("the widths of an unknown font are learnt from many lines", async () => {
  const snapshot = snapshotOf(minutes(300).lines);
  await loadLanguages(snapshot);
  const [wrapping] = findWrappings(lineEndsIn(snapshot, snapshot.stories[0])).values();
  expect(wrapping.error).toBeLessThan(1);
});
