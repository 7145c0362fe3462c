import type { Steps } from "../../core/progress";
import { counted } from "../../core/report/report";
import type { EditableDocument } from "../../docx/edit/editable-document";
import { unlinkField } from "../../docx/edit/field-results";
import { type DocumentField, enclosingFields, scanFields } from "../../fields/document/scan-fields";
import { openUntracked, type ToolOptions, type ToolResult } from "../../fields/document/tool";
import { findSwitch, instructionOf } from "../../fields/instruction";

/** They have no result to keep: Word draws them from their code, or they only mark a place or hold a value. */
const WITHOUT_TEXT =
  /^(XE|TC|TA|RD|PRIVATE|PRINT|SET|ASK|NEXT(IF)?|SKIPIF|EQ|SYMBOL|ADVANCE|LISTNUM|AUTONUM\w*|MACROBUTTON|GOTOBUTTON|FORMCHECKBOX|FORMDROPDOWN|EMBED|CONTROL|\w*BARCODE)$/;
/** In a header or footer, these differ from page to page. */
const BY_PAGE = /^(PAGE|NUMPAGES|SECTION|SECTIONPAGES|STYLEREF)$/;

export interface FreezeChoice {
  /** In document order. */
  frozen: DocumentField[];
  notes: string[];
}

/** All but links, page numbers, and fields that would vanish. */
export function chooseFrozen(document: EditableDocument, fields: readonly DocumentField[]): FreezeChoice {
  const kept = new Map<DocumentField, string>();
  for (const field of fields) {
    const around = field.isInCode ? enclosingFields(field) : [];
    if (field.type === "HYPERLINK") kept.set(field, "");
    else if (BY_PAGE.test(field.type) && isInHeaderOrFooter(document, field)) {
      for (const each of [field, ...around]) kept.set(each, "in headers and footers that change with the page");
    } else if (WITHOUT_TEXT.test(field.type) || isLinkedPicture(field)) kept.set(field, "with no text to keep");
    else if (field.type === "MERGEFIELD" || field.source.separate || !field.source.end) continue;
    // Never worked out: what it is meant to show is in its code alone.
    else if (field.type !== "IF" && field.type !== "SEQ") kept.set(field, "with no text to keep");
  }
  const outer = fields.filter(({ isInCode }) => !isInCode);
  const reasons = outer.flatMap((field) => kept.get(field) || []);
  const notes = [...new Set(reasons)].map(
    (reason) => `Kept ${counted(reasons.filter((each) => each === reason).length, "field")} ${reason}.`,
  );
  const staysWhole = (field: DocumentField): boolean => kept.has(field) && field.type !== "HYPERLINK";
  return { frozen: outer.filter((field) => !kept.has(field) && !enclosingFields(field).some(staysWhole)), notes };
}

function isInHeaderOrFooter(document: EditableDocument, { story }: DocumentField): boolean {
  return /^w:(hdr|ftr)$/.test(document.docx.xml(document.source.stories[story.id]!.part).name);
}

function isLinkedPicture({ type, field }: DocumentField): boolean {
  return type === "INCLUDEPICTURE" && findSwitch(instructionOf(field), "d") !== undefined;
}

export function* freezeFields(bytes: Uint8Array, options: ToolOptions = {}): Steps<ToolResult> {
  const { document, notes } = yield* openUntracked(bytes, options);
  const { frozen, notes: keptNotes } = chooseFrozen(document, (yield* scanFields(document)).fields);
  let count = 0;
  for (const [done, field] of [...frozen].reverse().entries()) {
    if (unlinkField(document, field.source)) count++;
    else
      keptNotes.push(
        `Kept a ${field.type} field whose code holds a section break or crosses the edge of a cell or control.`,
      );
    yield { step: "Freezing fields", done, total: frozen.length };
  }
  if (count === 0) return { summary: "There are no fields to freeze.", notes: keptNotes };
  return { summary: frozenSummary(count), notes: [...keptNotes, ...notes], bytes: document.save() };
}

export function frozenSummary(count: number): string {
  return `Turned ${counted(count, "field")} into text.`;
}
