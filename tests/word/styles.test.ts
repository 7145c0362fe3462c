import { unusedBuiltInStyles } from "../../src/core/document/styles";
import { ticked } from "../support/check-fix";
import { buildDocx, showDocx } from "../support/markup";
import { planInWord, proposeInWord, reasons } from "./in-word";

const TERMS = ticked({ terms: { glossary: "lien = a right" } });
const tip = (text) => `<tip text="a right">${text}</tip>`;
const builtIn = (type, id, name) => `<w:style w:type="${type}" w:styleId="${id}"><w:name w:val="${name}"/></w:style>`;
const inLanguage = (styleNames, englishStyleNamesFail = true) => ({ styleNames, unknowns: { englishStyleNamesFail } });

test.each([
  ["Japanese", "a0", "段落フォント"],
  ["Russian", "a0", "Основной шрифт абзаца"],
  ["French, on an English file", "DefaultParagraphFont", "Police par défaut"],
])("tooltips need no style name in a Word in %s", async (_language, id, local) => {
  const styles = builtIn("character", id, "Default Paragraph Font").replace("w:styleId", 'w:default="1" w:styleId');
  const document = buildDocx(["A lien.", "A <b>lien</b>.", "The end."], { styles });
  const run = await planInWord(document, TERMS, inLanguage({ "Default Paragraph Font": local }));
  run.word.select("end");
  expect(await run.apply()).toEqual({ applied: [0, 1], skipped: [], undoSteps: 1, notes: [] });
  expect(run.shown()).toEqual([`A ${tip("lien")}.`, `A ${tip("<b>lien</b>")}.`, "The end."]);
  const { paragraphs } = (await run.host.read()).snapshot;
  expect(paragraphs.flatMap(({ runs }) => runs.flatMap(({ format }) => format.style ?? []))).toEqual([]);
  expect(run.word.selectedText()).toBe("end");
});

test("a tooltip on text whose style Word has under another name is skipped, and the others are made", async () => {
  const styles = builtIn("character", "S-pagenumber", "page number");
  const styled = '<style name="page number">lien</style>';
  const document = buildDocx(["A lien.", styled, "A lien."], { styles });
  const run = await planInWord(document, TERMS, inLanguage({ "page number": "ページ番号" }));
  const outcome = await run.apply();
  expect([outcome.failure, reasons(outcome)]).toEqual([undefined, [expect.stringMatching(/"page number"/)]]);
  expect(run.shown()).toEqual([`A ${tip("lien")}.`, styled, `A ${tip("lien")}.`]);
});

test.each([
  ["its id gives its name", "Liste2", { "List 2": "Liste 2" }, true, "windows", true],
  ["Word takes the English name", "2", { "List 2": "Список 2" }, false, "windows", true],
  [
    "its id is only a number, which another style gives",
    "2",
    { "List 2": "Список", Quote: "Цитата 2" },
    true,
    "web",
    false,
  ],
  ["its id fits two styles", "Liste2", { "List 2": "Liste 2", Quote: "Listeé 2" }, true, "web", false],
  ["Word has no list and is not in English", "Liste2", { "List 2": "Liste 2" }, true, "2019", false],
])("a built-in style, where %s", async (_name, id, names, englishFails, platform, isSet) => {
  const document = buildDocx(["a"], { styles: builtIn("paragraph", id, "List 2") });
  const restyle = { kind: "restyleParagraph", paragraph: 0, style: "List 2" };
  const options = { ...inLanguage(names, englishFails), platform, displayLanguage: "fr-FR" };
  const run = await proposeInWord(document, [[restyle]], options);
  const outcome = await run.apply();
  expect([outcome.failure, outcome.skipped.length]).toEqual([undefined, isSet ? 0 : 1]);
  expect(run.shown()).toEqual([isSet ? '<p style="List 2">a</p>' : "a"]);
});

test("a new keyword style may not have the name of a paragraph style that only Word knows", async () => {
  const run = await planInWord(["a key"], ticked({ keywords: { list: "key", style: "Subtitle", createStyle: true } }));
  expect(reasons(await run.apply())).toEqual([expect.stringMatching(/not a character style/)]);
  expect(run.word.counters.writingSyncs).toBe(0);
});

test.each(["windows", "web", "2019"])("%s sets every built-in style that a document has not used", async (platform) => {
  const unused = unusedBuiltInStyles([]);
  const changes = unused.map(({ type, name }, paragraph) => [
    type === "paragraph"
      ? { kind: "restyleParagraph", paragraph, style: name }
      : { kind: "format", paragraph, start: 0, end: 1, format: { style: name } },
  ]);
  const options = { ...inLanguage({ Title: "表題", "Book Title": "書名" }), platform, displayLanguage: "ja-JP" };
  const run = await proposeInWord(
    unused.map(() => "a"),
    changes,
    options,
  );
  const outcome = await run.apply();
  expect([outcome.failure, outcome.skipped]).toEqual([undefined, []]);
  const lowered = (lines) => lines.map((line) => line.toLowerCase());
  expect(lowered(run.shown())).toEqual(lowered(showDocx(await run.inFile(outcome))));
});
