import {
  clearsFont,
  clearsHighlightAt,
  deletesParagraph,
  type ParagraphEdit,
  type PatchMark,
  replaceIn,
} from "../../core/edits";
import { LAST_EDIT } from "../../core/snapshot";
import { setBookmarks } from "../bookmarks";
import type { Located, LocatedJoin, LocatedParagraph, LocatedSpan } from "../locate/located";
import type { LiveParagraph } from "../locate/stories";
import { untracked } from "../untracked";
import { clearFont } from "./clear-font";
import { changesOf } from "./edited-spans";
import type { Indents } from "./indents";
import { formatsParagraph, makeAlike, paragraphMark } from "./joins";
import { wordLanguage } from "./languages";
import { fromFirstToLast } from "./marker";
import { splitsParagraph } from "./refusals";
import { clearHighlight, type Styles } from "./styles";
import { erase, type SpanTools, writeSpan } from "./write-span";

/** Calls to Word that belong to some changes. */
export interface Write {
  changes: readonly number[];
  write(): void;
}

export interface WriteTools extends SpanTools {
  styles: Styles;
  indentsOf(styleName: string): Indents;
}

/** Paragraphs and their spans go last to first, so that no edit moves the text that a later one is aimed at. */
export function paragraphWrites({ paragraphs, joins }: Located, tools: WriteTools): Write[] {
  const madeAlike = new Set(joins.flatMap(({ unlike }) => unlike));
  return [
    ...joins.flatMap((join) => formatLinesAlike(join, tools)),
    ...[...paragraphs].reverse().flatMap((located) => writesIn(located, madeAlike.has(located.live), tools)),
  ];
}

function formatLinesAlike({ changes, model, modelEdits, unlike }: LocatedJoin, tools: WriteTools): Write[] {
  return unlike.map((line) => ({
    changes,
    write() {
      makeAlike(line, model);
      for (const edit of modelEdits) writeEdit(line.proxy, edit, styleAfter(model, modelEdits), tools);
    },
  }));
}

function writesIn(located: LocatedParagraph, isMadeAlike: boolean, tools: WriteTools): Write[] {
  const { patch, live, spans } = located;
  const edits = patch.edits.filter((edit) => !(isMadeAlike && formatsParagraph(edit)));
  const writesOf = (isWanted: (kind: ParagraphEdit["kind"]) => boolean): Write[] =>
    edits
      .filter(({ kind }) => isWanted(kind))
      .map((edit) => ({
        changes: [edit.change],
        write: () => writeEdit(live.proxy, edit, styleAfter(live, edits), tools),
      }));
  const formatting = writesOf((kind) => kind !== "joinNext" && kind !== "pageBreakBefore");
  // After these, it is not known which paragraph the proxy stands for. One is enough, however many changes ask for it.
  const [join, pageBreak] = [writesOf((kind) => kind === "joinNext"), writesOf((kind) => kind === "pageBreakBefore")];
  const last = [...once(join), ...once(pageBreak)];

  const lastToFirst = [...spans].reverse();
  const text = lastToFirst.map((span) => ({
    changes: changesOf(span),
    write: () => writeSpan(live.paragraph, span, tools),
  }));
  const start = [
    ...lastEditWrites(located, tools),
    ...markHighlightWrites(located),
    ...fontWrites(located, tools),
    ...formatting,
    ...unlinkWrites(lastToFirst),
  ];
  // A split has the same effect on the proxy, so the join cannot wait for it.
  return splitsParagraph(patch) ? [...start, ...last, ...text] : [...start, ...text, ...last];
}

/** As in the file host, Word's own bookmark goes on to the next paragraph when its own is deleted. */
function lastEditWrites({ patch, live, holdsLastEdit }: LocatedParagraph, { isTracked }: WriteTools): Write[] {
  if (!holdsLastEdit || !deletesParagraph(patch.edits) || isTracked) return [];
  return [
    { changes: [], write: () => setBookmarks([LAST_EDIT], () => untracked(live.proxy.getNext().getRange("Start"))) },
  ];
}

/** A list's number has the highlight of its paragraph mark. */
function markHighlightWrites({ patch, live: { paragraph, proxy } }: LocatedParagraph): Write[] {
  if (!paragraph.holds.includes("list") || paragraph.precedes !== "paragraph") return [];
  const isCleared = clearsHighlightAt(patch, replaceIn(paragraph.text, patch.replacements).length);
  return isCleared ? [{ changes: [], write: () => clearHighlight(paragraphMark(proxy)) }] : [];
}

function fontWrites({ patch, live }: LocatedParagraph, { formatting }: WriteTools): Write[] {
  const clearing = patch.edits.filter((edit) => clearsFont([edit]));
  return clearing.map(({ change }) => ({ changes: [change], write: () => clearFont(live, formatting) }));
}

function once(writes: readonly Write[]): Write[] {
  return writes.slice(0, 1).map(({ write }) => ({ changes: writes.flatMap(({ changes }) => changes), write }));
}

function styleAfter({ paragraph }: LiveParagraph, edits: readonly ParagraphEdit[]): string {
  return edits.findLast((edit) => edit.kind === "restyleParagraph")?.style ?? paragraph.style;
}

function writeEdit(paragraph: Word.Paragraph, edit: ParagraphEdit, style: string, tools: WriteTools): void {
  switch (edit.kind) {
    case "deleteParagraph":
      return paragraph.delete();
    case "joinNext":
      return void erase(paragraphMark(paragraph));
    case "restyleParagraph":
      return tools.styles.apply(paragraph, edit.style);
    case "setLanguage":
      untracked(paragraph.getRange("Whole")).languageId = wordLanguage(edit.language)!;
      return;
    case "setSpacing":
      // A space that is given in lines would win over one in points.
      paragraph[edit.side === "before" ? "lineUnitBefore" : "lineUnitAfter"] = 0;
      paragraph[edit.side === "before" ? "spaceBefore" : "spaceAfter"] = edit.points;
      return;
    case "pageBreakBefore":
      // Office.js has no call for the paragraph's own setting.
      return paragraph.insertBreak("Page", "Before");
    case "setFirstLineIndent":
      paragraph.firstLineIndent = edit.points;
      return;
    case "clearIndent":
      Object.assign(paragraph, tools.indentsOf(style));
  }
}

/** These come before any new link is made. Setting `hyperlink` takes off every link in the range. */
function unlinkWrites(lastToFirst: readonly LocatedSpan[]): Write[] {
  const ranges = new Map<PatchMark, Word.Range[]>();
  for (const span of lastToFirst) {
    const unlinks = span.segments.flatMap(({ marks }) => marks.filter(({ kind }) => kind === "unlink"));
    for (const mark of unlinks) ranges.set(mark, [...span.ranges, ...(ranges.get(mark) ?? [])]);
  }
  return [...ranges].map(([{ change }, parts]) => ({
    changes: [change],
    write: () => void (fromFirstToLast(parts).hyperlink = ""),
  }));
}
