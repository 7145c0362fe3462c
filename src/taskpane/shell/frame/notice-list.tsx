import { Button, makeStyles } from "@fluentui/react-components";
import { Dismiss12Regular } from "@fluentui/react-icons";
import type { ReactElement } from "react";
import { Note } from "../controls/note";
import { SmallLink } from "../controls/small-text";
import { usePane } from "../state/pane";
import { useStore } from "../state/store";

const useStyles = makeStyles({
  list: { flexShrink: 0, maxHeight: "40%", overflowY: "auto", "> *": { margin: "8px 12px 4px" } },
  dismiss: { margin: "-4px" },
});

export function NoticeList(): ReactElement {
  const styles = useStyles();
  const { notices } = usePane();
  return (
    <div className={styles.list} role="status" aria-label="Messages">
      {useStore(notices).map((notice) => (
        <Note
          key={notice.text}
          intent={notice.intent}
          end={
            <Button
              className={styles.dismiss}
              appearance="transparent"
              size="small"
              aria-label="Dismiss"
              icon={<Dismiss12Regular />}
              onClick={() => notices.dismiss(notice)}
            />
          }
        >
          {notice.text}{" "}
          {notice.action && (
            <SmallLink inline onClick={notice.action.run}>
              {notice.action.label}
            </SmallLink>
          )}
        </Note>
      ))}
    </div>
  );
}
