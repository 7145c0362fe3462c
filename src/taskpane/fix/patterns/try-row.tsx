import { Button, makeStyles, Select, typographyStyles } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import { InputError } from "../../../core/errors";
import type { Operation } from "../../../core/operation";
import type { OptionValues } from "../../../core/options";
import { counted } from "../../../core/report/report";
import { readSearchList, type SearchKind } from "../../../operations/shared/list-search";
import type { PatternRow } from "../../../operations/shared/patterns/rows";
import { tryRow } from "../../../operations/shared/patterns/try-row";
import { ExcerptText } from "../../review/excerpt-text";
import { Quiet } from "../../shell/controls/small-text";
import { usePane } from "../../shell/state/pane";

const HITS_SHOWN = 5;

const useStyles = makeStyles({
  root: { display: "flex", flexDirection: "column", rowGap: "4px" },
  choice: { display: "flex", columnGap: "4px" },
  select: { flexGrow: 1, minWidth: 0, "> select": { width: "100%" } },
  hits: { ...typographyStyles.caption1, margin: 0, paddingLeft: "16px", overflowWrap: "anywhere" },
});

/** Tries one line of a list of wildcard patterns on the document, without changing it. */
export default function TryRow({
  operation,
  values,
}: {
  operation: Operation;
  values: OptionValues;
}): ReactElement | null {
  const styles = useStyles();
  const pane = usePane();
  const [chosen, setChosen] = useState<number>();
  const [tried, setTried] = useState<{ key: string } & ReturnType<typeof tryRow>>();
  const rows = usableRows(String(values.list), operation.id as SearchKind);
  // The last line is the one that is being written.
  const row = rows.find(({ entry }) => entry.line === chosen) ?? rows.at(-1);
  if (!row) return null;
  const key = JSON.stringify(row.entry);

  const tryIt = (): Promise<unknown> =>
    pane.tasks.run("Trying the pattern", async (monitor) => {
      const { snapshot } = await (await pane.host()).read(monitor);
      setTried({ key, ...tryRow(snapshot, row, HITS_SHOWN) });
    });

  return (
    <div className={styles.root}>
      <div className={styles.choice}>
        <Select
          className={styles.select}
          size="small"
          aria-label="Line to try"
          value={row.entry.line}
          onChange={(_, { value }) => setChosen(Number(value))}
        >
          {rows.map(({ entry }) => (
            <option key={entry.line} value={entry.line}>
              Line {entry.line}: {entry.first}
            </option>
          ))}
        </Select>
        <Button size="small" onClick={() => void tryIt()}>
          Try it
        </Button>
      </div>
      <div role="status" aria-label="Hits">
        {tried?.key === key && (
          <>
            <Quiet>{counted(tried.count, "hit")} in the document as it is now.</Quiet>
            <ul className={styles.hits}>
              {tried.first.map((hit, index) => (
                <li key={index}>
                  <ExcerptText excerpt={hit} />
                </li>
              ))}
            </ul>
          </>
        )}
      </div>
    </div>
  );
}

/** None while the list is empty or has a fault, which its field shows. */
function usableRows(list: string, kind: SearchKind): PatternRow[] {
  try {
    return readSearchList({ list, patterns: true }, kind).rows!;
  } catch (error) {
    if (error instanceof InputError) return [];
    throw error;
  }
}
