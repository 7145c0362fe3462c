import { HIGHLIGHT_NAMES, highlightNamed } from "./document/colors";
import { InputError } from "./errors";
import type { Snapshot } from "./snapshot";

export type OptionValue = boolean | number | string | Record<string, boolean>;
export type OptionValues = Record<string, OptionValue>;

export interface Switch {
  id: string;
  description: string;
  example: { before: string; after: string };
  default: boolean;
}

type OptionKind =
  | { type: "boolean"; default: boolean }
  | { type: "number"; default: number; min: number; max: number }
  | { type: "text"; default: string; placeholder?: string }
  | { type: "choice"; default: string; choices: readonly { value: string; label: string }[] }
  /** A name from Word's palette. "" is none, allowed where it is the default. */
  | { type: "highlight"; default: string }
  /** "#RRGGBB", or "" for unchanged. */
  | { type: "color"; default: string }
  /** The text of a list: typed, pasted or loaded. Its flag takes a file. */
  | {
      type: "list";
      default: string;
      placeholder?: string;
      /** How the list reads with these options, to show while it is typed: "4 keywords". May throw an `InputError`. */
      describe?(options: OptionValues): { summary: string; warnings: string[] };
      /** Lets a Word document stand for the list, by giving the list's text. */
      fromDocument?(snapshot: Snapshot): Promise<string>;
    }
  /** The name of one of the document's styles, or "". With `offersUnused`, or of a built-in one that it has not used. */
  | { type: "style"; default: string; styleType?: "character" | "paragraph"; offersUnused?: boolean }
  /** Many named switches; the value holds those that the user has set. Its flag takes `id,no-id,…`. */
  | { type: "switches"; default: Record<string, boolean>; items(options: OptionValues): Promise<Switch[]> };

/** One description serves the pane's form, presets and the command line. */
export type Option = OptionKind & {
  label: string;
  help?: string;
  /** Such as `--keep <n>`. A `--no-…` flag sets false. */
  flag?: string;
  /** Further flags that set this option, and others along with it. */
  otherFlags?: readonly { flag: string; help: string; sets: OptionValues }[];
  /** Its flag switches the operation on. */
  enables?: boolean;
  /** Folded away in the pane. */
  advanced?: boolean;
  /** Hides the control while it has no effect. */
  appliesWhen?(options: OptionValues): boolean;
};

type Checkbox = Option & { type: "boolean" };

/** It starts ticked if its flag is a `--no-…`. */
export function checkbox(flag: string, label: string, more?: Partial<Checkbox>): Checkbox {
  return { type: "boolean", default: flag.startsWith("--no-"), flag, label, ...more };
}

export type OptionTable = Record<string, Option>;

export type ValuesOf<Table extends OptionTable> = {
  [Key in keyof Table]: Table[Key]["type"] extends "boolean"
    ? boolean
    : Table[Key]["type"] extends "number"
      ? number
      : Table[Key]["type"] extends "switches"
        ? Record<string, boolean>
        : string;
};

/** The value in its usual form, or an `InputError` that says what is allowed. */
export function readOptionValue(key: string, option: Option, value: unknown): OptionValue {
  const refuse = (allowed: string): never => {
    throw new InputError(`${option.label}: ${JSON.stringify(value)} is not ${allowed}.`, { option: key });
  };
  if (option.type === "boolean") return typeof value === "boolean" ? value : refuse("true or false");
  if (option.type === "number") {
    const number = typeof value === "string" && value.trim() !== "" ? Number(value) : value;
    const fits = typeof number === "number" && Number.isInteger(number) && number >= option.min && number <= option.max;
    return fits ? number : refuse(`a whole number from ${option.min} to ${option.max}`);
  }
  if (option.type === "switches") {
    const isTable = typeof value === "object" && value !== null && !Array.isArray(value);
    const fits = isTable && Object.values(value).every((on) => typeof on === "boolean");
    return fits ? (value as Record<string, boolean>) : refuse("a set of on/off switches");
  }
  if (typeof value !== "string") return refuse("text");
  if (value === option.default) return value;
  if (option.type === "choice") {
    const values = option.choices.map((choice) => choice.value);
    const wanted = value.trim().replace("_", "-").toLowerCase();
    return values.find((each) => each.toLowerCase() === wanted) ?? refuse(`one of ${values.join(", ")}`);
  }
  if (option.type === "highlight") {
    return highlightNamed(value) ?? refuse(`one of Word's highlight colours (${HIGHLIGHT_NAMES.join(", ")})`);
  }
  if (option.type === "color") {
    const digits = /^#?([0-9a-f]{6})$/i.exec(value.trim())?.[1];
    return digits ? `#${digits.toUpperCase()}` : refuse("a colour such as #C00000");
  }
  return value;
}

/** Fills in defaults and checks every value. */
export function readOptions(table: OptionTable, values: Record<string, unknown> = {}): OptionValues {
  return Object.fromEntries(
    Object.entries(table).map(([key, option]) => [key, readOptionValue(key, option, values[key] ?? option.default)]),
  );
}
