import { planInSteps } from "../../../src/core/planner/planner";
import { runNow } from "../../../src/core/progress";
import { OBJECT, type Snapshot } from "../../../src/core/snapshot";
import { loadLexicon } from "../../../src/languages";
import { typography } from "../../../src/operations/typography";
import { whitespace } from "../../../src/operations/whitespace";

beforeAll(() => loadLexicon());

/** How these tests write what cannot be seen. */
const SIGNS = { "~": "\u00A0", "^": "\u202F", "↵": "\v", "†": OBJECT };

/** A snapshot without a file behind it, cheap enough to make thousands. */
export function snapshotOf(lines: string[]): Snapshot {
  return {
    stories: [{ id: 0, kind: "body", label: "Body", paragraphs: { start: 0, end: lines.length } }],
    paragraphs: lines.map((text, id) => ({
      id,
      story: 0,
      text,
      runs: [...text.matchAll(/\uFFFC|[^\uFFFC]+/g)].map(({ 0: piece, index: start }) => ({
        start,
        end: start + piece.length,
        format: {},
        object: piece === OBJECT ? "note" : undefined,
      })),
      seams: [],
      style: "Normal",
      hasDirectIndent: false,
      holds: [],
      follows: id > 0 ? "paragraph" : "nothing",
      precedes: id < lines.length - 1 ? "paragraph" : "nothing",
      markDeleted: false,
    })),
    styles: [],
    bookmarks: [],
    pages: { count: 1, estimated: true },
    tracksChanges: false,
    protection: {},
  };
}

/** Runs typography over plain text, with "¶" between paragraphs, "~" for U+00A0, "^" for U+202F and "†" for a note. */
export function retype(source: string, options, { withWhitespace = false } = {}) {
  const lines = Object.entries(SIGNS)
    .reduce((text, [sign, character]) => text.replaceAll(sign, character), source)
    .split("¶");
  const operations = { whitespace: { enabled: withWhitespace }, typography: { enabled: true, options } };
  const plan = runNow(planInSteps(snapshotOf(lines), [whitespace, typography], { operations }));
  for (const { paragraph, replacements, marks } of plan.patch().paragraphs) {
    for (const { start, end, text } of [...replacements].reverse()) {
      lines[paragraph] = lines[paragraph].slice(0, start) + text + lines[paragraph].slice(end);
    }
    for (const { start, end } of marks) {
      const raised = lines[paragraph].slice(start, end).replace(/./g, (letter) => "ᵈᵉⁿʳˢ"["denrs".indexOf(letter)]);
      lines[paragraph] = lines[paragraph].slice(0, start) + raised + lines[paragraph].slice(end);
    }
  }
  return {
    text: Object.entries(SIGNS).reduce((text, [sign, character]) => text.replaceAll(character, sign), lines.join("¶")),
    changes: plan.changes.filter(({ doubt }) => !doubt),
    suggestions: plan.changes.flatMap(({ doubt }) => doubt ?? []),
    notes: plan.notes,
    findings: plan.findings.map(({ message }) => message),
  };
}
