import { Button, makeStyles, tokens } from "@fluentui/react-components";
import { ChevronDown12Regular, ChevronRight12Regular } from "@fluentui/react-icons";
import { useState, type ReactElement, type ReactNode } from "react";

const useStyles = makeStyles({
  toggle: { paddingLeft: 0, minWidth: 0, textAlign: "start", fontWeight: tokens.fontWeightRegular },
  content: { display: "flex", flexDirection: "column", rowGap: "8px", paddingTop: "4px" },
});

interface DisclosureProps {
  label: string;
  children: ReactNode;
  /** Holds it open, as when a field inside has an error. */
  mustShow?: boolean;
}

/** Folds rare options away. */
export function Disclosure({ label, children, mustShow = false }: DisclosureProps): ReactElement {
  const styles = useStyles();
  const [isOpen, setOpen] = useState(false);
  if (mustShow && !isOpen) setOpen(true);
  return (
    <div>
      <Button
        className={styles.toggle}
        appearance="transparent"
        size="small"
        aria-expanded={isOpen}
        icon={isOpen ? <ChevronDown12Regular /> : <ChevronRight12Regular />}
        onClick={() => setOpen(!isOpen)}
      >
        {label}
      </Button>
      {isOpen && <div className={styles.content}>{children}</div>}
    </div>
  );
}
