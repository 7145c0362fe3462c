import { element, type XmlElement } from "../xml/element";
import { isOn, toggle } from "./formatting";
import { obstacleIn, rangeInside, type StoryRange } from "./range";

export type ControlType = "richText" | "plainText" | "date" | "dropDown" | "comboBox" | "checkBox";

/** An entry of a list. */
export interface Choice {
  shown: string;
  stored: string;
}

/** A content control's settings (ECMA-376 §17.5.2). */
export interface Control {
  tag: string;
  title: string;
  /** Its tag, then its title, as far as it has them. */
  names: string[];
  type: ControlType;
  /** Its `w:sdtPr`. */
  settings: XmlElement;
  /** The child of `settings` that gives the type. */
  typeSettings: XmlElement;
  /** False for a picture, a group, a gallery and the like. */
  takesText: boolean;
  choices: Choice[];
  isChecked: boolean;
}

const TYPE_ELEMENTS = new Map<string, ControlType>([
  ["w:text", "plainText"],
  ["w:date", "date"],
  ["w:dropDownList", "dropDown"],
  ["w:comboBox", "comboBox"],
  ["w14:checkbox", "checkBox"],
]);
const TAKES_NO_TEXT =
  /^w(15)?:(picture|group|docPartObj|docPartList|repeatingSection(Item)?|citation|bibliography|equation)$/;

export function controlOf(settings = element("w:sdtPr")): Control {
  const [tag, title] = [settings.value("w:tag") ?? "", settings.value("w:alias") ?? ""];
  const typeSettings = settings.elements().find(({ name }) => TYPE_ELEMENTS.has(name)) ?? element("w:richText");
  const checked = typeSettings.child("w14:checked");
  return {
    tag,
    title,
    names: [...new Set([tag, title])].filter((name) => name !== ""),
    type: TYPE_ELEMENTS.get(typeSettings.name) ?? "richText",
    settings,
    typeSettings,
    takesText: !settings.elements().some(({ name }) => TAKES_NO_TEXT.test(name)),
    choices: typeSettings.elements("w:listItem").map((item) => {
      const [shown, stored] = [item.get("w:displayText"), item.get("w:value")];
      return { shown: shown ?? stored ?? "", stored: stored ?? shown ?? "" };
    }),
    isChecked: checked !== undefined && isOn(checked.get("w14:val") ?? "1"),
  };
}

/** What the content controls around some text allow. */
export interface ControlLimits {
  /** The text is locked, or Word would put it back. */
  locked?: boolean;
  /** The text is a prompt, shown until the control is filled in. */
  unfilled?: boolean;
  /** Set if a typed value can take the prompt's place: the control's tag or title, or "". */
  fillName?: string;
  /** Inside a group control, where only nested controls can be edited. */
  grouped?: boolean;
  /** Inside a control that takes neither links nor comments. */
  plainOnly?: boolean;
}

/** Controls whose text Word derives from a choice or from stored data. */
const DERIVED_TEXT = ["w:dataBinding", "w15:dataBinding", "w:dropDownList", "w:date", "w14:checkbox"];

export function limitsInside(control: XmlElement, outer: ControlLimits): ControlLimits {
  const has = (name: string): boolean => control.child("w:sdtPr")?.child(name) !== undefined;
  return {
    locked: outer.locked || locksContent(control) || showsPlaceholder(control) || DERIVED_TEXT.some(has),
    unfilled: showsPlaceholder(control) || undefined,
    fillName: showsPlaceholder(control) ? fillNameOf(control, has) : undefined,
    grouped: has("w:group"),
    plainOnly: has("w:text") || has("w:comboBox") || undefined,
  };
}

function fillNameOf(control: XmlElement, has: (setting: string) => boolean): string | undefined {
  const { type, takesText, names } = controlOf(control.child("w:sdtPr"));
  // A bound date is stored as a date, which typed text may not be.
  const needsChoice = type === "dropDown" || type === "checkBox" || (type === "date" && has("w:dataBinding"));
  const isOpen = takesText && !needsChoice && !refusesTyping(control) && !obstacleIn(contentOfControl(control));
  return isOpen ? (names[0] ?? "") : undefined;
}

export function contentOfControl(node: XmlElement): StoryRange {
  return rangeInside(node.child("w:sdtContent") ?? element("w:sdtContent"));
}

export function limitsAround(node: XmlElement): ControlLimits {
  const control = node.ancestor("w:sdt");
  return control ? limitsInside(control, limitsAround(control)) : {};
}

function locksContent(control: XmlElement): boolean {
  return /contentLocked$/i.test(control.child("w:sdtPr")?.value("w:lock") ?? "");
}

/** It or a control around it is locked. A group is locked around its controls, which stay open. */
export function refusesTyping(control: XmlElement | undefined): boolean {
  if (!control) return false;
  const isGroup = control.child("w:sdtPr")?.child("w:group") !== undefined;
  return (locksContent(control) && !isGroup) || refusesTyping(control.ancestor("w:sdt"));
}

export function showsPlaceholder(control: XmlElement): boolean {
  return toggle(control.child("w:sdtPr"), "w:showingPlcHdr") === true;
}
