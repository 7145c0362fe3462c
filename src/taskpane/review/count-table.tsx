import { makeStyles, tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";

const useStyles = makeStyles({
  table: {
    width: "100%",
    borderCollapse: "collapse",
    "& th": {
      padding: "3px 8px 3px 0",
      textAlign: "start",
      fontWeight: tokens.fontWeightRegular,
      overflowWrap: "anywhere",
    },
    "& td": { textAlign: "end", fontVariantNumeric: "tabular-nums" },
  },
});

export function CountTable({ label, rows }: { label: string; rows: readonly [string, string][] }): ReactElement {
  return (
    <table className={useStyles().table} aria-label={label}>
      <tbody>
        {rows.map(([name, count], index) => (
          <tr key={index}>
            <th scope="row">{name}</th>
            <td>{count}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
