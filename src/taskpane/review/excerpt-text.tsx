import { makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import type { CSSProperties, ReactElement } from "react";
import { highlightNamed, HIGHLIGHTS } from "../../core/document/colors";
import type { Excerpt } from "../../core/plan";
import type { Appearance } from "../../features/report/entries";
import { segmentsOf, type Segment } from "../../features/report/segments";

const TAGS = { context: "span", removed: "del", added: "ins", marked: "mark" } as const;
const DARK_HIGHLIGHT = /^(dark(?!Yellow|Gray)|blue|black)/;

const box = { padding: "0 2px", borderRadius: tokens.borderRadiusSmall, textDecorationLine: "none" };

const useStyles = makeStyles({
  context: {},
  // A line through a lone dot or quotation mark would hide it.
  removed: {
    ...box,
    color: tokens.colorStatusDangerForeground2,
    backgroundColor: tokens.colorStatusDangerBackground1,
    borderBottom: "1px dotted",
    "@media (forced-colors: active)": { textDecorationLine: "line-through", borderBottomStyle: "none" },
  },
  // A dot or an apostrophe is easily missed at this size.
  sign: { fontWeight: tokens.fontWeightBold },
  struck: { textDecorationLine: "line-through", borderBottomStyle: "none" },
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
  const emphasis = hasWords ? kind === "removed" && styles.struck : kind !== "context" && styles.sign;
  return (
    <Tag
      className={mergeClasses(styles[kind], emphasis)}
      style={kind === "marked" && appearance ? cssOf(appearance) : undefined}
    >
      {text}
    </Tag>
  );
}

export function ExcerptText({ excerpt, appearance }: { excerpt: Excerpt; appearance?: Appearance }): ReactElement {
  return (
    <span dir="auto">
      {segmentsOf(excerpt).map((segment, index) => (
        <SegmentText key={index} {...segment} appearance={appearance} />
      ))}
    </span>
  );
}
