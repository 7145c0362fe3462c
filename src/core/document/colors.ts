import { NO_HIGHLIGHT } from "../edits";

/** Word's highlight palette, under the names of the file format (ECMA-376 §17.18.40). */
export const HIGHLIGHTS = {
  yellow: "#FFFF00",
  green: "#00FF00",
  cyan: "#00FFFF",
  magenta: "#FF00FF",
  blue: "#0000FF",
  red: "#FF0000",
  darkBlue: "#000080",
  darkCyan: "#008080",
  darkGreen: "#008000",
  darkMagenta: "#800080",
  darkRed: "#800000",
  darkYellow: "#808000",
  darkGray: "#808080",
  lightGray: "#C0C0C0",
  black: "#000000",
} as const;

export type Highlight = keyof typeof HIGHLIGHTS;

export const HIGHLIGHT_NAMES = Object.keys(HIGHLIGHTS) as Highlight[];

/** Accepts "darkBlue", "dark blue" and "DARK-BLUE" alike. */
export function highlightNamed(name: string): Highlight | undefined {
  const wanted = name
    .replace(/[\s_-]/g, "")
    .toLowerCase()
    .replace("grey", "gray");
  return HIGHLIGHT_NAMES.find((highlight) => highlight.toLowerCase() === wanted);
}

/** Google Docs highlights pasted text in white, which nobody can see. */
export function isHighlighted({ highlight }: { highlight?: string }): boolean {
  return highlight !== undefined && highlight !== "white" && highlight !== NO_HIGHLIGHT;
}
