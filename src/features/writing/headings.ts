import { levelOf } from "../../analysis/outline/headings";

/** What decides whether a paragraph is a heading. Style names are Word's own, in its language. */
export interface HeadingFacts {
  style: string;
  /** From 1; body text has 10. */
  outlineLevel: number;
  isInTable: boolean;
}

export type LevelOf = (paragraph: HeadingFacts) => number | undefined;

const DEEPEST = 9;

/** A writer's headings are the document's own, outside tables, and below them the scenes. Levels count from 1. */
export function headingRule(
  styles: readonly { name: string; basedOn?: string }[],
  sceneStyles: readonly string[],
): LevelOf {
  const parents = new Map(styles.map(({ name, basedOn }) => [name, basedOn]));
  const scenes = new Set(sceneStyles.map((name) => name.toLowerCase()));
  return ({ style, outlineLevel, isInTable }) => {
    if (isInTable) return undefined;
    const lineage = new Set([style]);
    for (const name of lineage) if (parents.get(name)) lineage.add(parents.get(name)!);
    const level = levelOf(outlineLevel - 1, lineage);
    return level !== undefined ? level + 1 : scenes.has(style.toLowerCase()) ? DEEPEST : undefined;
  };
}
