import { ALL_OFF, ALL_ON } from "../../simulated-word";
import { buildDocx, showDocx } from "../../support/markup";
import { openInWord } from "../in-word";
import { QUESTIONS } from "./questions";
import { runContract } from "./report";
import { inScratch } from "./scratch";

const platformOf = (name: string) => /On(Web|Mac)$/.exec(name)?.[1]!.toLowerCase();

async function reportOn(document, options?) {
  const { word, original, shown } = openInWord(document, options);
  const lines: string[] = [];
  await runContract((line) => lines.push(line));
  expect(shown()).toEqual(showDocx(original));
  return { lines, word };
}

test.each([
  // The questions about the file need one to be handed over.
  ["on", { ...ALL_ON, getFileFails: false }],
  ["off", { ...ALL_OFF, getFileFails: true }],
])("with every unknown %s, the checks pass and the answers are the simulated Word's", async (_name, unknowns) => {
  const { lines } = await reportOn([""], { unknowns });
  expect(lines.filter((line) => /FAILED|not run/.test(line))).toEqual([]);
  const switches = QUESTIONS.filter(({ name }) => name in unknowns && !platformOf(name));
  expect(lines).toEqual(
    expect.arrayContaining(switches.map(({ name }) => `- ${name}: ${unknowns[name] ? "yes" : "no"}`)),
  );
});

test.each([true, false])("a question about one platform gives the simulated Word's answer, %s", async (answer) => {
  for (const { name, lines, ask } of QUESTIONS.filter((question) => platformOf(question.name))) {
    openInWord([""], { platform: platformOf(name), unknowns: { [name]: answer } });
    expect([name, await inScratch(lines, ask)]).toEqual([name, answer]);
  }
});

test("an old Word runs what it can", async () => {
  const { lines } = await reportOn([""], { platform: "2019" });
  expect(lines).toEqual(
    expect.arrayContaining(["- tags: ok", expect.stringMatching(/^- tooltips: not run/), "\nFinished: 0 failed."]),
  );
});

test.each([
  ["text", buildDocx(["Mine"])],
  ["only a picture", buildDocx(["<img/>"])],
  ["only a header", buildDocx([""], { header: ["Mine"] })],
  ["an empty table", buildDocx(["<table><tr><td></td></tr></table>", ""])],
])("a document with %s is not touched", async (_name, document) => {
  const { lines, word } = await reportOn(document);
  expect([lines, word.counters.writingSyncs]).toEqual([[expect.stringMatching(/only in a new, empty one/)], 0]);
});
