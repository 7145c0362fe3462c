import { makeStyles, tokens, typographyStyles } from "@fluentui/react-components";
import type { ComponentType, ReactElement } from "react";

const useStyles = makeStyles({
  button: {
    display: "flex",
    alignItems: "center",
    columnGap: "12px",
    padding: "10px 12px",
    border: `1px solid ${tokens.colorNeutralStroke2}`,
    borderRadius: tokens.borderRadiusMedium,
    backgroundColor: tokens.colorNeutralBackground1,
    color: "inherit",
    textAlign: "start",
    cursor: "pointer",
    ":hover": { backgroundColor: tokens.colorNeutralBackground1Hover },
    "> svg": { flexShrink: 0, color: tokens.colorBrandForeground1 },
  },
  title: { ...typographyStyles.body1Strong, display: "block" },
  about: { ...typographyStyles.caption1, display: "block", color: tokens.colorNeutralForeground3 },
});

interface ChoiceButtonProps {
  title: string;
  about: string;
  Icon: ComponentType;
  autoFocus?: boolean;
  onClick(): void;
}

/** Leads to one of several screens. */
export function ChoiceButton({ title, about, Icon, ...rest }: ChoiceButtonProps): ReactElement {
  const styles = useStyles();
  return (
    <button type="button" className={styles.button} {...rest}>
      <Icon />
      <span>
        <span className={styles.title}>{title}</span> <span className={styles.about}>{about}</span>
      </span>
    </button>
  );
}
