import { Button, makeStyles, tokens } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import { Cancelled, messageOf } from "../../core/errors";
import { type Command, phraseOf, type Result } from "../../features/writing/commands";
import { describeView } from "../../features/writing/layouts";
import { whyNot } from "../../word/capabilities";
import { Disclosure } from "../shell/controls/disclosure";
import { Note } from "../shell/controls/note";
import { Quiet, SmallLink } from "../shell/controls/small-text";
import { TabLayout } from "../shell/frame/tab-layout";
import { usePane } from "../shell/state/pane";
import { CommandBox } from "./command-box";
import { ButtonGroup, CommandButtons } from "./command-buttons";
import { LayoutSettings } from "./layout-settings";
import { changePreferences, loadPreferences } from "./preferences";
import { runCommand } from "./run-command";
import type { SectionProps } from "./section-props";
import { StyleSettings } from "./style-settings";

const useStyles = makeStyles({
  top: { display: "flex", flexDirection: "column", rowGap: "6px", padding: "12px 12px 6px" },
  // Room for two lines, so that the buttons stay under the pointer from one click to the next.
  status: { minHeight: "50px" },
  commands: { display: "flex", flexDirection: "column", rowGap: "12px", padding: "0 12px 12px", overflowY: "auto" },
  settings: {
    display: "flex",
    flexDirection: "column",
    rowGap: "4px",
    paddingTop: "8px",
    borderTop: `1px solid ${tokens.colorNeutralStroke2}`,
  },
});

type Shown = Omit<Result, "intent"> & { intent: Result["intent"] | "error" };

export default function WriteTab(): ReactElement {
  if (usePane().word) return <Commands />;
  return (
    <TabLayout>
      <Note>
        These commands work at the cursor, so they need Word. Open the pane from Word’s DocumentFixer tab to use them.
      </Note>
    </TabLayout>
  );
}

function Commands(): ReactElement {
  const styles = useStyles();
  const pane = usePane();
  const [preferences, setPreferences] = useState(() => loadPreferences(pane));
  const [shown, setShown] = useState<Shown>();
  const noLayouts = whyNot("view");

  async function run(command: Command): Promise<void> {
    setShown(undefined);
    const failure = (error: unknown): Shown => ({
      intent: error instanceof Cancelled ? "info" : "error",
      message: messageOf(error),
    });
    setShown(await runCommand(pane, command).catch(failure));
    setPreferences(loadPreferences(pane));
  }

  const section: SectionProps = {
    preferences,
    run,
    change(change) {
      changePreferences(pane, change);
      setPreferences(loadPreferences(pane));
    },
  };

  function sayUnknown(phrase: string, nearest: Command | undefined): void {
    const offer = nearest && { label: `Did you mean “${phraseOf(nearest)}”?`, command: nearest };
    const message = `“${phrase.slice(0, 80)}” is not a command, so nothing was done.`;
    setShown({ intent: "warning", message: offer ? message : `${message} Say “help” for the list.`, offer });
  }

  const status = (
    <div className={styles.status} role="status" aria-label="Result">
      {shown ? (
        <Note intent={shown.intent}>
          {shown.message}{" "}
          {shown.offer && (
            <SmallLink inline onClick={() => void run(shown.offer!.command)}>
              {shown.offer.label}
            </SmallLink>
          )}
        </Note>
      ) : (
        <div aria-hidden>
          <Quiet>These commands work at the cursor. Say “help”, or press ↓ in the box, to see them all.</Quiet>
        </div>
      )}
    </div>
  );

  return (
    <TabLayout bare>
      <div className={styles.top}>
        <CommandBox onCommand={(command) => void run(command)} onUnknown={sayUnknown} />
        {status}
      </div>
      <div className={styles.commands}>
        <CommandButtons preferences={preferences} run={(command) => void run(command)} />
        {!noLayouts && preferences.layouts.length > 0 && (
          <ButtonGroup name="Apply a view layout">
            {preferences.layouts.map((layout) => (
              <Button
                key={layout.name}
                size="small"
                title={describeView(layout)}
                onClick={() => void run({ kind: "applyLayout", name: layout.name })}
              >
                {layout.name}
              </Button>
            ))}
          </ButtonGroup>
        )}
        <div className={styles.settings}>
          <Disclosure label="Choose styles">
            <StyleSettings {...section} />
          </Disclosure>
          <Disclosure label="Edit layouts">
            {noLayouts ? <Note>{noLayouts}</Note> : <LayoutSettings {...section} />}
          </Disclosure>
        </div>
      </div>
    </TabLayout>
  );
}
