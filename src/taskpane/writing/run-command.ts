import { InputError } from "../../core/errors";
import { runPaced } from "../../core/progress";
import { counted } from "../../core/report/report";
import { DocxPackage } from "../../docx/package/docx-package";
import { readDocument } from "../../docx/snapshot/read/read-document";
import type { Command, Result } from "../../features/writing/commands";
import { describeView, layoutAfter, layoutNamed, STARTER_LAYOUTS, withLayout } from "../../features/writing/layouts";
import { headingsOf, outlineParts } from "../../features/writing/outline";
import type { Vocabulary } from "../../features/writing/phrases/parse";
import { namesIn } from "../../features/writing/preferences";
import { type Preset, presetKey } from "../../operations/presets";
import type { Notice, RibbonApp } from "../../ribbon";
import { RIBBON_GROUPS } from "../../ribbon/actions";
import { runAtCursor } from "../../word/features/writing";
import { applyView, readView, setStartWithDocument } from "../../word/features/writing/view";
import { fixOf } from "../fix/fix-controller";
import { ribbonRunsOf } from "../fix/ribbon-runs";
import { withPreset } from "../presets/preset-settings";
import { withSuffix } from "../shell/files/files";
import { newDocument } from "../../docx/package/new-document";
import type { Pane } from "../shell/state/pane";
import { changePreferences, loadPreferences } from "./preferences";

export const COMMAND_BOX_ID = "command-box";

/** The Write group's own buttons have phrases already. */
const OTHER_ACTIONS = RIBBON_GROUPS.filter(({ id }) => id !== "write")
  .flatMap(({ actions }) => actions)
  .filter(({ perform }) => perform)
  .flatMap((action) => (action.alsoCalled ? [action, { ...action, label: action.alsoCalled }] : action));

/** Of two with one name, the user's own. */
function presetsOf(pane: Pane): Preset[] {
  const all = fixOf(pane).allPresets();
  return all.filter((preset) => all.find(({ name }) => presetKey(name) === presetKey(preset.name)) === preset);
}

export function vocabularyOf(pane: Pane): Vocabulary {
  const { layouts, sceneStyles, subsceneStyles, extrasHeading } = loadPreferences(pane);
  return {
    presets: presetsOf(pane).map(({ name }) => name),
    layouts: layouts.map(({ name }) => name),
    sceneStyles: namesIn(sceneStyles),
    subsceneStyles: namesIn(subsceneStyles),
    extrasHeading,
    ribbonActions: OTHER_ACTIONS,
  };
}

/** Resolves to nothing for a run of the Fix tab, which shows its own summary. */
export async function runCommand(pane: Pane, command: Command): Promise<Result | undefined> {
  const success = (message: string): Result => ({ intent: "success", message });
  switch (command.kind) {
    case "runPreset": {
      const preset = presetsOf(pane).find(({ name }) => name === command.name);
      if (!preset) throw new InputError(`There is no preset “${command.name}”.`);
      return void (await fixOf(pane).runOrThrow(withPreset(fixOf(pane).form.get(), preset.settings)));
    }
    case "ribbonAction": {
      const app: RibbonApp = { ...ribbonRunsOf(pane), write: (next) => runFromRibbon(pane, next) };
      return void (await OTHER_ACTIONS.find(({ id }) => id === command.id)?.perform?.(app));
    }
    case "help":
      return {
        intent: "info",
        message: "Say one of the phrases in the list, or something like it. Numbers can be words.",
      };
    case "extractOutline":
      return extractOutline(pane);
    case "applyLayout": {
      const layout = layoutNamed(loadPreferences(pane).layouts, command.name);
      if (!layout) throw new InputError(`There is no layout “${command.name}”.`);
      await applyView(layout);
      return success(`${layout.name}: ${describeView(layout)}.`);
    }
    case "nextLayout": {
      const layout = layoutAfter(loadPreferences(pane).layouts, await readView());
      if (!layout) throw new InputError("There are no layouts. Save one in the Write tab.");
      return runCommand(pane, { kind: "applyLayout", name: layout.name });
    }
    case "saveLayout":
      return success(await saveLayout(pane, command.name.trim()));
    case "startWithDocument":
      await setStartWithDocument(command.isOn);
      return success(
        `DocumentFixer ${command.isOn ? "will" : "will not"} start with this document. Save the document to keep it so.`,
      );
    default:
      return inTurn(pane, () => runAtCursor(command, loadPreferences(pane)));
  }
}

/** Key presses line up behind each other, without the progress panel; but not behind a run that may take minutes. */
function inTurn(pane: Pane, work: () => Promise<Result>): Promise<Result> {
  const running = pane.tasks.get();
  if (running) throw new InputError(`Another run is still going (${running.title}). Try again when it has finished.`);
  return new Promise((resolve, reject) => void pane.tasks.waitAndRun(() => work().then(resolve, reject)));
}

function extractOutline(pane: Pane): Promise<Result> {
  return pane.tasks.runOrThrow("Extracting the outline", async (monitor) => {
    const read = await runPaced(readDocument(DocxPackage.open(await pane.readBytes(monitor))), monitor);
    const { sceneStyles, subsceneStyles, noteStyles } = loadPreferences(pane);
    const headings = headingsOf(read, namesIn([...sceneStyles, ...subsceneStyles]), namesIn(noteStyles));
    const notes = headings.filter(({ isNote }) => isNote).length;
    if (headings.length === 0) throw new InputError("This document has no headings, so it has no outline.");
    const file = { name: withSuffix(pane.documentName(), " (outline)"), bytes: newDocument(outlineParts(headings)) };
    await pane.deliver(file, { open: true });
    return {
      intent: "success",
      message: `The outline, with ${counted(headings.length - notes, "heading")}${notes > 0 ? ` and ${counted(notes, "note")}` : ""}, is in a new document.`,
    };
  });
}

/** A new layout is for documents with its name in theirs. */
async function saveLayout(pane: Pane, name: string): Promise<string> {
  if (name === "") throw new InputError("Give the layout a name.");
  const view = await readView();
  const { layouts } = loadPreferences(pane);
  const layout = { name, word: name.toLowerCase(), ...layoutNamed(layouts, name), ...view };
  // The starter layouts alone never change anyone's view; saving one says that layouts are wanted.
  const isFirst = JSON.stringify(layouts) === JSON.stringify(STARTER_LAYOUTS);
  changePreferences(pane, { layouts: withLayout(layouts, layout), ...(isFirst && { layoutByName: true }) });
  return `Saved ${layout.name}: ${describeView(view)}.`;
}

/** A writer at the keyboard sees what happened, so only a warning or a refusal interrupts. */
export async function runFromRibbon(pane: Pane, command: Command | "openBox"): Promise<Notice | undefined> {
  if (command === "openBox") {
    pane.activeTab.set("write");
    // Once the tab shows.
    setTimeout(() => document.getElementById(COMMAND_BOX_ID)?.focus());
    return undefined;
  }
  const result = await runCommand(pane, command);
  if (result?.intent !== "warning") return undefined;
  const { message, offer } = result;
  const accept = async (): Promise<void> => {
    pane.notices.clear();
    const outcome = await runCommand(pane, offer!.command);
    if (outcome) pane.notices.show(outcome.intent, outcome.message);
  };
  return {
    intent: "warning",
    message,
    action: offer && { label: offer.label, run: () => void pane.notices.catching(accept) },
  };
}
