import { makeStyles, tokens, typographyStyles } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { kindKey, wordOf } from "../../core/review/ignore-list";
import type { Reach } from "../../core/review/ignored";
import type { Entry } from "../../features/report/entries";
import { useFix } from "../fix/fix-controller";
import { kindOf, nameOfKind } from "../fix/kind-names";
import type { Review } from "../fix/runs";
import { SmallLink } from "../shell/controls/small-text";

const LONGEST_IN_A_LINK = 16;

const useStyles = makeStyles({
  links: {
    ...typographyStyles.caption1,
    display: "flex",
    flexWrap: "wrap",
    alignItems: "baseline",
    gap: "4px 12px",
    "> button": { alignSelf: "baseline" },
  },
  lead: { color: tokens.colorNeutralForeground3, marginRight: "-4px" },
});

/** A comment is known by its whole text, which may be long. */
export function quotedWord(word: string): string {
  return `“${word.replace(/^(.{24}).{4,}/su, "$1…")}”`;
}

/** The three reaches of Ignore, as far as they apply to the entry. */
export function IgnoreLinks({ review, entry }: { review: Review; entry: Entry }): ReactElement | null {
  const styles = useStyles();
  const { reviewer } = useFix();
  const items = entry.finding ? [entry.finding] : entry.changes;
  const item = items[0]!;
  if (review.offers.some(({ operation }) => operation === item.operation)) return null;
  const [word, kind] = [wordOf(item), kindOf(item)];
  const link = (reach: Reach, label: string, what = label): ReactElement => (
    <SmallLink onClick={() => reviewer.ignore(review, reach === "one" ? items : [item], reach, what)}>
      {label}
    </SmallLink>
  );
  return (
    <div className={styles.links} role="group" aria-label="Ignore">
      <span className={styles.lead}>Ignore:</span>
      {link("one", "this one", `1 ${kind?.[0] ?? "place"}`)}
      {word &&
        link(
          "word",
          `${word.length > LONGEST_IN_A_LINK ? "this text" : quotedWord(word)} everywhere`,
          `${quotedWord(word)} everywhere`,
        )}
      {kind && link("kind", `all ${nameOfKind(kindKey(item)!)}`)}
    </div>
  );
}
