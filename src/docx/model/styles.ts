import { overlaid } from "../../core/document/format";
import type { CharacterFormat, Style } from "../../core/snapshot";
import type { XmlElement } from "../xml/element";
import { isOn, toggle } from "./formatting";

/** What a style or a set of direct properties says; undefined where it is silent. */
export interface Facts {
  numbered?: boolean;
  /** A border, or shading, which also shows on an empty paragraph. */
  bordered?: boolean;
  pageBreakBefore?: boolean;
  outlineLevel?: number;
  /** A tab stop draws dots or a line. */
  tabLeader?: boolean;
  underlined?: boolean;
  hidden?: boolean;
  noProof?: boolean;
  monospaced?: boolean;
}

export interface StyleFacts extends Facts {
  name: string;
  isCode?: boolean;
}

const CODE_STYLE =
  /(?<![a-z])(code|verbatim|preformatted|macro|listing|html (keyboard|sample|typewriter|variable))(?![a-z])/i;
const NOT_CODE_STYLE = /(post|postal|zip|bar|dress|area) code|code (postal|civil|of)/i;
const MONOSPACED_FONT = /courier|consolas|menlo|monaco|lucida console|\bmono\b|\bcode\b|monospace/i;
const BODY_TEXT_LEVEL = 9;

export function paragraphFacts(properties: XmlElement | undefined): Facts {
  const facts: Facts = {};
  for (const property of properties?.elements() ?? []) {
    if (property.name === "w:numPr") facts.numbered = property.value("w:numId") !== "0";
    else if (property.name === "w:pageBreakBefore") facts.pageBreakBefore = toggle(properties, property.name);
    else if (property.name === "w:outlineLvl") facts.outlineLevel = Number(property.get("w:val"));
    else if (property.name === "w:tabs") {
      if (property.elements().some((tab) => (tab.get("w:leader") ?? "none") !== "none")) facts.tabLeader = true;
    } else if (property.name === "w:pBdr") {
      facts.bordered = property.elements().some((side) => !["nil", "none"].includes(side.get("w:val") ?? ""));
    } else if (property.name === "w:shd" && !/^(auto|ffffff)$/i.test(property.get("w:fill") ?? "auto")) {
      facts.bordered = true;
    }
  }
  return facts;
}

export function runFacts(properties: XmlElement | undefined): Facts {
  const font = properties?.child("w:rFonts")?.get("w:ascii");
  const underline = properties?.value("w:u");
  return {
    underlined: underline === undefined ? undefined : underline !== "none",
    hidden: toggle(properties, "w:vanish"),
    noProof: toggle(properties, "w:noProof"),
    monospaced: font === undefined ? undefined : MONOSPACED_FONT.test(font),
  };
}

/** What a `w:rPr` turns on or off. */
export function switchesIn(properties: XmlElement | undefined): CharacterFormat {
  const [position, underline] = [properties?.value("w:vertAlign"), properties?.value("w:u")];
  return {
    bold: toggle(properties, "w:b"),
    italic: toggle(properties, "w:i"),
    smallCaps: toggle(properties, "w:smallCaps"),
    underline: underline === undefined ? undefined : underline !== "none",
    superscript: position === undefined ? undefined : position === "superscript",
    subscript: position === undefined ? undefined : position === "subscript",
  };
}

/** The styles part. Ids are localized (`Titre1`), so the rest of the product knows styles by name. */
export class StyleSheet {
  /** `w:docDefaults`, which holds where no style says otherwise. */
  readonly defaults: XmlElement | undefined;
  private readonly nodes: XmlElement[];
  private readonly byId = new Map<string, XmlElement>();
  private readonly lineages = new Map<string, XmlElement[]>();
  private readonly resolved = new Map<string, StyleFacts>();
  private readonly defaultParagraphId: string;
  private listed: Style[] | undefined;

  constructor(root: XmlElement | undefined) {
    this.nodes = root?.elements("w:style") ?? [];
    this.defaults = root?.child("w:docDefaults");
    for (const node of this.nodes) this.byId.set(idOf(node), node);
    const isDefault = (node: XmlElement): boolean => typeOf(node) === "paragraph" && isOn(node.get("w:default"));
    this.defaultParagraphId = idOf(this.nodes.find(isDefault));
  }

  get styles(): Style[] {
    return (this.listed ??= this.nodes.map((node) => {
      const { name, outlineLevel, numbered } = this.facts(idOf(node));
      const format = this.lineage(idOf(node)).reduceRight<CharacterFormat>(
        (base, style) => overlaid(base, switchesIn(style.child("w:rPr"))),
        {},
      );
      const parent = node.value("w:basedOn");
      return {
        id: idOf(node),
        name,
        type: typeOf(node),
        builtIn: !isOn(node.get("w:customStyle")),
        basedOn: parent === undefined ? undefined : this.facts(parent).name,
        outlineLevel: outlineLevel === BODY_TEXT_LEVEL ? undefined : outlineLevel,
        numbered,
        format: Object.values(format).includes(true) ? format : undefined,
      };
    }));
  }

  ofParagraph(id: string | undefined): StyleFacts {
    return this.facts(id ?? this.defaultParagraphId);
  }

  /** With what it inherits. */
  facts(id: string): StyleFacts {
    const known = this.resolved.get(id);
    if (known) return known;
    const facts: StyleFacts = { name: this.byId.get(id)?.value("w:name") ?? (id || "Normal") };
    for (const node of this.lineage(id).toReversed()) {
      const own = { ...paragraphFacts(node.child("w:pPr")), ...runFacts(node.child("w:rPr")) };
      Object.assign(facts, Object.fromEntries(Object.entries(own).filter(([, value]) => value !== undefined)));
      facts.isCode ||= isCodeStyle(node.value("w:name") ?? "");
    }
    facts.isCode ||= isCodeStyle(facts.name);
    this.resolved.set(id, facts);
    return facts;
  }

  /** A style, then the one that it is based on, and so on. Without an id, the default paragraph style's. */
  lineage(id = this.defaultParagraphId): readonly XmlElement[] {
    if (this.lineages.has(id)) return this.lineages.get(id)!;
    const lineage = new Set<XmlElement>();
    for (let node = this.byId.get(id); node && !lineage.has(node);) {
      lineage.add(node);
      const parent = node.value("w:basedOn");
      node = parent === undefined ? undefined : this.byId.get(parent);
    }
    this.lineages.set(id, [...lineage]);
    return this.lineages.get(id)!;
  }

  lineageOf(paragraph: XmlElement | undefined): readonly XmlElement[] {
    return this.lineage(paragraph?.child("w:pPr")?.value("w:pStyle"));
  }

  /** The property in force: the paragraph's own, its style's, or the document's default. */
  paragraphProperty(paragraph: XmlElement | undefined, name: string): XmlElement | undefined {
    const owners = [paragraph, ...this.lineageOf(paragraph), this.defaults?.child("w:pPrDefault")];
    return firstProperty(owners, "w:pPr", name);
  }

  /** Likewise, for a run whose own properties are `own`. */
  runProperty(own: XmlElement | undefined, paragraph: XmlElement | undefined, name: string): XmlElement | undefined {
    const id = own?.value("w:rStyle");
    const owners = [
      ...(id ? this.lineage(id) : []),
      ...this.lineageOf(paragraph),
      this.defaults?.child("w:rPrDefault"),
    ];
    return own?.child(name) ?? firstProperty(owners, "w:rPr", name);
  }

  /** From 0; undefined for body text. */
  headingLevel(paragraph: XmlElement | undefined): number | undefined {
    const level = Number(this.paragraphProperty(paragraph, "w:outlineLvl")?.get("w:val"));
    return level >= 0 && level < BODY_TEXT_LEVEL ? level : undefined;
  }
}

function firstProperty(owners: (XmlElement | undefined)[], group: string, name: string): XmlElement | undefined {
  const owner = owners.find((each) => each?.child(group)?.child(name));
  return owner?.child(group)?.child(name);
}

function idOf(style: XmlElement | undefined): string {
  return style?.get("w:styleId") ?? "";
}

function typeOf(style: XmlElement): Style["type"] {
  return (style.get("w:type") ?? "paragraph") as Style["type"];
}

function isCodeStyle(name: string): boolean {
  const words = name.replace(/([a-z])([A-Z])/g, "$1 $2");
  return CODE_STYLE.test(words) && !NOT_CODE_STYLE.test(words);
}
