import { messageOf } from "../../core/errors";
import type { Operation } from "../../core/operation";
import { type OptionValue, type OptionValues, readOptionValue } from "../../core/options";
import { kindKeysOf } from "../../core/review/ignore-list";
import type { Settings } from "../../core/settings";
import { STORY_KINDS, type StoryKind } from "../../core/snapshot";

export interface Remarks {
  /** Values that cannot be right. They are left out. */
  errors: string[];
  /** What this version does not know. It is kept, so that a newer version still finds it. */
  warnings: string[];
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

export function noteUnknownKeys(unknown: object, where: string, remarks: Remarks): void {
  for (const key of Object.keys(unknown)) {
    remarks.warnings.push(`${where}: "${key}" is not known to this version and has no effect.`);
  }
}

/** Reads all that can be read of stored settings, and notes the rest. */
export function readSettings(stored: Record<string, unknown>, known: readonly Operation[], remarks: Remarks): Settings {
  const { operations = {}, track, skipStories, ignore, ...unknown } = stored;
  noteUnknownKeys(unknown, "Settings", remarks);
  const settings: Settings = { ...unknown, operations: readOperations(operations, known, remarks) };
  if (typeof track === "boolean") settings.track = track;
  else if (track !== undefined) remarks.errors.push('"track" must be true or false.');
  if (skipStories !== undefined) settings.skipStories = readStoryKinds(skipStories, remarks);
  if (ignore !== undefined) settings.ignore = readIgnoreList(ignore, known, remarks);
  return settings;
}

export function readIgnoreList(stored: unknown, known: readonly Operation[], remarks: Remarks): Settings["ignore"] {
  if (!isRecord(stored)) {
    remarks.errors.push('"ignore" must be an object with a list of "words", of "kinds", or both.');
    return {};
  }
  const { words, kinds, ...unknown } = stored;
  noteUnknownKeys(unknown, '"ignore"', remarks);
  const read: Settings["ignore"] = { ...unknown };
  for (const [key, list] of Object.entries({ words, kinds })) {
    if (Array.isArray(list) && list.every((each) => typeof each === "string")) Object.assign(read, { [key]: list });
    else if (list !== undefined) remarks.errors.push(`"ignore.${key}" must be a list of texts.`);
  }
  const strangers = read.kinds?.filter((kind) => !kindKeysOf(known).includes(kind)) ?? [];
  noteUnknownKeys(Object.fromEntries(strangers.map((kind) => [kind, true])), '"ignore.kinds"', remarks);
  return read;
}

function readStoryKinds(stored: unknown, remarks: Remarks): StoryKind[] {
  const isKind = (value: unknown): value is StoryKind => STORY_KINDS.includes(value as StoryKind);
  if (!Array.isArray(stored) || !stored.every(isKind)) {
    remarks.errors.push(`"skipStories": ${JSON.stringify(stored)} is not a list of ${STORY_KINDS.join(", ")}.`);
  }
  return Array.isArray(stored) ? stored.filter(isKind) : [];
}

function readOperations(stored: unknown, known: readonly Operation[], remarks: Remarks): Settings["operations"] {
  if (!isRecord(stored)) {
    remarks.errors.push('"operations" must be an object with an entry for each operation.');
    return {};
  }
  const entries = Object.entries(stored).flatMap(([id, entry]) => {
    if (!isRecord(entry) || typeof entry.enabled !== "boolean") {
      remarks.errors.push(`Operation "${id}" needs "enabled": true or false.`);
      return [];
    }
    const operation = known.find((each) => each.id === id);
    if (!operation) {
      remarks.warnings.push(`Operation "${id}" is not known to this version and will not run.`);
      return [[id, entry]];
    }
    const { enabled, options, ...unknown } = entry;
    noteUnknownKeys(unknown, `Operation "${id}"`, remarks);
    const read = options === undefined ? {} : { options: readOptionValues(options, operation, remarks) };
    return [[id, { ...unknown, enabled, ...read }]];
  });
  return Object.fromEntries(entries) as Settings["operations"];
}

function readOptionValues(stored: unknown, { id, options }: Operation, remarks: Remarks): OptionValues {
  if (!isRecord(stored)) {
    remarks.errors.push(`The "options" of operation "${id}" must be an object.`);
    return {};
  }
  const entries = Object.entries(stored).flatMap(([key, value]): [string, OptionValue][] => {
    if (!Object.hasOwn(options, key)) {
      remarks.warnings.push(`Option "${id}.${key}" is not known to this version and has no effect.`);
      return [[key, value as OptionValue]];
    }
    try {
      return [[key, readOptionValue(key, options[key]!, value)]];
    } catch (error) {
      remarks.errors.push(`Option "${id}.${key}" is wrong. ${messageOf(error)}`);
      return [];
    }
  });
  return Object.fromEntries(entries);
}
