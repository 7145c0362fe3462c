import { InputError, messageOf } from "../../core/errors";
import { columnFinder, wordFieldName } from "../../data/tables/columns";
import { namespaceUri } from "../../docx/xml/namespaces";
import { parseXml } from "../../docx/xml/parse";
import { StoryWriter } from "../../features/merge/serialize/story-writer";
import { mergeField } from "../../fields/notation";
import { type Field, textOf } from "../../fields/pieces";
import { can } from "../capabilities";
import { ooxmlOf } from "../patch/ooxml";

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
  const root = parseXml(`<w:document xmlns:w="${namespaceUri("w")}">${new StoryWriter().story([field])}</w:document>`);
  const xml = ooxmlOf({ paragraphs: root.elements(), root });
  const inserted = context.document.getSelection().insertOoxml(xml, "Replace").load("text");
  inserted.select("End");
  await context.sync();
  if (inserted.text.trim() === "") throw new Error("nothing arrived in the document");
}
