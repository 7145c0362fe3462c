import { type ColumnMatch, hasNothingToMerge } from "./columns";
import type { MergeOptions } from "./options";
import type { Binding } from "./record-cursor";
import type { Template } from "./template/template";

const MOST_NAMES = 20;

/** What the user should know about how the template meets this data, though it does not stop the merge. */
export function* templateNotes(
  template: Template,
  { table, shape }: Binding,
  matches: readonly ColumnMatch[],
  { mapping, groupBy, groupAll }: MergeOptions,
): Generator<string> {
  const { survey, info } = template;
  yield* template.notes;
  if (hasNothingToMerge(template, table, mapping))
    yield "The template has no merge fields, nor anything else named after a column, so every document is the same.";

  const unmatched = matches.filter(({ column }) => column === undefined);
  const parts = unmatched.filter(({ isAddressPart }) => isAddressPart).map(({ field }) => field);
  if (parts.length > 0) yield `No column was found for these parts of an address: ${parts.join(", ")}.`;
  for (const { field, isPlaceholder, suggestion } of unmatched) {
    if (isPlaceholder && suggestion) yield `Is {{${field}}} meant to be "${suggestion}"?`;
  }

  const matched = new Set(matches.map(({ field }) => field));
  const unfilled = survey.formNames.filter((names) => !names.some((name) => matched.has(name)));
  if (unfilled.length > 0 && unfilled.length < survey.formNames.length) {
    const names = [...new Set(unfilled.map(([name]) => name))];
    const list = names.slice(0, MOST_NAMES).join(", ") + (names.length > MOST_NAMES ? ", …" : ".");
    yield `These content controls and form fields have no column, and stay as they are: ${list}`;
  }

  for (const regions of survey.regions) {
    const lists = shape.listsFor(regions);
    const { name } = regions.at(-1)!;
    const isGrouped = groupBy || groupAll;
    const takesGroup = isGrouped && !info.takesSeveralRecords && !lists.some(Boolean);
    if (lists.at(-1) && !lists.at(-1)!.standsForColumn) continue;
    if (lists.at(-1) || (!takesGroup && [shape, ...lists].some((each) => each?.column(name)))) {
      yield `The region "${name}" is left out where that column is empty or false.`;
    } else if (!takesGroup) {
      const advice = isGrouped || lists.some(Boolean) ? "" : " To repeat it for several records, group them.";
      yield `The data has no list for the region "${name}", so it is shown once.${advice}`;
    }
  }

  if (survey.hasChoiceByPage)
    yield "Only Word can work out an IF on the page or the number of pages. Elsewhere it shows its likeliest text.";

  if (survey.types.has("DATABASE"))
    yield "DATABASE fields read the data that you supplied, not the file that they name.";
  if (survey.types.has("MERGEBARCODE") || survey.types.has("DISPLAYBARCODE")) {
    yield (
      "Barcodes are fields that Word draws, from its 2013 version on. Other programs may show nothing there, " +
      "nor does a PDF that LibreOffice makes."
    );
  }
}
