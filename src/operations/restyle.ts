import { distance } from "fastest-levenshtein";
import { spansWhere } from "../core/document/paragraph";
import { styleNamed, unusedBuiltInStyles } from "../core/document/styles";
import { InputError } from "../core/errors";
import { defineOperation } from "../core/operation";
import type { Snapshot, Style } from "../core/snapshot";

const MOST_SUGGESTIONS = 8;
const HOW_TO_ADD_A_STYLE =
  "For a style of a template, or a rarer built-in one, apply it to any text in Word, save, and run again.";

export const restyle = defineOperation({
  id: "restyle",
  label: "Change one style to another",
  description: "Gives everything in one paragraph or character style another style.",
  purpose: "replace",
  kinds: { style: ["change of style", "changes of style"] },
  flag: "--restyle <from> <to>",
  flagSeparator: "=",
  options: {
    from: { type: "style", default: "", label: "From style" },
    to: { type: "style", default: "", label: "To style", offersUnused: true },
  },
  validate({ from, to }) {
    if (!from.trim()) throw new InputError("Name the style to change.", { option: "from" });
    if (!to.trim()) throw new InputError("Name the style to change it to.", { option: "to" });
  },
  create({ options, snapshot, change }) {
    const from = requireStyle(options.from, snapshot, "from");
    const to = requireStyle(options.to, snapshot, "to");
    if (from.type !== to.type) {
      const message = `“${from.name}” is a ${from.type} style and “${to.name}” is a ${to.type} style. Choose two of a kind.`;
      throw new InputError(message, { option: "to" });
    }
    if (from.name === to.name) return [];
    const summary = `Style “${from.name}” changed to “${to.name}”`;
    return {
      paragraph(paragraph) {
        const { id, style, text } = paragraph;
        if (from.type === "paragraph") {
          if (style !== from.name) return;
          return change({
            rule: "style",
            summary,
            edits: [{ kind: "restyleParagraph", paragraph: id, style: to.name }],
          });
        }
        const whole = { start: 0, end: text.length };
        for (const span of spansWhere(paragraph, whole, (run) => run.format.style === from.name)) {
          change({
            rule: "style",
            summary,
            edits: [{ kind: "format", paragraph: id, ...span, format: { style: to.name } }],
          });
        }
      },
    };
  },
});

function requireStyle(name: string, snapshot: Snapshot, option: "from" | "to"): Style {
  const own = snapshot.styles.filter(({ type }) => type === "paragraph" || type === "character");
  const styles = option === "to" ? [...own, ...unusedBuiltInStyles(snapshot.styles)] : own;
  const wanted = name.trim().toLowerCase();
  const style =
    styles.find((each) => each.name === name) ??
    styleNamed({ ...snapshot, styles }, name) ??
    // A French Word shows "Titre 1", which survives only in the id.
    styles.find((each) => each.id.toLowerCase() === wanted.replace(/[^a-z\d-]/g, ""));
  if (style) return style;
  const nearest = styles
    .map((each) => ({ name: each.name, edits: distance(wanted, each.name.toLowerCase()) }))
    .sort((a, b) => a.edits - b.edits)
    .slice(0, MOST_SUGGESTIONS)
    .map((each) => `“${each.name}”`);
  const advice = nearest.length > 0 ? ` The closest names are ${nearest.join(", ")}.` : "";
  const remedy = option === "to" ? ` ${HOW_TO_ADD_A_STYLE}` : "";
  throw new InputError(`The document has no paragraph or character style named “${name}”.${advice}${remedy}`, {
    option,
  });
}
