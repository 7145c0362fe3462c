import { paragraphsOf } from "../../src/core/document/paragraph";
import { JoinedText } from "../../src/core/planner/joins";

/** A pass that replaces each match in the body, where \n is a paragraph mark. In `replacement`, $1 moves a group. */
export function replacing(pattern: RegExp, replacement: string) {
  return ({ snapshot, change }) => {
    const body = new JoinedText(paragraphsOf(snapshot, snapshot.stories[0]));
    for (const { 0: found, index, indices } of body.text.matchAll(new RegExp(pattern, "dgu"))) {
      const edit = { start: index, end: index + found.length, text: "", copies: [] as any[] };
      for (const [part, group] of replacement.matchAll(/\$(\d)|[^$]+/g)) {
        const [start, end] = indices![group] ?? [];
        if (group) edit.copies.push({ offset: edit.text.length, start, end });
        edit.text += group ? body.text.slice(start, end) : part;
      }
      change({ summary: "Replaced", edits: body.edits(edit) });
    }
  };
}

/** A pass that makes the edit on the first `text` of each paragraph, or on the paragraph. */
export function onText(text: string, edit) {
  return ({ snapshot, change }) => {
    for (const paragraph of snapshot.paragraphs.filter((each) => each.text.includes(text))) {
      const start = paragraph.text.indexOf(text);
      const span = /Paragraph|Spacing/.test(edit.kind) ? {} : { start, end: start + text.length };
      change({ summary: "Edited", edits: [{ paragraph: paragraph.id, ...span, ...edit }] });
    }
  };
}

export const JOIN = replacing(/\n(?=.)/, " ");
export const SPLIT = replacing(/\v/, "\n");
export const SWAP = replacing(/(\w+)( )(\w+)/, "$3$2$1");
