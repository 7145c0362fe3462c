import { Button, makeStyles } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { usePane } from "../../shell/state/pane";
import { useStore } from "../../shell/state/store";
import { useFix } from "../fix-controller";
import { LastRunLink } from "../last-run-link";

const useStyles = makeStyles({ lastRun: { marginLeft: "auto", textAlign: "end" } });

/** For all that is switched on, or `only` one operation. */
export function RunButtons({ only }: { only?: string }): ReactElement {
  const fix = useFix();
  const fileCount = useStore(usePane().files).files.length;
  const selectionOnly = useStore(fix.form.selectionOnly);
  return (
    <>
      <Button appearance="primary" onClick={() => fix.preview(only)}>
        {fileCount > 1 ? "Preview this one" : "Preview"}
      </Button>
      <Button title="Makes the changes without a preview" onClick={() => fix.run(only)}>
        {fileCount > 1 ? `Run on ${fileCount} files` : selectionOnly ? "Run on selection" : "Run"}
      </Button>
      <LastRunLink className={useStyles().lastRun} />
    </>
  );
}
