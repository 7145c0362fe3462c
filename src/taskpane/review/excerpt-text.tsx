import { makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import type { CSSProperties, ReactElement } from "react";
import { highlightNamed, HIGHLIGHTS } from "../../core/document/colors";
import type { Excerpt } from "../../core/plan";
import type { Appearance } from "../../features/report/entries";
import { segmentsOf, type Segment } from "../../features/report/segments";

const TAGS = { context: "span", removed: "del", added: "ins", marked: "mark" } as const;
const DARK_HIGHLIGHT = /^(dark(?!Yellow|Gray)|blue|black)/;

/** In characters, so that each of the two lines mostly fits a narrow pane. */
const CONTEXT_IN_A_ROW = 14;

const box = { padding: "0 2px", borderRadius: tokens.borderRadiusSmall, textDecorationLine: "none" };

const useStyles = makeStyles({
  pair: { display: "grid", gridTemplateColumns: "auto minmax(0, 1fr)", alignItems: "baseline", columnGap: "8px" },
  side: { color: tokens.colorNeutralForeground3 },
  // In Segoe UI, curly quotation marks are hard to tell from straight ones at any size.
  line: { fontFamily: "Georgia, Cambria, serif", fontSize: "14px", lineHeight: "22px", whiteSpace: "pre-wrap" },
  large: { fontSize: "16px", lineHeight: "26px" },
  context: {},
  // Not struck through, which would hide a lone dot or quotation mark.
  removed: {
    ...box,
    color: tokens.colorStatusDangerForeground2,
    backgroundColor: tokens.colorStatusDangerBackground1,
    borderBottom: "1px dotted",
  },
  // A dot or an apostrophe is easily missed at this size.
  sign: { fontWeight: tokens.fontWeightBold, fontSize: "1.25em", lineHeight: 1 },
  added: {
    ...box,
    color: tokens.colorStatusSuccessForeground2,
    backgroundColor: tokens.colorStatusSuccessBackground1,
    borderBottom: "1px solid",
  },
  marked: { ...box, color: tokens.colorBrandForeground2, backgroundColor: tokens.colorBrandBackground2 },
});

/** Colours are drawn as on the page, which is white in any theme. */
function cssOf({ highlight, color, bold, italic, superscript, hasTooltip }: Appearance): CSSProperties {
  const name = highlightNamed(highlight ?? "");
  const ink = color ?? (DARK_HIGHLIGHT.test(name ?? "") ? "#FFFFFF" : "#000000");
  return {
    ...((name || color) && { backgroundColor: name ? HIGHLIGHTS[name] : "#FFFFFF", color: ink }),
    ...((name || color) && { forcedColorAdjust: "none" }),
    ...(bold && { fontWeight: "bold" }),
    ...(italic && { fontStyle: "italic" }),
    ...(superscript && { verticalAlign: "super", fontSize: "smaller", lineHeight: 0 }),
    ...(hasTooltip && { borderBottom: "1px dotted" }),
  };
}

export function SegmentText({ kind, text, appearance }: Segment & { appearance?: Appearance }): ReactElement {
  const styles = useStyles();
  const Tag = TAGS[kind];
  const hasWords = /[\p{L}\p{N}]/u.test(text);
  const emphasis = !hasWords && kind !== "context" && styles.sign;
  return (
    <Tag
      className={mergeClasses(styles[kind], emphasis)}
      style={kind === "marked" && appearance ? cssOf(appearance) : undefined}
    >
      {text}
    </Tag>
  );
}

interface ExcerptTextProps {
  excerpt: Excerpt;
  appearance?: Appearance;
  /** On the card, where there is room for more context in larger type. */
  isLarge?: boolean;
}

/** The text in question or, where it is to be rewritten, a line for how it is now and one for how it will be. */
export function ExcerptText({ excerpt, appearance, isLarge }: ExcerptTextProps): ReactElement {
  const styles = useStyles();
  const isRewritten = excerpt.from !== excerpt.to;
  const segments = segmentsOf(excerpt, isRewritten && !isLarge ? CONTEXT_IN_A_ROW : undefined);
  const line = (without?: Segment["kind"]): ReactElement => (
    <span dir="auto" className={mergeClasses(styles.line, isLarge && styles.large)}>
      {segments.map(
        (each, index) =>
          each.kind !== without && (
            <SegmentText key={index} {...each} appearance={without === "added" ? undefined : appearance} />
          ),
      )}
    </span>
  );
  if (!isRewritten) return line();
  return (
    <span className={styles.pair}>
      <span className={styles.side}>Now</span> {line("added")} <span className={styles.side}>After</span>{" "}
      {line("removed")}
    </span>
  );
}
