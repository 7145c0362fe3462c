import { addTo } from "../../core/helpers/collections";
import type { Cell } from "../../data/tables/cell";
import { isFalse } from "../../data/values/spreadsheet-words";
import { markupOf, type Region, type Row } from "../../fields/document/markup";
import { piecesByRegion } from "../../fields/document/survey";
import type { Piece } from "../../fields/pieces";
import { columnsShownBy } from "./binding";
import { saysNo } from "./list-shape";
import type { RecordCursor } from "./record-cursor";

/** A group's size, and which rows outside regions are repeated for each of its records. */
export interface Group {
  size: number;
  /** What it shows where nothing is repeated. */
  shared: readonly Cell[];
  repeats(row: Row): boolean;
}

/** What a region holds. Its pieces and tables are those outside its inner regions. */
export interface RegionOutline {
  pieces: Piece[];
  hasTables: boolean;
  inner: Set<Region>;
}

export function outlineRegions(stories: readonly Piece[][]): Map<Region, RegionOutline> {
  const outlines = new Map<Region, RegionOutline>();
  for (const { piece, regions } of stories.flatMap((story) => piecesByRegion(story))) {
    for (const [depth, region] of regions.entries()) {
      if (!outlines.has(region)) outlines.set(region, { pieces: [], hasTables: false, inner: new Set() });
      const outline = outlines.get(region)!;
      if (depth < regions.length - 1) outline.inner.add(regions[depth + 1]!);
      else if (markupOf(piece)?.role === "table") outline.hasTables = true;
      else outline.pieces.push(piece);
    }
  }
  return outlines;
}

/** Repeats the regions and rows of one document, moving the cursor to the item or record of each copy. */
export class Repeater {
  /** The offsets of the group's records that belong to the current place. */
  private lines: number[];
  private depth = 0;

  constructor(
    private readonly cursor: RecordCursor,
    private readonly outlines: ReadonlyMap<Region, RegionOutline>,
    private readonly group: Group | undefined,
  ) {
    this.lines = Array.from({ length: group?.size ?? 0 }, (_, offset) => offset);
    cursor.groupValues = group?.shared;
  }

  /** A list of the region's name feeds it; failing that the group does; with neither it is shown once, unless a column of that name says no. */
  region(region: Region, evaluate: () => void): void {
    if (this.cursor.forEachItem(region.name, evaluate)) return;
    const value = (): Cell | undefined => this.cursor.value(region.name);
    const isWanted = (): boolean => value() === undefined || !saysNo(value()!);
    if (!this.group || this.cursor.isInList) return isWanted() ? evaluate() : undefined;
    // A group often gives a value on only some of its lines, so a blank counts only if all are blank.
    let isWantedByAny = false;
    this.repeat(this.eachLine(), () => (isWantedByAny ||= isWanted()));
    if (!isWantedByAny) return;
    const copies = this.isHeading(region) ? this.subgroups(region) : this.eachLine();
    this.repeat(copies, () => isFalse(value()?.text ?? "") || evaluate());
  }

  row(row: Row, evaluate: () => void): void {
    if (this.depth === 0 && !this.cursor.isInList && this.group?.repeats(row)) this.repeat(this.eachLine(), evaluate);
    else evaluate();
  }

  private eachLine(): number[][] {
    return this.lines.map((offset) => [offset]);
  }

  private repeat(copies: readonly number[][], evaluate: () => void): void {
    const { cursor, lines } = this;
    const { offset, groupValues } = cursor;
    cursor.groupValues = undefined;
    this.depth++;
    for (const copy of copies) {
      this.lines = copy;
      cursor.offset = copy[0]!;
      evaluate();
    }
    this.depth--;
    this.lines = lines;
    cursor.offset = offset;
    cursor.groupValues = groupValues;
  }

  /** It stands over lines that another region lists: one inside it, or one beside the whole tables that it holds. */
  private isHeading(region: Region): boolean {
    const { inner, hasTables } = this.outlines.get(region)!;
    const takesLines = ({ name }: Region): boolean => !this.cursor.binding.shape.list(name);
    if (inner.size > 0) return [...inner].some(takesLines);
    return hasTables && [...this.outlines].some(([other, outline]) => !outline.hasTables && takesLines(other));
  }

  /** The lines, by the values that the region itself shows. A blank goes on with the line before. */
  private subgroups(region: Region): number[][] {
    const { binding, recordAt } = this.cursor;
    const columns = columnsShownBy(this.outlines.get(region)!.pieces, binding);
    const subgroups = new Map<string, number[]>();
    let current: string[] | undefined;
    for (const offset of this.lines) {
      const values = columns.map((column) => binding.table.rows[recordAt(offset)! - 1]![column]!.text.trim());
      if (!current || values.some((value, index) => value !== "" && value !== current![index])) current = values;
      const key = JSON.stringify(current);
      addTo(subgroups, key, offset);
    }
    return [...subgroups.values()];
  }
}
