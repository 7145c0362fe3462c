import fs from "node:fs";
import { InputError } from "../../core/errors";
import { counted, type Report } from "../../core/report/report";
import type { Settings } from "../../core/settings";
import { replaceListOf, spellingGroups, suggestedChoices } from "../../operations/consistency/choices";
import { writeAtomically } from "../shared/files";

/** Asked before any document is written. */
export function refuseUnsavableList(file: string, settings: Settings, isOneFile: boolean): void {
  if (!settings.operations.consistency?.enabled) throw new InputError("--save-replace-list needs --consistency.");
  if (!isOneFile) throw new InputError("--save-replace-list takes one document, since several may disagree.");
  if (fs.existsSync(file)) throw new InputError(`${file} exists already. Give --save-replace-list a new name.`);
}

/** Saves the forms that the consistency check suggests, and returns a line that says so. */
export async function saveReplaceList(file: string, { changes, suggestions, findings }: Report): Promise<string> {
  const groups = spellingGroups({ changes: [...changes, ...suggestions], findings });
  const list = await replaceListOf(suggestedChoices(groups));
  const rows = list.trim().split("\n").length - 1;
  if (rows === 0) return `${file} was not written: there is no suggestion that a replace list can hold.`;
  // The byte-order mark tells Excel that the accents are UTF-8.
  writeAtomically(file, new TextEncoder().encode(`\uFEFF${list}`));
  return `${counted(rows, "replacement")} saved in ${file}, for --replace.`;
}
