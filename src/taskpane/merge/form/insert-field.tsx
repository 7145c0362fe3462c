import { makeStyles } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import { Disclosure } from "../../shell/controls/disclosure";
import { Note } from "../../shell/controls/note";
import { usePane } from "../../shell/state/pane";
import { useMerge } from "../merge-controller";
import { NameSelect, SmallButton } from "./parts";

const useStyles = makeStyles({
  line: { display: "grid", gridTemplateColumns: "minmax(0, 1fr) auto", columnGap: "6px" },
});

/** In Word only. `isWanted` unfolds it, as for a document that has no fields yet. */
export function InsertField({ columns, isWanted }: { columns: readonly string[]; isWanted: boolean }): ReactElement {
  const styles = useStyles();
  const { word, tasks } = usePane();
  const controller = useMerge();
  const [chosen, setChosen] = useState("");
  const column = columns.includes(chosen) ? chosen : columns[0]!;
  const whyNot = word?.whyNot("editFields");
  const insert = async (): Promise<void> => {
    await tasks.run("Inserting the field", async () => {
      const { insertMergeField } = await import("../../../word/features/merge-fields");
      await insertMergeField(column, columns);
    });
    await controller.refreshTemplate();
  };
  return (
    <Disclosure label="Insert a field" mustShow={isWanted}>
      {whyNot && (
        <Note>
          {whyNot} A field can still be pasted in at the cursor. That is slower, may add a paragraph after it, and may
          not be undoable.
        </Note>
      )}
      <div className={styles.line}>
        <NameSelect aria-label="Column to insert" names={columns} value={column} onChange={setChosen} />
        <SmallButton onClick={insert}>{whyNot ? "Paste at the cursor" : "Insert at the cursor"}</SmallButton>
      </div>
    </Disclosure>
  );
}
