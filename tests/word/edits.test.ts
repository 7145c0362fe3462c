import { check } from "../../src/library/fix";
import { ALL_OFF, ALL_ON } from "../simulated-word";
import { ticked } from "../support/check-fix";
import { buildDocx, showDocx } from "../support/markup";
import { planInWord, reasons } from "./in-word";

const TAGS = { tags: { open: "##", close: "##" } };
const FRENCH = { typography: { locale: "fr-FR" } };
const TERMS = { terms: { glossary: "lien = a right\nfloating charge = a security" } };
const replace = (list) => ({ replace: { list, wholeWords: false } });

const EVERYWHERE: [string, object, string[], object?][] = [
  ["tags across runs", TAGS, ["a #<split/>#b <b>c</b>## and ####d##"]],
  ["a long highlight over objects", TAGS, [`##${"many words ".repeat(30)}<img/> and<note>n</note>## end`]],
  ["a highlight that starts and ends on objects", TAGS, ["##<img/>x<note>n</note>##"]],
  ["tags beside deleted and hidden ones", TAGS, ["<del>## </del>a ##b<del>x</del>c## d<hidden>##</hidden>"]],
  ["tags that a field's code also holds", TAGS, ['<field code="QUOTE ##">x</field> ##b## <math/>']],
  ["carets and wildcards", { tags: { open: "^p", close: "*?" } }, ["x ^p(a)*? ^^p[c]*?"]],
  [
    "headers, footers, notes and cells",
    TAGS,
    ["a<note>##n##</note><endnote>##e##</endnote>", "<table><tr><td>##c##</td></tr></table>", "z"],
    { header: ["##h##"], footer: ["##f##"] },
  ],
  ["blank lines and line breaks", { blankLines: {} }, ["", "<b>a</b>\v\v\vb\vc", "", " \t", "<img/>", "", "d", ""]],
  ["runs of spaces", { whitespace: {} }, [" \t a   b<note>n</note>  c\u00A0 d    "]],
  ["spaces around a tracked deletion", { whitespace: {} }, ["a <del>b c</del>  d"]],
  ["spaces beside a field whose code has spaces", { whitespace: {} }, [' <field code="QUOTE x">x</field>  ']],
  ["straight quotes among curly ones", FRENCH, ['“Un” puis "deux" et l\'eau, l’air']],
  [
    "a space after a note mark or a link",
    FRENCH,
    ['Mot<note>n</note>! Voir <link href="https://example.org/">ici</link>?'],
  ],
  [
    "a space inside the end of a bookmark or comment",
    FRENCH,
    ['<bookmark name="A">Oui</bookmark>! <comment text="c">Non</comment>?'],
  ],
  [
    "all the text of a bookmark, comment or link",
    replace("old,newer"),
    [
      '<bookmark name="A">old</bookmark> <comment text="c">old</comment> <link href="https://example.org/">old</link> <control tag="t">old</control>',
    ],
  ],
  ["the only character of a bookmark", replace("x,yz"), ['a <bookmark name="a">x</bookmark> b']],
  ["a replacement over mixed formatting", replace("e-mail,email"), ["<b>e</b>-<i>mail</i>"]],
  [
    "marks on inserted text",
    { ...replace("NYC,New York City"), keywords: { list: "York\nCity hall", highlight: "cyan", comment: "Check" } },
    ["The NYC hall"],
  ],
  [
    "a style, bold and colour",
    { keywords: { list: "alpha\n😀 beta", style: "Emphasis", bold: true, color: "#C00000" } },
    ["al<u>pha</u> 😀 beta"],
  ],
  ["a new style", { keywords: { list: "alpha", style: "Key term", createStyle: true } }, ["alpha beta"]],
  ["paragraph styles", { restyle: { from: "Quote", to: "heading 1" } }, ['<p style="Quote">a</p>', "b"]],
  ["indents", { whitespace: { removeIndents: true } }, ['<p indent="">a</p>', "b"]],
  [
    "special hyphens",
    { whitespace: { removeInvisible: true }, keywords: { list: "x\u2011ray", bold: true } },
    ["co\u00ADop x\u2011ray"],
  ],
  [
    "tags as comments",
    { tags: { open: "[[", close: "]]", comments: true } },
    ["a[[1]] b[[2]] c[[3]] d[[4]]", "e[[5]] f"],
  ],
];

const DESKTOP: typeof EVERYWHERE = [
  [
    "tooltips keep the text's own style",
    TERMS,
    ['A lien, a <style name="Emphasis">lien</style>, a <b>floating</b> <style name="Strong">charge</style>.'],
  ],
  [
    "tooltips under a highlight and a keyword style",
    { ...TAGS, ...TERMS, keywords: { list: "lien", style: "Strong" } },
    ["##a lien##"],
  ],
  ["a glossary in the document", { terms: {} }, ["lien = a right", "A lien."]],
  [
    "text boxes",
    TAGS,
    ["a<box>##same##</box> b<box>##same##</box> c<box>##other##</box>"],
    { header: ["h<box>##in header##</box>"] },
  ],
  ["the proofing language", { language: { language: "fr-CA" } }, ["a <b>b</b><note>n</note>", ""]],
];

const WORLDS = Object.entries({ on: { ...ALL_ON, compatibilityModeHidesShapes: false }, off: ALL_OFF });

describe.each(WORLDS)("with every unknown %s", (_world, unknowns) => {
  describe.each([
    ["windows", [...EVERYWHERE, ...DESKTOP]],
    ["web", EVERYWHERE],
  ])("%s gives the file host's result", (platform, examples) => {
    test.each(examples.map(([name, ...rest]) => [name, rest]))("%s", async (_name, [operations, body, extras]) => {
      const settings = ticked(operations);
      const run = await planInWord(buildDocx(body, extras), settings, { platform, unknowns });
      const outcome = await run.apply();
      expect(outcome).toMatchObject({ skipped: [], applied: run.plan.changes.map(({ id }) => id) });
      expect(outcome.applied.length).toBeGreaterThan(0);
      expect(run.shown()).toEqual(showDocx(await run.inFile(outcome)));
      expect((await check(run.word.bytes(), settings)).changes).toEqual([]);
    });
  });
});

test("tooltips are updated and removed", async () => {
  const first = await planInWord(["A <b>lien</b>."], ticked(TERMS));
  await first.apply();
  const second = await planInWord(first.word.bytes(), ticked({ terms: { glossary: "lien = a claim" } }));
  await second.apply();
  expect(second.shown()).toEqual(['A <tip text="a claim"><b>lien</b></tip>.']);
  const third = await planInWord(second.word.bytes(), ticked({ terms: { remove: true } }), { platform: "web" });
  await third.apply();
  expect(third.shown({ hiddenBookmarks: true })).toEqual(["A <b>lien</b>."]);
});

test("built-in styles are found in a Word of another language", async () => {
  const styles =
    '<w:style w:type="character" w:default="1" w:styleId="Policepardfaut"><w:name w:val="Default Paragraph Font"/></w:style>';
  const styleNames = { Strong: "lev", "Default Paragraph Font": "Police par défaut" };
  const settings = ticked({ ...TERMS, keywords: { list: "key", style: "Strong" } });
  const run = await planInWord(buildDocx(["lien key"], { styles }), settings, {
    styleNames,
    unknowns: { englishStyleNamesFail: true },
  });
  expect((await run.apply()).failure).toBeUndefined();
  expect(run.shown()).toEqual(['<tip text="a right">lien</tip> <style name="Strong">key</style>']);
});

test.each([
  ["web", TERMS, ["A lien."], /web.*tooltips/],
  ["web", TAGS, ["a<box>##b##</box>"], /web.*text boxes/],
  ["2019", TAGS, ["a<note>##b##</note>"], /footnotes/],
  ["2019", { tags: { open: "[[", close: "]]", comments: true } }, ["a[[b]]"], /comments/],
  ["2019", { keywords: { list: "a", style: "New", createStyle: true } }, ["a"], /style/],
  ["windows", { language: { language: "haw-US" } }, ["a"], /haw-US/],
  ["windows", replace("x,y"), ['a <comment text="c">x</comment>'], /all the text of a comment/],
])("%s reports what it cannot do: %j", async (platform, operations, body, reason) => {
  const run = await planInWord(body, ticked(operations), { platform });
  const outcome = await run.apply();
  expect(outcome).toMatchObject({ applied: [], undoSteps: 0 });
  expect(reasons(outcome)).toEqual(run.plan.changes.map(() => expect.stringMatching(reason)));
  expect(outcome.skipped.length).toBeGreaterThan(0);
  expect(run.word.counters.writingSyncs).toBe(0);
});

test("a change is left out whole when one of its edits cannot be made", async () => {
  const body = ['[[a<comment text="c">]]</comment>', "[[b]]"];
  const run = await planInWord(body, ticked({ tags: { open: "[[", close: "]]" } }));
  expect((await run.apply()).skipped).toHaveLength(1);
  expect(run.shown()).toEqual([body[0], '<hl c="yellow">b</hl>']);
});

test("Word's own page numbers choose the blank lines", async () => {
  const body = ["one", "", "two", "", "three", "", "end"];
  const run = await planInWord(body, ticked({ blankLines: { pageMode: "include", pages: "2" } }), {
    pageStarts: [2, 4],
  });
  expect(run.reading.snapshot.pages).toEqual({ count: 3, estimated: false });
  await run.apply();
  expect(run.shown()).toEqual(["one", "", "two", "three", "", "end"]);
});
