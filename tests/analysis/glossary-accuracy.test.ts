import { check, glossary } from "../../src/library";
import { ticked } from "../support/check-fix";
import { buildDocx } from "../support/markup";
import { DOCUMENTS } from "./glossary-fixtures";

const FLOOR = 0.95;

const READERS = {
  terms: async (bytes) => (await glossary(bytes)).terms.flatMap(({ term, doubt }) => (doubt ? [] : term)),
  async findings(bytes) {
    const { findings, suggestions } = await check(bytes, ticked({ checkTerms: {} }));
    return [...findings, ...suggestions].map(({ rule, subject }) => `${rule} ${subject}`);
  },
};

test.each(["terms", "findings"])("precision and recall of %s", async (kind) => {
  const [right, wrong, missed] = [[], [], []];
  for (const document of DOCUMENTS) {
    const found = await READERS[kind](buildDocx(document.body));
    for (const each of found) (document[kind].includes(each) ? right : wrong).push(each);
    missed.push(...document[kind].filter((each) => !found.includes(each)));
  }
  const belowFloor = (errors) => (right.length / (right.length + errors.length) < FLOOR ? errors : []);
  expect({ wrong: belowFloor(wrong), missed: belowFloor(missed) }).toEqual({ wrong: [], missed: [] });
});
