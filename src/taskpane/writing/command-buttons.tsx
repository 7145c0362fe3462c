import { Button, Input, makeStyles, tokens, typographyStyles } from "@fluentui/react-components";
import { ArrowDown16Regular, ArrowLeft16Regular, ArrowRight16Regular, ArrowUp16Regular } from "@fluentui/react-icons";
import { useState, type ReactElement, type ReactNode } from "react";
import type { Command } from "../../features/writing/commands";
import { namesIn, type Preferences } from "../../features/writing/preferences";
import { Quiet } from "../shell/controls/small-text";

const useStyles = makeStyles({
  group: { display: "flex", flexDirection: "column", rowGap: "4px" },
  name: { ...typographyStyles.caption1Strong, color: tokens.colorNeutralForeground2 },
  buttons: {
    display: "flex",
    flexWrap: "wrap",
    gap: "4px",
    "> button": { flex: "1 1 auto", minWidth: 0, paddingInline: "6px", overflowWrap: "anywhere" },
  },
  count: { width: "72px" },
});

export function ButtonGroup({
  name,
  hint,
  children,
}: {
  name: string;
  hint?: string;
  children: ReactNode;
}): ReactElement {
  const styles = useStyles();
  return (
    <div className={styles.group} role="group" aria-label={name}>
      <span className={styles.name} aria-hidden>
        {name}
      </span>
      <div className={styles.buttons}>{children}</div>
      {hint && <Quiet>{hint}</Quiet>}
    </div>
  );
}

export function CommandButtons({
  preferences,
  run,
}: {
  preferences: Preferences;
  run(command: Command): void;
}): ReactElement {
  const styles = useStyles();
  const [typed, setTyped] = useState("1");
  const count = /^\d{1,6}$/.test(typed) ? Number(typed) : undefined;
  const button = (label: string, command: Command | undefined, icon?: ReactElement): ReactElement => (
    <Button size="small" icon={icon} disabled={!command} onClick={() => run(command!)}>
      {label}
    </Button>
  );
  const move = (sign: number): Command | undefined =>
    count === undefined ? undefined : { kind: "moveParagraphs", by: sign * count };
  const cycle = namesIn(preferences.styles);
  const extras = preferences.extrasHeading.trim() || "Extras";
  return (
    <>
      <ButtonGroup
        name="Move the paragraph"
        hint={`“${extras}” is a section at the end, for text that you cut but keep.`}
      >
        {button("Move up", move(-1), <ArrowUp16Regular />)}
        {button("Move down", move(1), <ArrowDown16Regular />)}
        <Input
          className={styles.count}
          size="small"
          type="number"
          min={0}
          contentBefore="by"
          aria-label="By how many paragraphs"
          aria-invalid={count === undefined}
          value={typed}
          onChange={(_, { value }) => setTyped(value)}
        />
        {button("To section start", { kind: "moveParagraphsTo", place: "sectionStart" })}
        {button("To section end", { kind: "moveParagraphsTo", place: "sectionEnd" })}
        {button(`To ${extras}`, { kind: "moveParagraphsTo", place: "extras" })}
      </ButtonGroup>
      <ButtonGroup name="Move the sentence">
        {button("One earlier", { kind: "moveSentence", by: -1 }, <ArrowLeft16Regular />)}
        {button("One later", { kind: "moveSentence", by: 1 }, <ArrowRight16Regular />)}
      </ButtonGroup>
      <ButtonGroup name="Change the paragraph’s style">
        {button(cycle.length < 2 ? "Toggle style" : `Toggle ${cycle.slice(0, 2).join(" / ")}`, { kind: "toggleStyle" })}
        {button(cycle.length < 2 ? "Cycle style" : `Cycle ${cycle.join(" / ")}`, { kind: "cycleStyle" })}
      </ButtonGroup>
      <ButtonGroup
        name="Mark how far a scene has got"
        hint={`Gives the heading above its next style: ${namesIn(preferences.sceneStyles).join(", ")}.`}
      >
        {button("Mark scene", { kind: "markScene" })}
        {button("Mark subscene", { kind: "markScene", isSubscene: true })}
      </ButtonGroup>
      <ButtonGroup name="Select the section">
        {button("With its heading", { kind: "selectSection", withHeading: true })}
        {button("Without its heading", { kind: "selectSection", withHeading: false })}
      </ButtonGroup>
      <ButtonGroup name="Outline">
        {button("Copy the headings to a new document", { kind: "extractOutline" })}
      </ButtonGroup>
    </>
  );
}
