import { Button, Caption1, Link, makeStyles, tokens, typographyStyles } from "@fluentui/react-components";
import { DocumentArrowUpRegular } from "@fluentui/react-icons";
import type { ReactElement } from "react";
import { NoticeList } from "../shell/frame/notice-list";
import { isSiteRoot } from "../shell/help/addresses";
import { usePane } from "../shell/state/pane";
import { chooseFiles, openSample } from "./file-actions";
import { FrontPage } from "./front-page";

const useStyles = makeStyles({
  page: { flexGrow: 1, display: "flex", overflowY: "auto", backgroundColor: tokens.colorNeutralBackground3 },
  column: { margin: "auto", width: "min(520px, 100%)" },
  target: {
    display: "flex",
    flexDirection: "column",
    alignItems: "center",
    rowGap: "12px",
    margin: "12px",
    padding: "40px 20px",
    textAlign: "center",
    border: `1px dashed ${tokens.colorNeutralStrokeAccessible}`,
    borderRadius: tokens.borderRadiusXLarge,
    backgroundColor: tokens.colorNeutralBackground1,
    "> svg": { color: tokens.colorBrandForeground1 },
  },
  title: { ...typographyStyles.subtitle1, margin: 0 },
  buttons: { display: "flex", flexWrap: "wrap", justifyContent: "center", gap: "8px", margin: "8px 0" },
});

function WaysToStart(): ReactElement {
  const styles = useStyles();
  const pane = usePane();
  const tryMerge = async (): Promise<void> => (await import("../merge/sample")).openMergeSample(pane);
  const makeLabels = async (): Promise<void> => (await import("../merge/sample")).startLabels(pane);
  return (
    <>
      <div className={styles.buttons}>
        <Button appearance="primary" onClick={() => chooseFiles(pane)}>
          Open documents…
        </Button>
        <Button onClick={() => openSample(pane)}>Try the sample</Button>
      </div>
      <Link onClick={() => pane.notices.catching(tryMerge)}>Try a mail merge</Link>
      <Link onClick={() => pane.notices.catching(makeLabels)}>Make address labels</Link>
      <Caption1 align="center">Your files stay on this computer, and the originals are never overwritten.</Caption1>
    </>
  );
}

export function Welcome(): ReactElement {
  const styles = useStyles();
  if (isSiteRoot()) {
    return (
      <>
        <NoticeList />
        <FrontPage>
          <WaysToStart />
        </FrontPage>
      </>
    );
  }
  return (
    <div className={styles.page}>
      <div className={styles.column}>
        <div className={styles.target}>
          <DocumentArrowUpRegular fontSize={48} />
          <h2 className={styles.title}>Drop Word documents here</h2>
          <span>See every change before it is made. Nothing else is touched.</span>
          <WaysToStart />
        </div>
        <NoticeList />
      </div>
    </div>
  );
}
