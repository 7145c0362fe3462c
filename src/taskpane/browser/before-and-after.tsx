import { Caption1, makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import { useMemo, useState, type ReactElement } from "react";
import { DocumentView } from "../document-view";
import type { ScrollPosition } from "../document-view/scroll-link";
import type { OpenFile } from "../shell/files/open-files";
import { TabStrip } from "../shell/frame/tab-strip";
import { usePane } from "../shell/state/pane";
import { Store, useStore } from "../shell/state/store";

const SIDES = [
  { id: "before", label: "Before" },
  { id: "after", label: "After" },
  { id: "both", label: "Side by side" },
];

const useStyles = makeStyles({
  root: { display: "flex", flexDirection: "column", height: "100%", backgroundColor: tokens.colorNeutralBackground3 },
  bar: { display: "flex", alignItems: "center", justifyContent: "center", height: "36px", flexShrink: 0 },
  wideOnly: { "@media (max-width: 720px)": { display: "none" } },
  views: { display: "flex", flexGrow: 1, minHeight: 0, columnGap: "1px" },
  view: { flex: "1 1 0", minWidth: 0 },
});

/** `shown` takes the file's place, as when a merge previews a record. */
export function BeforeAndAfter({ file, shown }: { file: OpenFile; shown?: Uint8Array }): ReactElement {
  const styles = useStyles();
  const { pointedAt, marks } = usePane().files;
  const marksByVersion = useStore(marks);
  // eslint-disable-next-line react-hooks/exhaustive-deps -- another file starts at its top
  const link = useMemo(() => new Store<ScrollPosition | undefined>(undefined), [file.original]);
  const places = useStore(pointedAt);
  const [chosen, setChosen] = useState("after");
  // What a second run found has no place in the file as it was opened.
  const isOnlyInAfter = places?.has(file.bytes) && !places.has(file.original);
  const side = chosen === "before" && isOnlyInAfter ? "after" : chosen;
  const choose = (id: string): void => {
    if (id === "before" && isOnlyInAfter) pointedAt.set(undefined);
    setChosen(id);
  };
  const canCompare = !shown && file.bytes !== file.original;
  const view = (title: string, bytes: Uint8Array): ReactElement => (
    <div className={styles.view}>
      <DocumentView
        title={title}
        bytes={bytes}
        place={places?.get(bytes)}
        marks={marksByVersion.get(bytes)}
        link={shown ? undefined : link}
      />
    </div>
  );
  return (
    <section className={styles.root} aria-label="Document view">
      <div className={mergeClasses(styles.bar, !canCompare && styles.wideOnly)}>
        {canCompare ? (
          <TabStrip label="Version" tabs={SIDES} chosen={side} onChoose={choose} />
        ) : (
          <Caption1>
            {shown ? "Preview" : "As opened"}
            {!shown && !!marksByVersion.get(file.bytes)?.length && ", with what was found marked"}
          </Caption1>
        )}
      </div>
      <div className={styles.views}>
        {shown && view("Preview", shown)}
        {!shown && (!canCompare || side !== "after") && view("Before", file.original)}
        {canCompare && side !== "before" && view("After", file.bytes)}
      </div>
    </section>
  );
}
