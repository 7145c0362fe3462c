import type { Bookmark, Run } from "../../../core/snapshot";
import { type ControlLimits, limitsInside } from "../../model/controls";
import type { FieldMarks, RangeMarks } from "../../model/marks";
import { isDeletedRow } from "../../model/range";
import type { TextBox } from "../../model/text-boxes";
import type { ContainerKind } from "../../model/vocabulary";
import type { XmlElement } from "../../xml/element";
import type { DocumentContext } from "./context";
import type { LinkSource } from "./links";

/** What the elements around a run say about it. */
export interface Surroundings extends ControlLimits {
  inserted?: boolean;
  deleted?: boolean;
  link?: LinkSource;
}

export function surroundingsInside(node: XmlElement, kind: ContainerKind, outer: Surroundings): Surroundings {
  if (kind === "control") return { ...outer, ...limitsInside(node, outer) };
  if (kind === "insertion") return { ...outer, inserted: true };
  return kind === "deletion" || isDeletedRow(node) ? { ...outer, deleted: true } : outer;
}

/** What is carried from one paragraph of a story to the next, and what is collected on the way. */
export class StoryState {
  readonly bookmarks: Bookmark[] = [];
  readonly notes: { kind: "footnote" | "endnote"; id: string; anchor: number; deleted: boolean }[] = [];
  readonly boxes: (TextBox & { anchor: number })[] = [];
  readonly monospacedRuns: Run[] = [];
  /** The fields whose results are being read, with `shownLength` as it was where each result starts. */
  readonly results = new Map<FieldMarks, { start: number; link: LinkSource | undefined }>();
  shownLength = 0;
  /** A table, row, cell or section records a tracked change. */
  hasRevisedLayout = false;
  comments: readonly string[] | undefined;
  private readonly openComments = new Map<RangeMarks, string>();
  private readonly openBookmarks = new Map<RangeMarks, Bookmark>();

  constructor(
    readonly part: string,
    readonly context: DocumentContext,
  ) {}

  /** A bookmark or comment that never ends is only a place (ECMA-376 §17.13.4.4), and covers no text. */
  passRangeMark(node: XmlElement, range: RangeMarks, position: Bookmark["start"]): void {
    if (range.kind === "bookmark" && node === range.start) {
      const bookmark = { name: node.get("w:name") ?? "", start: position, end: position };
      this.bookmarks.push(bookmark);
      this.openBookmarks.set(range, bookmark);
    } else if (range.kind === "bookmark") {
      const bookmark = this.openBookmarks.get(range);
      if (bookmark && position.paragraph >= bookmark.start.paragraph) bookmark.end = position;
    } else if (range.kind === "comment" && range.end) {
      if (node === range.end) this.openComments.delete(range);
      else this.openComments.set(range, this.context.comments.textOf(node.get("w:id") ?? ""));
      this.comments = this.openComments.size > 0 ? [...this.openComments.values()] : undefined;
    }
  }
}
