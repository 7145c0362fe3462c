import { newDocument } from "../../../docx/package/new-document";
import { escapeText } from "../../../docx/xml/escape";

export function runXml(text: string, properties = ""): string {
  const content = escapeText(text).replaceAll("\t", '</w:t><w:tab/><w:t xml:space="preserve">');
  return `<w:r>${properties && `<w:rPr>${properties}</w:rPr>`}<w:t xml:space="preserve">${content}</w:t></w:r>`;
}

/** A paragraph a line. */
export function documentOfText(text: string): Uint8Array {
  const paragraphs = text.split(/\r?\n/).map((line) => `<w:p>${runXml(line)}</w:p>`);
  return newDocument({ document: `<w:body>${paragraphs.join("")}</w:body>` });
}
