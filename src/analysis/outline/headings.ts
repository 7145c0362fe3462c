/** What decides whether a paragraph is a heading. Style names are Word's own, in its language. */
export interface HeadingFacts {
  style: string;
  /** From 1; body text has 10. */
  outlineLevel: number;
  isInTable: boolean;
}

export type LevelOf = (paragraph: HeadingFacts) => number | undefined;

const DEEPEST = 9;
/** The built-in headings in the commoner languages of Word. In the others, the outline level has to tell. */
const HEADING_STYLE =
  /^(?:heading|titre|überschrift|t[ií]tulo|titolo|kop|rubrik|overskrift|otsikko|nagłówek|nadpis|заголовок|見出し|标题|標題|제목) ([1-9])$/i;

/** A heading has an outline level, or a style that derives from a heading style, or one of the scene styles. */
export function headingRule(
  styles: readonly { name: string; basedOn?: string }[],
  sceneStyles: readonly string[],
): LevelOf {
  const parents = new Map(styles.map(({ name, basedOn }) => [name, basedOn]));
  const scenes = new Set(sceneStyles.map((name) => name.toLowerCase()));
  return ({ style, outlineLevel, isInTable }) => {
    if (isInTable) return undefined;
    if (outlineLevel >= 1 && outlineLevel <= DEEPEST) return outlineLevel;
    const lineage = new Set([style]);
    for (const name of lineage) {
      // The title of a table of contents is based on Heading 1, and kept out of the outline on purpose.
      if (/^TOC Heading$/i.test(name)) return undefined;
      const level = HEADING_STYLE.exec(name)?.[1];
      if (level) return Number(level);
      if (parents.get(name)) lineage.add(parents.get(name)!);
    }
    return scenes.has(style.toLowerCase()) ? DEEPEST : undefined;
  };
}
