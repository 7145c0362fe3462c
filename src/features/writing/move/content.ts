import { paragraphsOf } from "../../../core/document/paragraph";
import { LAST_EDIT, type Paragraph, type Span } from "../../../core/snapshot";
import type { OoxmlReading } from "./ooxml-reading";

const ASPECTS = [
  "formatting",
  "lists",
  "links",
  "fields",
  "notes",
  "comments",
  "bookmarks",
  "objects",
  "tracked changes",
] as const;
export type Aspect = (typeof ASPECTS)[number] | "text";

/** Text one character at a time, each with what it carries, so that a copy can be held against its original. */
export type Content = ({ text: string } & Partial<Record<Aspect, string>>)[];

/** Each paragraph ends in "\n". */
export function contentOf(reading: OoxmlReading, paragraphs: readonly Paragraph[] = reading.paragraphs): Content {
  const { snapshot } = reading;
  const bookmarks = snapshot.bookmarks.toSorted((a, b) => a.name.localeCompare(b.name));
  return paragraphs.flatMap((paragraph) => {
    const { id, text, runs, seams, style, holds } = paragraph;
    const cells: Content = [...text.split(""), "\n"].map((character) => ({ text: character }));
    const note = (aspect: Aspect, { start, end }: Span, value = ""): void => {
      for (const cell of cells.slice(start, Math.max(end, start + 1))) cell[aspect] = (cell[aspect] ?? "") + value;
    };
    const mark = { start: text.length, end: text.length };
    note("formatting", mark, style);
    note("lists", mark, String(holds.includes("list")));
    const notes = snapshot.stories.filter(({ anchor, kind }) => anchor === id && kind.endsWith("note"));
    const noteTexts = ["footnote", "endnote"].map((kind) => notes.filter((story) => story.kind === kind));
    for (const run of runs) {
      // Word marks the language of pasted text as it sees fit.
      const { language: _, ...format } = run.format;
      note("formatting", run, JSON.stringify(format));
      note("links", run, JSON.stringify(run.link));
      note("comments", run, run.comments?.toSorted().join("\n"));
      note("objects", run, run.object === "note" ? "" : run.object && run.object + (run.objectText ?? ""));
      note("tracked changes", run, run.inserted ? "inserted" : "");
      if (run.object !== "note") continue;
      const { node } = reading.source.paragraphs[id]!.atoms.find(({ start }) => start === run.start)!;
      const story = noteTexts[node.name === "w:footnoteReference" ? 0 : 1]!.shift();
      note(
        "notes",
        run,
        story &&
          paragraphsOf(snapshot, story)
            .map((each) => each.text)
            .join("\n"),
      );
    }
    for (const { offset, kind, text: code } of seams) {
      if (kind === "field" && code) note("fields", { start: offset, end: offset }, code.trim());
      if (kind === "deletion") note("tracked changes", { start: offset, end: offset }, code);
    }
    for (const { name, start, end } of bookmarks) {
      if (name === LAST_EDIT || start.paragraph > id || end.paragraph < id) continue;
      const span = {
        start: start.paragraph < id ? 0 : start.offset,
        end: end.paragraph > id ? text.length : end.offset,
      };
      if (span.start < span.end || start.paragraph === id) note("bookmarks", span, name);
    }
    return cells;
  });
}

export function textOf(content: Content): string {
  return content.map(({ text }) => text).join("");
}

/** What the copy has otherwise than the original. */
export function differences(original: Content, copy: Content, ignored: readonly Aspect[] = []): Aspect[] {
  const differs = (aspect: Aspect): boolean =>
    original.some((cell, index) => (cell[aspect] ?? "") !== (copy[index]![aspect] ?? ""));
  if (original.length !== copy.length || differs("text")) return ["text"];
  return ASPECTS.filter((aspect) => !ignored.includes(aspect) && differs(aspect));
}
