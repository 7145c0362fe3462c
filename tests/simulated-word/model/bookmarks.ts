import { element, type XmlElement } from "../../../src/docx/xml/element";
import { fail } from "../errors";
import type { WordDocument } from "./document";
import { spanOfMarks, surround } from "./markers";
import { compare, isEmpty, type Span } from "./range";

interface Bookmark {
  name: string;
  part: string;
  opening: XmlElement;
  closing: XmlElement;
}

const VALID_NAME = /^[\p{L}_][\p{L}\p{N}_]{0,39}$/u;

/** A document's bookmarks, by name in any case. */
export class Bookmarks {
  private index?: Map<string, Bookmark>;

  constructor(private readonly document: WordDocument) {}

  /** To be called after bookmarks were added to the XML directly. */
  rescan(): void {
    this.index = undefined;
  }

  spanOf(name: string): Span | undefined {
    const bookmark = this.byName().get(name.toLowerCase());
    if (!bookmark || !isAttached(bookmark.opening)) return undefined;
    const { part, opening, closing } = bookmark;
    return spanOfMarks(this.document.storyOf(part, opening), opening, isAttached(closing) ? closing : opening);
  }

  namesIn(span: Span, includeHidden: boolean, includeAdjacent: boolean): string[] {
    const names = [...this.byName().values()].map(({ name }) => name);
    return names.filter((name) => {
      const own = includeHidden || !name.startsWith("_") ? this.spanOf(name) : undefined;
      if (own?.start.paragraph.story !== span.start.paragraph.story) return false;
      const gap = Math.max(compare(own.start, span.end), compare(span.start, own.end));
      return gap < 0 || (gap === 0 && (includeAdjacent || isEmpty(own)));
    });
  }

  /** Reusing a name moves the bookmark. */
  insert(span: Span, name: string): void {
    const { platform, unknowns } = this.document.word;
    const isRefused = platform === "web" && unknowns.bookmarkNamesRefusedOnWeb && /^_|\p{Lu}/u.test(name);
    if (isRefused || !VALID_NAME.test(name)) fail("InvalidArgument", `"${name}" is not a valid bookmark name.`);
    const { story } = span.start.paragraph;
    this.document.willChange("content", story);
    this.remove(name);
    const id = this.document.nextAnnotationId();
    const opening = element("w:bookmarkStart", { "w:id": id, "w:name": name });
    const closing = element("w:bookmarkEnd", { "w:id": id });
    surround(span, opening, closing);
    this.byName().set(name.toLowerCase(), { name, part: story.part, opening, closing });
  }

  remove(name: string): void {
    const bookmark = this.byName().get(name.toLowerCase());
    if (!bookmark || !isAttached(bookmark.opening)) return;
    const story = this.document.storyOf(bookmark.part, bookmark.opening);
    this.document.willChange("content", story);
    for (const node of [bookmark.opening, bookmark.closing]) {
      story.paragraphOf(node.ancestor("w:p")!)?.refresh();
      node.remove();
    }
    this.byName().delete(name.toLowerCase());
  }

  private byName(): Map<string, Bookmark> {
    if (this.index) return this.index;
    const ends = new Map(
      this.document.findAll("w:bookmarkEnd").map(({ part, node }) => [part + node.get("w:id"), node]),
    );
    this.index = new Map();
    for (const { part, node } of this.document.findAll("w:bookmarkStart")) {
      const name = node.get("w:name") ?? "";
      this.index.set(name.toLowerCase(), {
        name,
        part,
        opening: node,
        closing: ends.get(part + node.get("w:id")) ?? node,
      });
    }
    return this.index;
  }
}

function isAttached(node: XmlElement): boolean {
  return node.parent ? isAttached(node.parent) : /^(w:(hdr|ftr|document))?$/.test(node.name);
}
