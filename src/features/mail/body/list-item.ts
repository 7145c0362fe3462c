import type { CountedItem } from "../../../docx/model/numbering";
import type { ListItem } from "./blocks";

const BULLETS = ["disc", "circle", "square"];

/** Word's number formats that an HTML list has too, with that list's `type`. */
const TYPES = new Map([
  ["decimal", "1"],
  ["lowerLetter", "a"],
  ["upperLetter", "A"],
  ["lowerRoman", "i"],
  ["upperRoman", "I"],
]);

export function listItemOf({ level, label, format, pattern, count }: CountedItem): ListItem {
  if (format === "bullet") return label ? { level, label, type: BULLETS[level % BULLETS.length] } : { level, label };
  const isSimple = new RegExp(`^\\(?%${level + 1}[.)]?$`).test(pattern);
  return { level, label, number: count, type: isSimple ? TYPES.get(format) : undefined };
}
