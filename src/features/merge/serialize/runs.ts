import { memoize } from "../../../core/helpers/collections";
import { CODE_ELEMENT } from "../../../docx/edit/fields";
import { setProperty } from "../../../docx/model/formatting";
import { element, type XmlElement } from "../../../docx/xml/element";
import { escapeAttribute, escapeText } from "../../../docx/xml/escape";
import { serialize } from "../../../docx/xml/serialize";
import { formatOf, type RunFormat } from "../../../fields/document/markup";
import type { Text } from "../../../fields/pieces";

const BREAKS = /[\t\n\v]/;
const LONG_TEXT = 32;

/** Long text is mostly the template's own, and so the same in every copy. */
const longTextXml = memoize((text) => contentXml(text, "w:t"));

function contentXml(text: string, tag: string): string {
  const plain = (part: string): string => part && `<${tag} xml:space="preserve">${escapeText(part)}</${tag}>`;
  if (!BREAKS.test(text)) return plain(text);
  const parts = text.split(/([\t\n\v])/);
  return parts.map((part) => (part === "\t" ? "<w:tab/>" : BREAKS.test(part) ? "<w:br/>" : plain(part))).join("");
}

/** Collects the content of a paragraph, putting neighbours of the same format into one run. */
export class RunWriter {
  private xml = "";
  private openRun: string | undefined;

  inRun(content: string, format: RunFormat | undefined): void {
    const properties = format?.xml ?? "";
    if (this.openRun !== properties) this.between(`<w:r>${properties}`);
    this.openRun = properties;
    this.xml += content;
  }

  /** Other readers than Word expect each field character in a run of its own. */
  inOwnRun(content: string, format: RunFormat | undefined): void {
    this.between(`<w:r>${format?.xml ?? ""}${content}</w:r>`);
  }

  between(xml: string): void {
    this.xml += this.openRun === undefined ? xml : `</w:r>${xml}`;
    this.openRun = undefined;
  }

  text(piece: Text, isCode: boolean): void {
    const { text, font } = piece;
    if (text === "") return;
    const format = font ? withFont(formatOf(piece), font) : formatOf(piece);
    if (font?.name && /^[\uF000-\uF0FF]$/.test(text)) {
      const code = text.charCodeAt(0).toString(16).toUpperCase();
      return this.inRun(`<w:sym w:font="${escapeAttribute(font.name)}" w:char="${code}"/>`, format);
    }
    this.inRun(
      isCode || text.length < LONG_TEXT ? contentXml(text, isCode ? CODE_ELEMENT : "w:t") : longTextXml(text),
      format,
    );
  }

  finish(): string {
    this.between("");
    return this.xml;
  }
}

export function withProperties(format: RunFormat | undefined, added: readonly XmlElement[]): RunFormat {
  const properties = format?.properties?.clone() ?? element("w:rPr");
  for (const property of added) setProperty(properties, property.clone());
  return { xml: serialize(properties), properties };
}

function withFont(format: RunFormat | undefined, { name, size }: NonNullable<Text["font"]>): RunFormat {
  const fonts = name && element("w:rFonts", { "w:ascii": name, "w:hAnsi": name, "w:eastAsia": name, "w:cs": name });
  const points = size && element("w:sz", { "w:val": String(Math.min(3276, Math.max(2, Math.round(size * 2)))) });
  return withProperties(
    format,
    [fonts, points].filter((property) => typeof property === "object"),
  );
}
