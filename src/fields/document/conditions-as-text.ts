import { runNow } from "../../core/progress";
import { EditableDocument } from "../../docx/edit/editable-document";
import { unlinkField } from "../../docx/edit/field-results";
import { DocxPackage } from "../../docx/package/docx-package";
import { worksFromOtherFields } from "../evaluate";
import { scanFields } from "./scan-fields";

/**
 * For a copy that becomes a PDF: each IF or formula on other fields is replaced by its stored result.
 * LibreOffice cannot work these out, and prints the fields in their code instead.
 */
export function withConditionsAsText(bytes: Uint8Array): Uint8Array {
  const docx = DocxPackage.open(bytes);
  const mayHaveOne = (part: string): boolean =>
    part.endsWith(".xml") &&
    /instr\w*[^>]*>\s*(IF\b|COMPARE|QUOTE|=)/i.test(new TextDecoder().decode(docx.bytes(part)));
  if (!docx.names().some(mayHaveOne)) return bytes;
  const document = runNow(EditableDocument.open(bytes));
  for (const { field, source, isInCode } of runNow(scanFields(document)).fields.reverse()) {
    if (!isInCode && worksFromOtherFields(field)) unlinkField(document, source);
  }
  return document.save();
}
