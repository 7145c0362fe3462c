import { Button, makeStyles, tokens, typographyStyles } from "@fluentui/react-components";
import { ArrowDownload20Regular } from "@fluentui/react-icons";
import type { ReactElement } from "react";
import { CompactSelect } from "../shell/compact-controls";
import { usePane } from "../shell/pane-context";
import { useStore } from "../shell/store";
import { chooseFiles, saveFiles } from "./file-actions";

const useStyles = makeStyles({
  bar: {
    display: "flex",
    flexWrap: "wrap",
    alignItems: "center",
    gap: "8px",
    minHeight: "32px",
    padding: "8px 12px",
    borderBottom: `1px solid ${tokens.colorNeutralStroke2}`,
  },
  brand: {
    ...typographyStyles.subtitle2,
    display: "flex",
    alignItems: "center",
    columnGap: "8px",
    margin: "0 8px 0 0",
  },
  file: { flex: "1 1 100px", minWidth: 0, display: "flex", color: tokens.colorNeutralForeground2 },
  name: { overflow: "hidden", whiteSpace: "nowrap", textOverflow: "ellipsis" },
});

export function TopBar(): ReactElement {
  const styles = useStyles();
  const pane = usePane();
  const { files, current } = useStore(pane.files);
  const isBusy = useStore(pane.tasks) !== undefined;
  return (
    <div className={styles.bar}>
      <h1 className={styles.brand}>
        <img src="assets/logo-64.png" alt="" width={24} height={24} />
        DocumentFixer
      </h1>
      {current && (
        <>
          <div className={styles.file} inert={isBusy}>
            {files.length > 1 ? (
              <CompactSelect
                aria-label="Document"
                value={String(pane.files.currentIndex)}
                choices={files.map(({ name }, index) => ({ value: String(index), label: name }))}
                onChange={(index) => pane.files.choose(Number(index))}
              />
            ) : (
              <span className={styles.name} title={current.name}>
                {current.name}
              </span>
            )}
          </div>
          <Button disabled={isBusy} onClick={() => chooseFiles(pane)}>
            Open…
          </Button>
          <Button
            appearance={pane.files.hasUnsavedChanges ? "primary" : "secondary"}
            icon={<ArrowDownload20Regular />}
            disabled={isBusy || files.every((file) => file.bytes === file.original)}
            onClick={() => saveFiles(pane)}
          >
            {files.length > 1 ? "Save all as a zip" : "Save"}
          </Button>
        </>
      )}
    </div>
  );
}
