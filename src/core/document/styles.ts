import type { Snapshot, Style } from "../snapshot";

/** By name, without regard to case: Word shows "Heading 1" for what the file calls "heading 1". */
export function styleNamed({ styles }: Snapshot, name: string): Style | undefined {
  const wanted = name.trim().toLowerCase();
  return (
    styles.find((style) => style.name.toLowerCase() === wanted) ??
    styles.find((style) => style.id.toLowerCase() === wanted)
  );
}

const HEADINGS = [1, 2, 3, 4, 5, 6, 7, 8, 9].map((level) => `heading ${level}`);

/**
 * A document lists a built-in style only once it has been used. These can be applied before that, by both hosts and
 * in every language of Word. The names are the file's.
 */
const BUILT_IN_STYLES = {
  paragraph: [...HEADINGS, "Title", "Subtitle", "Quote", "Intense Quote", "caption", "List Paragraph", "No Spacing"],
  character: [
    "Strong",
    "Emphasis",
    "Subtle Emphasis",
    "Intense Emphasis",
    "Subtle Reference",
    "Intense Reference",
    "Book Title",
  ],
};

/** Those of `BUILT_IN_STYLES` that are not among `styles`. */
export function unusedBuiltInStyles(styles: readonly Pick<Style, "name">[]): Style[] {
  const used = new Set(styles.map(({ name }) => name.toLowerCase()));
  return (["paragraph", "character"] as const).flatMap((type) =>
    BUILT_IN_STYLES[type]
      .filter((name) => !used.has(name.toLowerCase()))
      .map((name) => ({ id: name[0]!.toUpperCase() + name.slice(1).replace(" ", ""), name, type, builtIn: true })),
  );
}
