import { InputError } from "../../core/errors";
import { addTo } from "../../core/helpers/collections";
import type { Steps } from "../../core/progress";
import { EditableDocument } from "../../docx/edit/editable-document";
import { textIn } from "../../docx/model/plain-text";
import { rangeInside } from "../../docx/model/range";
import type { XmlElement } from "../../docx/xml/element";
import { type DocumentField, enclosingFields, scanFields } from "../../fields/document/scan-fields";
import { findSwitch, instructionOf, literalOf } from "../../fields/instruction";

export const DEFAULT_LABEL = "Figure";

export interface Caption {
  paragraph: XmlElement;
  /** The paragraph's id in the snapshot. */
  id: number;
  /** The name of the sequence that numbers the main figures, as their fields spell it. */
  label: string;
  text: string;
  isPoint: boolean;
  /** The field that numbers a main figure, or letters a point figure. */
  field: DocumentField;
  /** Whether it has the hidden field that starts the letters again. */
  restartsLetters: boolean;
}

/** The sequence that letters the point figures of a label. */
export function letterSequence(label: string): string {
  return `Point${label}`;
}

/** The letter that ties point figures' entries to their table. C is that of tables of contents. */
export function tableLetter(label: string): string {
  return /[ABD-Z]/.exec(label.toUpperCase())?.[0] ?? "F";
}

export function isSameLabel(a: string, b: string): boolean {
  return a.toLowerCase() === b.toLowerCase();
}

/** The captions in the body and its text boxes, in document order. */
export function captionsOf(document: EditableDocument, fields: readonly DocumentField[]): Caption[] {
  const ids = new Map(document.source.paragraphs.map(({ element }, id) => [element, id]));
  const byParagraph = new Map<XmlElement, DocumentField[]>();
  for (const field of fields) {
    const paragraph = field.source.begin.ancestor("w:p");
    if (field.type !== "SEQ" || enclosingFields(field).length > 0 || !paragraph?.ancestor("w:body")) continue;
    addTo(byParagraph, paragraph, field);
  }
  return [...byParagraph].flatMap(([paragraph, sequences]) => {
    const has = ({ field }: DocumentField, name: string): boolean =>
      findSwitch(instructionOf(field), name) !== undefined;
    const nameOf = ({ field }: DocumentField): string => literalOf(instructionOf(field).arguments[0]) ?? "";
    const number = sequences.find((each) => !has(each, "h"));
    const label = number ? nameOf(number) : "";
    const letters = sequences.filter((each) => isSameLabel(nameOf(each), letterSequence(label)));
    const isPoint = number !== undefined && has(number, "c");
    const field = isPoint ? letters.find((each) => !has(each, "h")) : number;
    if (!field || !label) return [];
    const text = textIn(rangeInside(paragraph)).replace(/\s+/g, " ").trim();
    const restartsLetters = letters.some((each) => has(each, "r"));
    return { paragraph, id: ids.get(paragraph)!, label, text, isPoint, field, restartsLetters };
  });
}

export type ListedCaption = Pick<Caption, "id" | "label" | "text" | "isPoint">;

export function* listCaptions(bytes: Uint8Array): Steps<ListedCaption[]> {
  const document = yield* EditableDocument.open(bytes);
  const captions = captionsOf(document, (yield* scanFields(document)).fields);
  return captions.map(({ id, label, text, isPoint }) => ({ id, label, text, isPoint }));
}

/** A paragraph by its id, or by the words that it starts with. Entries in a table of contents or figures do not count. */
export function paragraphAt({ snapshot, source }: EditableDocument, at: number | string): number {
  const even = (text: string): string => text.replaceAll("\u2011", "-").replace(/\s+/g, " ").trim().toLowerCase();
  const inBody = (id: number): boolean => source.paragraphs[id]?.element.ancestor("w:body") !== undefined;
  if (typeof at === "number") {
    if (inBody(at)) return at;
    throw new InputError("Put the cursor in the body of the document.");
  }
  const wanted = even(at);
  const found = snapshot.paragraphs.filter(({ id, text, runs }) => {
    const own = even(text);
    const isEntry = runs.every((run) => run.protectedAs === "field" || run.link);
    // "Figure 1-1" is neither "Figure 1-10" nor "Figure 1-1.A".
    return own.startsWith(wanted) && !/^[.-]?[\p{L}\p{N}]/u.test(own.slice(wanted.length)) && !isEntry && inBody(id);
  });
  if (found.length === 1 && wanted !== "") return found[0]!.id;
  const problem =
    found.length > 1
      ? `${found.length} paragraphs start with "${at}". Give more of its text.`
      : `No paragraph starts with "${at}".`;
  throw new InputError(problem, { option: "after" });
}
