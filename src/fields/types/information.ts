import type { Cell } from "../../data/tables/cell";
import type { Call, FieldType } from "../call";
import { FieldError, LEFT_TO_WORD } from "../errors";
import { defaultDatePicture, defaultTimePicture, formatDate } from "../format";
import { type Piece, textOf } from "../pieces";

/** Fields that show a document property, and the name by which DOCPROPERTY knows it. */
export const PROPERTY_OF_TYPE: Record<string, string> = {
  AUTHOR: "Author",
  COMMENTS: "Comments",
  CREATEDATE: "CreateTime",
  FILENAME: "FileName",
  KEYWORDS: "Keywords",
  LASTSAVEDBY: "LastSavedBy",
  PRINTDATE: "LastPrinted",
  REVNUM: "RevisionNumber",
  SAVEDATE: "LastSavedTime",
  SUBJECT: "Subject",
  TEMPLATE: "Template",
  TITLE: "Title",
};

export const clock: FieldType = (call) => {
  const { now, locale } = call.environment;
  if (call.has("h") || call.has("s")) throw new FieldError("The Hijri and Saka calendars are left to Word.");
  const picture = call.instruction.type === "TIME" ? defaultTimePicture(locale) : defaultDatePicture(locale);
  return call.result({ text: formatDate(now, picture, locale), date: now });
};

export const propertyField: FieldType = (call) => {
  const value = call.environment.builtInProperty?.(PROPERTY_OF_TYPE[call.instruction.type]!);
  if (!value) throw LEFT_TO_WORD;
  return call.result(value);
};

export const documentProperty: FieldType = (call) =>
  lookUp(call, "property", (name) => call.environment.property?.(name));

export const documentVariable: FieldType = (call) =>
  lookUp(call, "document variable", (name) => {
    const text = call.environment.documentVariable?.(name);
    return text === undefined ? undefined : { text };
  });

function lookUp(call: Call, what: string, find: (name: string) => Cell | undefined): Piece[] {
  const name = textOf(call.pieces(call.argument(0, "name").pieces, "value"));
  const value = find(name);
  if (!value) throw new FieldError(`There is no ${what} "${name}".`);
  return call.result(value);
}
