import { Checkbox, makeStyles, tokens, typographyStyles } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { ListedTerm } from "../../../analysis/glossary";
import { counted } from "../../../core/report/report";
import type { Place } from "../../../core/snapshot";
import { SmallLink } from "../../shell/controls/small-text";

const useStyles = makeStyles({
  row: {
    paddingBottom: "6px",
    overflowWrap: "anywhere",
    ":not(:first-child)": { borderTop: `1px solid ${tokens.colorNeutralStroke3}` },
  },
  term: { fontWeight: tokens.fontWeightSemibold },
  details: { ...typographyStyles.caption1, margin: "-6px 8px 0 36px" },
  definition: { display: "-webkit-box", WebkitBoxOrient: "vertical", WebkitLineClamp: 2, overflow: "hidden" },
  quiet: { color: tokens.colorNeutralForeground3 },
});

interface TermRowProps {
  listed: ListedTerm;
  isTicked: boolean;
  onTick(isTicked: boolean): void;
  onGoTo(place: Place): void;
}

export function TermRow({ listed, isTicked, onTick, onGoTo }: TermRowProps): ReactElement {
  const styles = useStyles();
  const { term, aliases = [], definition, where, place, uses, doubt } = listed;
  return (
    <li className={styles.row}>
      <Checkbox
        label={{ children: [term, ...aliases].join(", "), className: styles.term }}
        checked={isTicked}
        onChange={(_, { checked }) => onTick(checked === true)}
      />
      <div className={styles.details}>
        <div className={styles.definition} title={definition}>
          {definition}
        </div>
        <div className={styles.quiet}>
          {uses === 0 ? "Not used" : counted(uses, "use")}
          {place && " · "}
          {place && (
            <SmallLink inline title="Go to the definition" onClick={() => onGoTo(place)}>
              {where}
            </SmallLink>
          )}
        </div>
        {doubt && <div className={styles.quiet}>Only suggested. {doubt}</div>}
      </div>
    </li>
  );
}
