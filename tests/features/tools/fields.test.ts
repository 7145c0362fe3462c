import fc from "fast-check";
import { runNow } from "../../../src/core/progress";
import { DocxPackage } from "../../../src/docx/package/docx-package";
import { fieldsAsText, freezeFields, textToFields, updateFields } from "../../../src/features/field-tools";
import { bodyAsText } from "../../../src/features/field-tools/fields-to-text";
import { character, code, field, p, partText, rawDocx, run } from "../fill/documents";
import { buildDocx, showDocx } from "../../support/markup";
import { runs } from "../../support/runs";

const escaped = (text: string) => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;");
const f = (instruction: string, text: string) => `<field code="${instruction}">${text}</field>`;
const all = (text: string) => [{ paragraph: 0, start: 0, end: text.length }];

describe("fields as text", () => {
  test("text goes to fields and back unchanged, however its runs are split", () => {
    const word = fc.constantFrom(
      "IF ",
      "QUOTE ",
      "=1+2",
      " ",
      '"',
      "a<b&",
      "\\* Upper",
      "é😀",
      "→",
      "↵",
      "«A»",
      "«Due date»",
      "« x »",
    );
    const { content } = fc.letrec<{ content: string }>((tie) => ({
      content: fc
        .array(
          fc.oneof(
            { maxDepth: 4 },
            word,
            word,
            tie("content").map((inner) => `{${inner}}`),
            tie("content").map((inner) => `{IF 1 = 2 "${inner}¶"}`),
          ),
          { maxLength: 4 },
        )
        .map((parts) => parts.join("")),
    }));
    fc.assert(
      fc.property(content, content, fc.nat(), (first, second, cut) => {
        const text = `${first}¶{${second}}`;
        const characters = [...text];
        const at = cut % characters.length;
        const line = `${escaped(characters.slice(0, at).join(""))}<b>${escaped(characters.slice(at).join(""))}</b>`;
        const { bytes } = runNow(textToFields(buildDocx([line]), { selection: all(text) }));
        expect(partText(bytes!)).not.toMatch(/>[^<]*[{}→↵¶]/);
        expect(bodyAsText(DocxPackage.open(bytes!))).toBe(text);
      }),
      { seed: 6, numRuns: runs(50) },
    );
  });

  test.each([
    [['a {IF {=2*3} > 5 "<b>big</b>" "small"} b'], /^a <field code="IF.*"><b>big<\/b><\/field> b$/],
    [['{HYPERLINK "https://a.example"}'], />https:\/\/a\.example<\//],
    [["<i>«Name»</i> → « quoted »"], /^<field code="MERGEFIELD Name"><i>«Name»<\/i><\/field> → « quoted »$/],
    [['{QUOTE "a→b"}'], />a\tb<\/field>$/],
    [[`<bookmark name="N">2</bookmark> {=${f("REF N", "2")}*4}`], />8<\/field>$/],
  ])("in a whole document, %j works", (lines, expected) => {
    expect(showDocx(runNow(textToFields(buildDocx(lines))).bytes!).join("\n")).toMatch(expected);
  });

  test("only the selection is changed", () => {
    const { bytes } = runNow(
      textToFields(buildDocx(["{ {=1+1} }"]), { selection: [{ paragraph: 0, start: 2, end: 8 }] }),
    );
    expect(showDocx(bytes!)).toEqual([`{ ${f("=1+1", "2")} }`]);
  });

  test.each([
    [["ok {PAGE}", "a {IF {PAGE} b"], { paragraph: 1, start: 2 }],
    [["a} {"], { paragraph: 0, start: 1 }],
    [["<table><tr><td>{a</td><td>b}</td></tr></table>", ""], { paragraph: 0, start: 0 }],
  ])("the stray brace in %j is pointed at", (lines, place) => {
    expect(() => runNow(textToFields(buildDocx(lines)))).toThrow(
      expect.objectContaining({
        place: expect.objectContaining(place),
        message: expect.stringMatching(/Nothing was changed.*no partner/),
      }),
    );
  });

  test("every story's fields are listed", () => {
    const lines = [
      "plain",
      `<table><tr><td>a ${f("PAGE", "1")}</td></tr></table>`,
      `<box>${f("MERGEFIELD A", "x")}</box>`,
    ];
    expect(runNow(fieldsAsText(buildDocx(lines, { footer: [f("DATE", "d")] })))).toEqual([
      "a { PAGE }",
      "«A»",
      "{ DATE }",
    ]);
  });
});

describe("updating", () => {
  const lines = (numbers: string[], year: string) => [
    `${f("REF Last \\h", numbers[1]!)} ${f("SEQ N", numbers[0]!)} <bookmark name="Last">${f("SEQ N", numbers[1]!)}</bookmark>`,
    `<note>${f("DATE \\@ yyyy", year)}</note>${f("PAGEREF Last", "9")}${f("REF Gone", "kept")}${f("FILLIN x", "typed")}`,
  ];

  test("gives new results in every story, and says what it left", () => {
    const now = new Date(2030, 5, 1);
    const { bytes, summary, notes } = runNow(updateFields(buildDocx(lines(["7", "8"], "1999")), { now }));
    expect(showDocx(bytes!)).toEqual(showDocx(buildDocx(lines(["1", "2"], "2030"))));
    expect([summary, ...notes].join(" ")).toMatch(/Updated 4 fields.*no bookmark Gone.*Only Word.*PAGEREF/);
    expect(runNow(updateFields(bytes!, { now })).bytes).toBeUndefined();
  });

  test("writes a date in the language of its text", () => {
    const line = (text: string) => `<lang c="fr-FR">${f("DATE \\@ MMMM", text)}</lang>`;
    const { bytes } = runNow(updateFields(buildDocx([line("mai")]), { now: new Date(2030, 5, 1), locale: "en-US" }));
    expect(showDocx(bytes!)).toEqual(showDocx(buildDocx([line("juin")])));
  });

  test("leaves a locked field", () => {
    expect(
      runNow(updateFields(rawDocx(p(`<w:fldSimple w:instr="=1+1" w:fldLock="1">${run("3")}</w:fldSimple>`)))).bytes,
    ).toBeUndefined();
  });
});

describe("freezing", () => {
  test("keeps links, page numbers and index entries", () => {
    const link = f("HYPERLINK &quot;https://example.org&quot;", `site ${f("PAGEREF A", "3")}`);
    const original = buildDocx(
      [`${f("DATE", "<b>today</b>")} ${link} ${f("PAGE", "1")}${f("XE a", "")}<box>${f("TITLE", "t")}</box>`],
      {
        footer: [`${f("PAGE", "1")} ${f("AUTHOR", "Al")}`],
      },
    );
    const { bytes, notes } = runNow(freezeFields(original));
    expect(runNow(fieldsAsText(bytes!))).toEqual([
      'today { HYPERLINK "https://example.org" } 1{ XE a }',
      "{ PAGE } Al",
    ]);
    expect(showDocx(bytes!)[0]).toMatch(/^<b>today<\/b> .*site 3.*<box>t<\/box>/);
    expect(partText(bytes!)).not.toMatch(/TITLE|PAGEREF/);
    expect(notes).toHaveLength(2);
  });

  test("takes away code that spans paragraphs, and keeps a result that does", () => {
    const body =
      p(run("a "), character("begin"), code('IF 1 = 1 "x')) +
      p(field(code("REF Y"), code("y")), code('"'), character("separate"), run("x")) +
      p(run("y"), character("end"), `<w:fldSimple w:instr="TITLE">${run(" t")}</w:fldSimple>`);
    expect(showDocx(runNow(freezeFields(rawDocx(body))).bytes!)).toEqual(["a x", "y t"]);
  });
});

test.each([textToFields, updateFields, freezeFields])("%p respects protection", (tool) => {
  const original = buildDocx([`{=1} ${f("=2", "3")}`], {
    settings: '<w:documentProtection w:edit="readOnly" w:enforcement="1"/>',
  });
  expect(() => runNow(tool(original))).toThrow(/protected/);
});
