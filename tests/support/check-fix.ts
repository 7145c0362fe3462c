import type { OptionValues } from "../../src/core/options";
import type { Report } from "../../src/core/report/report";
import type { Settings } from "../../src/core/settings";
import { DocxPackage } from "../../src/docx/package/docx-package";
import { check, fix } from "../../src/library/fix";
import { planFor } from "../../src/operations/run";
import { WordHost } from "../../src/word/word-host";
import { SimulatedWord } from "../simulated-word";
import { buildDocx, type Extras, showDocx } from "./markup";

/** `ticked({ tags: { open: "##" }, blankLines: {} })` */
export function ticked(operations: Record<string, OptionValues>, rest: Partial<Settings> = {}): Settings {
  return {
    operations: Object.fromEntries(Object.entries(operations).map(([id, options]) => [id, { enabled: true, options }])),
    ...rest,
  };
}

export interface Example extends Extras {
  body: string[];
  /** The body afterwards. Without it, the body must not change. */
  expected?: string[];
  expectedHeader?: string[];
  expectedFooter?: string[];
  /** One pattern a finding, in order. Not checked if left out. */
  findings?: RegExp[];
  /** One pattern for each suggestion's reason, in order. Not checked if left out. */
  suggestions?: RegExp[];
  /** The body once the suggestions are taken too. */
  suggested?: string[];
  /** False for a run that is meant to find work again, such as a replace list that swaps two words. */
  stable?: boolean;
}

const EDITABLE_PARTS =
  /^word\/(document|header|footer|footnotes|endnotes|comments|styles)\.xml$|document\.xml\.rels$|^\[Content/;

/** Checks the result in both hosts, that other parts keep their bytes, that a second run is empty, and that tracking gives the same. */
export async function checkFix(operations: Record<string, OptionValues>, example: Example): Promise<Report> {
  const report = await checkRun(ticked(operations), example);
  if (example.suggestions)
    expect(report.suggestions.map(({ reason }) => reason)).toEqual(
      example.suggestions.map((each) => expect.stringMatching(each)),
    );
  if (example.suggested) {
    await checkRun(ticked(operations, { suggestions: true }), {
      ...example,
      expected: example.suggested,
      findings: undefined,
    });
  }
  return report;
}

async function checkRun(settings: Settings, example: Example): Promise<Report> {
  const { body, header, footer, expected = body, expectedHeader = header, expectedFooter = footer } = example;
  const original = buildDocx(body, example);
  const wanted = buildDocx(expected, { ...example, header: expectedHeader, footer: expectedFooter });

  const { bytes, report } = await fix(original, settings);
  expect(showDocx(bytes)).toEqual(showDocx(wanted));
  if (example.findings)
    expect(report.findings.map(({ message }) => message)).toEqual(
      example.findings.map((each) => expect.stringMatching(each)),
    );
  const [before, after] = [DocxPackage.open(original), DocxPackage.open(bytes)];
  for (const name of before.names().filter((each) => !EDITABLE_PARTS.test(each)))
    expect(after.bytes(name)).toEqual(before.bytes(name));

  const word = new SimulatedWord(original).install();
  const host = new WordHost();
  const { reading, plan } = await planFor(host, settings);
  expect((await host.apply(reading, plan)).skipped).toEqual([]);
  expect(showDocx(word.bytes())).toEqual(showDocx(wanted));

  const tracked = (await fix(original, { ...settings, track: true })).bytes;
  expect(showDocx(tracked, { revisions: "accept" })).toEqual(showDocx(wanted, { revisions: "accept" }));
  expect(withoutAnnotations(showDocx(tracked, { revisions: "reject" }))).toEqual(
    withoutAnnotations(showDocx(original, { revisions: "reject" })),
  );

  for (const result of example.stable === false ? [] : [bytes, tracked])
    expect((await check(result, settings)).changes).toEqual([]);
  return report;
}

/** Tooltips and comments cannot be tracked, and splitting at them repeats the tags of the formatting inside. */
function withoutAnnotations(lines: string[]): string[] {
  return lines.map((line) =>
    line
      .replace(/<(tip|comment) text="[^"]*"><\/\1>|<(tip|comment) text="[^"]*">|<\/(tip|comment)>/g, "")
      .replace(/<\/(b|i|u)><\1>/g, ""),
  );
}
