import type { Capability } from "../../../src/core/host";
import type { OptionValues } from "../../../src/core/options";
import { FileHost } from "../../../src/docx/file-host";
import { planFor } from "../../../src/operations/run";
import { can } from "../../../src/word/capabilities";
import { WordHost } from "../../../src/word/word-host";
import { choicesFor } from "../../support/act";
import { showDocx } from "../../support/show-docx";
import type { Scratch } from "./scratch";

/** A small document that Word and the file host must fix alike. */
export interface Check {
  name: string;
  lines: string[];
  operations: Record<string, OptionValues>;
  /** By kind of finding, the action to take. */
  actions?: Parameters<typeof choicesFor>[1];
  track?: boolean;
  needs?: Capability[];
  prepare?(scratch: Scratch): unknown;
}

const TAGS = { tags: { open: "##", close: "##" } };
const LEFTOVERS = { whitespace: {}, leftovers: {} };
const FRENCH = { whitespace: {}, typography: { locale: "fr-FR" } };

export const CHECKS: Check[] = [
  {
    name: "tags",
    lines: ["a ##b c## d ####e##"],
    operations: TAGS,
    prepare: ({ find }) => (find("c").font.bold = true),
  },
  { name: "a long highlight", lines: [`##${"many words ".repeat(30)}##`], operations: TAGS },
  { name: "carets", lines: ["x ^p(a)*? y"], operations: { tags: { open: "^p", close: "*?" } } },
  { name: "blank lines and line breaks", lines: ["a\v\v\vb", "", " \t", "c"], operations: { blankLines: {} } },
  { name: "spaces and quotes", lines: ['  “Un”   puis "deux"\u00A0! Oui? '], operations: FRENCH },
  { name: "tracked changes", lines: ['Il dit  "oui"!'], operations: FRENCH, track: true, needs: ["tracking"] },
  {
    name: "a tracked deletion survives",
    lines: ["a ##gone  ##b##  c"],
    operations: { ...TAGS, whitespace: {} },
    needs: ["tracking"],
    prepare: ({ strikeOut }) => strikeOut("##gone "),
  },
  {
    name: "a bookmark and a comment survive",
    lines: ["first and second"],
    operations: { replace: { list: "first,one\nsecond,two" } },
    needs: ["bookmarks", "comments"],
    prepare: ({ find }) => [find("second").insertComment("A comment"), find("first").insertBookmark("mark")],
  },
  {
    name: "comments",
    lines: ["k k k k k"],
    operations: { keywords: { list: "k", comment: "Check" } },
    needs: ["comments"],
  },
  {
    name: "tooltips",
    lines: ["A lien and a lien."],
    operations: { terms: { glossary: 'lien = a "right"' } },
    needs: ["tooltips"],
    prepare: ({ find }) => (find("lien").font.italic = true),
  },
  {
    name: "joined and split paragraphs",
    lines: ["one,", "two\vthree"],
    operations: { replace: { list: 'find,replace\n",^13",", "\n^l,^p', patterns: true } },
  },
  {
    name: "moved text",
    lines: ["On 12 May."],
    operations: { replace: { list: "find,replace\n(12) (May),\\2 \\1", patterns: true } },
    prepare: ({ find }) => [(find("12").font.bold = true), (find("May").font.italic = true)],
  },
  {
    name: "a new character style",
    lines: ["a key word"],
    operations: { keywords: { list: "key", style: "Contract check", createStyle: true, bold: true } },
    needs: ["createStyles"],
  },
  {
    name: "a value and a cleared highlight",
    lines: ["By [Date] at noon."],
    operations: LEFTOVERS,
    actions: { placeholder: "fill=May", highlight: "clear" },
    prepare: ({ find }) => ["[Date]", "noon"].map((text) => (find(text).font.highlightColor = "#FFFF00")),
  },
  ...[["delete"], "delete"].map((comment): Check => ({
    name: `deleting ${comment === "delete" ? "all comments" : "one comment"}`,
    lines: ["one  two"],
    operations: LEFTOVERS,
    actions: { comment },
    needs: ["deleteComments"],
    prepare: ({ find }) => ["one", "two"].map((text) => find(text).insertComment(text)),
  })),
  ...[["accept", "reject"], "accept", "reject"].map((revision): Check => ({
    name: `tracked changes: ${revision}`,
    lines: ["one, two  three", "four, five", "six  seven"],
    operations: LEFTOVERS,
    actions: { revision },
    needs: ["tracking", "revisions"],
    prepare: ({ strikeOut }) => ["one, ", "four, "].map(strikeOut),
  })),
  {
    name: "hidden text",
    lines: ["one two three", "four five six"],
    operations: { leftovers: {} },
    actions: { hidden: ["show", "delete"] },
    needs: ["hiddenText"],
    prepare: ({ find }) => ["two ", "five "].map((text) => (find(text).font.hidden = true)),
  },
];

/** What went wrong, if anything. */
export async function runCheck(check: Check, scratch: Scratch): Promise<string | undefined> {
  const { operations, actions = {}, track, prepare } = check;
  prepare?.(scratch);
  await scratch.context.sync();
  const host = new WordHost();
  const ticked = Object.entries(operations).map(([id, options]) => [id, { enabled: true, options }]);
  const { reading, plan: found } = await planFor(host, { operations: Object.fromEntries(ticked), track });
  const plan = found.withActions(choicesFor(found, actions));
  const outcome = await host.apply(reading, plan);
  const problem = outcome.failure?.message ?? outcome.skipped[0]?.reason;
  if (problem || outcome.applied.length === 0) return problem ?? "There was nothing to change.";

  const inFile = (await new FileHost(reading.bytes).apply(reading, plan)).bytes!;
  const inWord = await host.readBytes();
  for (const revisions of track ? (["accept", "reject"] as const) : (["show"] as const)) {
    // Word detects languages by itself.
    const shown = (bytes: Uint8Array) => JSON.stringify(showDocx(bytes, { revisions })).replace(/<\/?lang[^>]*>/g, "");
    if (shown(inWord) !== shown(inFile)) return `Word gave ${shown(inWord)}, the file host ${shown(inFile)}`;
  }
  const undo = can("undo") ? await host.undo(outcome) : undefined;
  return undo && !undo.undone ? undo.message : undefined;
}
