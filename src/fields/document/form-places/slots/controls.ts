import { LAST_EDIT, type Story } from "../../../../core/snapshot";
import { propertiesInControl } from "../../../../docx/edit/controls";
import type { EditableDocument } from "../../../../docx/edit/editable-document";
import { prepend } from "../../../../docx/edit/paragraphs";
import { wholeRanges } from "../../../../docx/edit/ranges";
import { replaceRange } from "../../../../docx/edit/replace-range";
import { isEmptyRun } from "../../../../docx/edit/runs";
import {
  contentOfControl,
  controlOf,
  type ControlType,
  refusesTyping,
  showsPlaceholder,
} from "../../../../docx/model/controls";
import { isOn } from "../../../../docx/model/formatting";
import { textIn } from "../../../../docx/model/plain-text";
import { isDeleted, obstacleIn, trimmed } from "../../../../docx/model/range";
import { textRun } from "../../../../docx/model/run-content";
import { type Bindings, UNKNOWN_PATH } from "../../../../docx/model/stored-data/bindings";
import { containersIn } from "../../../../docx/model/walk";
import { element, type XmlElement } from "../../../../docx/xml/element";
import { controlValue, type ControlValue } from "../../form-control-values";
import { type ControlTarget, extrasIn, type InputKind, nameOf, type Slot } from "./slot";

const INPUTS: Partial<Record<ControlType, InputKind>> = { date: "date", dropDown: "choice", checkBox: "checkbox" };

/** The content controls of a story that take a value or have a name. */
export function controlsIn(document: EditableDocument, story: Story, bindings: Bindings): Slot[] {
  const counts = new Map<string, number>();
  return containersIn(document.rootOf(story), "control").flatMap((node) => {
    const control = controlOf(node.child("w:sdtPr"));
    const { tag, title, names, type, takesText } = control;
    const key = JSON.stringify([tag, title]);
    const position = counts.get(key) ?? 0;
    counts.set(key, position + 1);
    const bound = bindings.of(node);
    const range = contentOfControl(node);
    const obstacle = takesText ? obstacleIn(range) : undefined;
    const isFrame = names.length === 0 && !bound && (!takesText || obstacle);
    if (isFrame || isDeleted(node)) return [];

    const shown = textIn(trimmed(range));
    const slot: Slot = {
      kind: "control",
      names,
      // Google Docs puts these around its suggestions and comments.
      isHidden: tag.startsWith("goog_rdk_"),
      prompt: showsPlaceholder(node) ? shown : undefined,
      story,
      input: INPUTS[type] ?? "text",
      choices: type === "dropDown" || type === "comboBox" ? control.choices.map((each) => each.shown) : undefined,
      value: type === "checkBox" ? (control.isChecked ? "yes" : "no") : showsPlaceholder(node) ? "" : shown,
      obstacle:
        (!takesText && "It is a kind of control that takes no text.") ||
        (bound === UNKNOWN_PATH &&
          "It is bound to data that cannot be changed from here, which Word would put back.") ||
        (obstacle && `It ${obstacle}, which filling it would destroy.`),
      datum: bound === UNKNOWN_PATH ? undefined : bound,
      isLocked: refusesTyping(node),
      anchor: node,
      nodes: () => trimmed(contentOfControl(node)).leaves,
      take(text, isFromDatum) {
        const name = nameOf(slot);
        const taken = controlValue(control, { text }, { name, locale: document.locale, isFromDatum });
        const id = Number(control.settings.value("w:id"));
        const target: ControlTarget = {
          kind: "control",
          tag,
          title,
          type,
          position,
          shown,
          id: Number.isInteger(id) ? id : undefined,
          count: counts.get(key)!,
          ...extrasIn(range),
          bookmarks: wholeRanges(range.leaves, "bookmark")
            .map(({ start }) => start.get("w:name") ?? "")
            .filter((each) => each !== LAST_EDIT),
          takesLines: type === "richText" || isOn(control.typeSettings.get("w:multiLine")),
        };
        return {
          value: taken.value ?? taken.shown,
          stored: taken.stored,
          target,
          write: () => write(document, node, taken),
        };
      },
    };
    return slot;
  });
}

function write(document: EditableDocument, control: XmlElement, { shown, record }: ControlValue): void {
  document.touch(control);
  if (!control.child("w:sdtContent")) control.append(element("w:sdtContent"));
  const content = control.child("w:sdtContent")!;
  const range = contentOfControl(control);
  const properties = propertiesInControl(control);
  record?.(properties);
  control.child("w:sdtPr")?.child("w:showingPlcHdr")?.remove();
  if (!document.track) for (const emptied of range.leaves.filter(isEmptyRun)) emptied.remove();
  const run = textRun(shown, properties.children.length > 0 ? properties : undefined);
  replaceRange(document, trimmed(range), shown === "" && document.track ? [] : [run], (nodes) => {
    const paragraph = range.leaves.find(({ name }) => name === "w:p");
    const isInline = document.storyOf(control.ancestor("w:p") ?? element("w:p")) === document.storyOf(control);
    if (paragraph) prepend(paragraph, ...nodes);
    else content.append(...(isInline ? nodes : [element("w:p", {}, nodes)]));
  });
}
