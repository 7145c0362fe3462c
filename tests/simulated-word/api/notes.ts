import { deleteSpan } from "../model/delete";
import { type Note, notesIn, noteStory } from "../model/notes";
import { LiveRange, type Spanning } from "../model/range";
import { type Area, child, children, edit, getFirst, onText, value } from "./members";

export const notes: Area = {
  ...onText({
    footnotes: children<Spanning>("1.5", "NoteItem", ({ span }) => notesIn(span, "footnote")),
    endnotes: children<Spanning>("1.5", "NoteItem", ({ span }) => notesIn(span, "endnote")),
  }),
  NoteItemCollection: getFirst("1.5", "NoteItem"),
  NoteItem: {
    type: value<Note>("1.5", ({ kind }) => (kind === "footnote" ? "Footnote" : "Endnote")),
    body: child("1.5", "Body", noteStory),
    reference: child<Note>("1.5", "Range", ({ reference }) => new LiveRange(reference.span)),
    delete: edit<Note>("1.5", undefined, ({ reference }) => deleteSpan(reference.span)),
  },
};
