import { textRun } from "../../../src/docx/model/run-content";
import { containersIn } from "../../../src/docx/model/walk";
import { element, type XmlElement } from "../../../src/docx/xml/element";
import { type Area, child, children, edit, method, value } from "../api/members";
import { fail } from "../errors";
import { replaceText } from "../model/insert";
import type { Paragraph } from "../model/paragraph";
import { compare, LiveRange, type Span, type Spanning } from "../model/range";
import type { Story } from "../model/story";
import { rangeText } from "../model/text";
import { supports } from "../profiles";
import { controlChanged } from "./stored-data";

export interface Control {
  node: XmlElement;
  story: Story;
}

/** The element that gives a control its type, and the set from which `getContentControls` lists that type. */
const TYPES = {
  "w:text": ["PlainText", "1.5"],
  "w14:checkbox": ["CheckBox", "1.7"],
  "w:dropDownList": ["DropDownList", "1.9"],
  "w:comboBox": ["ComboBox", "1.9"],
  "w:date": ["DatePicker", "Desktop 1.3"],
  "w:picture": ["Picture", "Desktop 1.3"],
  "w:group": ["Group", "Desktop 1.3"],
  "w:docPartObj": ["BuildingBlockGallery", "Desktop 1.3"],
} as const;

const settingsOf = ({ node }: Control) => node.child("w:sdtPr") ?? element("w:sdtPr");
const typeElementOf = (control: Control) =>
  settingsOf(control)
    .elements()
    .find(({ name }) => name in TYPES);
const typeOf = (control: Control): string => TYPES[typeElementOf(control)?.name ?? ""]?.[0] ?? "RichText";

const madeIds = new WeakMap<XmlElement, number>();

/** Word gives an id to a control that the file has none for. */
function idOf(control: Control): number {
  if (!madeIds.has(control.node)) madeIds.set(control.node, 7e8 + control.story.document.nextSerial());
  return Number(settingsOf(control).value("w:id") ?? madeIds.get(control.node)) >>> 0;
}

function paragraphsOf({ node, story }: Control): Paragraph[] {
  const inner = node.descendants("w:p").flatMap((each) => story.paragraphOf(each) ?? []);
  return inner.length > 0 ? inner : [story.paragraphOf(node.ancestor("w:p")!)!];
}

/** Undefined if an inline control holds nothing. */
function spanOf(control: Control): Span | undefined {
  const paragraphs = paragraphsOf(control);
  const [first, last] = [paragraphs[0]!, paragraphs.at(-1)!];
  const inside = new Set(control.node.descendants());
  if (inside.has(first.element)) return { start: first.span.start, end: { paragraph: last, offset: last.length } };
  const leaves = first.content.leaves.filter(({ node }) => inside.has(node));
  return leaves.length > 0 ? first.between(leaves[0]!.start, leaves.at(-1)!.end) : undefined;
}

function controlsIn({ span }: Spanning): Control[] {
  const { story } = span.start.paragraph;
  const isWithin = (control: Control) => {
    const own = spanOf(control) ?? paragraphsOf(control)[0]!.between(0, 0);
    return compare(own.start, span.start) >= 0 && compare(own.end, span.end) <= 0;
  };
  return containersIn(story.root, "control")
    .map((node) => ({ node, story }))
    .filter(isWithin);
}

function isListed(control: Control): boolean {
  const { platform, unknowns } = control.story.document.word;
  const [type, set] = TYPES[typeElementOf(control)?.name ?? ""] ?? [];
  return !type || (supports(platform, set) && (type !== "DatePicker" || unknowns.datePickersListed));
}

function textOf(control: Control): string {
  const isHidden =
    settingsOf(control).child("w:showingPlcHdr") && !control.story.document.word.unknowns.placeholderReadAsText;
  const span = spanOf(control);
  return span && !isHidden ? rangeText(span) : "";
}

/** Replaces the text, as typing, choosing or a change to bound data does. */
export function showIn(control: Control, text: string): Span {
  const { document } = control.story;
  const settings = settingsOf(control);
  const content = control.node.child("w:sdtContent")!;
  const protection = document.settings as { editing?: string };
  const { editing } = protection;
  if (editing === "forms" && document.word.unknowns.formsProtectionAllowsControls) protection.editing = undefined;
  try {
    document.willChange("content", control.story);
    if (!spanOf(control)) {
      content.append(textRun("x", settings.child("w:rPr")));
      paragraphsOf(control)[0]!.grew(spanOf(control)?.start.offset ?? Infinity, 1);
    }
    for (const run of settings.child("w:showingPlcHdr") ? content.descendants("w:r") : []) {
      run.child("w:rPr")?.remove();
      run.insert(0, ...settings.elements("w:rPr").map((each) => each.clone()));
    }
    const added = replaceText(spanOf(control)!, text, control.node);
    settings.child("w:showingPlcHdr")?.remove();
    return added;
  } finally {
    protection.editing = editing;
  }
}

function insertText(control: Control, text: string, location: string): LiveRange {
  const type = typeOf(control);
  if (location !== "Replace") fail("InvalidArgument", "Only Replace is simulated for content controls.");
  if (type === "CheckBox" || type === "DropDownList") fail("GeneralException", `A ${type} control takes no typing.`);
  if (/[\v\r\n]/.test(text) && type !== "RichText" && !typeElementOf(control)!.get("w:multiLine")) {
    fail("GeneralException", "This control takes one line.");
  }
  const range = new LiveRange(showIn(control, text));
  controlChanged(control, text);
  return range;
}

export function setChecked(control: Control, isChecked: boolean): void {
  const box = typeElementOf(control)!;
  const code = box.child(isChecked ? "w14:checkedState" : "w14:uncheckedState")?.get("w14:val");
  showIn(control, code ? String.fromCodePoint(parseInt(code, 16)) : isChecked ? "☒" : "☐");
  box.child("w14:checked")?.remove();
  box.insert(0, element("w14:checked", { "w14:val": isChecked ? "1" : "0" }));
}

interface ListItem {
  control: Control;
  item: XmlElement;
}

const displayText = ({ item }: ListItem) => item.get("w:displayText") ?? item.get("w:value") ?? "";
const ofType = (type: string) => (control: Control) => (typeOf(control) === type ? control : undefined);

const collections = {
  contentControls: children<Spanning>("1.1", "ContentControl", (self) =>
    controlsIn(self).filter((each) => typeOf(each) === "RichText"),
  ),
  getContentControls: method<Spanning>(
    "1.5",
    "ContentControlCollection",
    (self) => () => controlsIn(self).filter(isListed),
  ),
};

export const controls: Area = {
  Body: collections,
  Paragraph: {
    parentContentControlOrNullObject: child<Paragraph>("1.3", "ContentControl", ({ element: own, story }) => {
      const node = own.ancestor("w:sdt");
      return node && { node, story };
    }),
  },
  Range: {
    parentContentControlOrNullObject: child<Spanning>("1.3", "ContentControl", ({ span: { start, end } }) => {
      const nodes = start.paragraph.leavesIn(start.offset, end.offset).map(({ run }) => run.ancestor("w:sdt"));
      return new Set(nodes).size === 1 && nodes[0] ? { node: nodes[0], story: start.paragraph.story } : undefined;
    }),
  },
  ContentControlCollection: {},
  ContentControl: {
    id: value("1.1", idOf),
    tag: value<Control>("1.1", (self) => settingsOf(self).value("w:tag") ?? ""),
    title: value<Control>("1.1", (self) => settingsOf(self).value("w:alias") ?? ""),
    text: value("1.1", textOf),
    type: value("1.1", typeOf),
    insertText: edit("1.1", "Range", insertText),
    checkboxContentControl: child("1.7", "CheckboxContentControl", ofType("CheckBox")),
    dropDownListContentControl: child("1.9", "DropDownListContentControl", ofType("DropDownList")),
  },
  CheckboxContentControl: {
    isChecked: value<Control>(
      "1.7",
      (self) => typeElementOf(self)!.child("w14:checked")?.get("w14:val") === "1",
      (self, isChecked) => {
        setChecked(self, isChecked);
        controlChanged(self, String(isChecked));
      },
    ),
  },
  DropDownListContentControl: {
    listItems: children<Control>("1.9", "ContentControlListItem", (control) =>
      typeElementOf(control)!
        .elements("w:listItem")
        .map((item) => ({ control, item })),
    ),
  },
  ContentControlListItemCollection: {},
  ContentControlListItem: {
    displayText: value("1.9", displayText),
    // Writes are told by their names, and other classes have a `select` that changes nothing.
    select: method<ListItem>("1.9", undefined, (self) => {
      showIn(self.control, displayText(self));
      controlChanged(self.control, self.item.get("w:value") ?? "");
    }),
  },
};
