import { BODY_TEXT, headingLevel } from "../../analysis/outline/headings";
import { bodyOf } from "../../core/document/paragraph";
import { OBJECT } from "../../core/snapshot";
import { textRun } from "../../docx/model/run-content";
import type { ReadDocument } from "../../docx/snapshot/read/read-document";
import { element, type XmlElement } from "../../docx/xml/element";
import { serialize } from "../../docx/xml/serialize";
import { headingRule } from "./headings";

export interface Heading {
  text: string;
  level: number;
  style: string;
  /** A writer's note, listed one level below the heading above it. */
  isNote?: boolean;
}

const TWIPS_A_LEVEL = 360;

export function headingsOf(
  { snapshot }: ReadDocument,
  sceneStyles: readonly string[],
  noteStyles: readonly string[] = [],
): Heading[] {
  const notes = new Set(noteStyles.map((name) => name.toLowerCase()));
  let lastLevel = 0;
  const levelOf = headingRule(snapshot.styles, sceneStyles);
  return bodyOf(snapshot).flatMap((paragraph) => {
    const { style, cell, text: shown } = paragraph;
    const outlineLevel = (headingLevel(snapshot, paragraph) ?? BODY_TEXT) + 1;
    const level = levelOf({ style, outlineLevel, isInTable: cell !== undefined });
    if (level === undefined && !notes.has(style.toLowerCase())) return [];
    const text = shown
      .replaceAll(OBJECT, "")
      .replace(/[\v\f]/g, " ")
      .trim();
    if (text === "") return [];
    lastLevel = level ?? lastLevel;
    return level === undefined ? { text, level: lastLevel + 1, style, isNote: true } : { text, level, style };
  });
}

/** The content of the outline's two parts. Headings keep their styles' names, and so the scenes their marks. */
export function outlineParts(headings: readonly Heading[]): { document: string; styles: string } {
  const valued = (name: string, value: string | number): XmlElement => element(name, { "w:val": String(value) });
  const ids = new Map([...new Set(headings.map(({ style }) => style))].map((name, index) => [name, `Outline${index}`]));
  const styles = [...ids].map(([name, id]) =>
    element("w:style", { "w:type": "paragraph", "w:styleId": id }, [valued("w:name", name), element("w:qFormat")]),
  );
  // Levels are set on each paragraph, since a style can serve at several.
  const paragraphs = headings.map(({ text, level, style, isNote }) =>
    element("w:p", {}, [
      element("w:pPr", {}, [
        valued("w:pStyle", ids.get(style)!),
        element("w:spacing", { "w:before": level === 1 ? "200" : "60" }),
        element("w:ind", { "w:left": String((level - 1) * TWIPS_A_LEVEL) }),
        valued("w:outlineLvl", isNote ? BODY_TEXT : level - 1),
      ]),
      textRun(text, isNote || level === 1 ? element("w:rPr", {}, [element(isNote ? "w:i" : "w:b")]) : undefined),
    ]),
  );
  return { document: serialize(element("w:body").setChildren(paragraphs)), styles: styles.map(serialize).join("") };
}
