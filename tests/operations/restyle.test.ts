import { unusedBuiltInStyles } from "../../src/core/document/styles";
import { FileHost } from "../../src/docx/file-host";
import { fix } from "../../src/library";
import { planFor } from "../../src/operations/run";
import { WordHost } from "../../src/word/word-host";
import { SimulatedWord } from "../simulated-word";
import { checkFix, ticked } from "../support/check-fix";
import { buildDocx, showDocx } from "../support/markup";

test.each([
  ["QUOTE", "Heading 1", '<p style="Quote">a <b>b</b></p>', '<p style="heading 1">a <b>b</b></p>'],
  ["Normal", "Quote", "a", '<p style="Quote">a</p>'],
  ["strong", "emphasis", 'a <style name="Strong">b</style>', 'a <style name="Emphasis">b</style>'],
  ["Quote", "quote", '<p style="Quote">a</p>', '<p style="Quote">a</p>'],
])("%s to %s", (from, to, before, after) => {
  const other = '<p style="heading 2">c</p>';
  return checkFix({ restyle: { from, to } }, { body: [before, other], expected: [after, other] });
});

test.each([
  ["Qoute", "Normal", /named “Qoute”\. The closest names are .*“Quote”/],
  ["Heading 3", "Quote", /named “Heading 3”\. The closest names are “heading 1”/],
  ["Quote", "Subtitel", /The closest names are “Subtitle”/],
  ["Quote", "Index 1", /apply it to any text in Word/],
  ["Quote", "Strong", /paragraph style.*character style/],
  ["Quote", " ", /Name the style/],
])("refuses %s to %s", (from, to, message) =>
  expect(checkFix({ restyle: { from, to } }, { body: ["a"] })).rejects.toThrow(message),
);

describe("a built-in style that the document has not used yet", () => {
  const original = buildDocx(['<p style="Quote">a</p>', '<p style="Quote"><style name="Strong">b</style></p>']);

  test("is added to a file once, with its definition", async () => {
    const { bytes } = await fix(original, ticked({ restyle: { from: "Quote", to: "Heading 3" } }));
    const { styles, paragraphs } = (await new FileHost(bytes).read()).snapshot;
    expect(styles.filter(({ name }) => name === "heading 3")).toEqual([
      { id: "Heading3", name: "heading 3", type: "paragraph", builtIn: true, basedOn: "Normal", outlineLevel: 2 },
    ]);
    expect(paragraphs.map(({ style }) => style)).toEqual(["heading 3", "heading 3"]);
  });

  test.each(unusedBuiltInStyles([]))("can be $name, in both hosts", async ({ name, type }) => {
    const settings = ticked({ restyle: { from: type === "paragraph" ? "Quote" : "Strong", to: name } });
    const inFile = showDocx((await fix(original, settings)).bytes);
    expect(inFile[1]).toContain(`="${name}"`);

    const word = new SimulatedWord(original).install();
    const host = new WordHost();
    const { reading, plan } = await planFor(host, settings);
    await host.apply(reading, plan);
    expect(showDocx(word.bytes()).join().toLowerCase()).toBe(inFile.join().toLowerCase());
  });
});
