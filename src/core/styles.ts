import type { Snapshot, Style } from "./snapshot";

/** By name, without regard to case: Word shows "Heading 1" for what the file calls "heading 1". */
export function styleNamed({ styles }: Snapshot, name: string): Style | undefined {
  const wanted = name.trim().toLowerCase();
  return (
    styles.find((style) => style.name.toLowerCase() === wanted) ??
    styles.find((style) => style.id.toLowerCase() === wanted)
  );
}
