import { gapAfter, gapBefore, setGap } from "../gaps";
import { closeUpMark } from "../mentions";
import type { Rule } from "../rule";
import { endsClause, followsWord } from "./spacing";

/** A rule that sets the locale's space before a mark. */
function spaceBefore(id: string, name: string, pattern: RegExp, example: string): Rule {
  const convention = id === "colon-spacing" ? "beforeColon" : "beforeHighMark";
  return {
    id,
    kind: [`space before ${name}`, `spaces before ${name}`],
    description: `The locale’s space before ${name}.`,
    needs: ({ spaces }) => spaces[convention] !== undefined,
    pattern,
    example,
    check(match, context) {
      const { text, conventions, fix, doubt } = context;
      const space = conventions.spaces[convention]!;
      const gap = gapBefore(text, match.start);
      if (!followsWord(gap)) return;
      const before = setGap(text, gap, space);
      if (endsClause(text, match.end)) return space || gap.isEmpty ? fix(before) : closeUpMark(match, before, context);
      // A quotation stuck to the mark gets its space too.
      if (/[«“]/.test(text[match.end]!))
        return fix({ start: gap.start, end: match.end, text: `${space}${match.text} ` });
      if (/[\p{L}\d]/u.test(text[match.end]!)) doubt(match, `No space follows “${match.text}”: punctuation or code?`);
    },
  };
}

export const padding: Rule[] = [
  {
    id: "guillemet-spacing",
    kind: ["space inside guillemets", "spaces inside guillemets"],
    description: "A no-break space inside guillemets.",
    example: "«Paris»",
    needs: ({ spaces }) => spaces.insideGuillemets !== undefined,
    pattern: /[«»‹›]/g,
    check({ start, end, text: mark }, { text, conventions, fix }) {
      const opens = mark === "«" || mark === "‹";
      const gap = opens ? gapAfter(text, start) : gapBefore(text, start);
      const inner = opens ? gap.beyond[0] : gap.beyond.at(-1);
      const outer = opens ? text[start - 1] : text[end];
      // Some languages set their guillemets »the other way round«.
      const facesOut = !gap.isEmpty && /\p{L}/u.test(outer ?? "");
      const hasContent = (opens ? /[^\s\uE000»›]/ : /[^\s\uE000«‹]/).test(inner ?? "");
      if (hasContent && !facesOut) fix(setGap(text, gap, conventions.spaces.insideGuillemets!));
    },
  },
  spaceBefore("colon-spacing", "a colon", /:/g, "Paris: Rome"),
  spaceBefore("semicolon-spacing", "a semicolon", /;/g, "Paris ; Rome"),
  spaceBefore("question-mark-spacing", "a question mark", /\?(?<![!?].)[!?]*/g, "Paris ?"),
  spaceBefore("exclamation-mark-spacing", "an exclamation mark", /!(?<![!?].)[!?]*/g, "Paris !"),
];
