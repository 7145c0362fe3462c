import { Button, makeStyles, ToggleButton, tokens, typographyStyles } from "@fluentui/react-components";
import { ArrowDownload20Regular, DocumentOnePage20Regular } from "@fluentui/react-icons";
import type { ReactElement } from "react";
import { CompactSelect } from "../shell/controls/compact-controls";
import { HelpLink } from "../shell/help/help-link";
import { usePane } from "../shell/state/pane";
import { useStore } from "../shell/state/store";
import { chooseFiles } from "./file-actions";
import { saveFiles } from "./save-files";

const NARROW = "@media (max-width: 720px)";

const useStyles = makeStyles({
  bar: {
    display: "flex",
    flexWrap: "wrap",
    alignItems: "center",
    gap: "8px",
    minHeight: "32px",
    padding: "8px 12px",
    borderBottom: `1px solid ${tokens.colorNeutralStroke2}`,
    [NARROW]: {
      flexWrap: "nowrap",
      gap: "4px",
      padding: "4px 8px",
      "> button": { minWidth: "32px", flexShrink: 0, paddingInline: "6px" },
    },
  },
  brand: {
    ...typographyStyles.subtitle2,
    display: "flex",
    alignItems: "center",
    columnGap: "8px",
    margin: "0 8px 0 0",
  },
  // Still read out, so that the page keeps its heading and the button its name.
  wideOnly: {
    [NARROW]: { position: "absolute", width: "1px", height: "1px", overflow: "hidden", clipPath: "inset(50%)" },
  },
  narrowOnly: { display: "none", [NARROW]: { display: "inline-flex" } },
  help: { marginLeft: "auto" },
  file: { flex: "1 1 0", minWidth: 0, display: "flex", color: tokens.colorNeutralForeground2 },
  name: { overflow: "hidden", whiteSpace: "nowrap", textOverflow: "ellipsis" },
});

interface TopBarProps {
  /** On a phone, where the document takes room from the pane. */
  showsDocument: boolean;
  onShowDocument(isShown: boolean): void;
}

export function TopBar({ showsDocument, onShowDocument }: TopBarProps): ReactElement {
  const styles = useStyles();
  const pane = usePane();
  const { files, current } = useStore(pane.files);
  const isBusy = useStore(pane.tasks) !== undefined;
  return (
    <div className={styles.bar}>
      <h1 className={styles.brand}>
        <img src="assets/logo-64.png" alt="" width={24} height={24} />
        <span className={current && styles.wideOnly}>DocumentFixer</span>
      </h1>
      {!current && <HelpLink className={styles.help} topic="start" />}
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
          <ToggleButton
            className={styles.narrowOnly}
            icon={<DocumentOnePage20Regular />}
            title="Show the document"
            aria-label="Show the document"
            checked={showsDocument}
            onClick={() => onShowDocument(!showsDocument)}
          />
          <Button disabled={isBusy} onClick={() => chooseFiles(pane)}>
            Open…
          </Button>
          <Button
            appearance={pane.files.hasUnsavedChanges ? "primary" : "secondary"}
            icon={<ArrowDownload20Regular />}
            disabled={isBusy || pane.files.areAsOpened}
            onClick={() => saveFiles(pane)}
          >
            <span>Save{files.length > 1 && <span className={styles.wideOnly}> all as a zip</span>}</span>
          </Button>
        </>
      )}
    </div>
  );
}
