import type { Cell } from "../../data/tables/cell";
import { parseDate } from "../../data/values/date-text";
import { knownLocale } from "../../data/values/locale";
import type { Control, ControlType } from "../../docx/model/controls";
import { setProperty } from "../../docx/model/formatting";
import { element, type XmlElement } from "../../docx/xml/element";
import { defaultDatePicture, formatDate } from "../format";
import { findChoice, parseYesNo, requireChoice, requireYesNo } from "./form-choices";

/** What a value becomes in a content control. */
export interface ControlValue {
  /** The control's text. */
  shown: string;
  stored: string;
  /** As the user would give it, if that is not `shown`. */
  value?: string;
  /** Records the value in the control's settings, and may change the formatting of its text. */
  record?(runProperties: XmlElement): void;
}

export interface ValueContext {
  /** What to call the place in a message. */
  name: string;
  locale: string;
  /** Stored data may hold anything, and Word shows what it can of it. */
  isFromDatum?: boolean;
}

const VALUES: Record<ControlType, (control: Control, cell: Cell, context: ValueContext) => ControlValue> = {
  richText: (_, { text }) => ({ shown: text, stored: text }),
  plainText: ({ typeSettings }, { text }) => ({
    shown: text,
    stored: text,
    record: () => void (text.includes("\n") && typeSettings.set("w:multiLine", "1")),
  }),
  date,
  dropDown: listItem,
  comboBox: listItem,
  checkBox,
};

/** Throws an `InputError` for a value that the control cannot take. */
export function controlValue(control: Control, cell: Cell, context: ValueContext): ControlValue {
  return VALUES[control.type](control, cell, context);
}

function listItem({ type, choices, typeSettings }: Control, { text }: Cell, context: ValueContext): ControlValue {
  const mustBeListed = type === "dropDown" && !context.isFromDatum;
  const find = mustBeListed ? () => requireChoice(context.name, choices, text) : () => findChoice(choices, text);
  const { shown, stored } = (text === "" ? undefined : find()) ?? { shown: text, stored: text };
  return { shown, stored, record: () => void typeSettings.set("w:lastValue", stored || undefined) };
}

/** A date picker takes any text, as it does when typed into; a date is shown in the control's own format. */
function date({ typeSettings: settings }: Control, cell: Cell, { locale }: ValueContext): ControlValue {
  const day = cell.date ?? parseDate(cell.text, locale);
  if (!day) return { shown: cell.text, stored: cell.text, record: () => void settings.set("w:fullDate", undefined) };
  const language = knownLocale(settings.value("w:lid")) ?? locale;
  const shown = formatDate(day, settings.value("w:dateFormat") || defaultDatePicture(language), language);
  const stamp = day.toISOString().slice(0, 19);
  const storage = settings.value("w:storeMappedDataAs");
  return {
    shown,
    stored: storage === "text" ? shown : storage === "date" ? stamp.slice(0, 10) : stamp,
    record: () => void settings.set("w:fullDate", `${stamp}Z`),
  };
}

function checkBox({ typeSettings: settings }: Control, { text }: Cell, context: ValueContext): ControlValue {
  const checked = context.isFromDatum ? (parseYesNo(text) ?? false) : requireYesNo(context.name, text);
  const state = settings.child(checked ? "w14:checkedState" : "w14:uncheckedState");
  const code = state?.get("w14:val") ?? "";
  const font = state?.get("w14:font");
  return {
    shown: /^[\da-f]{1,5}$/i.test(code) ? String.fromCodePoint(parseInt(code, 16)) : checked ? "☒" : "☐",
    stored: String(checked),
    value: checked ? "yes" : "no",
    record(runProperties) {
      settings.child("w14:checked")?.remove();
      settings.insert(0, element("w14:checked", { "w14:val": checked ? "1" : "0" }));
      if (font)
        setProperty(runProperties, element("w:rFonts", { "w:ascii": font, "w:eastAsia": font, "w:hAnsi": font }));
    },
  };
}
