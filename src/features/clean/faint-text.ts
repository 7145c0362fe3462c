import type { StyleSheet } from "../../docx/model/styles";
import type { Contents } from "../../docx/private-data/contents";
import { wordsIn } from "../../docx/private-data/kind";
import type { XmlElement } from "../../docx/xml/element";

/** Text that takes room on the page but cannot be read there. Anyone can select and copy it. */
export interface FaintText {
  why: "White text" | "Tiny text" | "Text in the colour of its background";
  /** Its first run. */
  node: XmlElement;
  words: string;
}

/** In half-points. */
const SMALLEST_LEGIBLE = 8;
/** Of 255, in each of red, green and blue. */
const LEAST_CONTRAST = 16;
const [WHITE, BLACK] = ["FFFFFF", "000000"];
const HIGHLIGHTS: Record<string, string> = { black: BLACK, white: WHITE, yellow: "FFFF00", red: "FF0000" };
/** A background that we cannot work out: a picture, a shape's fill, a table style's band. */
const UNKNOWN = "";

export function* faintText(contents: Contents): Generator<FaintText> {
  const page = contents.named("w:background")[0]?.get("w:color") ?? WHITE;
  for (const paragraph of contents.named("w:p")) {
    const styles = contents.stylesOf(paragraph);
    // Most runs have no formatting of their own, and so look alike.
    const ofPlainRun = whyFaint(styles, undefined, paragraph, page);
    let open: FaintText | undefined;
    for (const run of paragraph.descendants("w:r")) {
      const own = run.child("w:rPr");
      const why = own ? whyFaint(styles, own, paragraph, page) : ofPlainRun;
      if (!why && !open) continue;
      if (!run.child("w:t") || run.ancestor("w:p") !== paragraph) continue;
      if (open && open.why !== why) yield open;
      if (open?.why !== why) open = why && { why, node: run, words: "" };
      if (open) open.words += wordsIn(run);
    }
    if (open) yield open;
  }
}

function whyFaint(
  styles: StyleSheet,
  own: XmlElement | undefined,
  paragraph: XmlElement,
  page: string,
): FaintText["why"] | undefined {
  const property = (name: string): XmlElement | undefined => styles.runProperty(own, paragraph, name);
  if (Number(property("w:sz")?.get("w:val")) < SMALLEST_LEGIBLE) return "Tiny text";
  const color = property("w:color")?.get("w:val") ?? "auto";
  const highlight = own?.value("w:highlight") ?? "none";
  // Word makes the automatic colour stand out from shading, but not from a highlight.
  if (color === "auto" && highlight !== "black") return undefined;
  const background =
    highlight === "none"
      ? (fillOf(property("w:shd")) ?? backgroundOf(styles, paragraph) ?? page)
      : HIGHLIGHTS[highlight];
  if (!areAlike(color === "auto" ? BLACK : color, background ?? UNKNOWN)) return undefined;
  return areAlike(color, WHITE) ? "White text" : "Text in the colour of its background";
}

function backgroundOf(styles: StyleSheet, paragraph: XmlElement): string | undefined {
  let fill = fillOf(styles.paragraphProperty(paragraph, "w:shd"));
  for (let at = paragraph.parent; at && fill === undefined; at = at.parent) {
    if (at.name === "w:txbxContent") return UNKNOWN;
    if (at.name === "w:tc") fill = fillOf(at.child("w:tcPr")?.child("w:shd"));
    if (at.name !== "w:tbl") continue;
    const style = at.child("w:tblPr")?.value("w:tblStyle");
    const isBanded = style && styles.lineage(style).some((each) => each.descendants("w:shd").some(fillOf));
    fill = isBanded ? UNKNOWN : fillOf(at.child("w:tblPr")?.child("w:shd"));
  }
  return fill;
}

/** Undefined where what lies behind shows through. */
function fillOf(shading: XmlElement | undefined): string | undefined {
  const pattern = shading?.get("w:val") ?? "clear";
  if (pattern !== "clear" && pattern !== "nil")
    return pattern === "solid" ? (shading!.get("w:color") ?? UNKNOWN) : UNKNOWN;
  const fill = shading?.get("w:fill");
  return fill === "auto" ? undefined : fill;
}

/** False unless both are written as RRGGBB. */
function areAlike(a: string, b: string): boolean {
  const channel = (color: string, at: number): number => Number(`0x${color.slice(at, at + 2)}`);
  return [0, 2, 4].every((at) => Math.abs(channel(a, at) - channel(b, at)) < LEAST_CONTRAST);
}
