import fs from "node:fs";
import type { Command } from "commander";
import { InputError } from "../../core/errors";
import { validateSettings } from "../../core/planner/planner";
import { counted, reportText } from "../../core/report/report";
import type { Settings } from "../../core/settings";
import { STORY_KINDS, type StoryKind } from "../../core/snapshot";
import { decodeText } from "../../data/encoding/text";
import { OPERATIONS } from "../../operations";
import { BUILT_IN_PRESETS, parsePreset, presetKey } from "../../operations/presets";
import { type Destination, isSingle, withOutputs } from "../shared/destinations";
import { readInput } from "../shared/files";
import type { JobReport, JobRunner } from "../shared/job";
import { choosesNothing, type FixedFile } from "./file";
import { addOperationFlags } from "./operation-flags";
import { refuseUnsavableList, saveReplaceList } from "./save-replace-list";
import { fixFiles } from "./threads";

interface Flags extends Destination {
  preset?: string;
  track?: boolean;
  suggestions?: boolean;
  skipStories?: string;
  saveReplaceList?: string;
  failOnFindings?: boolean;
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
      .option("--preset <file>", "A preset file, or the name of a built-in preset; flags add to it")
      .option("--track", "Make the changes as tracked changes")
      .option("--suggestions", "Make the suggestions too: changes that may be wanted but are not sure")
      .option("--save-replace-list <file>", "Save the forms that --consistency suggests as a replace list")
      .option("--skip-stories <kinds>", `Leave these alone: ${STORY_KINDS.join(",")}`);
    const withOperationFlags = addOperationFlags(command);
    runner.attach(command, async (paths: string[], flags: Flags) => {
      const warn = (text: string): void => environment.err(`${text}\n`);
      const settings = await withOperationFlags(baseSettings(flags, warn), warn);
      if (command === fix || flags.preset !== undefined || !choosesNothing(settings)) refuseUnusable(settings);
      const listFile = flags.saveReplaceList;
      if (listFile) refuseUnsavableList(listFile, settings, isSingle(paths));
      const pairs = withOutputs(paths, command === fix ? flags : undefined);
      const showsProgress = environment.isTerminal && pairs.length > 1;
      const results = await fixFiles(pairs, settings, environment, (done) => {
        if (showsProgress)
          environment.err(`\r${done} of ${pairs.length} documents${done === pairs.length ? "\r\x1B[K" : ""}`);
      });
      if (listFile && "changes" in results[0]!) warn(await saveReplaceList(listFile, results[0]));
      return reportOn(results, isSingle(paths), flags);
    });
  }
}

function baseSettings({ preset, track, suggestions, skipStories }: Flags, warn: (text: string) => void): Settings {
  const settings = preset === undefined ? { operations: {} } : loadPreset(preset, warn);
  return {
    ...settings,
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

function refuseUnusable(settings: Settings): void {
  if (!OPERATIONS.some(({ id }) => settings.operations[id]?.enabled)) {
    throw new InputError(
      "No operation was chosen. Give a preset or a flag such as --blank-lines; see docfixer fix --help.",
    );
  }
  const errors = validateSettings(OPERATIONS, settings);
  if (errors.length > 0) throw new InputError(errors.map(({ message }) => message).join("\n"));
}

function reportOn(results: FixedFile[], isOneFile: boolean, { failOnFindings }: Flags): JobReport {
  const failures = results.filter((result) => "error" in result);
  const done = results.filter((result) => "changes" in result);
  const lines = done.map((report) =>
    report.overview
      ? [report.file, ...report.overview].join("\n")
      : `${report.file}: ${reportText(report, !report.applied)}`,
  );
  if (!isOneFile) lines.push(`${counted(done.length, "document")} done, ${failures.length} failed.`);
  const hasSureChanges = done.some(({ applied, changes }) => !applied && changes.some(({ reason }) => !reason));
  const hasDoubts = done.some(
    ({ changes, suggestions, findings }) => changes.length + suggestions.length + findings.length > 0,
  );
  const exitCode = failures.length > 0 ? 2 : Number(hasSureChanges || (failOnFindings === true && hasDoubts));
  return { data: isOneFile ? results[0] : results, lines, failures, exitCode };
}
