import { InputError } from "../../core/errors";
import { decodeText } from "../../data/encoding/text";
import { parsePreset, presetKey, serializePreset, type Preset } from "../../operations/presets";
import { fixOf } from "../fix/fix-controller";
import { keywordListOf } from "../fix/form-state";
import { textFile, type NamedFile } from "../shell/files/files";
import type { Pane } from "../shell/state/pane";
import { choosePreset } from "./choose-preset";
import { presetSettingsOf } from "./preset-settings";

/** Throws an `InputError` for options that could not be read back. */
function formAsPreset(pane: Pane, name: string): Preset {
  const preset = { name: name.trim(), settings: presetSettingsOf(fixOf(pane).form.get()) };
  if (Object.keys(preset.settings.operations).length === 0)
    throw new InputError("Switch on at least one option first.");
  parsePreset(serializePreset(preset));
  return preset;
}

function store(pane: Pane, preset: Preset, message: string): void {
  pane.notices.clear();
  if (fixOf(pane).saved.savePreset(preset)) pane.notices.show("success", message);
  pane.showStorageProblems();
}

export function hasPreset(pane: Pane, name: string): boolean {
  return fixOf(pane)
    .saved.listPresets()
    .some((preset) => presetKey(preset.name) === presetKey(name));
}

export function savePreset(pane: Pane, name: string): void {
  store(pane, formAsPreset(pane, name), `Saved “${name.trim()}”.`);
}

export function chooseInForm(pane: Pane, preset: Preset): void {
  choosePreset(pane, preset);
  fixOf(pane).show("form");
}

export function deletePreset(pane: Pane, preset: Preset, onRestored: () => void): void {
  fixOf(pane).saved.deletePreset(preset.name);
  pane.notices.clear();
  pane.notices.show("info", `Deleted “${preset.name}”.`, {
    label: "Undo",
    run: () => {
      store(pane, preset, `“${preset.name}” is back.`);
      onRestored();
    },
  });
}

export function exportPreset(pane: Pane, preset: Preset): Promise<void> {
  const name = preset.name.replace(/[\\/:*?"<>|\p{Cc}]/gu, "_");
  return pane.deliver(textFile(`${name}.json`, serializePreset(preset)));
}

/** Never replaces one of the user's own: a name that is taken gets a number. */
export function importPreset(pane: Pane, file: NamedFile): void {
  const { warnings, ...preset } = parsePreset(decodeText(file.bytes, file.name));
  let { name } = preset;
  for (let number = 2; hasPreset(pane, name); number++) name = `${preset.name} (${number})`;
  store(pane, { ...preset, name }, `Imported “${name}”.`);
  if (warnings.length > 0) pane.notices.show("warning", warnings.join(" "));
  chooseInForm(pane, preset);
}

export async function keepInDocument(pane: Pane, what: "preset" | "keywords", keep: boolean): Promise<void> {
  const storage = pane.documentStorage!;
  if (what === "preset")
    await storage.saveValue("preset", keep ? serializePreset(formAsPreset(pane, "This document")) : undefined);
  else {
    const list = keywordListOf(fixOf(pane).form.get());
    if (keep && list.trim() === "") throw new InputError("The keyword list is empty.");
    await storage.saveValue("keywords", keep ? list : undefined);
  }
  pane.notices.clear();
  pane.notices.show("success", `${keep ? "Stored in" : "Removed from"} the document. Save the document to keep it so.`);
}
