import type { Placeholder } from "../../../../analysis/placeholders";
import { runAt, runsIn } from "../../../../core/document/paragraph";
import type { EditableDocument } from "../../../../docx/edit/editable-document";
import { atomsIn, isolate, runOf, unitOf } from "../../../../docx/edit/isolate";
import { replaceRange } from "../../../../docx/edit/replace-range";
import { withoutRevisions } from "../../../../docx/edit/revisions";
import { rangeOver } from "../../../../docx/model/range";
import { textRun } from "../../../../docx/model/run-content";
import type { Atom } from "../../../../docx/snapshot/read/source";
import { element } from "../../../../docx/xml/element";
import { askedFor, bookmarkNameFor, placeholderKeys, readBookmarkName } from "../placeholder-names";
import type { BookmarkSlot } from "./bookmarks";
import type { PlaceholderTarget, Slot } from "./slot";

/** Makes slots of a document's placeholders. Runs are split only around those that take a value. */
export class PlaceholderSlots {
  /** By paragraph, once some of its runs have been split. */
  private readonly atoms = new Map<number, Atom[]>();
  private lastCount = 0;

  /** Without `leavesBookmarks`, a placeholder that is filled is a place no more. */
  constructor(
    private readonly document: EditableDocument,
    private readonly leavesBookmarks: boolean,
  ) {
    for (const { name } of document.snapshot.bookmarks) {
      this.lastCount = Math.max(this.lastCount, readBookmarkName(name)?.count ?? 0);
    }
  }

  of(placeholder: Placeholder): Slot {
    const { snapshot, annotations } = this.document;
    const { paragraph: id, start, end, text } = placeholder;
    const name = askedFor(text);
    return {
      kind: "placeholder",
      names: name ? [name] : [],
      placeholderKeys: placeholderKeys(name),
      story: snapshot.stories[snapshot.paragraphs[id]!.story]!,
      anchor: element("w:r"),
      input: "text",
      value: text,
      prompt: text,
      nodes: () => this.atomsOf(placeholder).flatMap((atom) => runOf(atom) ?? []),
      take: (value) => {
        this.atoms.set(id, isolate(this.atomsOfParagraph(id), [placeholder], annotations));
        const target: PlaceholderTarget = {
          kind: "placeholder",
          place: { paragraph: id, start, end },
          bookmark: this.leavesBookmarks ? bookmarkNameFor(name, ++this.lastCount) : undefined,
          dropsHighlight: this.isHighlightedAlone(placeholder),
        };
        return { value, stored: value, target, write: () => this.write(placeholder, target, value) };
      },
    };
  }

  private write(placeholder: Placeholder, { bookmark, dropsHighlight }: PlaceholderTarget, value: string): void {
    const { document } = this;
    const atoms = this.atomsOf(placeholder);
    const runs = atoms.map((atom) => runOf(atom)!);
    document.touch(runs[0]!);
    if (bookmark) {
      const id = document.annotations.nextId();
      unitOf(atoms[0]!).before(element("w:bookmarkStart", { "w:id": id, "w:name": bookmark }));
      unitOf(atoms.at(-1)!).after(element("w:bookmarkEnd", { "w:id": id }));
    }
    const properties = withoutRevisions(runs[0]!.child("w:rPr"));
    if (dropsHighlight) properties?.child("w:highlight")?.remove();
    const run = textRun(value, withoutRevisions(properties));
    replaceRange(document, rangeOver(runs), value === "" ? [] : [run], () => undefined);
  }

  /** A highlight that ends with the brackets says "still to do", which a value is not. */
  private isHighlightedAlone({ paragraph: id, start, end }: Placeholder): boolean {
    const paragraph = this.document.snapshot.paragraphs[id]!;
    const around = [runAt(paragraph, start - 1), runAt(paragraph, end)];
    const isOwn = runsIn(paragraph, { start, end })[0]!.format.highlight !== undefined;
    return isOwn && !around.every((run) => run?.format.highlight);
  }

  private atomsOf(placeholder: Placeholder): Atom[] {
    return atomsIn(this.atomsOfParagraph(placeholder.paragraph), placeholder);
  }

  private atomsOfParagraph(id: number): Atom[] {
    return this.atoms.get(id) ?? this.document.source.paragraphs[id]!.atoms;
  }
}

/** The placeholder that a bookmark was left on by an earlier fill, if it is such a one. */
export function filledPlaceholder(bookmark: BookmarkSlot): Slot | undefined {
  const kept = readBookmarkName(bookmark.names[0]);
  return (
    kept && {
      kind: "placeholder",
      names: kept.name ? [kept.name] : [],
      placeholderKeys: kept.keys,
      story: bookmark.story,
      anchor: bookmark.anchor,
      input: "text",
      value: bookmark.value,
      obstacle: bookmark.obstacle,
      nodes: () => bookmark.nodes(),
      take: (value) => bookmark.take(value),
    }
  );
}
