import { fix } from "../../src/library";
import { checkFix, ticked } from "../support/check-fix";
import { buildDocx } from "../support/markup";

const yellow = (text) => `<hl c="yellow">${text}</hl>`;
const red = (text) => `<hl c="red">${text}</hl>`;
const same = { open: "%%", close: "%%" };

test.each([
  ["split runs and formatting", {}, ["a [<split/>[b <b>c]</b>] d"], [`a ${yellow("b <b>c</b>")} d`]],
  [
    "links and controls",
    {},
    ['[[<link href="x:y">a</link><control tag="t">b]]</control>'],
    [`<link href="x:y">${yellow("a")}</link><control tag="t">${yellow("b")}</control>`],
  ],
  ["a tracked insertion", {}, ["<ins>a [[b]] c</ins>"], [`<ins>a ${yellow("b")} c</ins>`]],
  ["deleted text is no text", {}, ["[[a<del>]]</del>b]]"], [`${yellow("a")}<del>]]</del>${yellow("b")}`]],
  [
    "notes and boxes",
    {},
    ["a<note>[[b]]</note><endnote>[[c]]</endnote><box>[[d]]</box>"],
    [`a<note>${yellow("b")}</note><endnote>${yellow("c")}</endnote><box>${yellow("d")}</box>`],
  ],
  ["across paragraphs", {}, ["a [[b", "", "c]]"], [`a ${yellow("b")}`, "", yellow("c")]],
  ["never across stories", {}, ["[[a<note>b]]</note>"], [`${red("[[")}a<note>b${red("]]")}</note>`]],
  ["strays around a good pair", {}, ["[[a [[b]] c]]"], [`${red("[[")}a ${yellow("b")} c${red("]]")}`]],
  ["a flagged tag whose partner was typed since", {}, [`${red("[[")}a]]`], [yellow("a")]],
  ["the first of three identical tags is the stray", same, ["%%a and %%b%% c"], [`${red("%%")}a and ${yellow("b")} c`]],
  ["the last of three identical tags is the stray", same, ["%%a%% and %%b"], [`${yellow("a")} and ${red("%%")}b`]],
  ["identical tags stay within a paragraph", same, ["%%a", "b%%"], [`${red("%%")}a`, `b${red("%%")}`]],
  ["unless allowed", { ...same, spanParagraphs: true }, ["%%a", "b%%"], [yellow("a"), yellow("b")]],
  ["one tag starts the other", { open: "$$", close: "$$$" }, ["$$a$$$"], [yellow("a")]],
  ["tags that look like patterns or markup", { open: "<(", close: "\\d" }, ["&lt;(1\\d"], [yellow("1")]],
])("%s", (_, options, body, expected) => checkFix({ tags: options }, { body, expected }));

test("headers and footers", () =>
  checkFix(
    { tags: {} },
    { body: ["a"], header: ["[[b]]"], footer: ["[[c]]"], expectedHeader: [yellow("b")], expectedFooter: [yellow("c")] },
  ));

test("an unmatched tag is listed", () =>
  checkFix({ tags: {} }, { body: ["a]]"], expected: [`a${red("]]")}`], findings: [/unmatched/] }));

test("tags in a field's result or a locked control are left and listed", () =>
  checkFix(
    { tags: {} },
    {
      body: ['<field code="REF a">[[</field> <control tag="t" lock="">]]</control>'],
      findings: [/left alone/, /left alone/],
    },
  ));

test.each(["[", "  ", "😀"])("the tag %j is refused", (open) =>
  expect(fix(buildDocx(["a"]), ticked({ tags: { open } }))).rejects.toMatchObject({
    field: { operation: "tags", option: "open" },
  }),
);

describe("as comments", () => {
  const comment = (text, on) => `<comment text="${text}">${on}</comment>`;

  test.each([
    [["the gear-box [[which one?]], then"], [`the ${comment("which one?", "gear-box")}, then`]],
    [["one. [[why]] two"], [`${comment("why", "one")}. two`]],
    [["costs 3.50 [[sure?]]; then"], [`costs ${comment("sure?", "3.50")}; then`]],
    [["[[first]] Word"], [comment("first", "Word")]],
    [
      ["Word", "[[alone]]"],
      [comment("alone", "Word"), ""],
    ],
    [
      ["a [[b", "c]] d"],
      [comment("b&#10;c", "a"), "d"],
    ],
    [["a [[ ]] b"], ["a b"]],
  ])("%j", (body, expected) => checkFix({ tags: { comments: true } }, { body, expected }));

  test.each([
    [{ body: ["a"], header: ["b[[c]]"] }, /no comments in headers/],
    [{ body: ["a [[b<img/>]]"] }, /picture/],
    [{ body: ["[[b]]"] }, /no word/],
  ])("a remark that cannot become one stays: %j", (example, finding) =>
    checkFix({ tags: { comments: true } }, { ...example, findings: [finding] }),
  );
});
