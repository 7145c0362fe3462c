import { InputError } from "../../core/errors";
import type { Cell, DataTable } from "../../data/tables/cell";
import { columnFinder, requireColumn } from "../../data/tables/columns";
import { type Address, listEntries, oneLine, parseAddresses, splitName } from "./addresses";

/** Something that is worked out from a record's values and its number. */
export type OfRecord<Value> = (values: readonly Cell[], record: number) => Value;

/** Double braces are taken too, since that is how the letter names a column. */
const COLUMN = /\{\{?([^{}]+)\}\}?/;

/** `Invoice {Number}`. "{#}" is the record's number. */
export function textPattern(pattern: string, table: DataTable, option: string): OfRecord<string> {
  const parts = pattern.split(COLUMN).map((part, index): OfRecord<string> => {
    if (index % 2 === 0) return () => part;
    if (part === "#") return (_, record) => String(record);
    const column = requireColumn(part, table.columns, option);
    return (values) => values[column]!.text.trim();
  });
  return (values, record) => parts.map((part) => part(values, record)).join("");
}

/** The name in a pattern that is one column and nothing else. */
function loneColumnIn(pattern: string): string | undefined {
  const [whole, name] = COLUMN.exec(pattern) ?? [];
  return whole === pattern.trim() ? name : undefined;
}

/**
 * A column's name, fixed addresses, or a pattern such as `{Name} <{Mail}>`. The pattern is taken apart before it is
 * filled, so that nothing in a name can add a recipient. The result throws an `InputError` for a bad address.
 */
export function addressPattern(given: string, table: DataTable, option: string): OfRecord<Address[]> {
  if (given.trim() === "") return () => [];
  const bare = loneColumnIn(given) ?? given.trim();
  if (table.columns.includes(bare) || !/[@{]/.test(bare)) {
    const column = requireColumn(bare, table.columns, option);
    return (values) => parseAddresses(values[column]!.text);
  }
  const entries = listEntries(given).map((entry): OfRecord<Address[]> => {
    const { name, address } = splitName(entry);
    if (!address.includes("{")) refuseBadAddress(address, option);
    const [nameOf, addressOf] = [textPattern(name, table, option), textPattern(address, table, option)];
    return (values, record) => {
      const filledName = oneLine(nameOf(values, record));
      return parseAddresses(addressOf(values, record)).map((each) => ({ ...each, name: filledName || each.name }));
    };
  });
  return (values, record) => entries.flatMap((entry) => entry(values, record));
}

function refuseBadAddress(text: string, option: string): void {
  try {
    parseAddresses(text);
  } catch (error) {
    throw error instanceof InputError ? new InputError(error.message, { option }) : error;
  }
}

/**
 * A column's name, or names with semicolons between them, such as `{Number}.pdf; Terms.pdf`. A column by itself may
 * list several files. A value inside a longer name stays part of that name, so it cannot add a file.
 */
export function fileNamesPattern(given: string, table: DataTable, option: string): OfRecord<string[]> {
  if (given.trim() === "") return () => [];
  if (table.columns.includes(given) || !/[.{]/.test(given)) {
    const column = requireColumn(given, table.columns, option);
    return (values) => fileNamesIn(values[column]!.text);
  }
  const entries = fileNamesIn(given).map((entry): OfRecord<string[]> => {
    const nameOf = textPattern(entry, table, option);
    const isList = loneColumnIn(entry) !== undefined;
    return (values, record) => (isList ? fileNamesIn(nameOf(values, record)) : [nameOf(values, record)]);
  });
  return (values, record) => entries.flatMap((entry) => entry(values, record));
}

function fileNamesIn(list: string): string[] {
  // Windows' "Copy as path" adds the quotes.
  return list
    .split(/[;|\r\n]/)
    .map((name) => name.trim().replace(/^"(.*)"$/, "$1"))
    .filter(Boolean);
}

/** The column that most likely holds the recipients: one with a usual name, or else the first with addresses in it. */
export function likelyAddressColumn({ columns, rows }: DataTable): string | undefined {
  const named = ["email", "emailaddress", "mail"].map(columnFinder(columns)).find((index) => index !== undefined);
  const holdsAddresses = (_: string, index: number): boolean =>
    rows.slice(0, 20).some((row) => /\S@\S+\.\S/.test(row[index]!.text));
  return named === undefined ? columns.find(holdsAddresses) : columns[named];
}
