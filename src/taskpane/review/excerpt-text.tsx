import { makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { Excerpt } from "../../core/plan";
import { piecesOf } from "./excerpt-pieces";

const TAGS = { context: "span", removed: "del", added: "ins", marked: "mark" } as const;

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

export function ExcerptText({ excerpt }: { excerpt: Excerpt }): ReactElement {
  const styles = useStyles();
  return (
    <span dir="auto">
      {piecesOf(excerpt).map(({ kind, text }, index) => {
        const Tag = TAGS[kind];
        const hasWords = /[\p{L}\p{N}]/u.test(text);
        const emphasis = hasWords ? kind === "removed" && styles.struck : kind !== "context" && styles.sign;
        return (
          <Tag key={index} className={mergeClasses(styles[kind], emphasis)}>
            {text}
          </Tag>
        );
      })}
    </span>
  );
}
