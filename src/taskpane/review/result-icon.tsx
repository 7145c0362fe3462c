import { tokens } from "@fluentui/react-components";
import { CheckmarkCircle20Filled, Warning20Filled } from "@fluentui/react-icons";
import type { ReactElement } from "react";

export function ResultIcon({ isClean }: { isClean: boolean }): ReactElement {
  return isClean ? (
    <CheckmarkCircle20Filled color={tokens.colorStatusSuccessForeground1} />
  ) : (
    <Warning20Filled color={tokens.colorStatusWarningForeground3} />
  );
}
