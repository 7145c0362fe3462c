import { Button, Link, makeStyles, tokens, typographyStyles } from "@fluentui/react-components";
import {
  DocumentSearchRegular,
  Highlight20Regular,
  TextBold20Regular,
  TextCollapse20Regular,
  TooltipQuote20Regular,
} from "@fluentui/react-icons";
import { useEffect, type ReactElement } from "react";
import { ChoiceButton } from "../shell/controls/choice-button";
import { Quiet } from "../shell/controls/small-text";
import { useLostFocus } from "../shell/controls/use-lost-focus";
import { SHORT, TabLayout } from "../shell/frame/tab-layout";
import { usePane } from "../shell/state/pane";
import { useStore } from "../shell/state/store";
import { AS_YOU_TYPE_KEY } from "./fix-view";
import { LastRunLink } from "./last-run-link";

const useStyles = makeStyles({
  column: {
    display: "flex",
    flexDirection: "column",
    alignItems: "center",
    rowGap: "12px",
    padding: "min(16px, 2vh) 12px 12px",
    textAlign: "center",
    outlineStyle: "none",
    "> svg": { color: tokens.colorBrandForeground1, [SHORT]: { display: "none" } },
  },
  sentence: { ...typographyStyles.body2, margin: 0, textWrap: "balance" },
  links: { display: "flex", justifyContent: "center", columnGap: "24px" },
});

/** The titles are the operations' labels, repeated because the first load holds no operation. */
export const FIRST_SCREEN = [
  { id: "blankLines", title: "Remove excess line breaks", about: "On all pages, or some", Icon: TextCollapse20Regular },
  { id: "tags", title: "Highlight between tags", about: "Notes such as [[check this]]", Icon: Highlight20Regular },
  { id: "terms", title: "Term tooltips", about: "Point at a term to see its definition", Icon: TooltipQuote20Regular },
  { id: "keywords", title: "Keyword styling", about: "Format every word on your list", Icon: TextBold20Regular },
];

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
        <DocumentSearchRegular fontSize={40} />
        <p className={styles.sentence}>Is this document ready to send? Nothing changes until you say so.</p>
        <Button appearance="primary" size="large" onClick={check}>
          Check my document
        </Button>
        {files.length > 1 && (
          <Quiet>
            This checks {current?.name}. To fix all {files.length} files in one run, choose an option below.
          </Quiet>
        )}
      </div>
      {FIRST_SCREEN.map(({ id, ...shown }) => (
        <ChoiceButton key={id} {...shown} onClick={() => pane.fixView.set({ name: "operation", id })} />
      ))}
      <div className={styles.links}>
        <Link onClick={() => pane.fixView.set({ name: "form" })}>All options</Link>
        <LastRunLink />
      </div>
    </TabLayout>
  );
}
