import type { Capability } from "../../../src/core/host";
import { DocxPackage } from "../../../src/docx/package/docx-package";
import { fromFlatOpc, toFlatOpc } from "../../../src/docx/package/flat-opc";
import { asPromise, readBytes, readContent, readOpenDocument, snapshotOf } from "../../../src/word/document-file";
import { paragraphMark } from "../../../src/word/patch/joins";
import { NO_STYLE, Styles } from "../../../src/word/patch/styles";
import { writeTraced } from "../../../src/word/patch/traced";
import { erase } from "../../../src/word/patch/write-span";
import { buildDocx } from "../../support/build-docx";
import type { Scratch } from "./scratch";

/** Something that Microsoft does not document. Where the simulated Word has a switch for it, they share the name. */
export interface Question {
  name: string;
  lines: string[];
  needs?: Capability[];
  /** The host copes with either answer to a question without this. */
  assumed?: boolean;
  ask(scratch: Scratch): Promise<boolean>;
}

type Prepare = (scratch: Scratch) => unknown;
const nothing: Prepare = () => undefined;
const strikeOut: Prepare = (scratch) => scratch.strikeOut("two");
const comment: Prepare = ({ find }) => find("two").insertComment("A comment");
const hide: Prepare = ({ find }) => (find("two").font.hidden = true);
const link: Prepare = ({ find }) => (find("two").hyperlink = "https://example.org/");
const markup =
  (...lines: string[]): Prepare =>
  ({ find }) =>
    find("two").insertOoxml(toFlatOpc(DocxPackage.open(buildDocx(lines))), "Replace");
const field = markup('<field code="QUOTE inner">two</field>');
const picture = markup("(<img/>)");
const pageBreak = markup("a<pagebreak/>b");
const LINE = "one two three";

const MOVES = { "w:del": "w:moveFrom", "w:ins": "w:moveTo", "w:delText": "w:t" };

const fails = ({ context }: Scratch) =>
  context.sync().then(
    () => false,
    () => true,
  );

async function firstParagraph({ context }: Scratch) {
  await context.sync();
  return (await readOpenDocument()).snapshot.paragraphs[0]!;
}

/** Pastes a paragraph with spacing that add-ins cannot give it, sets `values` on it, and reads how it is then set. */
async function layoutAfter(scratch: Scratch, spacing: string, values: Partial<Word.Paragraph>) {
  markup("a", `<p ${spacing}>spaced</p>`, "b")(scratch);
  Object.assign(scratch.find("spaced").paragraphs.getFirst(), values);
  await scratch.context.sync();
  return (await readContent()).paragraphs.find(({ text }) => text === "spaced")!.layout!;
}

function shows(name: string, pattern: RegExp, prepare: Prepare, needs: Capability[] = [], line = LINE): Question {
  const ask = async (scratch: Scratch) => (prepare(scratch), pattern.test(await scratch.textOf(scratch.body)));
  return { name, lines: [line], needs, ask };
}

function finds(name: string, text: string, prepare: Prepare, needs: Capability[] = [], line = LINE): Question {
  const ask = async (scratch: Scratch) => (prepare(scratch), (await scratch.hits(text)) > 0);
  return { name, lines: [line], needs, ask };
}

const not = (question: Question): Question => ({ ...question, ask: async (scratch) => !(await question.ask(scratch)) });

function asks(name: string, needs: Capability[], ask: Question["ask"]): Question {
  return { name, lines: [LINE], needs, ask };
}

const assumes = (...question: Parameters<typeof asks>): Question => ({ ...asks(...question), assumed: true });

export const QUESTIONS: Question[] = [
  shows("deletedTextShown", /two/, strikeOut, ["tracking"]),
  shows("commentMarkShown", /\x05/, comment, ["comments"]),
  // Hidden text came with the same requirement set as text boxes.
  shows("hiddenTextShown", /two/, hide, ["textBoxes"]),
  shows("fieldCodeShown", /QUOTE/i, field),
  shows("pictureShown", /\(.\)/, picture),
  shows("pageBreakShown", /\f/, pageBreak),
  shows("noBreakSpaceShownAsSpace", /a b/, nothing, [], "a\u00A0b"),
  shows("hyphensAreControlCharacters", /\x1F/, nothing, [], "a\u00ADb"),
  finds("deletedTextFound", "two", strikeOut, ["tracking"]),
  not(finds("deletionBlocksSearch", "one  three", strikeOut, ["tracking"])),
  finds("hiddenTextFound", "two", hide, ["textBoxes"]),
  finds("fieldCodeFound", "QUOTE", field),
  not(finds("commentMarkBlocksSearch", "two three", comment, ["comments"])),
  not(finds("fieldBlocksSearch", "one two", field)),
  finds("straightQuoteFindsCurly", "'", nothing, [], "it’s"),
  finds("spaceFindsNoBreakSpace", "a b", nothing, [], "a\u00A0b"),
  finds("lineBreakFound", "^l", nothing, [], "a\vb"),
  finds("pageBreakFound", "^m", pageBreak),
  finds("tabFound", "^t", nothing, [], "a\tb"),

  asks("smartCut", [], async ({ find, textOf, body }) => {
    find("two").delete();
    return (await textOf(body)).includes("one three");
  }),
  asks("replaceRemovesBookmark", ["bookmarks"], async (scratch) => {
    scratch.find("two").insertBookmark("mark");
    scratch.find("two").insertText("2", "Replace");
    const names = scratch.body.getRange("Whole").getBookmarks();
    await scratch.context.sync();
    return !names.value.includes("mark");
  }),
  asks("replaceRemovesComment", ["comments"], async (scratch) => {
    comment(scratch);
    scratch.find("two").insertText("2", "Replace");
    return !(await firstParagraph(scratch)).holds.includes("comment");
  }),
  asks("hyperlinkStyleApplied", ["tooltips"], async (scratch) => {
    const range = scratch.find("two");
    range.hyperlinks.add(range, { subAddress: "_top", screenTip: "A tip" });
    return (await firstParagraph(scratch)).runs.some(({ format }) => format.style !== undefined);
  }),
  asks("highlightTracked", ["tracking"], async (scratch) => {
    scratch.context.document.changeTrackingMode = "TrackAll";
    scratch.find("two").font.highlightColor = "#FFFF00";
    return (await firstParagraph(scratch)).holds.includes("revision");
  }),
  asks("getFileFails", [], async () => {
    const opening = asPromise<Office.File>((done) =>
      Office.context.document.getFileAsync(Office.FileType.Compressed, done),
    );
    const file = await opening.catch(() => undefined);
    if (file) await new Promise((done) => file.closeAsync(done));
    return !file;
  }),
  asks("fileDiffersEachRead", [], async () => String(await readBytes()) !== String(await readBytes())),
  asks("insertAfterThrowsOnWeb", [], async ({ context, find }) => {
    const { error } = await writeTraced(context, [() => find("two").insertText("!", "After")]);
    return error !== undefined;
  }),
  asks("bookmarkNamesRefusedOnWeb", ["bookmarks"], async ({ context, find }) => {
    const { error } = await writeTraced(context, [() => find("two").insertBookmark("_Mark")]);
    return error !== undefined;
  }),
  asks("settingSpaceClearsAuto", [], async (scratch) => {
    const { autoSpaceAfter } = await layoutAfter(scratch, 'auto="after"', { spaceAfter: 30 });
    return !autoSpaceAfter;
  }),
  asks("lineSpacingBecomesMultiple", [], async (scratch) => {
    const { lineRule } = await layoutAfter(scratch, 'line="14" rule="exact"', { lineSpacing: 30 });
    return lineRule !== "exact";
  }),
  asks("loneMarkShown", [], async ({ body, context }) => {
    const mark = paragraphMark(body.paragraphs.getFirst()).load("text");
    await context.sync();
    return mark.text !== "";
  }),
  {
    ...asks("joinKeepsFirstFormatting", [], async (scratch) => {
      const first = scratch.body.paragraphs.getFirst();
      first.spaceBefore = 33;
      erase(paragraphMark(first));
      return (await firstParagraph(scratch)).layout?.spaceBefore === 33;
    }),
    lines: ["one", "two"],
  },
  asks("pageBreakGetsOwnParagraph", [], async (scratch) => {
    scratch.body.paragraphs.getFirst().insertBreak("Page", "Before");
    return !(await firstParagraph(scratch)).text.includes(LINE);
  }),
  asks("ooxmlAddsParagraph", [], async ({ body, context }) => {
    const ooxml = body.getOoxml();
    await context.sync();
    return (await snapshotOf(fromFlatOpc(ooxml.value))).stories[0]!.paragraphs.end > 2;
  }),
  asks("removingStyleKeepsDirectFormatting", [], async (scratch) => {
    const styles = new Styles(scratch.context, (await readOpenDocument()).snapshot.styles);
    await scratch.context.sync();
    scratch.find("two").font.italic = true;
    styles.apply(scratch.find("two"), NO_STYLE);
    return (await firstParagraph(scratch)).runs.some(({ format }) => format.italic);
  }),

  assumes("emptyReplacementTakesNoSpace", [], async ({ find, textOf, body }) => {
    find("two").insertText("", "Replace");
    return (await textOf(body)).includes("one  three");
  }),
  assumes("rangesFollowEdits", [], async ({ find, textOf }) => {
    const later = find("three");
    await textOf(later);
    find("one").insertText("the first", "Replace");
    return (await textOf(later)) === "three";
  }),
  assumes("insertionLeavesItsAnchorAlone", [], async ({ find, textOf }) => {
    const two = find("two");
    const added = two.getRange("Content").insertText("!", "End");
    return (await textOf(two)) + (await textOf(added)) === "two!";
  }),
  {
    ...assumes("replacingMarkJoins", [], async (scratch) => {
      erase(paragraphMark(scratch.body.paragraphs.getFirst()));
      return (await firstParagraph(scratch)).text === "onetwo";
    }),
    lines: ["one", "two"],
  },
  assumes("splitKeepsFormatting", [], async ({ body, context, find }) => {
    body.paragraphs.getFirst().styleBuiltIn = "Heading1";
    find("three").getRange("Content").insertText("\n", "End");
    await context.sync();
    const [first, second] = (await readContent()).paragraphs;
    return first!.text === LINE && second!.style === first!.style;
  }),
  assumes("selectionClearsCharacterStyle", ["clearStyle"], async (scratch) => {
    scratch.find("two").styleBuiltIn = "Strong";
    scratch.find("two").select();
    scratch.context.document.selection.clearCharacterStyleFormatting();
    return (await firstParagraph(scratch)).runs.every(({ format }) => format.style === undefined);
  }),
  assumes("emptyAddressRemovesLink", [], async (scratch) => {
    link(scratch);
    scratch.find("two").hyperlink = "";
    const { text, runs } = await firstParagraph(scratch);
    return text === LINE && runs.every((run) => !run.link);
  }),
  {
    ...asks("settlingTakesWholeChange", ["tracking", "revisions"], async (scratch) => {
      const [first, second] = [scratch.find("one"), scratch.find("two")];
      scratch.context.document.changeTrackingMode = "TrackAll";
      erase(first.expandTo(second));
      scratch.context.document.changeTrackingMode = "Off";
      scratch.body.paragraphs.getFirst().getRange("Whole").getTrackedChanges().rejectAll();
      await scratch.context.sync();
      return (await readContent()).paragraphs[1]!.text.startsWith("two");
    }),
    lines: ["one", "two three"],
  },
  asks("movesBreakTrackedChanges", ["revisions"], async (scratch) => {
    const docx = DocxPackage.open(buildDocx(["<del>a</del> b <ins>a</ins>"]));
    for (const node of docx.edit(docx.main).descendants()) node.name = MOVES[node.name] ?? node.name;
    scratch.find("two").insertOoxml(toFlatOpc(docx), "Replace");
    await scratch.context.sync();
    scratch.body.getTrackedChanges().load("items/type");
    return fails(scratch);
  }),
  asks("pageBreakKeepsCommentOnMac", ["deleteComments"], async (scratch) => {
    pageBreak(scratch);
    const added = scratch.find("one").insertComment("A comment");
    await scratch.context.sync();
    added.delete();
    return fails(scratch);
  }),
  assumes("promptLeadsToItsControl", ["plainControls"], async (scratch) => {
    markup('<control tag="t" plain="" prompt="">prompt</control>')(scratch);
    const control = scratch.find("prompt").parentContentControlOrNullObject.load("tag");
    return !(await fails(scratch)) && !control.isNullObject && control.tag === "t";
  }),
  assumes("failedSyncReturnsTraces", [], async ({ context, find }) => {
    const steps = ["one", "absent"].map((text) => () => void find(text).insertText("x", "Replace"));
    return (await writeTraced(context, steps)).done === 1;
  }),
  assumes("oneSyncIsOneUndoStep", ["undo"], async ({ context, find, textOf, body }) => {
    for (const text of ["three", "one"]) find(text).insertText("x", "Replace");
    await context.sync();
    context.document.undo(1);
    return (await textOf(body)).includes(LINE);
  }),
];
