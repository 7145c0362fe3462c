import { sum } from "../../../core/helpers/collections";
import { isOn, toggle } from "../../../docx/model/formatting";
import { isDeletedRow } from "../../../docx/model/range";
import type { StyleSheet } from "../../../docx/model/styles";
import { childrenOf } from "../../../docx/model/walk";
import type { XmlElement } from "../../../docx/xml/element";
import type { Block, Cell, Css, Table } from "./blocks";
import { attribute, borderOf, cssPoints, eachSide, isSet, type Layers, property, shadingOf, type Side } from "./css";

/** What the text in a cell takes from it. */
export interface Surroundings {
  /** The table's style, and the parts of it that hold for this cell. */
  styles: readonly XmlElement[];
  shading?: string;
}

type Edges = Record<Side, boolean>;

/** The bits of `w:tblLook`'s value, which older files have in place of its attributes. */
const STYLE_OPTIONS = { firstRow: 0x20, lastRow: 0x40, firstColumn: 0x80, lastColumn: 0x100, noHBand: 0x200 };
const OTHER_NAMES = { top: "top", bottom: "bottom", left: "start", right: "end" };

/** `readCell` is called for each cell in document order. */
export function readTable(
  table: XmlElement,
  sheet: StyleSheet,
  outer: Surroundings,
  readCell: (cell: XmlElement, surroundings: Surroundings) => Block[],
): Table {
  const own = table.child("w:tblPr");
  const styles = sheet.lineage(own?.value("w:tblStyle") ?? "");
  const layers = [own, ...styles.map((style) => style.child("w:tblPr"))];
  const widths = (table.child("w:tblGrid")?.elements("w:gridCol") ?? []).map((column) => cssPoints(column.get("w:w")));
  const sourceRows = childrenOf(table, "row").filter((row) => !isDeletedRow(row));
  /** The last cell to start in each column, which a vertically merged one below it continues. */
  const above = new Map<number, Cell>();

  const rows = sourceRows.map((row, rowIndex) => {
    const skipped = Number(row.child("w:trPr")?.value("w:gridBefore")) || 0;
    const cells: Cell[] = skipped > 0 ? [{ blocks: [], css: {}, columnSpan: skipped, rowSpan: 1 }] : [];
    const sourceCells = childrenOf(row, "cell").filter((cell) => !cell.child("w:tcPr")?.child("w:cellDel"));
    let column = skipped;
    sourceCells.forEach((source, index) => {
      const properties = source.child("w:tcPr");
      const [start, columnSpan] = [column, Number(properties?.value("w:gridSpan")) || 1];
      column += columnSpan;
      const [bottom, right] = [rowIndex === sourceRows.length - 1, index === sourceCells.length - 1];
      const edges = { top: rowIndex === 0, bottom, left: index === 0, right };
      const inForce = stylesInForce(styles, own?.child("w:tblLook"), edges, rowIndex);
      const cellLayers = [properties, ...inForce.map((style) => style.child("w:tcPr"))];
      const css = cellCss(cellLayers, [row.child("w:tblPrEx"), ...layers], edges);
      const merge = properties?.child("w:vMerge");
      const continued = merge && merge.get("w:val") !== "restart" ? above.get(start) : undefined;
      if (continued) {
        continued.rowSpan++;
        continued.css["border-bottom"] = css["border-bottom"];
        return;
      }
      const share = sum(widths.slice(start, column)) / sum(widths);
      cells.push({
        blocks: readCell(source, { styles: inForce, shading: css["background-color"] ?? outer.shading }),
        css: { width: share > 0 ? `${Math.round(share * 100)}%` : undefined, ...css },
        columnSpan,
        rowSpan: 1,
        isHeader: toggle(row.child("w:trPr"), "w:tblHeader"),
      });
      above.set(start, cells.at(-1)!);
    });
    return cells;
  });
  return { kind: "table", rows, css: tableCss(layers, sum(widths)), isRightToLeft: isSet(layers, "w:bidiVisual") };
}

/** As wide as in the letter, but no wider than a phone's screen. */
function tableCss(layers: Layers, width: number): Css {
  const alignment = attribute(layers, "w:jc", "w:val") ?? "";
  return {
    "border-collapse": "collapse",
    width: width > 0 ? "100%" : undefined,
    "max-width": width > 0 ? `${Math.round(width)}pt` : undefined,
    "margin-left": /^(center|right|end)$/.test(alignment) ? "auto" : undefined,
    "margin-right": alignment === "center" ? "auto" : undefined,
  };
}

/** A style's formats for the header row, the first column and so on, strongest first, and then the style itself. */
function stylesInForce(
  styles: readonly XmlElement[],
  options: XmlElement | undefined,
  edges: Edges,
  rowIndex: number,
): XmlElement[] {
  const has = (name: keyof typeof STYLE_OPTIONS): boolean => {
    const value = options?.get(`w:${name}`);
    return value ? isOn(value) : (parseInt(options?.get("w:val") ?? "0", 16) & STYLE_OPTIONS[name]) !== 0;
  };
  const band = rowIndex - (has("firstRow") ? 1 : 0);
  const types = [
    edges.top && has("firstRow") && "firstRow",
    edges.bottom && has("lastRow") && "lastRow",
    edges.left && has("firstColumn") && "firstCol",
    edges.right && has("lastColumn") && "lastCol",
    band >= 0 && !has("noHBand") && `band${(band % 2) + 1}Horz`,
  ];
  const parts = styles.flatMap((style) => style.elements("w:tblStylePr"));
  return [...types.flatMap((type) => parts.filter((part) => part.get("w:type") === type)), ...styles];
}

function cellCss(cell: Layers, table: Layers, edges: Edges): Css {
  const sideOf = (layers: Layers, group: string, side: Side): XmlElement | undefined => {
    const groups = layers.map((layer) => layer?.child(group));
    return property(groups, `w:${side}`) ?? property(groups, `w:${OTHER_NAMES[side]}`);
  };
  const isAcross = (side: Side): boolean => side === "top" || side === "bottom";
  const tableBorders = table.map((layer) => layer?.child("w:tblBorders"));
  const tableBorder = (side: Side): XmlElement | undefined =>
    edges[side] ? sideOf(table, "w:tblBorders", side) : property(tableBorders, `w:inside${isAcross(side) ? "H" : "V"}`);
  const padding = (side: Side): string => {
    const margin = sideOf(cell, "w:tcMar", side) ?? sideOf(table, "w:tblCellMar", side);
    return `${margin ? cssPoints(margin.get("w:w")) : isAcross(side) ? 0 : 5.4}pt`;
  };
  const alignment = attribute(cell, "w:vAlign", "w:val");
  return {
    padding: Object.values(eachSide("padding", padding)).join(" "),
    "vertical-align": alignment === "center" ? "middle" : alignment === "bottom" ? "bottom" : "top",
    "background-color": shadingOf([...cell, ...table]),
    ...eachSide("border", (side) => borderOf(sideOf(cell, "w:tcBorders", side) ?? tableBorder(side))),
  };
}
