import { makeStyles, mergeClasses, tokens, typographyStyles } from "@fluentui/react-components";
import { CheckmarkCircle16Filled, ErrorCircle16Filled, Info16Regular, Warning16Filled } from "@fluentui/react-icons";
import type { ReactElement, ReactNode } from "react";
import type { Notice } from "../state/notices";

const tone = (color: string, backgroundColor: string): Record<string, string> => ({ "--tone": color, backgroundColor });

const useStyles = makeStyles({
  root: {
    ...typographyStyles.caption1,
    display: "flex",
    alignItems: "flex-start",
    columnGap: "8px",
    padding: "8px",
    borderRadius: tokens.borderRadiusMedium,
    border: `1px solid ${tokens.colorTransparentStroke}`,
    "> svg": { flexShrink: 0, color: "var(--tone)" },
  },
  text: { flexGrow: 1, minWidth: 0, overflowWrap: "anywhere" },
  info: tone(tokens.colorNeutralForeground3, tokens.colorNeutralBackground3),
  success: tone(tokens.colorStatusSuccessForeground1, tokens.colorStatusSuccessBackground1),
  warning: tone(tokens.colorStatusWarningForeground3, tokens.colorStatusWarningBackground1),
  error: tone(tokens.colorStatusDangerForeground1, tokens.colorStatusDangerBackground1),
});

const ICONS = {
  info: Info16Regular,
  success: CheckmarkCircle16Filled,
  warning: Warning16Filled,
  error: ErrorCircle16Filled,
};

interface NoteProps {
  intent?: Notice["intent"];
  children: ReactNode;
  /** At the far edge, such as a Dismiss button. */
  end?: ReactNode;
}

/** A message in a tinted box: smaller than Fluent's MessageBar, which crowds a 320 px pane. */
export function Note({ intent = "info", children, end }: NoteProps): ReactElement {
  const styles = useStyles();
  const Icon = ICONS[intent];
  return (
    <div className={mergeClasses(styles.root, styles[intent])} role={intent === "error" ? "alert" : undefined}>
      <Icon />
      <div className={styles.text}>{children}</div>
      {end}
    </div>
  );
}
