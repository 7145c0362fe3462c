import { placeOf, spansWhere } from "../core/document/paragraph";
import { formatting } from "../core/edits";
import { InputError } from "../core/errors";
import { defineOperation } from "../core/operation";
import { requireStyle } from "./shared/styles";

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
    const from = requireStyle(snapshot, options.from, { option: "from", orUnused: false });
    const to = requireStyle(snapshot, options.to, { option: "to", orUnused: true });
    if (from.type !== to.type) {
      const message = `“${from.name}” is a ${from.type} style and “${to.name}” is a ${to.type} style. Choose two of a kind.`;
      throw new InputError(message, { option: "to" });
    }
    if (from.name === to.name) return [];
    const summary = `Style “${from.name}” changed to “${to.name}”`;
    return {
      paragraph(paragraph) {
        const { id } = paragraph;
        if (from.type === "paragraph" && paragraph.style === from.name) {
          change({ rule: "style", summary, edits: [{ kind: "restyleParagraph", paragraph: id, style: to.name }] });
        } else if (from.type === "character") {
          for (const span of spansWhere(paragraph, placeOf(paragraph), (run) => run.format.style === from.name)) {
            change({ rule: "style", summary, edits: [formatting({ paragraph: id, ...span }, { style: to.name })] });
          }
        }
      },
    };
  },
});
