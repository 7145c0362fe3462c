import { InputError } from "../../core/errors";
import { columnFinder, columnKey, describeColumns, nearestColumn } from "../../data/tables/columns";
import type { DataTable } from "../../data/tables/table";
import { isMisreadNumber } from "../../fields/document/form-places/names";
import type { Region } from "../../fields/document/markup";
import { addressColumnNames } from "./address-names";
import { ListShape } from "./list-shape";
import type { MergeOptions } from "./options";
import type { Template } from "./template/template";

export interface ColumnMatch {
  /** A merge field's name, or a part of an address. */
  field: string;
  isAddressPart: boolean;
  /** True for a typed {{Name}}. Without a column it stays as it is, and does not stop the merge. */
  isPlaceholder?: boolean;
  /** Undefined if the field has none. */
  column?: string;
  /** For a field in a region: the JSON list that has its column, or that should have. */
  list?: string;
  /** True if it stops the merge: it has no column, and has not been chosen to stay empty. */
  missing: boolean;
  /** A column with nearly that name. */
  suggestion?: string;
}

/** The data, or only its columns if it holds no lists. */
type Data = DataTable | readonly string[];

/** Other template languages start their commands so, as in {{#each}} and {{/each}}. */
const COMMAND = /^[^\p{L}\p{N}_]/u;

/** A JSON object that holds a list is read as that list's records, unless the template has a region for the list. */
export function tableFor(template: Template, table: DataTable): DataTable {
  if (template.survey.regions.length === 0) return table;
  const whole = table.whole && new ListShape("", [table.whole]);
  return template.survey.regions.some(([outermost]) => whole?.list(outermost!.name)) ? table.whole! : table;
}

/** The column that the user has chosen for a field: null for none, undefined if there is no choice. */
export function choicesOf(mapping: MergeOptions["mapping"] = {}): (field: string) => string | null | undefined {
  const chosen = Object.entries(mapping);
  const find = columnFinder(chosen.map(([field]) => field));
  return (field) => chosen[find(field) ?? -1]?.[1];
}

/** Which column each of the template's fields takes its value from. */
export function matchColumns(template: Template, data: Data, mapping: MergeOptions["mapping"] = {}): ColumnMatch[] {
  const shape = shapeOf(template, data);
  const choiceFor = choicesOf(mapping);
  const { info, survey } = template;
  const matchField = (field: string): ColumnMatch => {
    const choice = choiceFor(field);
    if (choice === null) return { field, isAddressPart: false, missing: false };
    const name = choice ?? field;
    return { field, isAddressPart: false, ...findColumn(name, survey.places.get(field) ?? [[]], shape) };
  };
  const matchPlaceholder = (field: string): ColumnMatch => {
    const match = { ...matchField(field), isPlaceholder: true };
    if (choiceFor(field) !== undefined) return match;
    const isCommand = COMMAND.test(field) && columnKey(match.column ?? "") !== columnKey(field);
    return { ...match, ...(isCommand && { column: undefined, list: undefined }), missing: false };
  };
  const formNames = new Set(survey.formNames.flat());
  const isInUse = ({ field, column }: ColumnMatch): boolean => {
    const fits = (name: string): boolean => !formNames.has(field) || !isMisreadNumber(field, name);
    if (choiceFor(field) === undefined) return column !== undefined && fits(column);
    return columnFinder(Object.keys(mapping).filter(fits))(field) !== undefined;
  };
  const optional = new Set([...survey.bareNames, ...formNames]);
  for (const name of [...info.fields, ...survey.placeholders]) optional.delete(name);
  return [
    ...info.fields.map(matchField),
    ...survey.placeholders.map(matchPlaceholder),
    ...[...optional].map(matchField).filter(isInUse),
    ...matchAddressParts(template, shape, choiceFor),
  ];
}

/** True if every document would be the same, whatever the record. */
export function hasNothingToMerge(template: Template, data: Data, mapping?: MergeOptions["mapping"]): boolean {
  const { survey } = template;
  const shape = shapeOf(template, data);
  return (
    !survey.usesUnnamedData &&
    !survey.regions.some((regions) => shape.listsFor(regions).some(Boolean) || shape.column(regions[0]!.name)) &&
    matchColumns(template, data, mapping).every(({ isPlaceholder, column }) => isPlaceholder && column === undefined)
  );
}

function shapeOf(template: Template, data: Data): ListShape {
  return new ListShape("", [
    "rows" in data ? tableFor(template, data) : { columns: [...data], rows: [], warnings: [] },
  ]);
}

/** `places` are the regions around each use of a field. Outside the lists that have its column, it needs one of the record's. */
function findColumn(
  name: string,
  places: readonly (readonly Region[])[],
  shape: ListShape,
): Pick<ColumnMatch, "column" | "list" | "missing" | "suggestion"> {
  const around = places.map((regions) => shape.listsFor(regions).filter((list) => list !== undefined));
  // A list that is empty in every record has no columns, and nothing in its region is ever shown.
  const lists = around.map((each) => each.findLast((list) => list.column(name) ?? list.columns.length === 0));
  if (lists.every(Boolean)) return { column: lists[0]!.column(name), list: lists[0]!.name, missing: false };
  const column = shape.column(name);
  if (column !== undefined) return { column, missing: false };
  const lacking = around[lists.indexOf(undefined)]!;
  const candidates = new Set([shape, ...lacking].flatMap(({ columns }) => columns));
  return { list: lacking.at(-1)?.name, missing: true, suggestion: nearestColumn(name, [...candidates]) };
}

function matchAddressParts(
  template: Template,
  shape: ListShape,
  choiceFor: ReturnType<typeof choicesOf>,
): ColumnMatch[] {
  const parts = template.info.addressParts;
  if (parts.length === 0) return [];
  const match = (field: string): ColumnMatch => {
    const choice = choiceFor(field);
    if (choice === null) return { field, isAddressPart: true, missing: false };
    const names =
      choice === undefined ? addressColumnNames(field, template.compiled.settings.addressColumns) : [choice];
    const column = names.map((name) => shape.column(name)).find((each) => each !== undefined);
    const missing = column === undefined && choice !== undefined;
    return {
      field,
      isAddressPart: true,
      column,
      missing,
      suggestion: missing ? nearestColumn(choice, shape.columns) : undefined,
    };
  };
  // A greeting without a title or nickname falls back on the first name.
  const matches = [...new Set([...parts, "First Name"])].map(match);
  if (matches.every(({ field, column }) => column === undefined && choiceFor(field) === undefined)) {
    for (const each of matches) each.missing = true;
  }
  const houseNumber = match("Hausnummer");
  return parts.includes("Address 1") && houseNumber.column !== undefined ? [...matches, houseNumber] : matches;
}

export function refuseMissingColumns(matches: readonly ColumnMatch[], columns: readonly string[]): void {
  const missing = matches.filter((match) => match.missing);
  if (missing.length === 0) return;
  const names = missing.map(
    ({ field, list, suggestion }) =>
      `"${field}"${list === undefined ? "" : ` in the list "${list}"`}${suggestion ? ` (is it "${suggestion}"?)` : ""}`,
  );
  const message = `The data has no column for ${names.length === 1 ? "the field" : "the fields"} ${names.join(", ")}.`;
  throw new InputError(`${message} ${describeColumns(columns)}`, { option: "mapping" });
}
