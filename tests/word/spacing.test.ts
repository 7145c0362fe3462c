import { ticked } from "../support/check-fix";
import { buildDocx } from "../support/markup";
import { passesInWord, planInWord, reasons } from "./in-word";
import { JOIN } from "./passes";

const style = (name, spacing) =>
  `<w:style w:styleId="S-${name}"><w:name w:val="${name}"/><w:pPr><w:spacing ${spacing}/></w:pPr></w:style>`;
const styles = style("web", 'w:after="100" w:afterAutospacing="1"') + style("exact", 'w:line="280" w:lineRule="exact"');
const layouts = async ({ host }) => (await host.read()).snapshot.paragraphs.map(({ layout }) => layout);

describe.each([true, false])("where settingSpaceClearsAuto is %s", (settingSpaceClearsAuto) => {
  const unknowns = { settingSpaceClearsAuto };

  test.each(['auto="after"', 'style="web"'])("a gap between <p %s> and another Auto stays", async (spacing) => {
    const body = [`<p ${spacing}>This was pasted.</p>`, "", '<p auto="before">This was typed.</p>', "", "So was this."];
    const settings = ticked({ blankLines: { keepSpacing: true } });
    const run = await planInWord(buildDocx(body, { styles }), settings, { unknowns });
    const outcome = await run.apply({ excluded: [] });
    expect([outcome.failure, reasons(outcome)]).toEqual([undefined, [expect.stringMatching(/“Auto”.*Fix a copy/)]]);
    expect(run.word.paragraphs()).toEqual(["This was pasted.", "", "This was typed.", "So was this."]);
  });

  test("the space goes on the side that is not Auto", async () => {
    const settings = ticked({ blankLines: { keepSpacing: true } });
    const run = await planInWord(buildDocx(['<p auto="after">a</p>', "", "b"]), settings, { unknowns });
    expect((await run.apply()).skipped).toEqual([]);
    expect(await layouts(run)).toMatchObject([{ autoSpaceAfter: true }, { spaceBefore: 25.5 }]);
  });

  test("a line that is joined to one with Auto spacing gets it too", async () => {
    const run = await passesInWord(buildDocx(['<p style="web">a</p>', "b"], { styles }), [JOIN], {
      unknowns: { ...unknowns, joinKeepsFirstFormatting: false },
    });
    expect(await run.apply()).toEqual({ applied: [0], skipped: [], undoSteps: 1, notes: [] });
    expect(await layouts(run)).toMatchObject([{ autoSpaceAfter: true }]);
  });
});

describe.each([true, false])("where lineSpacingBecomesMultiple is %s", (lineSpacingBecomesMultiple) => {
  const unknowns = { lineSpacingBecomesMultiple, joinKeepsFirstFormatting: false };
  const join = (...lines) => passesInWord(buildDocx(lines, { styles }), [JOIN], { unknowns });

  test.each([
    ['<p style="exact">a</p>', "b"],
    ['<p line="14" rule="exact" after="6">a</p>', '<p line="14" rule="exact">b</p>'],
  ])("%s keeps its exact spacing when it is joined to %s", async (...lines) => {
    const run = await join(...lines);
    expect((await run.apply()).applied).toEqual([0]);
    expect(await layouts(run)).toMatchObject([{ lineRule: "exact", lineHeight: 14 }]);
  });

  test.each([
    ['<p line="14" rule="exact">a</p>', '<p line="16" rule="exact">b</p>'],
    ['<p line="14" rule="atLeast">a</p>', '<p style="Quote" line="14" rule="atLeast">b</p>'],
    ['<p style="exact" line="18" rule="auto">a</p>', '<p style="exact">b</p>'],
  ])("%s is not joined to %s", async (...lines) => {
    const run = await join(...lines);
    expect(reasons(await run.apply())).toEqual([expect.stringMatching(/add-ins cannot set/)]);
    expect(run.word.counters.writingSyncs).toBe(0);
  });
});
