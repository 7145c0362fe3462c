import { Button, Link, makeStyles, tokens, typographyStyles } from "@fluentui/react-components";
import { DocumentSearchRegular } from "@fluentui/react-icons";
import { useEffect, type ReactElement } from "react";
import { Quiet } from "../shell/controls/small-text";
import { useLostFocus } from "../shell/controls/use-lost-focus";
import { TabLayout } from "../shell/frame/tab-layout";
import { usePane } from "../shell/state/pane";
import { useStore } from "../shell/state/store";
import { AS_YOU_TYPE_KEY } from "./fix-view";
import { LastRunLink } from "./last-run-link";

const useStyles = makeStyles({
  column: {
    display: "flex",
    flexDirection: "column",
    alignItems: "center",
    rowGap: "16px",
    padding: "min(48px, 5vh) 12px 12px",
    textAlign: "center",
    outlineStyle: "none",
    "> svg": { color: tokens.colorBrandForeground1 },
  },
  sentence: { ...typographyStyles.body2, margin: 0, textWrap: "balance" },
  links: { display: "flex", columnGap: "24px" },
});

const loadController = (): Promise<typeof import("./fix-controller")> =>
  import(/* webpackChunkName: "fix" */ "./fix-controller");

/** All that the first load holds of the Fix tab. */
export function StartView(): ReactElement {
  const styles = useStyles();
  const pane = usePane();
  const column = useLostFocus<HTMLDivElement>();
  const { files, current } = useStore(pane.files);
  const check = (): Promise<void> => pane.notices.catching(async () => (await loadController()).fixOf(pane).check());

  // Styling as you type works whichever screen shows, and it is the controller that watches.
  useEffect(() => {
    if (!pane.storage.loadValue(AS_YOU_TYPE_KEY, (value) => typeof value === "boolean")) return;
    void pane.notices.catching(async () => (await loadController()).fixOf(pane));
  }, [pane]);

  return (
    <TabLayout>
      <div ref={column} className={styles.column} tabIndex={-1}>
        <DocumentSearchRegular fontSize={56} />
        <p className={styles.sentence}>See what needs fixing before you send it; nothing changes until you say so.</p>
        <Button appearance="primary" size="large" onClick={check}>
          Check my document
        </Button>
        {files.length > 1 && (
          <Quiet>
            This checks {current?.name}. To fix all {files.length} files in one run, use the options.
          </Quiet>
        )}
        <div className={styles.links}>
          <Link onClick={() => pane.fixView.set({ name: "form" })}>Options</Link>
          <LastRunLink />
        </div>
      </div>
    </TabLayout>
  );
}
