import { InputError, messageOf } from "../core/errors";
import { columnFinder, wordFieldName } from "../data/columns";
import { PACKAGE_NAMESPACE, WORD_CONTENT_TYPE } from "../docx/package/docx-package";
import { namespaceUri } from "../docx/xml/namespaces";
import { mergeField } from "../fields/notation";
import { type Field, textOf } from "../fields/pieces";
import { StoryWriter } from "../merge/write/story-writer";
import { can } from "./capabilities";

/** The name that Word would give the field, unless another of the columns would answer to it. */
function fieldFor(column: string, columns: readonly string[]): Field {
  const name = wordFieldName(column);
  return mergeField(columnFinder(columns)(name) === columns.indexOf(column) ? name : column);
}

/**
 * Puts a MERGEFIELD in place of the selection, and the cursor after it. Where Word does not let add-ins insert fields,
 * it goes in as OOXML, which is slower and may add a paragraph: tell the user beforehand.
 */
export async function insertMergeField(column: string, columns: readonly string[]): Promise<void> {
  const field = fieldFor(column, columns);
  try {
    await Word.run((context) => (can("editFields") ? insertAsField : insertAsOoxml)(context, field));
  } catch (error) {
    throw new InputError(
      `Word did not insert ${textOf(field.result)}: ${messageOf(error).replace(/\.$/, "")}. ` +
        "The cursor must be in text that can be edited, outside any plain-text content control.",
    );
  }
}

function insertAsField(context: Word.RequestContext, field: Field): Promise<void> {
  const argument = textOf(field.code).replace("MERGEFIELD", "").trim();
  const inserted = context.document.getSelection().insertField("Replace", "MergeField", argument);
  inserted.updateResult();
  inserted.select("End");
  return context.sync();
}

async function insertAsOoxml(context: Word.RequestContext, field: Field): Promise<void> {
  const xml = flatOpcOf(new StoryWriter().story([field]));
  const inserted = context.document.getSelection().insertOoxml(xml, "Replace").load("text");
  inserted.select("End");
  await context.sync();
  if (inserted.text.trim() === "") throw new Error("nothing arrived in the document");
}

function flatOpcOf(body: string): string {
  const part = (name: string, type: string, xml: string): string =>
    `<pkg:part pkg:name="${name}" pkg:contentType="${type}"><pkg:xmlData>${xml}</pkg:xmlData></pkg:part>`;
  const relationships =
    `<Relationships xmlns="${PACKAGE_NAMESPACE}/relationships">` +
    `<Relationship Id="rId1" Type="${namespaceUri("r", false)}/officeDocument" Target="word/document.xml"/></Relationships>`;
  const document = `<w:document xmlns:w="${namespaceUri("w", false)}"><w:body>${body}</w:body></w:document>`;
  return (
    '<pkg:package xmlns:pkg="http://schemas.microsoft.com/office/2006/xmlPackage">' +
    part("/_rels/.rels", "application/vnd.openxmlformats-package.relationships+xml", relationships) +
    part("/word/document.xml", `${WORD_CONTENT_TYPE}.document.main+xml`, document) +
    "</pkg:package>"
  );
}
