import { Button, tokens } from "@fluentui/react-components";
import { ArrowUndo20Regular, CheckmarkCircle20Filled, Warning20Filled } from "@fluentui/react-icons";
import type { ReactElement } from "react";
import { usePane } from "../shell/pane-context";

export function ResultIcon({ isClean }: { isClean: boolean }): ReactElement {
  return isClean ? (
    <CheckmarkCircle20Filled color={tokens.colorStatusSuccessForeground1} />
  ) : (
    <Warning20Filled color={tokens.colorStatusWarningForeground3} />
  );
}

export function DoneAndUndo({ canUndo, onUndo }: { canUndo: boolean; onUndo(): void }): ReactElement {
  const { fix } = usePane();
  return (
    <>
      <Button appearance="primary" onClick={() => fix.showForm()}>
        Done
      </Button>
      {canUndo && (
        <Button icon={<ArrowUndo20Regular />} onClick={onUndo}>
          Undo
        </Button>
      )}
    </>
  );
}
