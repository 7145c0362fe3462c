import { Caption1, makeStyles, tokens, typographyStyles } from "@fluentui/react-components";
import { useEffect, useReducer, useState, type ReactElement } from "react";
import { glossaryOf, termMatcher } from "../../../analysis/glossary";
import { loadLanguages } from "../../../analysis/language";
import { messageOf } from "../../../core/errors";
import { readOptions } from "../../../core/options";
import type { Snapshot } from "../../../core/snapshot";
import { terms } from "../../../operations/terms";
import { SmallLink } from "../../shell/controls/small-text";
import { usePane } from "../../shell/state/pane";
import { useStore } from "../../shell/state/store";
import { useFix } from "../fix-controller";

const SETTLE_MILLISECONDS = 200;

const useStyles = makeStyles({
  box: {
    ...typographyStyles.caption1,
    padding: "8px",
    borderRadius: tokens.borderRadiusMedium,
    border: `1px solid ${tokens.colorNeutralStroke2}`,
    overflowWrap: "anywhere",
    "& dl": { margin: 0 },
    "& dt": { fontWeight: tokens.fontWeightSemibold },
    "& dd": { margin: "0 0 4px" },
  },
  heading: {
    display: "flex",
    justifyContent: "space-between",
    color: tokens.colorNeutralForeground3,
    marginBottom: "4px",
  },
});

/** Stands in for tooltips in a Word that cannot add them. */
export default function DefinitionsAtCursor(): ReactElement | null {
  return usePane().word?.whyNot("tooltips") ? <Definitions /> : null;
}

function Definitions(): ReactElement {
  const styles = useStyles();
  const pane = usePane();
  const word = pane.word!;
  const chosen = useStore(useFix().form).operations[terms.id]?.options;
  const [snapshot, setSnapshot] = useState<Snapshot>();
  const [version, readAgain] = useReducer((count: number) => count + 1, 0);
  const [shown, setShown] = useState<string | [term: string, definition: string][]>("Reading the glossary…");

  useEffect(() => {
    void pane.tasks.waitAndRun(() =>
      word.read().then(
        (reading) => setSnapshot(reading.snapshot),
        (error) => setShown(messageOf(error)),
      ),
    );
  }, [pane, word, version]);

  useEffect(() => {
    if (!snapshot) return;
    const options = readOptions(terms.options, chosen);
    let matcher: ReturnType<typeof termMatcher> | undefined;
    let timer: ReturnType<typeof setTimeout>;
    const look = async (): Promise<void> => {
      try {
        const lexicon = await loadLanguages(snapshot);
        const sure = glossaryOf(snapshot, options).terms.filter(({ doubt }) => !doubt);
        if (sure.length === 0) return setShown("No glossary was found.");
        matcher ??= termMatcher(sure, options.plurals === true, lexicon);
        const { text, start, end } = await word.textAtCursor();
        const all = matcher.find(text);
        const touched = all.filter((use) => use.start <= end && start <= use.end);
        const found = new Map((touched.length > 0 ? touched : all).map(({ value }) => [value.term, value.definition]));
        setShown(found.size > 0 ? [...found] : "Put the cursor in a paragraph that uses a term.");
      } catch (error) {
        setShown(messageOf(error));
      }
    };
    const lookSoon = (): void => {
      clearTimeout(timer);
      timer = setTimeout(() => pane.tasks.waitAndRun(look), SETTLE_MILLISECONDS);
    };
    lookSoon();
    const unsubscribe = word.onSelectionChanged(lookSoon);
    return () => {
      clearTimeout(timer);
      unsubscribe();
    };
  }, [pane, word, snapshot, chosen]);

  return (
    <section className={styles.box} aria-label="Terms at the cursor">
      <div className={styles.heading}>
        <span>Terms at the cursor</span>
        <SmallLink title="Read the glossary again" onClick={readAgain}>
          Refresh
        </SmallLink>
      </div>
      {typeof shown === "string" ? (
        <Caption1>{shown}</Caption1>
      ) : (
        <dl>
          {shown.map(([term, definition]) => (
            <div key={term}>
              <dt>{term}</dt>
              <dd>{definition}</dd>
            </div>
          ))}
        </dl>
      )}
    </section>
  );
}
