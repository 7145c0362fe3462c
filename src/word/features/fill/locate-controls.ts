import { groupBy } from "../../../core/helpers/collections";
import type { Capability } from "../../../core/host";
import type { Snapshot, Story } from "../../../core/snapshot";
import type { ControlType } from "../../../docx/model/controls";
import type { FillChange } from "../../../features/fill/report";
import type { ControlTarget } from "../../../fields/document/form-places/slots/slot";
import { setBookmarks, whyNotBookmarks } from "../../bookmarks";
import { can, whyNot } from "../../capabilities";
import { openStories } from "../../locate/stories";
import { forWord, HOLDS_COMMENT, type Located, NOT_AS_READ, showsText } from "./writes";

export interface ControlFill {
  target: ControlTarget;
  story: Story;
  change: FillChange;
}

const NEEDS: Record<ControlType, Capability | undefined> = {
  richText: undefined,
  plainText: "plainControls",
  date: "plainControls",
  checkBox: "checkBoxes",
  dropDown: "listControls",
  comboBox: "listControls",
};

/** In the order of `fills`. */
export async function locateControls(
  context: Word.RequestContext,
  snapshot: Snapshot,
  fills: readonly ControlFill[],
  track: boolean,
): Promise<Located[]> {
  if (fills.length === 0) return [];
  const bodies = await openStories(context, snapshot, [...new Set(fills.map(({ story }) => story))]);
  const collections = [...bodies].map(([story, body]) => {
    if (typeof body === "string") return [story, body] as const;
    // The older collection holds rich-text controls alone.
    const controls = can("plainControls") ? body.getContentControls() : body.contentControls;
    return [story, controls.load("items/id,items/tag,items/title,items/text")] as const;
  });
  await context.sync();

  const finders = new Map(
    collections.map(([story, all]) => [story, typeof all === "string" ? () => all : finderOf(all.items)]),
  );
  const controls = fills.map(({ target, story }) => {
    const need = NEEDS[target.type];
    return (need && whyNot(need)) ?? finders.get(story)!(target);
  });
  const lists = controls.map((control, index) =>
    typeof control !== "string" && fills[index]!.target.type === "dropDown"
      ? control.dropDownListContentControl.listItems.load("items/displayText")
      : undefined,
  );
  if (lists.some(Boolean)) await context.sync();
  const refusals = await Promise.all(fills.map(({ target }) => whyNotBookmarks(context, target.bookmarks)));
  return controls.map((control, index) =>
    typeof control === "string" ? control : (refusals[index] ?? writeFor(control, fills[index]!, track, lists[index])),
  );
}

/** By position among those of the same tag and title; by id where Word lists only some of them. */
function finderOf(controls: readonly Word.ContentControl[]): (target: ControlTarget) => Word.ContentControl | string {
  const keyOf = ({ tag, title }: Pick<ControlTarget, "tag" | "title">): string =>
    JSON.stringify([tag ?? "", title ?? ""]);
  const byId = new Map(controls.map((control) => [control.id >>> 0, control]));
  const byNames = groupBy(controls, keyOf);
  return (target) => {
    const alike = byNames.get(keyOf(target)) ?? [];
    const withId = target.id === undefined ? undefined : byId.get(target.id >>> 0);
    // Ids come second, since a file may lack them or repeat them.
    const control = alike.length === target.count ? alike[target.position] : withId;
    return control && keyOf(control) === keyOf(target) ? control : "Word does not show this control to add-ins.";
  };
}

function writeFor(
  control: Word.ContentControl,
  { target, change }: ControlFill,
  track: boolean,
  list?: Word.ContentControlListItemCollection,
): Located {
  const { to, from } = change;
  // They can be set again only on typed text, and a tracked change would then take them along when it is rejected.
  const canKeepBookmarks = !track && !list && target.type !== "checkBox";
  if (target.bookmarks.length > 0 && !canKeepBookmarks) return "It holds a bookmark, which Word could lose.";
  if (target.type === "checkBox") return () => void (control.checkboxContentControl.isChecked = to === "yes");
  if (![target.shown, from].some((text) => showsText(control.text, text, target.holdsUnseen))) return NOT_AS_READ;
  if (target.holdsComment) return HOLDS_COMMENT;
  if (to.includes("\n") && !target.takesLines) return "The control takes one line only.";
  if (!list) {
    return () => {
      const added = control.insertText(forWord(to), "Replace");
      setBookmarks(target.bookmarks, () => added);
    };
  }
  const item = list.items.find(({ displayText }) => displayText === to);
  return item ? () => item.select() : "Word lets add-ins only choose from the list, not empty it.";
}
