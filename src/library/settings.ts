import { InputError } from "../core/errors";
import type { OptionTable, ValuesOf } from "../core/options";
import type { Settings } from "../core/settings";
import { STORY_KINDS } from "../core/snapshot";
import { type KnownOperation, OPERATIONS } from "../operations";
import type { GeneralSettings } from "../operations/general-check";
import { readIgnoreList } from "../operations/presets/read-settings";
import { checkSettings, requireShape, type Shape } from "./input";

export type OperationId = KnownOperation["id"];

type OptionsById = { [Known in KnownOperation as Known["id"]]: Known["options"] };

/** Like the engine's own types for a table of options, but with the values of each choice spelt out. */
type AllOptions<Table extends OptionTable> = {
  -readonly [Key in keyof Table as string extends Key ? never : Key]: Table[Key] extends {
    choices: readonly { value: infer Choice }[];
  }
    ? Choice
    : ValuesOf<Table>[Key];
};

/** The options of one operation. Each that is left out has its default. */
export type OperationOptions<Id extends OperationId> = Partial<AllOptions<OptionsById[Id]>>;

/** Settings that an editor can complete and the compiler can check. `Settings` takes any id, such as one from a file. */
export interface KnownSettings extends Omit<Settings, "operations"> {
  operations: { [Id in OperationId]?: { enabled: boolean; options?: OperationOptions<Id> } };
}

/** The general check, whose operations are chosen for each document. `operations` adds to them, or turns some off. */
export interface GeneralCheckSettings extends Partial<KnownSettings> {
  general: true;
}

const SETTINGS: Record<keyof GeneralSettings, Shape> = {
  general: "value",
  ignore: "object",
  operations: "object",
  track: "value",
  suggestions: "value",
  skipStories: "array",
};

/** Refuses what cannot run. What would merely do nothing, such as a misspelt name, is returned as notes. */
export function notesOnSettings(settings: GeneralSettings): string[] {
  const notes = checkSettings("The settings", settings, SETTINGS);
  if (!settings.operations) {
    throw new InputError('The settings need "operations", as in { operations: { blankLines: { enabled: true } } }.');
  }
  for (const kind of settings.skipStories ?? []) {
    if (!STORY_KINDS.includes(kind))
      notes.push(`"${kind}" is not a kind of story. They are: ${STORY_KINDS.join(", ")}.`);
  }
  const errors: string[] = [];
  if (settings.ignore) readIgnoreList(settings.ignore, OPERATIONS, { errors, warnings: notes });
  if (errors.length > 0) throw new InputError(errors.join(" "));
  return [...notes, ...Object.entries(settings.operations).flatMap(([id, chosen]) => notesOnOperation(id, chosen))];
}

function notesOnOperation(id: string, chosen: Settings["operations"][string] | undefined): string[] {
  if (!chosen || chosen.enabled === false) return [];
  if (!chosen.enabled) return [`"${id}" was not run. To run it, give it { enabled: true }.`];
  const operation = OPERATIONS.find((each) => each.id === id);
  if (!operation) {
    throw new InputError(`There is no operation "${id}". They are: ${OPERATIONS.map((each) => each.id).join(", ")}.`);
  }
  const { enabled: _enabled, options = {}, ...others } = chosen;
  requireShape(`The options of "${id}"`, options, "object");
  const unknown = Object.keys(options).find((key) => !Object.hasOwn(operation.options, key));
  if (unknown) {
    throw new InputError(`"${id}" has no option "${unknown}". It has: ${Object.keys(operation.options).join(", ")}.`);
  }
  return Object.keys(others).map((key) => `"${key}" in "${id}" was ignored. Its options go under "options".`);
}
