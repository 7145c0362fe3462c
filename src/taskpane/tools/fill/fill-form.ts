import { columnFinder, columnKey } from "../../../data/tables/columns";
import { type Fillable, type FillReport, planFill } from "../../../features/fill";
import { fillSummary, labelOf, shortened } from "../../../features/fill/report";
import type { CheckedRequest } from "../../../features/fill/request";
import { readNumbered } from "../../../fields/document/form-places/names";
import type { Done, ToolRun } from "../use-tool";
import { keysOf } from "./boxes";

export interface Pair {
  name: string;
  value: string;
}

export interface FillForm {
  /** Only what the user has typed or taken from data, by `keysOf`. */
  edits: ReadonlyMap<string, string>;
  many: Pair;
  newProperty: Pair;
  removeBookmarks: boolean;
}

const NO_PAIR: Pair = { name: "", value: "" };
export const EMPTY_FORM: FillForm = { edits: new Map(), many: NO_PAIR, newProperty: NO_PAIR, removeBookmarks: false };

/** Undefined while there is nothing to fill. */
export function requestOf(
  fillables: readonly Fillable[],
  { edits, many, newProperty, removeBookmarks }: FillForm,
): CheckedRequest | undefined {
  const pairs = (isProperty: boolean, extra: Pair): [string, string][] => [
    ...(extra.name.trim() ? [[extra.name, extra.value] as [string, string]] : []),
    ...fillables
      .filter(({ kind }) => (kind === "property") === isProperty)
      .flatMap((fillable) => keysOf(fillable).map((key) => [isProperty ? fillable.name : key, edits.get(key)]))
      .filter((pair): pair is [string, string] => pair[1] !== undefined),
  ];
  const [values, properties] = [pairs(false, many), pairs(true, newProperty)];
  if (values.length + properties.length === 0) return undefined;
  return {
    values: Object.fromEntries(values),
    properties: Object.fromEntries(properties),
    listed: fillables,
    removeBookmarks,
    addProperties: true,
  };
}

/** The row's values for the names and numbers that the document has, and the columns that are left over. */
export function editsFromRow(
  fillables: readonly Fillable[],
  row: Readonly<Record<string, string>>,
): { edits: Map<string, string>; unused: string[] } {
  const columns = Object.keys(row);
  const named = columns.filter((column) => !readNumbered(column));
  const find = columnFinder(named);
  const edits = new Map<string, string>();
  const used = new Set<string>();
  const take = (fillable: Fillable, column: string | undefined): void => {
    if (column === undefined || fillable.obstacle) return;
    for (const key of keysOf(fillable)) edits.set(key, row[column]!);
    used.add(column);
  };
  const exactly = (name: string): string | undefined => columns.find((each) => columnKey(each) === columnKey(name));
  for (const fillable of fillables) {
    const { name, title = "", kind, isShown } = fillable;
    const column = readNumbered(name) ? exactly(name) : named[find(name) ?? find(title) ?? -1];
    if (kind !== "property" || (isShown && !used.has(column!))) take(fillable, column);
    for (const place of kind === "property" ? [] : (fillable.each ?? [fillable])) {
      take(place, exactly(`#${place.number}`) ?? (fillable.each && exactly(place.name)));
    }
  }
  return { edits, unused: columns.filter((column) => !used.has(column)) };
}

function doneOf(report: FillReport): Pick<Done, "summary" | "notes" | "details" | "intent"> {
  const skipped = report.skipped.map((each) => `${labelOf(each)}: ${each.reason}`);
  return {
    summary: fillSummary(report),
    notes: [...(report.failure ? [report.failure] : []), ...skipped, ...report.notes],
    details: report.changes.map((each) => `${labelOf(each)}: “${shortened(each.from)}” → “${shortened(each.to)}”`),
    intent: report.failure ? "error" : skipped.length > 0 ? "warning" : undefined,
  };
}

export function fillRun(request: CheckedRequest): ToolRun {
  return {
    title: "Filling",
    async inWord(monitor, word) {
      const { report, undoSteps, original, copy } = await word.fill(request, monitor);
      // Word's Undo is for the text. Where only properties changed, it would take back the user's own last edit.
      const stored = report.changes.filter(({ kind }) => kind === "property" || kind === "data");
      const isInText = report.failure !== undefined || stored.length < report.changes.length;
      const outcome = await word.undoable(original, isInText ? undoSteps : 0);
      const formerValues = stored.map(
        (each) => `${labelOf(each)} was ${each.from ? `“${shortened(each.from)}”` : "empty"}.`,
      );
      const onCopy: Done["copy"] = async () => ({ bytes: copy(), summary: "It has all the values.", notes: [] });
      return {
        ...doneOf(report),
        undoSteps,
        job: { original, outcome },
        notUndone:
          stored.length > 0
            ? ["Undo may leave properties and stored data as they are.", ...formerValues].join(" ")
            : undefined,
        copy: report.skipped.some((each) => each.possibleOnCopy) ? onCopy : undefined,
      };
    },
    *onFile(bytes) {
      const plan = yield* planFill(bytes, request);
      return { ...doneOf(plan.report), bytes: plan.save() };
    },
  };
}
