import { showDocx } from "../../support/markup";
import { link, open } from "./harness";

const TABLE = "<table><tr><td>t</td></tr></table>";

/** Each is also tried with tracking on, unless it is marked "untracked". */
const EDITS: [string, string[], (api: any) => unknown, string[], "untracked"?][] = [
  [
    "replace keeps the first character's format",
    ["a <b>bc</b>d e"],
    ({ find }) => find("cd").insertText("X", "Replace"),
    ["a <b>bX</b> e"],
  ],
  ["replace with nothing", ["abc"], ({ find }) => find("b").insertText("", "Replace"), ["ac"]],
  [
    "replace across paragraphs",
    ["ab", "cd"],
    ({ find }) => find("b").expandTo(find("c")).insertText("X", "Replace"),
    ["aXd"],
  ],
  ["Start", ["a<b>b</b>"], ({ find }) => find("b").insertText("X", "Start"), ["a<b>Xb</b>"]],
  ["End stays in a link", [`${link("a")}b`], ({ find }) => find("a").insertText("X", "End"), [`${link("aX")}b`]],
  ["After leaves a link", [`${link("a")}b`], ({ find }) => find("a").insertText("X", "After"), [`${link("a")}Xb`]],
  [
    "Before leaves a bookmark",
    ['<bookmark name="m">a</bookmark>'],
    ({ find }) => find("a").insertText("X", "Before"),
    ['X<bookmark name="m">a</bookmark>'],
  ],
  ["line ends, tabs and breaks", ["ab"], ({ find }) => find("a").insertText("\t1\n2\v", "End"), ["a\t1", "2\vb"]],
  [
    "into an empty paragraph",
    [""],
    ({ paragraph }) => paragraph(0).insertText("a &amp; <", "End"),
    ["a &amp;amp; &lt;"],
  ],
  ["a new last paragraph", ["a"], ({ body }) => body.insertParagraph("b", "End"), ["a", "b"]],
  ["a new paragraph before", ["a"], ({ paragraph }) => paragraph(0).insertParagraph("b", "Before"), ["b", "a"]],
  ["delete takes a note", ["a<note>n</note>b c"], ({ find }) => find("a").expandTo(find("b")).delete(), [" c"]],
  [
    "delete leaves the code of a field that it only reaches into",
    ['a<field code="DATE">bc</field>'],
    ({ find }) => find("a").expandTo(find("b")).delete(),
    ['<field code="DATE">c</field>'],
  ],
  ["delete a paragraph", ["a", "b", "c"], ({ paragraph }) => paragraph(1).delete(), ["a", "c"]],
  ["the last paragraph's mark stays", ["a", "b"], ({ paragraph }) => paragraph(1).delete(), ["a", ""]],
  [
    "a cell's last paragraph stays",
    [TABLE, "a"],
    ({ paragraph }) => paragraph(0).delete(),
    [TABLE.replace(">t<", "><"), "a"],
  ],
  [
    "tables merge",
    [TABLE, "", TABLE, ""],
    ({ paragraph }) => paragraph(1).delete(),
    ["<table><tr><td>t</td></tr><tr><td>t</td></tr></table>", ""],
    "untracked",
  ],
  [
    "a section, bookmark and control go with their paragraph",
    ['<p section="nextPage"><bookmark name="m"/><control tag="t">a</control></p>', "b"],
    ({ paragraph }) => paragraph(0).delete(),
    ["b"],
    "untracked",
  ],
  [
    "text typed after a deletion is not deleted",
    ["<del>a</del>"],
    ({ find }) => find("a").insertText("X", "End"),
    ["<del>a</del>X"],
    "untracked",
  ],
  [
    "font",
    ["abc"],
    ({ find }) => find("b").font.set({ bold: true, italic: true, color: "#c00000", underline: "Single" }),
    ['a<color c="C00000"><b><i><u>b</u></i></b></color>c'],
  ],
  [
    "a highlight snaps to the palette",
    ["ab"],
    ({ find }) => (find("b").font.highlightColor = "#10F0F0"),
    ['a<hl c="cyan">b</hl>'],
    "untracked",
  ],
  [
    "null clears a highlight",
    ['<hl c="red">a</hl>'],
    ({ body }) => (body.font.highlightColor = null),
    ["a"],
    "untracked",
  ],
  ["a character style", ["ab"], ({ find }) => (find("b").style = "Strong"), ['a<style name="Strong">b</style>']],
  [
    "no character style",
    ['<style name="Strong">a</style>'],
    ({ find }) => (find("a").style = "Default Paragraph Font"),
    ["a"],
  ],
  [
    "a paragraph style takes the whole paragraph",
    ["ab"],
    ({ find }) => (find("b").style = "Quote"),
    ['<p style="Quote">ab</p>'],
  ],
  [
    "a built-in style that the file lacks",
    ["a"],
    ({ paragraph }) => (paragraph(0).styleBuiltIn = "Heading3"),
    ['<p style="heading 3">a</p>'],
  ],
  [
    "a new style",
    ["a"],
    ({ document, find }) => {
      document.addStyle("Key word", "Character").font.bold = true;
      find("a").style = "Key word";
    },
    ['<style name="Key word">a</style>'],
  ],
  ["indent", ['<p indent="">a</p>'], ({ paragraph }) => (paragraph(0).leftIndent = 0), ["a"]],
  ["language", ["a"], ({ find }) => (find("a").languageId = "FrenchCanadian"), ['<lang c="fr-CA">a</lang>']],
  [
    "a tip",
    ["a <b>b</b>c d"],
    ({ find }) => find("bc").hyperlinks.add(find("bc"), { subAddress: "_m", screenTip: 'a "tip"' }),
    ['a <tip text="a &quot;tip&quot;"><b>b</b>c</tip> d'],
  ],
  [
    "a link inside an insertion",
    ["<ins>abc</ins>"],
    ({ find }) => (find("b").hyperlink = "https://example.org"),
    [`<ins>a</ins>${link("<ins>b</ins>")}<ins>c</ins>`],
    "untracked",
  ],
  ["unlink", [link("ab")], ({ find }) => (find("a").hyperlink = ""), ["ab"], "untracked"],
  [
    "unlink a field",
    ['<field code="HYPERLINK &quot;x&quot;">a</field>b'],
    ({ find }) => (find("a").hyperlink = ""),
    ["ab"],
    "untracked",
  ],
  [
    "a bookmark's name moves it",
    ['<bookmark name="m">a</bookmark>b'],
    ({ find }) => find("b").insertBookmark("M"),
    ['a<bookmark name="M">b</bookmark>'],
    "untracked",
  ],
  [
    "delete a bookmark",
    ['<bookmark name="m">a</bookmark>'],
    ({ document }) => document.deleteBookmark("m"),
    ["a"],
    "untracked",
  ],
  [
    "a comment",
    ["abc"],
    ({ find }) => find("b").insertComment("x\ny"),
    ['a<comment text="x\ny">b</comment>c'],
    "untracked",
  ],
  [
    "a note",
    ["a<note>b</note><endnote>c</endnote>"],
    ({ body }) => body.endnotes.getFirst().body.insertText("X", "End"),
    ["a<note>b</note><endnote>cX</endnote>"],
  ],
  [
    "a text box and its fallback",
    ["<box>a</box>"],
    ({ body }) => body.shapes.getFirst().body.insertText("X", "End"),
    ["<box>aX</box>"],
  ],
];

test.each(EDITS.map(([name, lines, edit, result]) => ({ name, lines, edit, result })))(
  "$name",
  async ({ lines, edit, result }) => {
    const { word, original, run, shown } = open(lines);
    await run(edit);
    expect(shown()).toEqual(result);
    expect([word.counters.writingSyncs, word.undoSteps]).toEqual([1, 1]);
    word.undo();
    expect(word.bytes()).toEqual(open(original).word.bytes());
  },
);

test.each(EDITS.filter((row) => !row[4]).map(([name, lines, edit, result]) => ({ name, lines, edit, result })))(
  "tracked: $name",
  async ({ lines, edit, result }) => {
    const { original, run, shown } = open(lines);
    await run((api) => {
      api.document.changeTrackingMode = "TrackAll";
      edit(api);
    });
    expect(shown({ revisions: "accept" })).toEqual(result);
    expect(shown({ revisions: "reject" })).toEqual(showDocx(original));
  },
);
