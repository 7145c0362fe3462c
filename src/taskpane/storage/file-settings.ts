import { type AddInSettings, readAddInSettings, writeAddInSettings } from "../../docx/add-in-settings";
import { DocxPackage } from "../../docx/package/docx-package";
import { readCarried, type CarriedSettings } from "./carried-settings";

// What a file carries, read and written without Word.

export function carriedByFile(docx: DocxPackage): CarriedSettings {
  const settings = readAddInSettings(docx);
  return readCarried({ loadValue: (key) => settings[key] ?? undefined });
}

export function settingsOfFile(bytes: Uint8Array): AddInSettings {
  return readAddInSettings(DocxPackage.open(bytes));
}

export function fileWithSettings(bytes: Uint8Array, settings: AddInSettings): Uint8Array {
  const docx = DocxPackage.open(bytes);
  writeAddInSettings(docx, settings);
  return docx.save();
}
