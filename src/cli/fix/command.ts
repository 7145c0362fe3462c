import fs from "node:fs";
import type { Command } from "commander";
import { InputError } from "../../core/errors";
import { validateSettings } from "../../core/planner/planner";
import { counted, type Paint, reportText } from "../../core/report/report";
import { kindKeysOf } from "../../core/review/ignore-list";
import type { Settings } from "../../core/settings";
import { STORY_KINDS, type StoryKind } from "../../core/snapshot";
import { decodeText } from "../../data/encoding/text";
import { OPERATIONS } from "../../operations";
import { BUILT_IN_PRESETS, parsePreset, presetKey } from "../../operations/presets";
import { type Destination, isSingle, withOutputs } from "../shared/destinations";
import { readInput } from "../shared/files";
import type { JobReport, JobRunner } from "../shared/job";
import { choosesNothing, type FixedFile, type FixSettings } from "./file";
import { addOperationFlags } from "./operation-flags";
import { inColour } from "./paint";
import { refuseUnsavableList, saveReplaceList } from "./save-replace-list";
import { fixFiles } from "./threads";

interface Flags extends Destination {
  preset?: string;
  track?: boolean;
  suggestions?: boolean;
  skipStories?: string;
  saveReplaceList?: string;
  failOnFindings?: boolean;
  general?: boolean;
  ignoreWord?: string[];
  ignoreKind?: string[];
  json?: boolean;
}

export function register(program: Command, runner: JobRunner): void {
  const { environment } = runner;
  const fix = program
    .command("fix")
    .description("Fix documents, or all the documents in folders")
    .option("--out <path>", "The file to write, or the folder for several documents")
    .option("--in-place", "Overwrite the documents");
  const check = program
    .command("check")
    .description("List what fix would do, or with no operation run the general check; exit 1 if any change is sure")
    .option("--fail-on-findings", "Exit 1 for suggestions and findings too");

  for (const command of [fix, check]) {
    command
      .argument("<files...>", ".docx files or folders")
      .option("--general", "The general check's operations, and a verdict; flags add to them")
      .option("--preset <file>", "A preset file, or the name of a built-in preset; flags add to it")
      .option("--track", "Make the changes as tracked changes")
      .option("--suggestions", "Make the suggestions too: changes that may be wanted but are not sure")
      .option("--save-replace-list <file>", "Save the forms that --consistency suggests as a replace list")
      .option("--ignore-word <word>", "Pass over a term, spelling or placeholder; can be repeated", repeated)
      .option("--ignore-kind <kind>", "Pass over a kind, such as leftovers.highlight; can be repeated", repeated)
      .option("--skip-stories <kinds>", `Leave these alone: ${STORY_KINDS.join(",")}`);
    const withOperationFlags = addOperationFlags(command);
    runner.attach(command, async (paths: string[], flags: Flags) => {
      const warn = (text: string): void => environment.err(`${text}\n`);
      const chosen = await withOperationFlags(baseSettings(flags, warn), warn);
      // A preset that only ignores things is for the general check.
      const hasEmptyPreset = flags.preset !== undefined && !chosen.ignore;
      const general = flags.general ?? (command === check && choosesNothing(chosen) && !hasEmptyPreset);
      const settings = { ...chosen, general, colour: environment.hasColours && !flags.json };
      refuseUnusable(settings);
      const listFile = flags.saveReplaceList;
      if (listFile) refuseUnsavableList(listFile, settings, isSingle(paths));
      const pairs = withOutputs(paths, command === fix ? flags : undefined);
      const showsProgress = environment.isTerminal && pairs.length > 1;
      const results = await fixFiles(pairs, settings, environment, (done) => {
        if (showsProgress)
          environment.err(`\r${done} of ${pairs.length} documents${done === pairs.length ? "\r\x1B[K" : ""}`);
      });
      if (listFile && "changes" in results[0]!) warn(await saveReplaceList(listFile, results[0]));
      return reportOn(results, isSingle(paths), flags, settings.colour ? inColour : undefined);
    });
  }
}

function repeated(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

function baseSettings(flags: Flags, warn: (text: string) => void): Settings {
  const { preset, track, suggestions, skipStories, ignoreWord = [], ignoreKind = [] } = flags;
  const settings: Settings = preset === undefined ? { operations: {} } : loadPreset(preset, warn);
  const { words = [], kinds = [] } = settings.ignore ?? {};
  const ignore = { words: [...words, ...ignoreWord], kinds: [...kinds, ...ignoreKind.map(knownKind)] };
  return {
    ...settings,
    ignore: ignore.words.length + ignore.kinds.length > 0 ? ignore : undefined,
    track: track ?? settings.track,
    suggestions,
    skipStories: skipStories?.split(",").map(storyKind) ?? settings.skipStories,
  };
}

function loadPreset(name: string, warn: (text: string) => void): Settings {
  const builtIn = BUILT_IN_PRESETS.find((preset) => presetKey(preset.name) === presetKey(name));
  if (builtIn && !fs.existsSync(name)) return builtIn.settings;
  const { settings, warnings } = parsePreset(decodeText(readInput(name), name));
  warnings.forEach(warn);
  return settings;
}

function knownKind(name: string): string {
  const kinds = kindKeysOf(OPERATIONS);
  const kind = kinds.find((each) => each.toLowerCase() === name.toLowerCase());
  if (!kind) throw new InputError(`"${name}" is not a kind of change or finding. They are: ${kinds.join(", ")}.`);
  return kind;
}

function storyKind(name: string): StoryKind {
  const kind = STORY_KINDS.find(
    (each) =>
      each ===
      name
        .toLowerCase()
        .replace(/[\s-]/g, "")
        .replace(/(?<=x)es$|s$/, ""),
  );
  if (!kind) throw new InputError(`"${name}" is not a kind of story. They are: ${STORY_KINDS.join(", ")}.`);
  return kind;
}

function refuseUnusable(settings: FixSettings): void {
  if (!settings.general && !OPERATIONS.some(({ id }) => settings.operations[id]?.enabled)) {
    throw new InputError(
      "No operation was chosen. Give a preset or a flag such as --general or --blank-lines; see docfixer fix --help.",
    );
  }
  const errors = validateSettings(OPERATIONS, settings);
  if (errors.length > 0) throw new InputError(errors.map(({ message }) => message).join("\n"));
}

function reportOn(results: FixedFile[], isOneFile: boolean, { failOnFindings }: Flags, paint?: Paint): JobReport {
  const failures = results.filter((result) => "error" in result);
  const done = results.filter((result) => "changes" in result);
  const lines = done.map((report) => {
    const { file, verdict, overview } = report;
    const sentence = verdict
      ? [paint?.(verdict.ready ? "ready" : "notReady", verdict.sentence) ?? verdict.sentence]
      : [];
    const parts = overview ? [...sentence, ...overview] : [reportText(report, !report.applied, paint), ...sentence];
    return `${file}: ${parts.join("\n")}`;
  });
  if (!isOneFile) lines.push(`${counted(done.length, "document")} done, ${failures.length} failed.`);
  const hasSureChanges = done.some(({ applied, changes }) => !applied && changes.some(({ reason }) => !reason));
  const hasDoubts = done.some(
    ({ changes, suggestions, findings }) => changes.length + suggestions.length + findings.length > 0,
  );
  const exitCode = failures.length > 0 ? 2 : Number(hasSureChanges || (failOnFindings === true && hasDoubts));
  return { data: isOneFile ? results[0] : results, lines, failures, exitCode };
}
