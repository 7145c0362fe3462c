import { textAfter } from "../../../text/words";
import { gapAfter, gapBefore, setGap } from "../gaps";
import type { Replacement, Rule } from "../rule";

const IN_LINE = /[^\t\v\f\uE000]/;
const STARTS_SPEECH = /^(?:[\p{Lu}«"“„…¿¡]|\.\.\.)/u;
const ENDS_SPEECH = /[.!?…»"”][\s\uFFFC]*$/;
/** A title between two rules: "--- Notes ---". */
const FRAMED = /^\s*(-{2,})\s?\p{Lu}[^-.,!?]*[^-.,!?…]\1\s*$/u;

export const dashes: Rule[] = [
  {
    id: "em-dash",
    kind: ["dash typed as hyphens", "dashes typed as hyphens"],
    description: "Two hyphens become a dash.",
    example: "Paris -- Rome",
    needs: ({ dash }) => dash,
    pattern: /-{2,}/g,
    check({ start, end }, { text, conventions, doublesHyphens, fix, suggest }) {
      const [before, after] = [gapBefore(text, start), gapAfter(text, end - 1)];
      // Longer rows, and hyphens that stand alone or make an arrow, are drawing.
      const touches = (before.beyond.at(-1) ?? "") + (after.beyond[0] ?? "");
      if (end - start > 3 || !/[\p{L}\d.,!?…"'“”‘’)¿¡]/u.test(touches) || /[-—<>|+]/.test(touches)) return;
      if (FRAMED.test(text) || (/^[“‘«„][”’»“]$/.test(touches) && before.isEmpty)) return;
      const isRange = /^\d\d$/.test(touches) && before.isEmpty && after.isEmpty && end - start === 2;
      const { mark, isClosed } = conventions.dash!;
      // A hyphen can hang, as in "pre- or post-war".
      const joinsWords = /^[\p{L}\d]\p{L}$/u.test(touches) && before.isEmpty && end - start === 2;
      const dash = { start, end, text: isRange ? "–" : mark };
      if (joinsWords && doublesHyphens()) suggest("These may stand for a hyphen.", dash);
      else fix(dash, ...(isClosed ? closeUp(text, start, end) : []));
    },
  },
  {
    id: "closed-em-dash",
    kind: ["spaced em dash", "spaced em dashes"],
    description: "An em dash typed with spaces is closed up.",
    example: "Paris — Rome",
    needs: ({ dash }) => dash?.mark === "—",
    houseStyle: true,
    pattern: /—/g,
    check: ({ start, end }, { text, fix }) => fix(...closeUp(text, start, end)),
  },
  {
    id: "dialogue-dash",
    kind: ["dialogue dash", "dialogue dashes"],
    description: "A line of dialogue starts with a dash.",
    example: "- Paris ?",
    needs: ({ dialogue }) => dialogue,
    pattern: /[-—–](?<=(?:^|\v)[ \t]{0,8}.)-?(?=([^\v]*))/g,
    check(match, { text, conventions, isListItem, blockAt, fix, doubt }) {
      const { dash, space, mayLackStop } = conventions.dialogue!;
      const gap = gapAfter(text, match.end - 1);
      if (isListItem || !/^[\p{L}«"“„….¿¡]/u.test(gap.beyond)) return;
      if (!match.text.startsWith("-")) {
        // A no-break space is as good as a space. Where dialogue has no space, a list still has one.
        const stays = space === " " ? !gap.isEmpty : space === "" && blockAt(match.start) !== "dialogue";
        return stays ? undefined : fix(setGap(text, gap, space));
      }
      // A typed list has hyphens too; speech starts with a capital and ends like a sentence.
      if (!STARTS_SPEECH.test(gap.beyond)) return;
      const block = match.text === "--" ? "dialogue" : blockAt(match.start);
      const endsAsSpeech = ENDS_SPEECH.test(match.groups[0]!.trimEnd().slice(-8));
      if (block === "dialogue" && endsAsSpeech) {
        fix({ start: match.start, end: gap.end, text: dash + space });
      } else if (block === "dialogue" || (block === "unclear" && (endsAsSpeech || mayLackStop))) {
        doubt(match, "A hyphen starts this line: dialogue or a list?");
      }
    },
  },
  {
    id: "spaced-en-dash",
    kind: ["hyphen between words", "hyphens between words"],
    description: "A hyphen that stands between words becomes an en dash.",
    example: "Paris - Rome",
    houseStyle: true,
    pattern: /-(?<=\p{L}{2}\s-)-?(?=\s\p{L}{2})/gu,
    // In dialogue it has to match the dash that starts the line.
    check: ({ start, end }, { conventions: { dash, dialogue }, fix }) =>
      fix({ start, end, text: dialogue && dash ? dash.mark : "–" }),
  },
  {
    id: "number-range",
    kind: ["number range", "number ranges"],
    description: "The hyphen in a range of pages or years becomes an en dash.",
    example: "1914-1918",
    houseStyle: true,
    pattern: /-(?<=(?<![\p{L}\d/\u066B-])([1-9]\d{0,3})-)(?=([1-9]\d{0,3})(?![\p{L}\d/\u066B-]))/gu,
    check({ start, end, groups: [from = "", to = ""] }, { text, fix }) {
      const isPhoneNumber = (from.length === 3 && to.length === 4) || /^\s\d/.test(textAfter(text, end + to.length));
      if (Number(from) < Number(to) && !isPhoneNumber) fix({ start, end, text: "–" });
    },
  },
];

/** Spaces at the edge of a line are for the whitespace operation. */
function closeUp(text: string, start: number, end: number): (Replacement | undefined)[] {
  const [before, after] = [gapBefore(text, start), gapAfter(text, end - 1)];
  return [
    IN_LINE.test(before.beyond.at(-1) ?? "\t") ? setGap(text, before, "") : undefined,
    IN_LINE.test(after.beyond[0] ?? "\t") ? setGap(text, after, "") : undefined,
  ];
}
