import { alphabetic, type Numeral, roman } from "../../core/helpers/numerals";
import type { ListNumber } from "../../core/snapshot";
import type { XmlElement } from "../xml/element";
import type { StyleSheet } from "./styles";

const LEVELS = 9;

const FORMATS = new Map<string, Numeral>([
  ["lowerLetter", alphabetic],
  ["upperLetter", (value) => alphabetic(value)?.toUpperCase()],
  ["lowerRoman", roman],
  ["upperRoman", (value) => roman(value)?.toUpperCase()],
]);

/** What a paragraph's own properties say of its list. Its style may say the rest. */
export interface ListRequest {
  style?: string;
  listId?: string;
  level?: string;
}

export interface CountedItem extends ListNumber {
  count: number;
  /** The level's `w:lvlText`, such as "%1.%2". */
  pattern: string;
  /** The paragraph properties that the level gives. */
  properties?: XmlElement;
}

export function listRequestOf(properties: XmlElement | undefined): ListRequest {
  const own = properties?.child("w:numPr");
  return { style: properties?.value("w:pStyle"), listId: own?.value("w:numId"), level: own?.value("w:ilvl") };
}

/** Counts a document's numbered paragraphs, which have to be given in order (ECMA-376 §17.9). */
export class Numbering {
  private readonly lists: Map<string | undefined, XmlElement>;
  private readonly definitions: Map<string | undefined, XmlElement>;
  /** Lists that share a definition count on from each other. */
  private readonly counters = new Map<XmlElement, (number | undefined)[]>();
  private readonly restarted = new Set<XmlElement>();

  constructor(
    root: XmlElement | undefined,
    private readonly styles: StyleSheet,
  ) {
    const byId = (name: string): Map<string | undefined, XmlElement> =>
      new Map(root?.elements(name).map((node) => [node.get(`${name}Id`), node]));
    this.lists = byId("w:num");
    this.definitions = byId("w:abstractNum");
  }

  next(request: ListRequest): CountedItem | undefined {
    const lineage = this.styles.lineage(request.style);
    const inherited = (name: string): string | undefined =>
      lineage.map((style) => style.child("w:pPr")?.child("w:numPr")?.value(name)).find(Boolean);
    const list = this.lists.get(request.listId ?? inherited("w:numId"));
    const definition = list && this.definitionOf(list);
    if (!definition) return undefined;
    // A level that names the paragraph's style outranks the level that the style names (§17.9.23).
    const linked = definition
      .elements("w:lvl")
      .find((node) => request.style && node.value("w:pStyle") === request.style);
    const level = Number(request.level ?? linked?.get("w:ilvl") ?? inherited("w:ilvl") ?? 0);
    if (!(level >= 0 && level < LEVELS)) return undefined;
    const at = (index: number) => (node: XmlElement) => Number(node.get("w:ilvl")) === index;
    const overrideAt = (index: number): XmlElement | undefined => list.elements("w:lvlOverride").find(at(index));
    const levelAt = (index: number): XmlElement | undefined =>
      overrideAt(index)?.child("w:lvl") ?? definition.elements("w:lvl").find(at(index));
    const startAt = (index: number): number =>
      Number(overrideAt(index)?.value("w:startOverride") ?? levelAt(index)?.value("w:start") ?? 0);
    const own = levelAt(level);
    if (!own) return undefined;

    const counts = this.counters.get(definition) ?? [];
    // A deeper level starts again, unless it does so only after a higher level than this one, or never (§17.9.10).
    for (let index = level + 1; index < counts.length; index++) {
      if (level < Number(levelAt(index)?.value("w:lvlRestart") ?? LEVELS)) counts[index] = undefined;
    }
    const restart = overrideAt(level)?.child("w:startOverride");
    const startsHere = counts[level] === undefined || (restart !== undefined && !this.restarted.has(restart));
    if (restart) this.restarted.add(restart);
    for (let index = 0; index < level; index++) counts[index] ??= startAt(index);
    counts[level] = startsHere ? startAt(level) : counts[level]! + 1;
    this.counters.set(definition, counts);

    const [format = "decimal", pattern = ""] = [own.value("w:numFmt"), own.value("w:lvlText")];
    const textAt = (index: number): string =>
      numberText(counts[index] ?? startAt(index), own.child("w:isLgl") ? "decimal" : levelAt(index)?.value("w:numFmt"));
    const label =
      format === "bullet" ? pattern.trim() && "•" : pattern.replace(/%([1-9])/g, (_, digit) => textAt(digit - 1));
    const path = Array.from({ length: level + 1 }, (_, index) => textAt(index));
    return { label, level, format, path, pattern, count: counts[level], properties: own.child("w:pPr") };
  }

  /** A definition can stand for that of a list style. */
  private definitionOf(list: XmlElement): XmlElement | undefined {
    const definition = this.definitions.get(list.value("w:abstractNumId"));
    const style = definition?.value("w:numStyleLink");
    return (style && [...this.definitions.values()].find((each) => each.value("w:styleLink") === style)) || definition;
  }
}

function numberText(value: number, format = "decimal"): string {
  if (format === "none" || format === "bullet") return "";
  return FORMATS.get(format)?.(value) ?? String(value).padStart(format === "decimalZero" ? 2 : 1, "0");
}
