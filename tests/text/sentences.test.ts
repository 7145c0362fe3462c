import { planSwap, swappedText } from "../../src/features/writing/sentences/swap";
import { loadLexicon } from "../../src/languages";
import { splitSentences } from "../../src/text/sentences";

let lexicon;
beforeAll(async () => (lexicon = await loadLexicon(["en"])));

test.each([
  "One. |Two!  |Three? |Four",
  "Mr. Bell met Dr. J. R. Hart. |They talked.",
  "See p. 4 and fig. 2, e.g. Table 1. |No. |Never.",
  "It cost 3.50 at example.com. |Fine.",
  "She left at 5 p.m. |Tom stayed until 6 p.m. Monday.",
  "He joined the U.S. Army in the U.S. |Then he left.",
  "Pens, ink, etc. were sold on Elm St. |We bought some.",
  "So did I. |Anna did not.",
  "“Go!” she said. |“Now?” |He went.",
  "“Stop!” Anna said. |He stopped.",
  "(It was late.) |We slept.\uFFFC |Dawn came.",
  "Well… maybe. |Or . . . not . . . |Who knows?!",
  "« Viens\u202F! » |Il vint.",
  "1. First things first. |Then more.",
  "雨だ。|帰ろう。",
])("%s", (marked) => {
  const text = marked.replaceAll("|", "");
  expect(splitSentences(text, lexicon).map(({ start, end }) => text.slice(start, end))).toEqual(
    marked.split("|").map((each) => each.trim()),
  );
});

/** One bar is the cursor; two are a selection. */
test.each([
  ["O|ne. Two. Three.", 1, "Two. One. Three."],
  ["One. Two.  Th|ree.", -1, "One. Three.  Two."],
  ["One.| Two.", 1, "Two. One."],
  ["One. |Two.", -1, "Two. One."],
  ["\tOne. Two. |", -1, "\tTwo. One. "],
  ["O|ne. Two. Three.", 9, "Two. Three. One."],
  ["O|ne. T|wo. Three.", 1, "Three. One. Two."],
  ["|One. |Two. Three.", 1, "Two. One. Three."],
  ["“G|o,” he said. She went.", 1, "She went. “Go,” he said."],
  ["“I le|ft. He stayed.” She nodded.", 1, "“He stayed. I left.” She nodded."],
  ["“I left. He st|ayed.” She nodded.", 1, "She nodded. “I left. He stayed.”"],
  ['"I left. He stayed." She no|dded.', -1, 'She nodded. "I left. He stayed."'],
  ["‘It’s the boys’ room. Ke|ep out.’ He left.", -1, "‘Keep out. It’s the boys’ room.’ He left."],
  ["She called it ‘home’. H|e did not. Fine.", 1, "She called it ‘home’. Fine. He did not."],
  ["“Wa|it. Listen,” she said. He did.", 1, "He did. “Wait. Listen,” she said."],
  ["“A speech begins. It go|es on.", -1, "“It goes on. A speech begins."],
  ["He was 6\" tall in the '90s. Tr|ue. Odd.", 1, "He was 6\" tall in the '90s. Odd. True."],
  ["O|ne. Two.", -1, undefined],
  ["One. T|wo.", 1, undefined],
  ["|", 1, undefined],
])("%j by %d", (marked, by, expected) => {
  const text = marked.replaceAll("|", "");
  const start = marked.indexOf("|");
  const swap = planSwap(text, { start, end: Math.max(start, marked.lastIndexOf("|") - 1) }, by, lexicon);
  expect(swap && swappedText(text, swap)).toBe(expected);
});

test.each([
  "Wir kommen am 3. Oktober. |Dann ernten wir.",
  "Berlin, 3. Mai 2031. |Der 2. Senat tagt.",
  "Er zog die 7. |Er gewann.",
  "Es waren 12. |Bienen flogen keine.",
])("a German ordinal ends no sentence: %s", async (marked) => {
  const text = marked.replaceAll("|", "");
  const sentences = splitSentences(text, await loadLexicon(["de"])).map(({ start, end }) => text.slice(start, end));
  expect(sentences).toEqual(marked.split(" |"));
});
