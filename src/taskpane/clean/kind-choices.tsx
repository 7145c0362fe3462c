import { Input, makeStyles, tokens, typographyStyles } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import { withMembers } from "../../core/helpers/collections";
import type { CleanOptions, HeldData, KindId, PrivateDataListing } from "../../features/clean";
import { CompactCheckbox } from "../shell/controls/compact-controls";
import { Section } from "../shell/controls/headings";
import { SmallLink } from "../shell/controls/small-text";
import { Lines } from "../tools/outcome-note";

export interface Choices {
  keep: ReadonlySet<KindId>;
  renames: boolean;
  name: string;
  dropsDates: boolean;
}

const SHOWN_AT_FIRST = 2;

const useStyles = makeStyles({
  items: {
    ...typographyStyles.caption1,
    marginTop: "-4px",
    paddingLeft: "28px",
    color: tokens.colorNeutralForeground3,
    overflowWrap: "anywhere",
  },
});

function keepsReview({ keep }: Choices, { holds }: PrivateDataListing): boolean {
  return holds.some(({ kind }) => keep.has(kind) && (kind === "comments" || kind === "changes"));
}

export function optionsOf(choices: Choices, listing: PrivateDataListing): CleanOptions {
  const { keep, renames, name, dropsDates } = choices;
  const ofReview = { renameAuthors: renames ? name : undefined, dropDates: dropsDates };
  return { keep: [...keep], ...(keepsReview(choices, listing) && ofReview) };
}

interface KindChoicesProps {
  listing: PrivateDataListing;
  choices: Choices;
  onChange(choices: Choices): void;
}

/** What the file holds, kind by kind, each with a box that says whether it goes. */
export function KindChoices({ listing, choices, onChange }: KindChoicesProps): ReactElement {
  const change = (changed: Partial<Choices>): void => onChange({ ...choices, ...changed });
  return (
    <>
      <div>
        {listing.holds.map((held) => (
          <KindRow
            key={held.kind}
            held={held}
            goes={!choices.keep.has(held.kind)}
            onChange={(goes) => change({ keep: withMembers(choices.keep, [held.kind], !goes) })}
          />
        ))}
      </div>
      {keepsReview(choices, listing) && (
        <Section title="Comments and changes that stay">
          <CompactCheckbox
            label="Rename their authors"
            checked={choices.renames}
            onChange={(renames) => change({ renames })}
          />
          {choices.renames && (
            <Input
              size="small"
              aria-label="New name"
              value={choices.name}
              onChange={(_, { value }) => change({ name: value })}
            />
          )}
          <CompactCheckbox
            label="Drop their dates"
            checked={choices.dropsDates}
            onChange={(dropsDates) => change({ dropsDates })}
          />
        </Section>
      )}
    </>
  );
}

function KindRow({
  held,
  goes,
  onChange,
}: {
  held: HeldData;
  goes: boolean;
  onChange(goes: boolean): void;
}): ReactElement {
  const styles = useStyles();
  const [showsAll, setShowsAll] = useState(false);
  const { label, items } = held;
  const isLong = items.length > SHOWN_AT_FIRST + 1;
  return (
    <div role="group" aria-label={label}>
      <CompactCheckbox label={<strong>{label}</strong>} checked={goes} onChange={onChange} />
      <div className={styles.items}>
        <Lines lines={isLong && !showsAll ? items.slice(0, SHOWN_AT_FIRST) : items} />
        {isLong && (
          <SmallLink onClick={() => setShowsAll(!showsAll)}>
            {showsAll ? "Show fewer" : `Show all ${items.length}`}
          </SmallLink>
        )}
      </div>
    </div>
  );
}
