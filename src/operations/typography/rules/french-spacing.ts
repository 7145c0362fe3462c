import { FRENCH } from "../../../languages/locales";
import { gapAfter, gapBefore, setGap } from "../gaps";
import { closeUpMark } from "../mentions";
import type { Rule, RuleGroup } from "../rule";
import { endsClause, followsWord } from "./spacing";

function spaceBefore(space: "beforeHighMark" | "beforeColon"): Rule["check"] {
  return (match, context) => {
    const { text, conventions, fix, doubt } = context;
    const gap = gapBefore(text, match.start);
    if (!followsWord(gap)) return;
    const before = setGap(text, gap, conventions[space]);
    if (endsClause(text, match.end))
      return conventions[space] || gap.isEmpty ? fix(before) : closeUpMark(match, before, context);
    if (/[«“]/.test(text[match.end]!)) {
      // A quotation stuck to the mark gets its space too.
      const replaced = { start: gap.start, end: match.end, text: `${conventions[space]}${match.text} ` };
      return fix(replaced);
    }
    if (/[\p{L}\d]/u.test(text[match.end]!)) doubt(match, `No space follows “${match.text}”: punctuation or code?`);
  };
}

export const frenchSpacing: RuleGroup = {
  title: "French spaces",
  rules: [
    {
      id: "guillemet-spacing",
      kind: ["space inside guillemets", "spaces inside guillemets"],
      description: "A no-break space inside guillemets, narrow in Switzerland.",
      example: "«oui»",
      locales: FRENCH,
      pattern: /[«»‹›]/g,
      check({ start, end, text: mark }, { text, conventions, fix }) {
        const opens = mark === "«" || mark === "‹";
        const gap = opens ? gapAfter(text, start) : gapBefore(text, start);
        const inner = opens ? gap.beyond[0] : gap.beyond.at(-1);
        const outer = opens ? text[start - 1] : text[end];
        // German sets its guillemets »the other way round«.
        const facesOut = !gap.isEmpty && /\p{L}/u.test(outer ?? "");
        const hasContent = (opens ? /[^\s\uE000»›]/ : /[^\s\uE000«‹]/).test(inner ?? "");
        if (hasContent && !facesOut) fix(setGap(text, gap, conventions.insideGuillemets));
      },
    },
    {
      id: "colon-spacing",
      kind: ["space before a colon", "spaces before a colon"],
      description: "A no-break space before a colon, narrow in Switzerland.",
      example: "Objet: devis",
      locales: FRENCH,
      pattern: /:/g,
      check: spaceBefore("beforeColon"),
    },
    {
      id: "semicolon-spacing",
      kind: ["space before a semicolon", "spaces before a semicolon"],
      description: "A narrow no-break space before a semicolon, none in Canada.",
      example: "Il pleut ; restons",
      locales: FRENCH,
      pattern: /;/g,
      check: spaceBefore("beforeHighMark"),
    },
    {
      id: "question-mark-spacing",
      kind: ["space before a question mark", "spaces before a question mark"],
      description: "A narrow no-break space before a question mark, none in Canada.",
      example: "Pourquoi ?",
      locales: FRENCH,
      pattern: /\?(?<![!?].)[!?]*/g,
      check: spaceBefore("beforeHighMark"),
    },
    {
      id: "exclamation-mark-spacing",
      kind: ["space before an exclamation mark", "spaces before an exclamation mark"],
      description: "A narrow no-break space before an exclamation mark, none in Canada.",
      example: "Enfin !",
      locales: FRENCH,
      pattern: /!(?<![!?].)[!?]*/g,
      check: spaceBefore("beforeHighMark"),
    },
  ],
};
