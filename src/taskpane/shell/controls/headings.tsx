import { Button, makeStyles, tokens, typographyStyles } from "@fluentui/react-components";
import { ArrowLeft16Regular } from "@fluentui/react-icons";
import { useEffect, useId, useRef, type ReactElement, type ReactNode } from "react";

const useStyles = makeStyles({
  bar: { display: "flex", alignItems: "center", columnGap: "6px", "> svg": { flexShrink: 0 } },
  back: { marginLeft: "-4px" },
  view: { ...typographyStyles.subtitle2, margin: 0, outlineStyle: "none", overflowWrap: "anywhere" },
  section: {
    display: "flex",
    flexDirection: "column",
    rowGap: "8px",
    paddingTop: "12px",
    borderTop: `1px solid ${tokens.colorNeutralStroke2}`,
  },
  title: { ...typographyStyles.body1Strong, margin: 0 },
});

interface ViewHeadingProps {
  children: ReactNode;
  icon?: ReactNode;
  onBack?(): void;
  backLabel?: string;
}

/** Takes the focus when its view appears, so that a screen reader says it and Tab goes on from there. */
export function ViewHeading({ children, icon, onBack, backLabel = "Back" }: ViewHeadingProps): ReactElement {
  const styles = useStyles();
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => {
    // Not after a ribbon action, when the cursor is in the document; and only once the task has let go of the pane.
    const timer = setTimeout(() => document.hasFocus() && heading.current?.focus());
    return () => clearTimeout(timer);
  }, []);
  return (
    <div className={styles.bar}>
      {onBack && (
        <Button
          className={styles.back}
          appearance="subtle"
          size="small"
          icon={<ArrowLeft16Regular />}
          title={backLabel}
          aria-label={backLabel}
          onClick={onBack}
        />
      )}
      {icon}
      <h2 ref={heading} className={styles.view} tabIndex={-1}>
        {children}
      </h2>
    </div>
  );
}

export function Section({ title, children }: { title: string; children: ReactNode }): ReactElement {
  const styles = useStyles();
  const id = useId();
  return (
    <section className={styles.section} aria-labelledby={id}>
      <h3 id={id} className={styles.title}>
        {title}
      </h3>
      {children}
    </section>
  );
}
