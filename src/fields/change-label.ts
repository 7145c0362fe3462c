import { showInvisible } from "../core/report/report";

const LONGEST_SHOWN = 60;

export function shortened(text: string): string {
  const shown = showInvisible(text.slice(0, LONGEST_SHOWN).replaceAll("\n", "\v").replaceAll("\r", "\n"), true);
  return text.length > LONGEST_SHOWN ? `${shown}…` : shown;
}

/** What a report calls a field or place: "Field REF Client, Header (section 1)". */
export function changeLabel(kind: string, name: string, where: string | undefined): string {
  return `${kind} ${shortened(name)}${where && where !== "Body" ? `, ${where}` : ""}`;
}
