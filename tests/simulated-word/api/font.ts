import { HIGHLIGHTS } from "../../../src/core/document/colors";
import { isOn } from "../../../src/docx/model/formatting";
import { element, type XmlElement } from "../../../src/docx/xml/element";
import { fail } from "../errors";
import { type Formatted, formattedText, valueElement } from "../model/format";
import type { ApiSet } from "../profiles";
import { type Area, child, edit, onText, value } from "./members";

/** The API's colour names, in the order of the file format's. */
const API_NAMES =
  "yellow lime turquoise pink blue red darkblue teal green purple darkred olive gray lightgray black".split(" ");
const PALETTE = Object.entries(HIGHLIGHTS);

function hexOf(color: string): string {
  const hex = /^#[0-9a-f]{6}$/i.test(color) ? color : PALETTE[API_NAMES.indexOf(String(color).toLowerCase())]?.[1];
  return hex?.toUpperCase() ?? fail("InvalidArgument", `${color} is not a colour.`);
}

function nearestHighlight(color: string): string {
  const channels = (hex: string) => [1, 3, 5].map((at) => parseInt(hex.slice(at, at + 2), 16));
  const wanted = channels(hexOf(color));
  const distance = (hex: string) => Math.hypot(...channels(hex).map((channel, index) => channel - wanted[index]!));
  return PALETTE.reduce((best, each) => (distance(each[1]) < distance(best[1]) ? each : best))[0];
}

/** A run property. It reads as `mixed` where the runs differ. */
export function runProperty<Value>(
  set: ApiSet,
  name: string,
  mixed: unknown,
  read: (property: XmlElement | undefined) => Value,
  write: (value: Value, direct?: XmlElement, inherited?: XmlElement) => XmlElement | undefined,
  formatted: (self: any) => Formatted = (self) => self,
) {
  return value(
    set,
    (self) => {
      const values = new Set(formatted(self).read(name).map(read));
      return values.size === 1 ? [...values][0] : mixed;
    },
    (self, next) => {
      // A bad value is refused before anything changes.
      write(next);
      formatted(self).write(name, (direct, inherited) => write(next, direct, inherited));
    },
  );
}

function onOff(set: ApiSet, name: string) {
  const read = (property?: XmlElement) => property !== undefined && isOn(property.get("w:val") ?? "1");
  return runProperty(set, name, null, read, (on, _, inherited) =>
    on ? element(name) : valueElement(name, read(inherited) ? "0" : undefined),
  );
}

function verticalAlign(position: string) {
  return runProperty(
    "1.1",
    "w:vertAlign",
    null,
    (property) => property?.get("w:val") === position,
    (on, direct, inherited) => {
      if (on) return valueElement("w:vertAlign", position);
      if ((direct ?? inherited)?.get("w:val") !== position) return direct;
      return valueElement("w:vertAlign", inherited && "baseline");
    },
  );
}

const upperFirst = (text: string) => text.replace(/^./, (letter) => letter.toUpperCase());
const UNDERLINES: Record<string, string> = {
  Word: "words",
  DashLine: "dash",
  DotDashLine: "dotDash",
  TwoDotDashLine: "dotDotDash",
};

/** The worst case: `reset` takes the language and the highlight too. */
const DIRECT_FORMATTING =
  "rFonts b bCs i iCs caps smallCaps strike dstrike noProof vanish color spacing kern sz szCs highlight u shd vertAlign lang".split(
    " ",
  );

export const font: Area = {
  ...onText({ font: child("1.1", "Font", formattedText) }),
  Font: {
    reset: edit<Formatted>("Desktop 1.3", undefined, (text) => {
      for (const name of DIRECT_FORMATTING) text.write(`w:${name}`, () => undefined);
    }),
    bold: onOff("1.1", "w:b"),
    italic: onOff("1.1", "w:i"),
    strikeThrough: onOff("1.1", "w:strike"),
    doubleStrikeThrough: onOff("1.1", "w:dstrike"),
    smallCaps: onOff("Desktop 1.3", "w:smallCaps"),
    allCaps: onOff("Desktop 1.3", "w:caps"),
    superscript: verticalAlign("superscript"),
    subscript: verticalAlign("subscript"),
    hidden: onOff("Desktop 1.2", "w:vanish"),
    highlightColor: runProperty<string | null>(
      "1.1",
      "w:highlight",
      "",
      (property) => PALETTE.find(([name]) => name === property?.get("w:val"))?.[1] ?? null,
      (color) => valueElement("w:highlight", color ? nearestHighlight(color) : undefined),
    ),
    color: runProperty(
      "1.1",
      "w:color",
      "",
      (property) => `#${(property?.get("w:val") ?? "auto").replace("auto", "000000").toUpperCase()}`,
      (color) => valueElement("w:color", hexOf(color).slice(1)),
    ),
    underline: runProperty(
      "1.1",
      "w:u",
      "Mixed",
      (property) => {
        const name = property?.get("w:val") ?? "none";
        return Object.keys(UNDERLINES).find((key) => UNDERLINES[key] === name) ?? upperFirst(name);
      },
      (type, _, inherited) => {
        const name = UNDERLINES[type] ?? type.replace(/^./, (letter) => letter.toLowerCase());
        return valueElement("w:u", name === "none" && !inherited ? undefined : name);
      },
    ),
    size: runProperty(
      "1.1",
      "w:sz",
      null,
      (property) => Number(property?.get("w:val") ?? 20) / 2,
      (points) => valueElement("w:sz", String(Math.round(points * 2))),
    ),
    name: runProperty(
      "1.1",
      "w:rFonts",
      "",
      (property) => property?.get("w:ascii") ?? "Times New Roman",
      (name) => element("w:rFonts", { "w:ascii": name, "w:hAnsi": name }),
    ),
  },
};
