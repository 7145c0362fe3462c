import { Button, Input, makeStyles, mergeClasses, tokens, typographyStyles } from "@fluentui/react-components";
import { ArrowEnterLeft20Regular } from "@fluentui/react-icons";
import { useEffect, useId, useRef, useState, type KeyboardEvent, type ReactElement } from "react";
import { type Command, phraseOf } from "../../features/writing/commands";
import { nearestCommand } from "../../features/writing/phrases/nearest";
import { parsePhrase } from "../../features/writing/phrases/parse";
import { suggest } from "../../features/writing/phrases/suggest";
import { usePane } from "../shell/state/pane";
import { COMMAND_BOX_ID, vocabularyOf } from "./run-command";

const useStyles = makeStyles({
  root: { position: "relative" },
  input: { width: "100%", paddingRight: "2px" },
  list: {
    position: "absolute",
    zIndex: 1,
    top: "calc(100% + 2px)",
    insetInline: 0,
    maxHeight: "236px",
    overflowY: "auto",
    padding: "4px",
    borderRadius: tokens.borderRadiusMedium,
    border: `1px solid ${tokens.colorNeutralStroke2}`,
    backgroundColor: tokens.colorNeutralBackground1,
    boxShadow: tokens.shadow8,
  },
  option: {
    ...typographyStyles.body1,
    padding: "4px 8px",
    borderRadius: tokens.borderRadiusMedium,
    overflowWrap: "anywhere",
    cursor: "pointer",
    ":hover": { backgroundColor: tokens.colorNeutralBackground1Hover },
  },
  active: {
    backgroundColor: tokens.colorBrandBackground2,
    outline: `1px solid ${tokens.colorBrandStroke1}`,
    outlineOffset: "-1px",
  },
});

interface CommandBoxProps {
  onCommand(command: Command): void;
  onUnknown(phrase: string, nearest: Command | undefined): void;
}

/** A plain text field, so that any dictation can fill it. Enter runs only what is highlighted. */
export function CommandBox({ onCommand, onUnknown }: CommandBoxProps): ReactElement {
  const styles = useStyles();
  const pane = usePane();
  const listId = useId();
  const input = useRef<HTMLInputElement>(null);
  const [phrase, setPhrase] = useState("");
  const [isOpen, setOpen] = useState(false);
  const [picked, setPicked] = useState<number>();
  // It reads every stored preset, so it is renewed for each phrase and not for each letter.
  const [vocabulary, setVocabulary] = useState(() => vocabularyOf(pane));

  const understood = parsePhrase(phrase, vocabulary);
  const suggestions = isOpen ? suggest(phrase, vocabulary) : [];
  const active = picked ?? (understood ? 0 : -1);
  const activeId = active in suggestions ? `${listId}-${active}` : undefined;

  // Not when the tab was reached by arrow keys, which have further to go.
  useEffect(() => void (document.activeElement?.matches("[role=tab]:focus-visible") || input.current?.focus()), []);
  useEffect(() => void document.getElementById(activeId ?? "")?.scrollIntoView({ block: "nearest" }), [activeId]);

  function show(isShown: boolean): void {
    if (isShown && !isOpen) setVocabulary(vocabularyOf(pane));
    setOpen(isShown);
    setPicked(undefined);
  }

  function run(command: Command | undefined): void {
    // The empty box lists every command.
    show(command?.kind === "help");
    input.current?.focus();
    if (command) {
      setPhrase("");
      onCommand(command);
    } else if (phrase.trim() !== "") {
      // Selected, so that the next thing dictated replaces it.
      input.current?.select();
      onUnknown(phrase.trim(), nearestCommand(phrase, vocabulary));
    }
  }

  function onKeyDown(event: KeyboardEvent): void {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (event.nativeEvent.isComposing) return;
    if (event.key === "Escape") show(false);
    if (event.key === "Enter") run(suggestions[active] ?? understood);
    if (!step) return;
    event.preventDefault();
    if (suggestions.length === 0) show(true);
    else setPicked(active + step < 0 ? suggestions.length - 1 : (active + step) % suggestions.length);
  }

  return (
    <div className={styles.root}>
      <Input
        ref={input}
        id={COMMAND_BOX_ID}
        className={styles.input}
        role="combobox"
        aria-label="Command"
        aria-autocomplete="list"
        aria-expanded={suggestions.length > 0}
        aria-controls={suggestions.length > 0 ? listId : undefined}
        aria-activedescendant={activeId}
        autoComplete="off"
        placeholder="Type or say “move down three”"
        value={phrase}
        onChange={(_, { value }) => {
          setPhrase(value);
          show(value.trim() !== "");
        }}
        onKeyDown={onKeyDown}
        onBlur={() => show(false)}
        contentAfter={
          <Button
            appearance="transparent"
            size="small"
            aria-label="Run command"
            title="Run command"
            icon={<ArrowEnterLeft20Regular />}
            onClick={() => run(understood)}
          />
        }
      />
      {suggestions.length > 0 && (
        <div
          id={listId}
          className={styles.list}
          role="listbox"
          aria-label="Suggestions"
          tabIndex={-1}
          onMouseDown={(event) => event.preventDefault()}
        >
          {suggestions.map((command, index) => (
            <div
              key={index}
              id={`${listId}-${index}`}
              className={mergeClasses(styles.option, index === active && styles.active)}
              role="option"
              aria-selected={index === active}
              onClick={() => run(command)}
            >
              {phraseOf(command)}
            </div>
          ))}
        </div>
      )}
    </div>
  );
}
