import { makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import { useEffect, useState, useSyncExternalStore, type DragEvent, type ReactElement } from "react";
import { readFile } from "../shell/files/files";
import { PaneBody } from "../shell/frame/pane-body";
import { usePane } from "../shell/state/pane";
import { useStore } from "../shell/state/store";
import { BeforeAndAfter } from "./before-and-after";
import { openSample, takeDroppedFiles } from "./file-actions";
import { TopBar } from "./top-bar";
import { Welcome } from "./welcome";

const NARROW = "@media (max-width: 720px)";
/** In pixels. A narrow window that is lower, as at 200% zoom, has no room for the document above the pane. */
const LOWEST_WITH_DOCUMENT = 600;

function onResize(listener: () => void): () => void {
  addEventListener("resize", listener);
  return () => removeEventListener("resize", listener);
}

const useStyles = makeStyles({
  page: { position: "relative", display: "flex", flexDirection: "column", height: "100%" },
  dropping: { outline: `3px solid ${tokens.colorBrandStroke1}`, outlineOffset: "-3px" },
  columns: { display: "flex", flexGrow: 1, minHeight: 0, [NARROW]: { flexDirection: "column" } },
  pane: {
    width: "360px",
    flexShrink: 0,
    borderLeft: `1px solid ${tokens.colorNeutralStroke2}`,
    order: 1,
    [NARROW]: {
      width: "100%",
      flex: "1 1 0",
      minHeight: 0,
      borderLeftStyle: "none",
      borderTop: `1px solid ${tokens.colorNeutralStroke2}`,
    },
  },
  document: { flexGrow: 1, minWidth: 0, [NARROW]: { flex: "0 0 34%", minHeight: 0 } },
  folded: { [NARROW]: { display: "none" } },
  // Covers the document's frame, which would take the drop for itself.
  cover: { position: "absolute", inset: 0, zIndex: 2 },
});

/** Outside Word: the same pane, beside a view of the opened file, or under it on a phone. */
export default function BrowserPage(): ReactElement {
  const styles = useStyles();
  const pane = usePane();
  const { current, shown } = useStore(pane.files);
  const [choice, setShowsDocument] = useState<boolean>();
  const isShort = useSyncExternalStore(onResize, () => innerHeight < LOWEST_WITH_DOCUMENT);
  const showsDocument = choice ?? !isShort;
  const [isDropping, setDropping] = useState(false);

  useEffect(() => {
    if (new URLSearchParams(location.search).has("sample")) void openSample(pane);
    const warn = (event: BeforeUnloadEvent): void => {
      if (pane.files.hasUnsavedChanges) event.preventDefault();
    };
    addEventListener("beforeunload", warn);
    return () => removeEventListener("beforeunload", warn);
  }, [pane]);

  const withFiles = (handle: (event: DragEvent) => void) => (event: DragEvent) => {
    if (!event.dataTransfer.types.includes("Files")) return;
    event.preventDefault();
    handle(event);
  };

  return (
    <div
      className={styles.page}
      onDragOver={withFiles(() => setDropping(true))}
      onDrop={withFiles(({ dataTransfer }) => {
        setDropping(false);
        void takeDroppedFiles(pane, Promise.all(Array.from(dataTransfer.files, readFile)));
      })}
    >
      <TopBar showsDocument={showsDocument} onShowDocument={setShowsDocument} />
      {current ? (
        <div className={styles.columns}>
          <div className={styles.pane}>
            <PaneBody />
          </div>
          <div className={mergeClasses(styles.document, !showsDocument && styles.folded)}>
            <BeforeAndAfter file={current} shown={shown} />
          </div>
        </div>
      ) : (
        <Welcome />
      )}
      {isDropping && (
        <div className={mergeClasses(styles.cover, styles.dropping)} onDragLeave={() => setDropping(false)} />
      )}
    </div>
  );
}
