import { makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import { useRef, type MouseEvent, type ReactElement, type ReactNode } from "react";

/** A low window, as at 200% zoom. */
export const SHORT = "@media (max-height: 480px)";

const useStyles = makeStyles({
  root: { display: "flex", flexDirection: "column", flexGrow: 1, minHeight: 0 },
  content: { position: "relative", flexGrow: 1, minHeight: 0, display: "flex", flexDirection: "column" },
  scrolling: { overflowY: "auto", rowGap: "12px", padding: "12px", "> *": { flexShrink: 0 } },
  footer: {
    display: "flex",
    flexWrap: "wrap",
    alignItems: "center",
    gap: "8px",
    padding: "10px 12px",
    [SHORT]: { paddingBlock: "4px" },
    "> .fui-Button": { minWidth: "76px" },
    borderTop: `1px solid ${tokens.colorNeutralStroke2}`,
    backgroundColor: tokens.colorNeutralBackground2,
  },
});

interface TabLayoutProps {
  children: ReactNode;
  /** The main buttons, which stay in view. */
  footer?: ReactNode;
  /** For content that pads and scrolls itself. */
  bare?: boolean;
}

export function TabLayout({ children, footer, bare }: TabLayoutProps): ReactElement {
  const styles = useStyles();
  const isClicked = useRef(false);
  // A view's buttons take the place of the last one's, so a double click on Preview would otherwise land on Apply.
  const ignoreStrayClick = (event: MouseEvent): void => {
    if (event.detail > 1 && !isClicked.current) event.stopPropagation();
    else isClicked.current = true;
  };
  return (
    <div className={styles.root}>
      <div className={mergeClasses(styles.content, !bare && styles.scrolling)}>{children}</div>
      {footer && (
        <div className={styles.footer} onClickCapture={ignoreStrayClick}>
          {footer}
        </div>
      )}
    </div>
  );
}
