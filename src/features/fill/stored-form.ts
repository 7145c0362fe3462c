import { parseDate } from "../../data/values/date-text";
import { parseNumber } from "../../data/values/number-text";
import type { Datum } from "../../docx/model/stored-data/datum";
import { parseYesNo } from "../../fields/document/form-choices";

/** What is stored in a property or in custom XML for a value that the user typed. */
export function storedForm(datum: Datum, value: string, locale: string): string {
  if (datum.isDate) return parseDate(value, locale)?.toISOString().slice(0, 19) ?? value;
  return (datum.type && typedForm(datum.type(), value, locale)) ?? value;
}

/** How a number, yes or no, or date is stored in a custom property of that type; undefined if the value is none. */
function typedForm(type: string, value: string, locale: string): string | undefined {
  if (type === "bool") return parseYesNo(value)?.toString();
  if (type === "filetime") {
    if (/^\d{4}-\d\d-\d\dT[\d:]{8}Z$/.test(value)) return value;
    const date = parseDate(value, locale)?.toISOString().slice(0, 19);
    // Word shows the stored instant in local time.
    return date && new Date(date).toISOString().replace(".000", "");
  }
  const number = type === "i4" || type === "r8" ? parseNumber(value, locale) : undefined;
  // Anything else that was typed, such as a leading zero or a currency, has to stay.
  const isBare = number !== undefined && String(number) === value.replace(",", ".");
  return isBare && (type === "r8" || (number | 0) === number) ? String(number) : undefined;
}
