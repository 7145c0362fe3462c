import { fix } from "../../src/library";
import { ticked } from "../support/check-fix";
import { buildDocx } from "../support/markup";
import { medians } from "./timing";

const SHAPES = {
  prose: 'Il dit  "oui" ; [[voir]] la Clause, 10 000 kg à 12:30 sur https://a.example/b?c=1 -- enfin... ',
  "one word": "a",
  "stray marks": "\"'([[.:/@-",
};
const settings = ticked({
  tags: {},
  replace: { list: "enfin\tbref" },
  whitespace: {},
  typography: { locale: "fr-FR" },
  terms: { glossary: "Clause = a part" },
  keywords: { list: "dit\naaaaaaab" },
  blankLines: {},
});

/** One paragraph of a megabyte against one of a quarter of that: 4 is linear, 16 quadratic. */
export async function benchmarkLinearity() {
  const rows: object[] = [];
  for (const [shape, unit] of Object.entries(SHAPES)) {
    const documents = [2 ** 18, 2 ** 20].map((length) => buildDocx([unit.repeat(length / unit.length)]));
    const [small, large] = await medians(
      3,
      documents.map((document) => () => fix(document, settings)),
    );
    rows.push({
      measure: `A paragraph of 1 MB against 256 KB: ${shape}`,
      result: `${(large / small).toFixed(1)} times`,
      target: "about 4",
    });
  }
  return [...rows, await lineBreaksAgainstMarks()];
}

async function lineBreaksAgainstMarks() {
  const lines = Array.from({ length: 20_000 }, (_, index) =>
    index % 5 === 4 ? "back to the old line." : "the survey of the upper field was put off until the",
  );
  const [breaks, marks] = await medians(
    3,
    [buildDocx([lines.join("\v")]), buildDocx(lines)].map((document) => () => fix(document, ticked({ joinLines: {} }))),
  );
  return {
    measure: "Joining 20,000 line breaks, against as many paragraph marks",
    result: `${(breaks / marks).toFixed(1)} times`,
    target: "about 1",
  };
}
