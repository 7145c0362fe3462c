import { columnFinder } from "../../data/tables/columns";
import type { DataTable } from "../../data/tables/table";
import { formNamesOf } from "../../fields/document/form-filling";
import { instructionOf } from "../../fields/instruction";
import type { Piece } from "../../fields/pieces";
import { type ColumnMatch, choicesOf } from "./columns";
import { ListShape } from "./list-shape";
import type { MergeOptions } from "./options";
import type { Binding } from "./record-cursor";
import { columnsOf } from "./template/inspect";

export function bindColumns(
  table: DataTable,
  matches: readonly ColumnMatch[],
  mapping: MergeOptions["mapping"],
  formNames: readonly string[],
): Binding {
  const { columns } = table;
  const choiceFor = choicesOf(mapping);
  const indexes = (ofAddress: boolean): Map<string, { column?: number } | undefined> =>
    new Map(
      matches
        .filter(({ isAddressPart, list }) => isAddressPart === ofAddress && list === undefined)
        .map(({ field, column, isPlaceholder }) => {
          if (column !== undefined) return [field, { column: columns.indexOf(column) }];
          return [field, isPlaceholder && choiceFor(field) !== null ? undefined : {}];
        }),
    );
  const [fields, addressParts] = [indexes(false), indexes(true)];
  for (const name of formNames) if (!fields.has(name)) fields.set(name, undefined);
  // For a field whose name comes from another field.
  const find = columnFinder(columns);
  const unlisted = (field: string): { column?: number } | undefined =>
    find(field) === undefined ? undefined : { column: find(field) };
  return {
    table,
    shape: new ListShape("", [table]),
    nameOf: (field) => (choiceFor(field) === undefined ? field : choiceFor(field)!),
    columnOf: (field) => (fields.has(field) ? fields.get(field) : unlisted(field)),
    addressColumnOf: (role) => addressParts.get(role)?.column,
  };
}

/** The columns of the fields, content controls and form fields among the pieces. */
export function columnsShownBy(pieces: readonly Piece[], binding: Binding): number[] {
  const columnOf = (name: string): number | never[] => binding.columnOf(name)?.column ?? [];
  return pieces.flatMap((piece) => {
    const ofForm = formNamesOf(piece).flatMap(columnOf).slice(0, 1);
    if (piece.kind !== "field") return ofForm;
    const { fields, bareNames, addressParts } = columnsOf(instructionOf(piece));
    return [
      ...ofForm,
      ...[...fields, ...bareNames].flatMap(columnOf),
      ...addressParts.flatMap((role) => binding.addressColumnOf(role) ?? []),
    ];
  });
}
