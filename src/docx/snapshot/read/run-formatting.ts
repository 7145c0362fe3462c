import type { CharacterFormat } from "../../../core/snapshot";
import { runFacts, type StyleFacts, type StyleSheet, switchesIn } from "../../model/styles";
import { XmlElement } from "../../xml/element";

export interface RunFormatting {
  format: CharacterFormat;
  hidden: boolean;
  verbatim: boolean;
  monospaced: boolean;
  underlined: boolean;
}

const NO_FORMAT: CharacterFormat = Object.freeze({});

/** Reads a run's direct formatting, and what follows from it together with its styles. */
export class RunFormats {
  private readonly known = new Map<StyleFacts, Map<string, RunFormatting>>();

  constructor(private readonly styles: StyleSheet) {}

  of(properties: XmlElement | undefined, paragraphStyle: StyleFacts): RunFormatting {
    // Few runs differ, so they are told apart by their unparsed attributes, and those alike share the answer.
    let key = "";
    if (properties) {
      for (const node of properties.children) if (node instanceof XmlElement) key += node.name + node.attributeSource;
    }
    let ofStyle = this.known.get(paragraphStyle);
    if (!ofStyle) this.known.set(paragraphStyle, (ofStyle = new Map()));
    let formatting = ofStyle.get(key);
    if (!formatting) ofStyle.set(key, (formatting = readFormatting(properties, paragraphStyle, this.styles)));
    return formatting;
  }
}

function readFormatting(
  properties: XmlElement | undefined,
  paragraphStyle: StyleFacts,
  styles: StyleSheet,
): RunFormatting {
  const styleId = properties?.value("w:rStyle");
  const style = styleId === undefined ? undefined : styles.facts(styleId);
  const direct = properties && runFacts(properties);
  return {
    format: properties ? readFormat(properties, style?.name) : NO_FORMAT,
    hidden: direct?.hidden ?? style?.hidden ?? paragraphStyle.hidden ?? false,
    verbatim: Boolean(
      style?.isCode || paragraphStyle.isCode || (direct?.noProof ?? style?.noProof ?? paragraphStyle.noProof),
    ),
    underlined: direct?.underlined ?? style?.underlined ?? paragraphStyle.underlined ?? false,
    monospaced: direct?.monospaced ?? style?.monospaced ?? paragraphStyle.monospaced ?? false,
  };
}

function readFormat(properties: XmlElement, style: string | undefined): CharacterFormat {
  const highlight = properties.value("w:highlight");
  const color = properties.value("w:color");
  return {
    style,
    ...switchesIn(properties),
    highlight: highlight === "none" ? undefined : highlight,
    color: color === undefined || color === "auto" ? undefined : `#${color.toUpperCase()}`,
    language: properties.value("w:lang"),
  };
}
