import { NOTE_MARK } from "../../../analysis/prose/mask";
import { facingAsUsual } from "../../../text/quotations/facing";
import { textAfter } from "../../../text/words";
import { type Gap, gapAfter, gapBefore, setGap } from "../gaps";
import { closeUpMark, isMentioned } from "../mentions";
import type { Rule } from "../rule";

/** Punctuation belongs to the word before it. At the start of a line or after other punctuation it is something else. */
export function followsWord(gap: Gap): boolean {
  return (
    /[\p{L}\p{N}\p{M}\p{Sc}\p{So}\p{Cs})\]»›”’"'%‰…+*#]/u.test(gap.beyond.at(-1) ?? "") || /\S\.$/.test(gap.beyond)
  );
}

/** Nothing sticks to the mark from the right, as it does in ".5" or "!important". */
export function endsClause(text: string, offset: number): boolean {
  return /^(?:$|[\s.,…)\]»›”’"'\uFFFC\uE000—–])/.test(text.slice(offset, offset + 1));
}

/** A box to tick, or signs that are talked about: "( // )". */
const SIGNS_IN_BRACKETS = /^[([]\s+(?:[_xX.]+|[/\\*#|]+)\s*[)\]]/;

/** In “-- ”, the space is part of what is quoted. */
const QUOTED_SIGNS = /^(?:[-/#*]+|\p{Ll}) [”“»«]/u;

const removeSpaceBefore: Rule["check"] = (match, context) => {
  const text = facingAsUsual(context.text, context.lexicon);
  const gap = gapBefore(text, match.start);
  if (followsWord(gap) && endsClause(text, match.end)) closeUpMark(match, setGap(text, gap, ""), context);
};

export const spacing: Rule[] = [
  {
    id: "quote-spacing",
    kind: ["space inside quotes", "spaces inside quotes"],
    description: "No space inside curly quotes.",
    example: "“ Paris ”",
    pattern: /“(?=\s)|”(?<=\s”)/g,
    check({ start }, { text, quoteAt, fix }) {
      const { role, isReversed, partner } = quoteAt("double", start)!;
      if (isReversed || (role !== "open" && role !== "close")) return;
      if (partner && QUOTED_SIGNS.test(text.slice(Math.min(start, partner.start) + 1))) return;
      const gap = role === "open" ? gapAfter(text, start) : gapBefore(text, start);
      // The space between two quotation marks keeps them apart to the eye.
      const neighbour = role === "open" ? gap.beyond[0] : gap.beyond.at(-1);
      if (/[^\s"'“”„‘’‚«»‹›]/.test(neighbour ?? "")) fix(setGap(text, gap, ""));
    },
  },
  {
    id: "opening-bracket-spacing",
    kind: ["space after a bracket", "spaces after a bracket"],
    description: "No space after an opening bracket.",
    example: "( sic)",
    pattern: /[([](?=\s)/g,
    check(match, context) {
      const { text, fix } = context;
      const gap = gapAfter(text, match.start);
      if (isMentioned(match, context) && !/^[^([]*\S[)\]]/.test(gap.beyond)) return;
      if (SIGNS_IN_BRACKETS.test(text[match.start]! + " " + gap.beyond)) return;
      if (/^[^\s)\]»›]/.test(gap.beyond)) fix(setGap(text, gap, ""));
    },
  },
  {
    id: "closing-bracket-spacing",
    kind: ["space before a bracket", "spaces before a bracket"],
    description: "No space before a closing bracket.",
    example: "(sic )",
    pattern: /[)\]](?<=\s.)/g,
    check(match, context) {
      const { text, fix } = context;
      const gap = gapBefore(text, match.start);
      if (isMentioned(match, context) || SIGNS_IN_BRACKETS.test(gap.beyond.replace(/^.*(?=[([])/, "") + " )")) return;
      // After a colon or a semicolon the result would be an emoticon.
      if (/[^\s([«‹:;-]$/.test(gap.beyond)) fix(setGap(text, gap, ""));
    },
  },
  {
    id: "note-mark-spacing",
    kind: ["space before a note mark", "spaces before a note mark"],
    description: "No space before a note mark.",
    example: `Paris ${NOTE_MARK}`,
    houseStyle: true,
    pattern: /\uFFFC(?<=\s.)/g,
    check(match, context) {
      if (!gapBefore(context.text, match.start).beyond.endsWith(NOTE_MARK)) removeSpaceBefore(match, context);
    },
  },
  {
    id: "space-after-punctuation",
    kind: ["missing space", "missing spaces"],
    description: "A comma, question mark or exclamation mark between words is followed by a space.",
    example: "Paris,Rome",
    pattern: /,(?=\p{L}[\p{L}’])|[!?](?=\p{Lu}[\p{Ll}’])/gu,
    check({ start, end }, { text, fix }) {
      // Several commas without spaces are data.
      const before = gapBefore(text, start).beyond;
      const isData = text[start] === "," && (/,\S*$/.test(before) || /^\S*,\S/.test(textAfter(text, end)));
      if (/\p{L}\p{Ll}$/u.test(before) && !isData) fix(setGap(text, gapAfter(text, start), " "));
    },
  },
  {
    id: "full-stop-spacing",
    kind: ["space before a full stop", "spaces before a full stop"],
    description: "No space before a full stop.",
    example: "Paris .",
    // Spaced dots are an ellipsis or a leader.
    pattern: /\.(?<=\s\.)(?<![.…]\s{1,8}\.)(?!\s{0,8}[.…])/g,
    check: removeSpaceBefore,
  },
  {
    id: "comma-spacing",
    kind: ["space before a comma", "spaces before a comma"],
    description: "No space before a comma.",
    example: "Paris , Rome",
    pattern: /,(?<=\s,)/g,
    check: removeSpaceBefore,
  },
  {
    id: "english-mark-spacing",
    kind: ["space before punctuation", "spaces before punctuation"],
    description: "No space before a colon, semicolon, question mark or exclamation mark.",
    example: "Paris ?",
    needs: ({ spaces }) => spaces.beforeHighMark === undefined,
    // A colon spaced between numbers is a ratio.
    pattern: /[;:!?](?<=\s.)(?!(?<=\d\s:)\s\d)[!?]*/g,
    check: removeSpaceBefore,
  },
];
