import { ENGLISH, FRENCH, LOCALES, NO_BREAK_SPACE } from "../../../languages/locales";
import { textAfter } from "../../../text/words";
import { gapAfter, gapBefore, setGap } from "../gaps";
import { replaceWith, type Replacement, type RuleGroup } from "../rule";

const IN_LINE = /[^\t\v\f\uE000]/;
const STARTS_SPEECH = /^(?:[\p{Lu}«"“…]|\.\.\.)/u;
const ENDS_SPEECH = /[.!?…»"”][\s\uFFFC]*$/;

export const dashes: RuleGroup = {
  title: "Dashes",
  rules: [
    {
      id: "em-dash",
      kind: ["dash typed as hyphens", "dashes typed as hyphens"],
      description: "Two hyphens become an em dash, closed up in American English.",
      example: "Wait -- listen",
      locales: ENGLISH,
      pattern: /-{2,}/g,
      check({ start, end }, { text, conventions, fix }) {
        const [before, after] = [gapBefore(text, start), gapAfter(text, end - 1)];
        // Longer rows, and hyphens that stand alone or make an arrow, are drawing.
        const touches = (before.beyond.at(-1) ?? "") + (after.beyond[0] ?? "");
        if (end - start > 3 || !/[\p{L}\d.,!?…"'“”‘’)]/u.test(touches) || /[-—<>|+]/.test(touches)) return;
        const isRange = /^\d\d$/.test(touches) && before.isEmpty && after.isEmpty && end - start === 2;
        const closing = conventions.locale === "en-US" ? closeUp(text, start, end) : [];
        fix({ start, end, text: isRange ? "–" : "—" }, ...closing);
      },
    },
    {
      id: "closed-em-dash",
      kind: ["spaced em dash", "spaced em dashes"],
      description: "An em dash typed with spaces is closed up.",
      example: "Wait — listen",
      locales: ENGLISH,
      houseStyle: true,
      pattern: /—/g,
      check: ({ start, end }, { text, fix }) => fix(...closeUp(text, start, end)),
    },
    {
      id: "dialogue-dash",
      kind: ["dialogue dash", "dialogue dashes"],
      description: "A line of dialogue starts with a dash and a no-break space.",
      example: "- Qui est là ?",
      locales: FRENCH,
      pattern: /[-—–](?<=(?:^|\v)[ \t]{0,8}.)-?(?=([^\v]*))/g,
      check(match, { text, isListItem, blockAt, fix, doubt }) {
        const gap = gapAfter(text, match.end - 1);
        if (isListItem || !/^[\p{L}«"“….]/u.test(gap.beyond)) return;
        const isDash = !match.text.startsWith("-");
        if (isDash) return fix(setGap(text, gap, NO_BREAK_SPACE));
        // A typed list has hyphens too; speech starts with a capital and ends like a sentence.
        if (!STARTS_SPEECH.test(gap.beyond)) return;
        const block = match.text === "--" ? "dialogue" : blockAt(match.start);
        if (block === "dialogue" && ENDS_SPEECH.test(match.groups[0]!.trimEnd().slice(-8))) {
          fix({ start: match.start, end: gap.end, text: `—${NO_BREAK_SPACE}` });
        } else if (block !== "list") {
          doubt(match, "A hyphen starts this line: dialogue or a list?");
        }
      },
    },
    {
      id: "spaced-en-dash",
      kind: ["hyphen between words", "hyphens between words"],
      description: "A hyphen that stands between words becomes an en dash.",
      example: "Paris - Rome",
      locales: LOCALES,
      houseStyle: true,
      pattern: /-(?<=\p{L}{2}\s-)-?(?=\s\p{L}{2})/gu,
      check: replaceWith("–"),
    },
    {
      id: "number-range",
      kind: ["number range", "number ranges"],
      description: "The hyphen in a range of pages or years becomes an en dash.",
      example: "1914-1918",
      locales: LOCALES,
      houseStyle: true,
      pattern: /-(?<=(?<![\p{L}\d/\u066B-])([1-9]\d{0,3})-)(?=([1-9]\d{0,3})(?![\p{L}\d/\u066B-]))/gu,
      check({ start, end, groups: [from = "", to = ""] }, { text, fix }) {
        const isPhoneNumber = (from.length === 3 && to.length === 4) || /^\s\d/.test(textAfter(text, end + to.length));
        if (Number(from) < Number(to) && !isPhoneNumber) fix({ start, end, text: "–" });
      },
    },
  ],
};

/** Spaces at the edge of a line are for the whitespace operation. */
function closeUp(text: string, start: number, end: number): (Replacement | undefined)[] {
  const [before, after] = [gapBefore(text, start), gapAfter(text, end - 1)];
  return [
    IN_LINE.test(before.beyond.at(-1) ?? "\t") ? setGap(text, before, "") : undefined,
    IN_LINE.test(after.beyond[0] ?? "\t") ? setGap(text, after, "") : undefined,
  ];
}
