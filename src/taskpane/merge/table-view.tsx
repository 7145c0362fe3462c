import { Button, makeStyles, tokens, typographyStyles } from "@fluentui/react-components";
import { memo, useMemo, useState, type ReactElement } from "react";
import { counted } from "../../core/report/report";
import type { Cell, DataTable } from "../../data/tables/table";
import { ViewHeading } from "../shell/controls/headings";
import { TabLayout } from "../shell/frame/tab-layout";
import { useMerge } from "./merge-controller";

const ROW_HEIGHT = 24;
const ROWS_BEYOND_VIEW = 10;
const ROWS_MEASURED = 100;
const LONGEST_SHOWN = 500;
const RULE = `inset -1px -1px 0 ${tokens.colorNeutralStroke2}`;

const useStyles = makeStyles({
  heading: { padding: "12px" },
  scroller: {
    flex: "1 1 0",
    overflow: "auto",
    overflowAnchor: "none",
    // Room for the focus ring, which the sticky headings would cover.
    margin: "0 2px 2px",
    borderTop: `1px solid ${tokens.colorNeutralStroke2}`,
  },
  table: {
    ...typographyStyles.caption1,
    tableLayout: "fixed",
    minWidth: "100%",
    borderSpacing: 0,
    "& th, & td": {
      height: `${ROW_HEIGHT}px`,
      padding: "0 6px",
      boxSizing: "border-box",
      boxShadow: RULE,
      overflow: "hidden",
      whiteSpace: "nowrap",
      textOverflow: "ellipsis",
      textAlign: "start",
    },
    "& th": { position: "sticky", backgroundColor: tokens.colorNeutralBackground3 },
    "& thead th": { top: 0, zIndex: 1, fontWeight: tokens.fontWeightSemibold },
    "& thead th:first-child": { left: 0, zIndex: 2 },
    "& tbody th": { left: 0, fontWeight: tokens.fontWeightRegular, color: tokens.colorNeutralForeground3 },
    "& th:first-child, & td[data-number]": { textAlign: "end", fontVariantNumeric: "tabular-nums" },
  },
});

function widthFor(characters: number): number {
  return Math.min(220, 16 + 7 * characters);
}

/** Draws only the rows in view. */
export function TableView({ table }: { table: DataTable }): ReactElement {
  const styles = useStyles();
  const controller = useMerge();
  const { columns, rows } = table;
  const [topRow, setTopRow] = useState(0);
  const widths = useMemo(() => {
    const sample = [...rows.slice(0, ROWS_MEASURED), ...rows.slice(-ROWS_MEASURED)];
    const longest = columns.map((name, at) => Math.max(name.length + 1, ...sample.map((row) => row[at]!.text.length)));
    return [String(rows.length).length + 1, ...longest].map(widthFor);
  }, [columns, rows]);
  const first = Math.max(0, topRow - ROWS_BEYOND_VIEW);
  const end = Math.min(rows.length, topRow + Math.ceil(screen.height / ROW_HEIGHT) + ROWS_BEYOND_VIEW);

  return (
    <TabLayout bare footer={<Button onClick={() => controller.showForm()}>Back</Button>}>
      <div className={styles.heading}>
        <ViewHeading onBack={() => controller.showForm()}>
          {counted(rows.length, "record")}, {counted(columns.length, "column")}
        </ViewHeading>
      </div>
      <div
        className={styles.scroller}
        role="region"
        aria-label="The data"
        tabIndex={0}
        onScroll={({ currentTarget }) => setTopRow(Math.floor(currentTarget.scrollTop / ROW_HEIGHT))}
      >
        <table
          className={styles.table}
          style={{ width: widths.reduce((sum, width) => sum + width) }}
          aria-rowcount={rows.length + 1}
        >
          <thead>
            <tr aria-rowindex={1}>
              {["#", ...columns].map((name, at) => (
                <th key={at} scope="col" title={name} style={at < columns.length ? { width: widths[at] } : {}}>
                  {name}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            <tr aria-hidden style={{ height: first * ROW_HEIGHT }} />
            {rows.slice(first, end).map((cells, offset) => (
              <Row key={first + offset} record={first + offset + 1} cells={cells} />
            ))}
            <tr aria-hidden style={{ height: (rows.length - end) * ROW_HEIGHT }} />
          </tbody>
        </table>
      </div>
    </TabLayout>
  );
}

const Row = memo(function Row({ record, cells }: { record: number; cells: readonly Cell[] }): ReactElement {
  return (
    <tr aria-rowindex={record + 1}>
      <th scope="row">{record}</th>
      {cells.map(({ text, number }, at) => (
        <td key={at} title={text.slice(0, LONGEST_SHOWN)} data-number={number === undefined ? undefined : ""}>
          {text.slice(0, LONGEST_SHOWN).replaceAll("\n", " ↵ ")}
        </td>
      ))}
    </tr>
  );
});
