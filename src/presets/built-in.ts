import type { Preset } from "./preset";

export const BUILT_IN_PRESETS: readonly Preset[] = [
  {
    name: "Tidy up",
    description: "Removes stray spaces and empty paragraphs.",
    settings: { operations: { whitespace: { enabled: true }, blankLines: { enabled: true } } },
  },
];

/** Names that differ only in case or in spaces are the same name, as they are when spoken. */
export function presetKey(name: string): string {
  return name.normalize().trim().replace(/\s+/g, " ").toLowerCase();
}
