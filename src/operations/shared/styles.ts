import { distance } from "fastest-levenshtein";
import { styleNamed, unusedBuiltInStyles } from "../../core/document/styles";
import { InputError } from "../../core/errors";
import type { Snapshot, Style } from "../../core/snapshot";

const MOST_SUGGESTIONS = 8;
const HOW_TO_ADD_A_STYLE =
  "For a style of a template, or a rarer built-in one, apply it to any text in Word, save, and run again.";

function textStyles({ styles }: Snapshot, orUnused: boolean): Style[] {
  const own = styles.filter(({ type }) => type === "paragraph" || type === "character");
  return orUnused ? [...own, ...unusedBuiltInStyles(styles)] : own;
}

/** The paragraph or character style that a user means. With `orUnused`, it may be a built-in one that the document lacks. */
export function findStyle(snapshot: Snapshot, name: string, orUnused = true): Style | undefined {
  const styles = textStyles(snapshot, orUnused);
  return (
    styles.find((each) => each.name === name) ??
    styleNamed({ ...snapshot, styles }, name) ??
    // A French Word shows "Titre 1", which survives only in the id.
    styles.find((each) => each.id.toLowerCase() === name.toLowerCase().replace(/[^a-z\d-]/g, ""))
  );
}

/** Refuses an unknown name, with the closest ones. `line` is where a list has it. */
export function requireStyle(
  snapshot: Snapshot,
  name: string,
  { option, orUnused, line }: { option: string; orUnused: boolean; line?: number },
): Style {
  const style = findStyle(snapshot, name, orUnused);
  if (style) return style;
  const nearest = textStyles(snapshot, orUnused)
    .map((each) => ({ name: each.name, edits: distance(name.trim().toLowerCase(), each.name.toLowerCase()) }))
    .sort((a, b) => a.edits - b.edits)
    .slice(0, MOST_SUGGESTIONS)
    .map((each) => `“${each.name}”`);
  const message = [
    `The document has no paragraph or character style named “${name}”${line ? ` (line ${line} of the list)` : ""}.`,
    nearest.length > 0 && `The closest names are ${nearest.join(", ")}.`,
    orUnused && HOW_TO_ADD_A_STYLE,
  ];
  throw new InputError(message.filter(Boolean).join(" "), { option });
}
