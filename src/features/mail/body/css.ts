import { pointsOf, toggle } from "../../../docx/model/formatting";
import type { XmlElement } from "../../../docx/xml/element";
import type { Css, TextFormat } from "./blocks";

// Word's properties as CSS. Only numbers and checked words get through, so a document cannot write a style of its own.

/** Sets of properties, such as a run's own and then its styles'. The first that speaks holds. */
export type Layers = readonly (XmlElement | undefined)[];

const SIDES = ["top", "right", "bottom", "left"] as const;
export type Side = (typeof SIDES)[number];

const ALIGNMENTS = new Map(Object.entries({ center: "center", both: "justify", distribute: "justify" }));
const LINE_STYLES: Css = { double: "double", dotted: "dotted", dashed: "dashed" };
/** Word's other highlights have the same names in CSS. */
const HIGHLIGHTS: Css = { darkYellow: "olive", green: "lime", darkGreen: "green", none: undefined };
const SERIF = /times|georgia|garamond|cambria|palatino|book|century|baskerville|constantia|mincho|(?<!sans.)serif/i;

export function property(layers: Layers, name: string): XmlElement | undefined {
  return layers.find((layer) => layer?.child(name))?.child(name);
}

/** Each attribute of a property such as `w:spacing` is inherited by itself. */
export function attribute(layers: Layers, name: string, ...keys: string[]): string | undefined {
  for (const layer of layers) {
    const node = layer?.child(name);
    const value = node && keys.map((key) => node.get(key)).find((each) => each !== undefined);
    if (value !== undefined) return value;
  }
  return undefined;
}

export function isSet(layers: Layers, name: string): boolean {
  return toggle(property(layers, name)?.parent, name) === true;
}

/** To a tenth of a point, which is all that a mail reader shows. */
export function cssPoints(length: string | undefined): number {
  return Math.round((pointsOf(length) ?? 0) * 10) / 10;
}

function colourOf(value: string | undefined): string | undefined {
  return /^[\da-f]{6}$/i.test(value ?? "") ? `#${value!.toLowerCase()}` : undefined;
}

export function shadingOf(layers: Layers): string | undefined {
  const shading = property(layers, "w:shd");
  return colourOf(shading?.get(shading.get("w:val") === "solid" ? "w:color" : "w:fill"));
}

/** From 0 for black to 255 for white. */
function lightness(colour: string): number {
  const channel = (at: number): number => parseInt(colour.slice(at, at + 2), 16);
  return 0.3 * channel(1) + 0.59 * channel(3) + 0.11 * channel(5);
}

export function borderOf(border: XmlElement | undefined): string | undefined {
  const line = border?.get("w:val");
  if (!border || !line || line === "nil" || line === "none") return undefined;
  // Word gives eighths of a point.
  const pixels = Math.max(line === "double" ? 3 : 1, Math.round((Number(border.get("w:sz")) || 0) / 6));
  const style = Object.hasOwn(LINE_STYLES, line) ? LINE_STYLES[line] : "solid";
  return `${pixels}px ${style} ${colourOf(border.get("w:color")) ?? "#000000"}`;
}

export function eachSide(name: string, valueOf: (side: Side) => string | undefined): Css {
  return Object.fromEntries(SIDES.map((side) => [`${name}-${side}`, valueOf(side)]));
}

export function paragraphCss(layers: Layers): Css {
  const indent = (...keys: string[]): number => cssPoints(attribute(layers, "w:ind", ...keys));
  const spacing = (key: string): string | undefined => attribute(layers, "w:spacing", key);
  const unlessZero = (points: number): string | undefined => (points === 0 ? undefined : `${points}pt`);
  const [start, end] = isSet(layers, "w:bidi") ? ["right", "left"] : ["left", "right"];
  const left = Math.max(0, indent("w:left", "w:start"));
  const alignment = attribute(layers, "w:jc", "w:val") ?? "";
  const lines = (spacing("w:lineRule") ?? "auto") === "auto" ? Number(spacing("w:line")) / 240 : 0;
  const borders = layers.map((layer) => layer?.child("w:pBdr"));
  return {
    "margin-top": `${cssPoints(spacing("w:before"))}pt`,
    "margin-bottom": `${cssPoints(spacing("w:after"))}pt`,
    [`margin-${start}`]: unlessZero(left),
    "text-indent": unlessZero(Math.max(-left, -indent("w:hanging") || indent("w:firstLine"))),
    "text-align": /^(right|end)$/.test(alignment) ? end : ALIGNMENTS.get(alignment),
    // Word's single spacing is about 1.2 times the size of the type.
    "line-height": lines > 1 ? `${Math.round(lines * 120)}%` : undefined,
    "background-color": shadingOf(layers),
    ...eachSide("border", (side) => borderOf(property(borders, `w:${side}`))),
  };
}

/** `behind` is the colour of the paragraph or cell, if it has one. */
export function textFormat(layers: Layers, theme: XmlElement | undefined, behind: string | undefined): TextFormat {
  const value = (name: string): string | undefined => attribute(layers, name, "w:val");
  const tags = Object.entries({
    b: isSet(layers, "w:b"),
    i: isSet(layers, "w:i"),
    u: (value("w:u") ?? "none") !== "none",
    s: isSet(layers, "w:strike") || isSet(layers, "w:dstrike"),
    sup: value("w:vertAlign") === "superscript",
    sub: value("w:vertAlign") === "subscript",
  }).flatMap(([name, isOn]) => (isOn ? name : []));
  const highlight = /^[a-z]+$/i.exec(value("w:highlight") ?? "")?.[0] ?? "none";
  const marked = Object.hasOwn(HIGHLIGHTS, highlight) ? HIGHLIGHTS[highlight] : highlight.toLowerCase();
  const shading = shadingOf(layers);
  const size = value("w:sz") ?? "20";
  const css = {
    "font-family": fontOf(layers, theme),
    "font-size": `${(size.endsWith("pt") ? parseFloat(size) : Number(size) / 2) || 10}pt`,
    color: textColour(colourOf(value("w:color")), shading ?? behind),
    "background-color": marked ?? shading,
    "text-transform": isSet(layers, "w:caps") ? "uppercase" : undefined,
    "font-variant": isSet(layers, "w:smallCaps") ? "small-caps" : undefined,
  };
  return { tags, css };
}

/** Word's automatic colour is white on dark. White text on a shape or a page colour has nothing behind it here. */
function textColour(colour: string | undefined, behind: string | undefined): string | undefined {
  if (behind) return colour ?? (lightness(behind) < 100 ? "#ffffff" : "#000000");
  return colour && lightness(colour) < 235 ? colour : undefined;
}

function fontOf(layers: Layers, theme: XmlElement | undefined): string | undefined {
  const fonts = layers.map((layer) => layer?.child("w:rFonts"));
  const chosen = fonts.find((each) => each?.get("w:asciiTheme") ?? each?.get("w:ascii"));
  const role = chosen?.get("w:asciiTheme")?.startsWith("major") ? "a:majorFont" : "a:minorFont";
  const ofTheme = theme?.child("a:themeElements")?.child("a:fontScheme")?.child(role)?.child("a:latin");
  const given = chosen?.get("w:asciiTheme") ? ofTheme?.get("typeface") : chosen?.get("w:ascii");
  const name = given?.replace(/[^\w \u00C0-\uFFFF-]/g, "");
  if (!name) return undefined;
  return `'${name}',${/courier|consolas|mono\b/i.test(name) ? "monospace" : SERIF.test(name) ? "serif" : "sans-serif"}`;
}
