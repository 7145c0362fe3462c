import { parseList } from "../../src/data/lists/list";
import { fix } from "../../src/library/fix";
import { checkFix, ticked } from "../support/check-fix";
import { buildDocx } from "../support/markup";
import { planInWord, reasons } from "../word/in-word";

const HEADER = "find,replace,format,style,find format,find style\n";

const BOTH = [
  ["a priori,,italic", "Known a priori.", "Known <i>a priori</i>."],
  ['net,^&,"underline, small capitals"', "a net", "a <u><caps>net</caps></u>"],
  ["old,new,bold", "an old net", "an <b>new</b> net"],
  ["old net,old fishing net,bold", "an old net", "an <b>old fishing net</b>"],
  ["net,(^&),italic", "a net here", "a <i>(net)</i> here"],
  ["two,,subscript", "<sup>two</sup>", "<sub>two</sub>"],
  ["two,,no superscript", "<sup>two</sup> <sub>two</sub>", "two <sub>two</sub>"],
  ["net,,highlight", "net", '<hl c="yellow">net</hl>'],
  ["net,,dark blue highlight", "net", '<hl c="darkBlue">net</hl>'],
  ['net,,"no highlight, no underline"', '<u><hl c="red">a net</hl></u>', '<u><hl c="red">a </hl></u>net'],
  ["net,,,Emphasis", "a net", 'a <style name="Emphasis">net</style>'],
  ["net,,,Heading 2", "net and net", '<p style="heading 2">net and net</p>'],
  ["net,web,,,bold", "net <b>net</b> <b>n</b>et", "net <b>web</b> <b>n</b>et"],
  ["net,web,,,no bold", "net <b>net</b>", "web <b>net</b>"],
  ["net,web,,,highlight", 'net <hl c="red">net</hl>', 'net <hl c="red">web</hl>'],
  ["net,web,,,bold", 'net <style name="Strong">net</style>', 'net <style name="Strong">web</style>'],
  ["net,web,,,bold", '<p style="heading 1">net</p>', '<p style="heading 1">web</p>'],
  ["net,web,,,,Strong", '<b>net</b> <style name="Strong">net</style>', '<b>net</b> <style name="Strong">web</style>'],
  ["net,web,,,,Missing", "net", "net"],
  [',,"no underline, italic",,underline', "a <u>long net</u>", "a <i>long net</i>"],
  // Emphasis within an italic style is upright.
  [
    "net,web,,,italic",
    '<p style="Quote">net <style name="Emphasis">net</style></p>',
    '<p style="Quote">web <style name="Emphasis">net</style></p>',
  ],
];

describe.each([false, true])("with patterns %s", (patterns) => {
  test.each(BOTH)("%s on %s", async (row, before, after) => {
    await checkFix(
      { replace: { list: HEADER + row, patterns } },
      { body: [before], expected: [after], stable: !row.includes("(^&)") },
    );
  });
});

test.each([
  ["_([a-z]@)_,\\1,italic", ["a _net_ b"], ["a <i>net</i> b"]],
  ["([0-9]) (kg),\\2 \\1,bold", ["a <i>5</i> kg"], ["a <b>kg <i>5</i></b>"]],
  ["[a-z]{2},,underline,,bold", ["a<b>bc</b>d"], ["a<b><u>bc</u></b>d"]],
  ["<[a-z]@>,,italic,,bold", ["fish<b>net</b> <b>rope</b>"], ["fish<b>net</b> <b><i>rope</i></b>"]],
  ["^13Part [0-9],,,Heading 1", ["End", "Part 2"], ["End", '<p style="heading 1">Part 2</p>']],
  ["hake,,bold\nhake,cod,,,bold", ["hake"], ["<b>cod</b>"]],
])("pattern %s", async (rows, body, expected) => {
  await checkFix({ replace: { list: HEADER + rows, patterns: true } }, { body, expected });
});

test("of two plain rows, the one that asks for formatting wins where the text has it", async () => {
  const list = `${HEADER}net,web\nnet,mesh,,,italic`;
  await checkFix({ replace: { list } }, { body: ["net <i>net</i>"], expected: ["web <i>mesh</i>"] });
});

test("a paragraph that a row splits gets no style, which both halves would have", async () => {
  const list = `${HEADER}(Aim): ,\\1^p,,Heading 1`;
  await checkFix(
    { replace: { list, patterns: true } },
    { body: ["Aim: fish"], findings: [/a space at/, /both halves/] },
  );
});

test.each([
  ["net,,blod", /blod.*line 2.*small capitals/],
  ['net,,"bold, no bold"', /line 2.*contradicts/],
  ["net,,,,,,bold", /line 2.*more cells/],
  ["net,,,Strnog", /“Strnog” \(line 2.*“Strong”/],
  ["^19 REF,x", /line 2.*\^19 \(part of a field\)/],
  ["[a^5],x", /line 2.*\^5 is not one of Word's codes/],
])("%s is refused by its line", async (row, message) => {
  const settings = ticked({ replace: { list: HEADER + row, patterns: true } });
  await expect(fix(buildDocx(["net"]), settings)).rejects.toThrow(message);
});

test.each([
  "find,format\nnet,bold",
  "Format;Find;Replace with\nBold;net;",
  "House style\n\n\tFind\tReplace\tNotes\tReplace format\n\tnet\t\twhy\tbold",
  "find, replace, format\nnet, , bold",
])("reads %j", (text) => {
  const given = { format: { bold: true } };
  expect(parseList(text, { kind: "replace" }).entries).toMatchObject([{ first: "net", second: "^&", given }]);
});

test("words that name columns are entries anywhere else", () => {
  const { entries } = parseList("pattern,style\nlayout,format\nnet,^&", { kind: "replace" });
  expect(entries).toEqual([
    { first: "pattern", second: "style", line: 1 },
    { first: "layout", second: "format", line: 2 },
    { first: "net", second: "^&", line: 3 },
  ]);
});

test("the web skips small capitals, and says so", async () => {
  const settings = ticked({ replace: { list: `${HEADER}ad,AD,small caps` } });
  const run = await planInWord(["ad 79"], settings, { platform: "web" });
  expect(reasons(await run.apply())).toEqual([expect.stringContaining("small capitals")]);
  expect(run.shown()).toEqual(["ad 79"]);
});
