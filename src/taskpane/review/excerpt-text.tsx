import { makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { Excerpt } from "../../core/plan";
import { showInvisible } from "../../core/report";

const LONGEST_LEAD = 22;
const LONGEST_CHANGE = 36;

const marked = { padding: "0 2px", borderRadius: tokens.borderRadiusSmall };

const useStyles = makeStyles({
  removed: {
    ...marked,
    color: tokens.colorStatusDangerForeground1,
    backgroundColor: tokens.colorStatusDangerBackground1,
    // A line through a lone dot would hide it.
    textDecorationLine: "none",
    borderBottom: "1px dotted",
  },
  added: {
    ...marked,
    color: tokens.colorStatusSuccessForeground1,
    backgroundColor: tokens.colorStatusSuccessBackground1,
    textDecorationLine: "none",
    borderBottom: "1px solid",
  },
  struck: { textDecorationLine: "line-through", borderBottomStyle: "none" },
  kept: { ...marked, color: tokens.colorBrandForeground2, backgroundColor: tokens.colorBrandBackground2 },
});

function shortened(text: string): string {
  const characters = [...text];
  if (characters.length <= LONGEST_CHANGE) return text;
  return `${characters.slice(0, LONGEST_CHANGE / 2).join("")}…${characters.slice(-LONGEST_CHANGE / 2).join("")}`;
}

/** Before and after in their context, with Word's signs for what cannot be seen. */
export function ExcerptText({ excerpt: { lead, from, to, trail } }: { excerpt: Excerpt }): ReactElement {
  const styles = useStyles();
  const leadCharacters = [...lead];
  const shortLead = leadCharacters.length > LONGEST_LEAD ? `…${leadCharacters.slice(-LONGEST_LEAD).join("")}` : lead;
  const hasWords = /[\p{L}\p{N}]/u.test(from);
  return (
    <span dir="auto">
      {showInvisible(shortLead, true)}
      {from === to ? (
        <mark className={styles.kept}>{showInvisible(shortened(from), true)}</mark>
      ) : (
        <>
          {from && (
            <del className={mergeClasses(styles.removed, hasWords && styles.struck)}>
              {showInvisible(shortened(from))}
            </del>
          )}
          {to && <ins className={styles.added}>{showInvisible(shortened(to))}</ins>}
        </>
      )}
      {showInvisible(trail, true)}
    </span>
  );
}
