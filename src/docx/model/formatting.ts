import { element, XmlElement } from "../xml/element";

const inOrder = (names: string): string[] => names.split(" ").map((name) => `w:${name}`);

/** The schema fixes the order of these elements' children (ECMA-376 §17.3), and Word refuses files that break it. */
const CHILD_ORDER: Record<string, string[]> = {
  "w:rPr": [
    ...inOrder(
      "ins del moveFrom moveTo rStyle rFonts b bCs i iCs caps smallCaps strike dstrike outline shadow emboss imprint " +
        "noProof snapToGrid vanish webHidden color spacing w kern position sz szCs highlight u effect bdr shd " +
        "fitText vertAlign rtl cs em lang eastAsianLayout specVanish oMath",
    ),
    "*",
    "w:rPrChange",
  ],
  "w:pPr": inOrder(
    "pStyle keepNext keepLines pageBreakBefore framePr widowControl numPr suppressLineNumbers pBdr shd tabs " +
      "suppressAutoHyphens kinsoku wordWrap overflowPunct topLinePunct autoSpaceDE autoSpaceDN bidi adjustRightInd " +
      "snapToGrid spacing ind contextualSpacing mirrorIndents suppressOverlap jc textDirection textAlignment " +
      "textboxTightWrap outlineLvl divId cnfStyle rPr sectPr pPrChange",
  ),
  "w:sectPr": inOrder(
    "headerReference footerReference footnotePr endnotePr type pgSz pgMar paperSrc pgBorders lnNumType pgNumType " +
      "cols formProt vAlign noEndnote titlePg textDirection bidi rtlGutter docGrid printerSettings sectPrChange",
  ),
  "w:tcPr": inOrder(
    "cnfStyle tcW gridSpan hMerge vMerge tcBorders shd noWrap tcMar textDirection tcFitText vAlign hideMark headers " +
      "cellIns cellDel cellMerge tcPrChange",
  ),
  "w:footnotePr": inOrder("pos numFmt numStart numRestart footnote"),
  "w:endnotePr": inOrder("pos numFmt numStart numRestart endnote"),
};

/** An on/off property: undefined if absent, and on if present without a value. */
export function toggle(properties: XmlElement | undefined, name: string): boolean | undefined {
  const node = properties?.child(name);
  return node && isOn(node.get("w:val") ?? "1");
}

export function isOn(value: string | undefined): boolean {
  return value === "1" || value === "true" || value === "on";
}

/** Puts a child into the properties of a run, paragraph or section at its place, replacing one of the same name. */
export function setProperty(properties: XmlElement, property: XmlElement): void {
  const existing = properties.child(property.name);
  if (existing) return existing.replaceWith(property);
  const order = CHILD_ORDER[properties.name] ?? [];
  const rank = (name: string): number => order.indexOf(order.includes(name) ? name : "*");
  const own = rank(property.name);
  const next = properties.children.findIndex((node) => node instanceof XmlElement && rank(node.name) > own);
  properties.insert(next < 0 ? properties.children.length : next, property);
}

/** The child of that name, added at its place if it is missing. */
export function ensureProperty(properties: XmlElement, name: string): XmlElement {
  if (!properties.child(name)) setProperty(properties, element(name));
  return properties.child(name)!;
}

/** The `w:rPr` of a run or paragraph mark, or the `w:pPr` of a paragraph; added if missing. */
export function ensureProperties(owner: XmlElement, name: "w:rPr" | "w:pPr"): XmlElement {
  const existing = owner.child(name);
  if (existing) return existing;
  const created = element(name);
  if (owner.name === "w:pPr") setProperty(owner, created);
  else owner.insert(0, created);
  return created;
}

const POINTS_IN: Record<string, number> = { pt: 1, pc: 12, pi: 12, in: 72, cm: 72 / 2.54, mm: 72 / 25.4 };

/** A length in twips or, as Strict files write it, with its unit. */
export function pointsOf(length = ""): number | undefined {
  const unit = POINTS_IN[length.slice(-2)];
  const points = unit ? parseFloat(length) * unit : parseFloat(length) / 20;
  return Number.isNaN(points) ? undefined : points;
}
