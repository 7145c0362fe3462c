import { refuseIfProtected } from "../../core/document/protection";
import { InputError } from "../../core/errors";
import type { Monitor } from "../../core/progress";
import type { CharacterFormat, Style } from "../../core/snapshot";
import type { Pane } from "../shell/state/pane";

/** Names in alphabetical order. Without a type, both kinds. */
export async function styleNames(pane: Pane, type?: "character" | "paragraph"): Promise<string[]> {
  const isWanted = (style: Style): boolean => (type ? [type] : ["character", "paragraph"]).includes(style.type);
  const names =
    pane.word && type === "character"
      ? await pane.word.characterStyles()
      : (await (await pane.host()).read()).snapshot.styles.filter(isWanted).map(({ name }) => name);
  return [...new Set(names)].sort((a, b) => a.localeCompare(b));
}

export async function createCharacterStyle(pane: Pane, name: string, format: CharacterFormat): Promise<void> {
  if (name === "") throw new InputError("Give the style a name.");
  await pane.tasks.runOrThrow("Creating the style", (monitor) =>
    pane.word ? pane.word.createCharacterStyle(name, format) : createInFile(pane, name, format, monitor),
  );
}

async function createInFile(pane: Pane, name: string, format: CharacterFormat, monitor: Monitor): Promise<void> {
  const { snapshot, bytes } = await (await pane.host()).read(monitor);
  refuseIfProtected(snapshot, "createStyle");
  const { addCharacterStyle } = await import(/* webpackChunkName: "file-host" */ "../../docx/file-host");
  pane.files.replaceBytes(addCharacterStyle(bytes, name, format));
}
