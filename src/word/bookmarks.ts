import { LAST_EDIT } from "../core/snapshot";
import { can, platform } from "./capabilities";
import { runLarge } from "./run-large";

// Word may drop a bookmark with its text, so the host sets it again. But the web has refused names with a leading
// underscore or a capital (office-js issue 3003), and by then the bookmark would be gone. So Word is asked beforehand.

/** For each run: whether Word took each trial name. */
const trials = new WeakMap<Word.RequestContext, Map<string, Promise<boolean>>>();

/** Why text that holds these bookmarks must be left alone; undefined if `setBookmarks` can set them all. */
export async function whyNotBookmarks(
  context: Word.RequestContext,
  names: readonly string[],
): Promise<string | undefined> {
  for (const name of names) {
    if (name !== LAST_EDIT && !(await takesName(context, name))) {
      return `It needs the bookmark ${name} to be set, which this Word does not let add-ins do.`;
    }
  }
  return undefined;
}

/** Word's own bookmark for the last edit is set only where that cannot fail. Nothing depends on it. */
export function setBookmarks(names: readonly string[], place: () => Word.Range): void {
  for (const name of names) {
    if (name !== LAST_EDIT || (can("bookmarks") && platform() !== "web")) place().insertBookmark(name);
  }
}

async function takesName(context: Word.RequestContext, name: string): Promise<boolean> {
  if (!can("bookmarks")) return false;
  const [isHidden, hasCapital] = [name.startsWith("_"), name !== name.toLowerCase()];
  if (platform() !== "web" || !(isHidden || hasCapital)) return true;

  const trialName = (isHidden ? "_" : "") + (hasCapital ? "DocumentFixerTrial" : "documentfixertrial");
  const answers = trials.get(context) ?? new Map<string, Promise<boolean>>();
  if (!answers.has(trialName)) trials.set(context, answers.set(trialName, tryName(trialName)));
  return answers.get(trialName)!;
}

/** Sets a bookmark and takes it off again. That comes before the run's write, so one Undo still takes the run back. */
function tryName(name: string): Promise<boolean> {
  return runLarge(async (context) => {
    context.document.body.getRange("Start").insertBookmark(name);
    context.document.deleteBookmark(name);
    try {
      await context.sync();
      return true;
    } catch (error) {
      if (!(error instanceof OfficeExtension.Error)) throw error;
      // The batch may have failed between the two calls.
      context.document.deleteBookmark(name);
      await context.sync().catch(() => undefined);
      return false;
    }
  });
}
