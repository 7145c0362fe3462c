import { runAtCursor } from "../../../src/word/features/writing";
import { DEFAULT_PREFERENCES } from "../../../src/features/writing/preferences";
import { SimulatedWord, UNKNOWNS } from "../../simulated-word";
import { buildDocx, showDocx } from "../../support/markup";

const REVERSED = Object.fromEntries(Object.entries(UNKNOWNS).map(([name, likelier]) => [name, !likelier]));

/** Both platforms, and each unknown both ways. The property tests mix them; bookmarks.test.ts has refused names. */
export const WORDS = [
  ["windows", { platform: "windows" }],
  [
    "web, with the unlikelier answers",
    { platform: "web", unknowns: { ...REVERSED, bookmarkNamesRefusedOnWeb: false } },
  ],
] as const;

export const h1 = (text) => `<p style="heading 1">${text}</p>`;
export const h2 = (text) => `<p style="heading 2">${text}</p>`;
export const table = (...cells) => `<table><tr>${cells.map((cell) => `<td>${cell}</td>`).join("")}</tr></table>`;

/** `at` is text to select, or a position. */
export function atCursor(lines: string[], at, { tracked = false, styles = "", ...options }: any = {}) {
  const bytes = buildDocx(lines, { styles, settings: tracked ? "<w:trackRevisions/>" : undefined });
  const word = new SimulatedWord(bytes, options).install();
  word.select(at);
  return {
    word,
    original: showDocx(bytes, { hiddenBookmarks: true }),
    // Word removes a comment with the last of its text, where `showDocx` leaves it empty.
    shown: (revisions?) =>
      showDocx(word.bytes(), { revisions, hiddenBookmarks: true }).map((line) =>
        revisions ? line.replaceAll('<comment text="c"></comment>', "") : line,
      ),
    run: (command, preferences = {}) => runAtCursor(command, { ...DEFAULT_PREFERENCES, ...preferences }),
  };
}

/** The lines as `showDocx` would give them. */
export const normal = (lines: string[]) => showDocx(buildDocx(lines), { hiddenBookmarks: true });
