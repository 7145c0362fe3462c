import fc from "fast-check";
import { ALL_OFF, ALL_ON, UNKNOWNS } from "../simulated-word";
import { ticked } from "../support/check-fix";
import { buildDocx, showDocx } from "../support/markup";
import { runs } from "../support/runs";
import { actInWord, passesInWord, planInWord } from "./in-word";
import { JOIN, onText, replacing, SPLIT, SWAP } from "./passes";

const RUNS = runs(30);
const SEED = Number(process.env.WORD_SEED ?? 7);

const WORDS = ["key", "lien", "old", "mot", "l'eau", "##", "##", '"', "“", "!", " :", "...", "^", "😀"];
const GAPS = [" ", " ", " ", "  ", "   ", "\u00A0", "\t", "\v", "\v\v", "", "<split/>"];
const WRAPPERS = [
  "b",
  "i",
  "ins",
  "del",
  "hidden",
  'style name="Emphasis"',
  'link href="https://example.org/"',
  'comment text="c"',
  'bookmark name="B"',
  'control tag="t"',
  'field code="QUOTE key"',
];

const text = fc
  .array(fc.tuple(fc.constantFrom(...WORDS), fc.constantFrom(...GAPS)), { minLength: 1, maxLength: 3 })
  .map((pairs) => pairs.flat().join(""));
const inline = fc.oneof(
  { weight: 5, arbitrary: text },
  {
    weight: 4,
    arbitrary: fc
      .tuple(fc.constantFrom(...WRAPPERS), text)
      .map(([tag, inner]) => `<${tag}>${inner}</${tag.split(" ")[0]}>`),
  },
  { weight: 1, arbitrary: fc.constantFrom("<img/>", "<math/>", "<pagebreak/>", "<note>key  ##n##</note>") },
);
const paragraph = fc.array(inline, { maxLength: 4 }).map((parts) => parts.join(""));
const block = fc.oneof(
  { weight: 6, arbitrary: paragraph },
  { weight: 1, arbitrary: paragraph.map((cell) => `<table><tr><td>${cell}</td><td></td></tr></table>`) },
);
const body = fc.array(block, { minLength: 1, maxLength: 5 }).map(withDistinctBookmarks);

function withDistinctBookmarks(lines) {
  let count = 0;
  return [...lines, "end"].map((line) => line.replaceAll('name="B"', () => `name="B${count++}"`));
}

const OPERATIONS = Object.entries({
  tags: { open: "##", close: "##" },
  replace: { list: "old,new key\nmot,m" },
  whitespace: {},
  typography: { locale: "fr-FR" },
  terms: { glossary: "lien = a right" },
  keywords: { list: "key", highlight: "cyan", style: "Strong" },
  blankLines: {},
});

/** Word does not track every kind of mark, so only the text is compared. */
const rejected = (bytes) => showDocx(bytes, { revisions: "reject" }).map((line) => line.replace(/<[^>]*>/g, ""));

const mixed = fc.record(Object.fromEntries(Object.keys(UNKNOWNS).map((name) => [name, fc.boolean()])));

test.each([
  ["on", fc.constant(ALL_ON)],
  ["off", fc.constant(ALL_OFF)],
  ["set at random", mixed],
])("both hosts give the same result with the unknowns %s", async (_name, worlds) => {
  const count = { applied: 0, skipped: 0 };
  const cases = fc.record({
    body,
    operations: fc.subarray(OPERATIONS, { minLength: 1 }),
    track: fc.boolean(),
    platform: fc.constantFrom("windows", "mac", "web"),
    unknowns: fc.noShrink(worlds),
  });
  await fc.assert(
    fc.asyncProperty(cases, async ({ body, operations, track, platform, unknowns }) => {
      const settings = ticked(Object.fromEntries(operations), { track });
      const run = await planInWord(buildDocx(body), settings, { platform, unknowns });
      const outcome = await run.apply();
      const inFile = await run.inFile(outcome);
      const show = { revisions: track ? "accept" : "show" } as const;
      expect(outcome.failure).toBeUndefined();
      expect(run.shown(show)).toEqual(showDocx(inFile, show));
      if (track) expect(rejected(run.word.bytes())).toEqual(rejected(run.original));
      expect(run.word.counters.writingSyncs).toBe(Math.min(1, outcome.applied.length));
      if (outcome.undoSteps > 0) run.word.undo();
      expect(run.shown()).toEqual(showDocx(run.original));
      count.applied += outcome.applied.length;
      count.skipped += outcome.skipped.filter(({ reason }) => !reason.includes("does not let add-ins")).length;
    }),
    { seed: SEED, numRuns: RUNS },
  );
  // Skipping everything would also agree with the file host.
  expect(count.skipped).toBeLessThan(count.applied / 30);
});

const PASSES = [
  onText("mot", { kind: "format", format: { italic: true } }),
  onText("old", { kind: "restyleParagraph", style: "heading 2" }),
  JOIN,
  replacing(/\n\n/, " "),
  SPLIT,
  replacing(/ (?=key|!)/, ".\n"),
  SWAP,
  replacing(/(\w+)\s*\n(\w+)/, "$2\n$1"),
  onText("lien", { kind: "setSpacing", side: "after", points: 9 }),
  onText("key", { kind: "setSpacing", side: "before", points: 4 }),
  onText(" l", { kind: "format", format: { bold: true } }),
];
const formatted = fc
  .tuple(
    fc.constantFrom("", "", ' style="Quote"', ' indent=""', ' before="6"', ' style="heading 1" after="3"'),
    paragraph,
  )
  .map(([attributes, content]) => `<p${attributes}>${content}</p>`);

test("both hosts give the same result for joins, splits, moved text and spacing", async () => {
  const count = { applied: 0, skipped: 0 };
  const cases = fc.record({
    body: fc.array(formatted, { minLength: 2, maxLength: 5 }).map(withDistinctBookmarks),
    passes: fc.shuffledSubarray([...PASSES.keys()], { minLength: 1, maxLength: 4 }),
    track: fc.boolean(),
    platform: fc.constantFrom("windows", "mac", "web"),
    unknowns: fc.noShrink(mixed),
  });
  await fc.assert(
    fc.asyncProperty(cases, async ({ body, passes, ...options }) => {
      const run = await passesInWord(
        body,
        passes.map((index) => PASSES[index]),
        options,
      );
      const outcome = await run.apply();
      const show = { revisions: options.track ? "accept" : "show" } as const;
      expect(outcome.failure).toBeUndefined();
      expect(run.shown(show)).toEqual(showDocx(await run.inFile(outcome), show));
      if (options.track) expect(rejected(run.word.bytes())).toEqual(rejected(run.original));
      count.applied += outcome.applied.length;
      count.skipped += outcome.skipped.length;
    }),
    { seed: SEED, numRuns: RUNS },
  );
  expect(count.skipped).toBeLessThan(count.applied / 10);
});

const leftover = fc.constantFrom(
  "[Date]",
  '<hl c="yellow">[Client\'s name]</hl>',
  '<hl c="green">"key"  old</hl>',
  "TODO: ",
  "(",
  "<ins>[Date] it's</ins>",
  "<del>old </del>",
  "<hidden>mot</hidden>",
  '<comment text="Why?">lien</comment>',
  '<control tag="who" prompt="">Type here</control>',
);
const drafted = fc
  .tuple(
    fc.constantFrom("", "", "", ' mark="ins"', ' mark="del"'),
    fc.array(fc.oneof(leftover, inline), { maxLength: 4 }),
  )
  .map(([mark, parts]) => `<p${mark}>${parts.join(" ")}</p>`);

test("both hosts give the same result for findings' actions among tidying changes", async () => {
  const count = { applied: 0, unforeseen: 0 };
  const cases = fc.record({
    body: fc.array(drafted, { minLength: 1, maxLength: 4 }).map(withDistinctBookmarks),
    // Which action each finding gets, in turn. One number alone gives a whole kind the same.
    picks: fc.array(fc.nat(2), { minLength: 1, maxLength: 3 }),
    track: fc.boolean(),
    platform: fc.constantFrom("windows", "mac", "web"),
    unknowns: fc.noShrink(mixed),
  });
  await fc.assert(
    fc.asyncProperty(cases, async ({ body, picks, track, ...options }) => {
      const settings = ticked(
        { whitespace: {}, typography: { locale: "en-US" }, leftovers: {}, blankLines: {} },
        { track },
      );
      const choose = ({ findings }) =>
        findings.flatMap((finding, index) => {
          const action = finding.actions?.[picks[index % picks.length]!];
          return action ? { finding, action, value: "new" } : [];
        });
      const run = await actInWord(body, settings, choose, options);
      const foreseen = run.host.foresee(run.plan);
      const outcome = await run.apply();
      const show = { revisions: track ? "accept" : "show" } as const;
      expect(outcome.failure).toBeUndefined();
      expect(run.shown(show)).toEqual(showDocx(await run.inFile(outcome), show));
      expect(outcome.skipped).toEqual(expect.arrayContaining(foreseen));
      expect(run.word.counters.writingSyncs).toBe(Math.min(1, outcome.applied.length));
      if (outcome.undoSteps > 0) run.word.undo();
      expect(run.shown()).toEqual(showDocx(run.original));
      count.applied += outcome.applied.filter((id) => run.plan.changes[id].choice).length;
      count.unforeseen += outcome.skipped.length - foreseen.length;
    }),
    { seed: SEED, numRuns: RUNS },
  );
  expect(count.unforeseen).toBeLessThan(count.applied / 10);
});

const FORMAT_ROWS = [
  "key,,,underline,",
  'lien,,,"no italic, small capitals",',
  "old,new one,,subscript,",
  "(mot) (?),\\2 \\1!,,superscript,",
  "l'eau,^&s,,highlight,Strong",
  '[a-z]{3},,bold,"no bold, no underline, no superscript",',
  ',,italic,"no subscript, no highlight, underline",',
  "##,,,,Quote",
];
const sectioned = fc
  .tuple(fc.constantFrom("<b>1. Old key</b>", "<u><b>2.1 Mot <i>lien</i></b></u>", ""), paragraph)
  .map(([heading, content]) => [heading, "The text under it is an old one.", content]);

test("both hosts give the same result for lists with formatting, and for headings", async () => {
  const count = { applied: 0, skipped: 0 };
  const cases = fc.record({
    body: fc.array(sectioned, { minLength: 1, maxLength: 3 }).map((parts) => withDistinctBookmarks(parts.flat())),
    rows: fc.shuffledSubarray(FORMAT_ROWS, { minLength: 1, maxLength: 4 }),
    track: fc.boolean(),
    platform: fc.constantFrom("windows", "mac", "web"),
    unknowns: fc.noShrink(mixed),
  });
  await fc.assert(
    fc.asyncProperty(cases, async ({ body, rows, track, ...options }) => {
      const list = ["find,replace,find format,format,style", ...rows].join("\n");
      const settings = ticked({ replace: { list, patterns: true }, headings: {} }, { track, suggestions: true });
      const run = await planInWord(buildDocx(body), settings, options);
      const outcome = await run.apply();
      const show = { revisions: track ? "accept" : "show" } as const;
      expect(outcome.failure).toBeUndefined();
      expect(run.shown(show)).toEqual(showDocx(await run.inFile(outcome), show));
      if (track) expect(rejected(run.word.bytes())).toEqual(rejected(run.original));
      count.applied += outcome.applied.length;
      count.skipped += outcome.skipped.filter(({ reason }) => !reason.includes("does not let add-ins")).length;
    }),
    { seed: SEED, numRuns: RUNS },
  );
  expect(count.skipped).toBeLessThan(count.applied / 10);
});
