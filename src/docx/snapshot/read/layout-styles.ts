import type { ParagraphLayout } from "../../../core/snapshot";
import { isOn, pointsOf, toggle } from "../../model/formatting";
import type { StyleSheet } from "../../model/styles";
import { XmlElement } from "../../xml/element";

/** Line spacing is a multiple of the font's height, unless it is a length, exact or least. */
interface Formatting extends Omit<ParagraphLayout, "lineHeight" | "lineRule"> {
  line: number;
  lineRule: string;
}

/** What holds where a file says nothing (ECMA-376 §17.3.1.33, §17.3.2.38). */
const UNFORMATTED: Formatting = {
  alignment: "left",
  fontSize: 10,
  spaceBefore: 0,
  spaceAfter: 0,
  line: 240,
  lineRule: "auto",
};
const ALIGNMENTS: Record<string, ParagraphLayout["alignment"]> = { center: "center", right: "right", end: "right" };
const LAYOUT_PROPERTIES = new Set([
  "w:pStyle",
  "w:jc",
  "w:spacing",
  "w:tabs",
  "w:ind",
  "w:contextualSpacing",
  "w:pageBreakBefore",
  "w:framePr",
]);
const TWIPS_A_POINT = 20;
const SINGLE_SPACING = 240;
/** A line of Times or Arial is this much higher than their size, and one of most other fonts a little more. */
const LEADING = 1.15;
/** What Word gives for "Auto" spacing, in points. */
const AUTO_SPACING = 14;

/** Works out a paragraph's layout from the defaults, its table's style, its own style and its direct formatting. */
export class LayoutStyles {
  private readonly known = new Map<string, ParagraphLayout>();
  private readonly defaults: Formatting;

  constructor(private readonly styles: StyleSheet) {
    const { defaults } = styles;
    this.defaults = overlaid(
      UNFORMATTED,
      defaults?.child("w:pPrDefault")?.child("w:pPr"),
      defaults?.child("w:rPrDefault")?.child("w:rPr"),
    );
  }

  /** `run` gives the font size; without one, the paragraph mark does. */
  layoutOf(paragraph: XmlElement, run: XmlElement | undefined, isInTable: boolean): ParagraphLayout {
    const properties = paragraph.child("w:pPr");
    const runProperties = (run ?? properties)?.child("w:rPr");
    const tableStyle = isInTable ? paragraph.ancestor("w:tbl")?.child("w:tblPr")?.child("w:tblStyle") : undefined;
    // Few paragraphs differ, so they are told apart by their unparsed attributes.
    let key = (tableStyle?.attributeSource ?? "") + (runProperties?.child("w:sz")?.attributeSource ?? "");
    const markHidden = toggle(properties?.child("w:rPr"), "w:vanish");
    if (markHidden) key += "hidden";
    const allCaps = toggle(runProperties, "w:caps");
    if (allCaps !== undefined) key += `caps${allCaps}`;
    for (const node of properties?.children ?? []) {
      if (node instanceof XmlElement && LAYOUT_PROPERTIES.has(node.name)) key += node.name + node.attributeSource;
    }
    let layout = this.known.get(key);
    if (!layout) {
      const ofTable = tableStyle ? this.styles.lineage(tableStyle.get("w:val") ?? "") : [];
      const styled = [...this.styles.lineageOf(paragraph), ...ofTable].reduceRight(
        (base, style) => overlaid(base, style.child("w:pPr"), style.child("w:rPr")),
        this.defaults,
      );
      layout = withLineHeight(overlaid(styled, properties, runProperties));
      if (layout.autoSpaceBefore) layout.spaceBefore = AUTO_SPACING;
      if (layout.autoSpaceAfter) layout.spaceAfter = AUTO_SPACING;
      if (markHidden || this.styles.ofParagraph(properties?.value("w:pStyle")).hidden) layout.markHidden = true;
      this.known.set(key, layout);
    }
    return layout;
  }
}

function overlaid(base: Formatting, paragraph: XmlElement | undefined, run: XmlElement | undefined): Formatting {
  const result = { ...base, fontSize: Number(run?.value("w:sz")) / 2 || base.fontSize };
  const allCaps = toggle(run, "w:caps");
  if (allCaps !== undefined) result.allCaps = allCaps;
  for (const node of paragraph?.elements() ?? []) {
    if (node.name === "w:jc") result.alignment = ALIGNMENTS[node.get("w:val") ?? ""] ?? "left";
    else if (node.name === "w:framePr") result.framed = true;
    else if (node.name === "w:tabs") result.hasTabStops = true;
    else if (node.name === "w:contextualSpacing") result.contextualSpacing = isOn(node.get("w:val") ?? "1");
    else if (node.name === "w:pageBreakBefore") result.pageBreakBefore = isOn(node.get("w:val") ?? "1");
    else if (node.name === "w:ind") {
      const hanging = pointsOf(node.get("w:hanging"));
      if (/Chars="-?[1-9]/.test(node.attributeSource)) result.hasIndentInCharacters = true;
      result.leftIndent = pointsOf(node.get("w:left") ?? node.get("w:start")) ?? base.leftIndent;
      result.firstLineIndent = hanging
        ? -hanging
        : (pointsOf(node.get("w:firstLine")) ?? hanging ?? base.firstLineIndent);
    } else if (node.name === "w:spacing") {
      result.spaceBefore = spaceOf(node, "w:before") ?? base.spaceBefore;
      result.spaceAfter = spaceOf(node, "w:after") ?? base.spaceAfter;
      // "Auto" is inherited by itself: a space in points does not turn it off.
      const [autoBefore, autoAfter] = [node.get("w:beforeAutospacing"), node.get("w:afterAutospacing")];
      if (autoBefore !== undefined) result.autoSpaceBefore = isOn(autoBefore);
      if (autoAfter !== undefined) result.autoSpaceAfter = isOn(autoAfter);
      const overlays = (side: string): boolean =>
        node.get(side) !== undefined && node.get(`${side}Autospacing`) === undefined;
      if ((base.autoSpaceBefore && overlays("w:before")) || (base.autoSpaceAfter && overlays("w:after")))
        result.hasDisputedSpace = true;
      const line = Math.abs(Number(node.get("w:line")));
      if (line > 0) Object.assign(result, { line, lineRule: node.get("w:lineRule") ?? "auto" });
    }
  }
  return result;
}

function spaceOf(spacing: XmlElement, side: "w:before" | "w:after"): number | undefined {
  const points = pointsOf(spacing.get(side)) ?? -1;
  return points >= 0 ? points : undefined;
}

function withLineHeight({ line, lineRule, ...layout }: Formatting): ParagraphLayout {
  const single = layout.fontSize * LEADING;
  const length = line / TWIPS_A_POINT;
  if (lineRule === "exact") return { ...layout, lineRule, lineHeight: length };
  if (lineRule === "atLeast") return { ...layout, lineRule, lineHeight: Math.max(single, length) };
  return { ...layout, lineHeight: (single * line) / SINGLE_SPACING };
}
