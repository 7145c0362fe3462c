import { Input, makeStyles, tokens } from "@fluentui/react-components";
import { useDeferredValue, useEffect, useMemo, useReducer, useState, type ReactElement } from "react";
import { type ListedTerm, listTerms } from "../../../analysis/glossary";
import { loadLanguages } from "../../../analysis/language";
import { messageOf } from "../../../core/errors";
import type { OptionValues } from "../../../core/options";
import { counted } from "../../../core/report/report";
import type { Snapshot } from "../../../core/snapshot";
import { exceptedTerms } from "../../../operations/shared/glossary-option";
import { Disclosure } from "../../shell/controls/disclosure";
import { Quiet, SmallLink } from "../../shell/controls/small-text";
import { usePane } from "../../shell/state/pane";
import { useStore } from "../../shell/state/store";
import { useFix } from "../fix-controller";
import { TermRow } from "./term-row";

const ROWS_AT_FIRST = 50;
const FEWEST_TO_SEARCH = 12;

const useStyles = makeStyles({
  heading: { display: "flex", justifyContent: "space-between", columnGap: "8px" },
  list: {
    listStyle: "none",
    margin: 0,
    padding: 0,
    maxHeight: "320px",
    overflowY: "auto",
    borderRadius: tokens.borderRadiusMedium,
    border: `1px solid ${tokens.colorNeutralStroke2}`,
    ":empty": { display: "none" },
  },
});

/** The terms that would get tooltips. The document is read only once the list is unfolded. */
export default function TermList({ values }: { values: OptionValues }): ReactElement | null {
  if (values.remove) return null;
  return (
    <Disclosure label="Show the terms">
      <Terms values={values} />
    </Disclosure>
  );
}

/** The document's snapshot, or a message that says why there is none. */
function useSnapshot(): [Snapshot | string, () => void] {
  const pane = usePane();
  const fix = useFix();
  const { current } = useStore(pane.files);
  const [reading, setReading] = useState<Snapshot | string>("Reading the document…");
  const [version, readAgain] = useReducer((count: number) => count + 1, 0);
  useEffect(() => {
    const read = async (): Promise<void> => {
      const snapshot = await fix.readSnapshot();
      await loadLanguages(snapshot);
      setReading(snapshot);
    };
    void pane.tasks.waitAndRun(() => read().catch((error) => setReading(messageOf(error))));
  }, [pane, fix, current, version]);
  return [reading, readAgain];
}

function Terms({ values }: { values: OptionValues }): ReactElement {
  const styles = useStyles();
  const { word } = usePane();
  const fix = useFix();
  const [snapshot, readAgain] = useSnapshot();
  const [search, setSearch] = useState("");
  const [showsAll, setShowsAll] = useState(false);
  const glossary = useDeferredValue(String(values.glossary));
  const [abbreviations, plurals] = [values.abbreviations === true, values.plurals === true];
  const terms = useMemo((): ListedTerm[] | string => {
    try {
      return typeof snapshot === "string" ? snapshot : listTerms(snapshot, { glossary, abbreviations, plurals });
    } catch (error) {
      return messageOf(error);
    }
  }, [snapshot, glossary, abbreviations, plurals]);
  if (typeof terms === "string") return <Quiet>{terms}</Quiet>;

  const excepted = exceptedTerms(String(values.except));
  const setTicked = (term: string, isTicked: boolean): void => {
    const others = [...excepted].filter((each) => each !== term);
    fix.form.setOption("terms", "except", (isTicked ? others : [...others, term]).join("\n"));
  };
  const isSearchable = terms.length >= FEWEST_TO_SEARCH;
  const sought = isSearchable ? search.trim().toLowerCase() : "";
  const matching = terms
    .filter(({ term, aliases = [] }) => [term, ...aliases].join("\n").toLowerCase().includes(sought))
    .sort((a, b) => Number(a.doubt !== undefined) - Number(b.doubt !== undefined));
  const shown = showsAll ? matching : matching.slice(0, ROWS_AT_FIRST);

  return (
    <>
      <div className={styles.heading}>
        <Quiet>{summaryOf(terms, excepted)}</Quiet>
        {word && (
          <SmallLink title="Read the document again" onClick={readAgain}>
            Refresh
          </SmallLink>
        )}
      </div>
      {isSearchable && (
        <Input
          size="small"
          type="search"
          aria-label="Find a term"
          placeholder="Find a term"
          value={search}
          onChange={(_, { value }) => setSearch(value)}
        />
      )}
      <ul className={styles.list} aria-label="Terms">
        {shown.map((each) => (
          <TermRow
            key={each.term}
            listed={each}
            isTicked={!excepted.has(each.term)}
            onTick={(isTicked) => setTicked(each.term, isTicked)}
            onGoTo={(place) => void fix.goTo(snapshot as Snapshot, place)}
          />
        ))}
      </ul>
      {sought !== "" && matching.length === 0 && <Quiet>No term has those letters.</Quiet>}
      {shown.length < matching.length && (
        <SmallLink onClick={() => setShowsAll(true)}>Show all {matching.length}</SmallLink>
      )}
    </>
  );
}

function summaryOf(terms: ListedTerm[], excepted: Set<string>): string {
  if (terms.length === 0) return "No definitions were found.";
  const unsure = terms.filter(({ doubt }) => doubt).length;
  const leftOut = terms.filter(({ term }) => excepted.has(term)).length;
  const parts = [
    counted(terms.length - unsure, "defined term"),
    unsure > 0 && `${unsure} not sure`,
    leftOut > 0 && `${leftOut} left out`,
  ];
  return parts.filter(Boolean).join(", ");
}
