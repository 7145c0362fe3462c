import { memoize } from "../../core/helpers/collections";
import type { Cell } from "../../data/tables/cell";
import { documentVariables } from "../../docx/model/settings";
import { Properties } from "../../docx/model/stored-data/properties";
import type { DocxPackage } from "../../docx/package/docx-package";
import type { FieldEnvironment } from "../environment";
import { defaultDatePicture, formatDate, wallClock } from "../format/date-picture";

const TIMESTAMP = /^\d{4}-\d\d-\d\dT[\d:.]+Z$/;

/** A document's properties and variables, as fields ask for them. */
export function storedValues(
  docx: DocxPackage,
  locale: string,
): Required<Pick<FieldEnvironment, "builtInProperty" | "property" | "documentVariable">> {
  const properties = new Properties(docx);
  const variables = documentVariables(docx.relatedXml("settings"));
  const cellOf = (stored: string | undefined): Cell | undefined => {
    const text = stored?.trim();
    if (text === undefined) return undefined;
    const date = TIMESTAMP.test(text) && Date.parse(text) ? wallClock(new Date(text)) : undefined;
    return date ? { text: formatDate(date, defaultDatePicture(locale), locale), date } : { text };
  };
  return {
    builtInProperty: memoize((name) => cellOf(properties.builtIn(name))),
    property: memoize((name) => cellOf(properties.shownAs(name))),
    documentVariable: (name) => variables.get(name.toLowerCase()),
  };
}
