import { type Command, Option as Flag } from "commander";
import { InputError } from "../../core/errors";
import type { Operation } from "../../core/operation";
import type { Option, OptionValue, OptionValues } from "../../core/options";
import type { Settings } from "../../core/settings";
import { readListFile } from "../../data/lists/file";
import { OPERATIONS } from "../../operations";
import { readInput } from "../shared/files";

/** Commander gives a flag one argument, so `--tags OPEN CLOSE` reaches it joined by a character that no argument can hold. */
const JOINER = "\0";

interface FlagUse {
  flag: Flag;
  operation: Operation;
  /** The options that its arguments set, in order. */
  keys: string[];
  sets?: OptionValues;
  enables: boolean;
}

interface GivenFlag {
  use: FlagUse;
  value: string | undefined;
}

function argumentNames(operation: Operation): string[] {
  return [...operation.flag.matchAll(/<(\w+)>/g)].map((match) => match[1]!);
}

function flagUses(operation: Operation): FlagUse[] {
  const keys = argumentNames(operation);
  const shown = keys.map((key) => `<${operation.options[key]?.type === "list" ? "file" : key}>`);
  const usage = `${operation.flag.split(" ")[0]} ${shown.join(operation.flagSeparator ?? " ")}`.trim();
  const ofOptions = Object.entries(operation.options).flatMap(([key, option]) => {
    const own = option.flag ? [{ flag: option.flag, help: helpOf(option), sets: undefined }] : [];
    return [...own, ...(option.otherFlags ?? [])].map(({ flag, help, sets }) => ({
      flag: new Flag(flag, help),
      operation,
      keys: [key],
      sets,
      enables: option.enables ?? false,
    }));
  });
  return [{ flag: new Flag(usage, operation.description), operation, keys, enables: true }, ...ofOptions];
}

function helpOf(option: Option): string {
  if (option.type === "switches")
    return `${option.label}: ids to switch on, and no-ID to switch off, with commas between`;
  const hasDefault = option.type !== "boolean" && option.default !== "";
  return `${option.flag?.startsWith("--no-") ? "Turn off: " : ""}${option.label}${hasDefault ? ` (default: ${option.default})` : ""}`;
}

export function joinFlagArguments(argv: readonly string[]): string[] {
  const joined: string[] = [];
  for (let index = 0; index < argv.length; index++) {
    const word = argv[index]!;
    const operation = OPERATIONS.find(({ flag, flagSeparator }) => !flagSeparator && flag.startsWith(`${word} `));
    const count = operation ? argumentNames(operation).length : 0;
    joined.push(count > 1 ? `${word}=${argv.slice(index + 1, (index += count) + 1).join(JOINER)}` : word);
  }
  return joined;
}

/** Adds every operation's flags. The function returned lays the flags that were given over `settings`. */
export function addOperationFlags(
  command: Command,
): (settings: Settings, warn: (text: string) => void) => Promise<Settings> {
  const heard: GivenFlag[] = [];
  command.option("--encoding <name>", "The encoding of list files, such as windows-1250, if it is not recognised");
  for (const use of OPERATIONS.flatMap(flagUses)) {
    const isAdded = command.options.some(({ long }) => long === use.flag.long);
    if (!isAdded) command.addOption(use.flag.helpGroup(`${use.operation.label}:`));
    command.on(`option:${use.flag.name()}`, (value?: string) => heard.push({ use, value }));
  }
  return async (settings, warn) => {
    const given = heard.filter((each) => isMeant(each, heard, settings));
    const operations = structuredClone(settings.operations);
    const { encoding } = command.opts<{ encoding?: string }>();
    const setBy = new Map<string, string>();
    for (const { use, value } of given) {
      const { operation, flag, keys } = use;
      const chosen = (operations[operation.id] ??= { enabled: false });
      chosen.enabled ||= use.enables;
      const options = (chosen.options = { ...chosen.options, ...use.sets });
      for (const [index, text] of argumentsOf(use, value).entries()) {
        const key = keys[index]!;
        const option = operation.options[key]!;
        const earlier = setBy.get(`${operation.id}.${key}`);
        if (earlier && option.type !== "switches")
          throw new InputError(`Give only one of ${earlier} and ${flag.long}.`);
        setBy.set(`${operation.id}.${key}`, flag.long!);
        options[key] = text === undefined ? !flag.negate : await valueOf(option, text, options[key], warn, encoding);
      }
    }
    for (const { operation, flag } of given.map(({ use }) => use)) {
      if (!operations[operation.id]!.enabled)
        throw new InputError(`${flag.long} needs ${operation.flag.split(" ")[0]}.`);
    }
    return { ...settings, operations };
  };
}

/**
 * A flag that several operations share, such as `--terms-file`, goes to those that are switched on. It switches one on
 * itself only if none of them was named on the command line.
 */
function isMeant({ use }: GivenFlag, heard: GivenFlag[], settings: Settings): boolean {
  const sharers = new Set(
    heard.filter((each) => each.use.flag.long === use.flag.long).map((each) => each.use.operation),
  );
  const isNamed = (operation: Operation): boolean =>
    heard.some((each) => each.use.operation === operation && each.use.enables && each.use.flag.long !== use.flag.long);
  if (sharers.size === 1 || isNamed(use.operation) || settings.operations[use.operation.id]?.enabled) return true;
  return use.enables && ![...sharers].some(isNamed);
}

function argumentsOf({ keys, flag, operation }: FlagUse, value: string | undefined): (string | undefined)[] {
  if (keys.length < 2) return keys.map(() => value);
  const values = value!.split(operation.flagSeparator ?? JOINER);
  if (values.length !== keys.length) throw new InputError(`Write it as ${flag.flags}.`);
  return values;
}

async function valueOf(
  option: Option,
  text: string,
  earlier: OptionValue | undefined,
  warn: (text: string) => void,
  encoding: string | undefined,
): Promise<OptionValue> {
  if (option.type === "switches") {
    const ids = text.split(/[,\s]+/).filter(Boolean);
    return {
      ...(earlier as object),
      ...Object.fromEntries(ids.map((id) => [id.replace(/^no-/, ""), !id.startsWith("no-")])),
    };
  }
  if (option.type !== "list") return text;
  const warnings: string[] = [];
  const list = await readListFile(readInput(text), text, warnings, option.fromDocument, { encoding });
  warnings.forEach(warn);
  if (list.trim() === "") throw new InputError(`${option.label}: ${text} is empty.`);
  return list;
}
