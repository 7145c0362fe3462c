import type { Condition, MergeOptions, OrderOptions, TemplateInfo, TemplatePrompt } from "../../features/merge";
import { type NamedFile, stemOf } from "../shell/files/files";
import type { LabelChoices } from "./label-choices";

/** In place of a column to group by. No column has this name, since they are trimmed. */
export const ALL_RECORDS = " ";

export interface SortLevel {
  column: string;
  isDescending: boolean;
}

/** What the user has set in the tab. It outlives a change of data or template. */
export interface Choices {
  /** If set, a sheet of labels takes the place of the open document. */
  labels: LabelChoices | undefined;
  /** Null leaves a field empty. */
  mapping: ReadonlyMap<string, string | null>;
  answers: ReadonlyMap<string, string>;
  pictures: readonly NamedFile[];
  records: string;
  conditions: readonly Condition[];
  sort: readonly SortLevel[];
  /** Whether to use what Word saved in the template. */
  savedQuery: boolean;
  savedTicks: boolean;
  startAt: string;
  groupBy: string;
  dropEmptyRows: boolean;
  dropRowsField: string;
  dropRowsText: string;
  linkAddresses: boolean;
  fitLabels: boolean;
  keepBlankLines: boolean;
  isSeparate: boolean;
  /** The message itself is written on a screen of its own. */
  isMail: boolean;
  namePattern: string;
}

export const NO_CHOICES: Choices = {
  labels: undefined,
  mapping: new Map(),
  answers: new Map(),
  pictures: [],
  records: "",
  conditions: [],
  sort: [],
  savedQuery: true,
  savedTicks: true,
  startAt: "",
  groupBy: "",
  dropEmptyRows: false,
  dropRowsField: "",
  dropRowsText: "",
  linkAddresses: false,
  fitLabels: false,
  keepBlankLines: false,
  isSeparate: false,
  isMail: false,
  namePattern: "",
};

export function answerKey({ bookmark, text }: TemplatePrompt): string {
  return bookmark ?? text;
}

/** Undefined takes the entry out. A new value goes last, since the last of two like-named keys counts. */
export function withEntry<Value>(
  map: ReadonlyMap<string, Value>,
  key: string,
  value: Value | undefined,
): Map<string, Value> {
  const changed = new Map(map);
  changed.delete(key);
  return value === undefined ? changed : changed.set(key, value);
}

/** Those that apply. What was set for a letter is kept for later, and does not touch labels. */
export function inForce(choices: Choices): Choices {
  const { labels, records, conditions, sort, startAt } = choices;
  return labels ? { ...NO_CHOICES, labels, records, conditions, sort, startAt, fitLabels: true } : choices;
}

export function orderOf({ sort, savedQuery, savedTicks }: Pick<Choices, keyof OrderOptions>): OrderOptions {
  return { savedQuery, savedTicks, sort: sort.map(({ column, isDescending }) => (isDescending ? "-" : "+") + column) };
}

export function optionsOf(
  choices: Choices,
  { prompts, takesSeveralRecords }: TemplateInfo,
  locale: string,
): MergeOptions {
  const { records, groupBy, dropEmptyRows, dropRowsField, linkAddresses, fitLabels, keepBlankLines } = choices;
  const asked = new Set(prompts.map(answerKey));
  const pictures = new Map(choices.pictures.map(({ name, bytes }) => [name, bytes]));
  return {
    ...{ locale, records, dropEmptyRows, linkAddresses, fitLabels, keepBlankLines },
    ...(groupBy === ALL_RECORDS ? { groupAll: true } : { groupBy }),
    ...orderOf(choices),
    startAt: takesSeveralRecords && choices.startAt ? Number(choices.startAt) : undefined,
    mapping: Object.fromEntries(choices.mapping),
    answers: Object.fromEntries([...choices.answers].filter(([key]) => asked.has(key))),
    where: choices.conditions,
    dropRows: dropRowsField ? [`${dropRowsField}=${choices.dropRowsText}`] : [],
    pictures: { names: [...pictures.keys()], read: (name) => pictures.get(name)! },
  };
}

/** Without a pattern, files are numbered after the template's name. */
export function patternOf({ namePattern }: Pick<Choices, "namePattern">, templateName: string): string {
  return namePattern.trim() || `${stemOf(templateName).replace(/[{}]/g, "")} {#}`;
}
