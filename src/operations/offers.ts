import type { Host } from "../core/host";
import type { OptionValues } from "../core/options";
import type { Change } from "../core/plan";
import { counted } from "../core/report/report";
import type { Snapshot } from "../core/snapshot";
import { detectTags } from "./tags";

/** One way to run an operation that nobody has asked for. */
export interface Variant {
  options: OptionValues;
  /** What ticking it does: "Highlight them". */
  action: string;
  /** What its sure changes or, without any, its suggestions come to: "33 defined terms". Undefined if they are not worth offering. */
  found(changes: readonly Change[]): string | undefined;
}

/** By id, the operations that the pane's check offers unticked. The first variant that finds something is taken. */
export const OFFERS: Record<string, (snapshot: Snapshot, host: Pick<Host, "whyNot">) => Variant[]> = {
  tags: (snapshot) =>
    detectTags(snapshot).map(({ open, close }) => {
      // Single brackets also hold blanks and optional wording, which must still read as such afterwards.
      const keepTags = open.length === 1;
      return {
        options: { open, close, keepTags },
        action: keepTags ? "Highlight them" : "Highlight them and delete the tags",
        found(changes) {
          const places = changes.filter(({ rule }) => rule === "tagged").length;
          return places > 0 ? `${open} ${close} notes in ${counted(places, "place")}` : undefined;
        },
      };
    }),

  terms(_, host) {
    const found: Variant["found"] = (changes) => {
      const terms = new Set(changes.flatMap(({ subject }) => subject ?? [])).size;
      return terms > 0 ? counted(terms, "defined term") : undefined;
    };
    const noTooltips = host.whyNot("tooltips");
    if (!noTooltips || host.whyNot("comments")) {
      return [{ options: {}, action: `Show each definition as a tooltip${noTooltips ? ", in a copy" : ""}`, found }];
    }
    const action = `Give each definition in a comment, at the term’s first use. ${noTooltips}`;
    return [{ options: { comments: true, firstUseOnly: true }, action, found }];
  },

  headings: () => [
    {
      options: {},
      action: "Give them heading styles, for the navigation pane and a table of contents",
      found: ({ length }) => (length > 0 ? `${counted(length, "heading")} without a heading style` : undefined),
    },
  ],
};
