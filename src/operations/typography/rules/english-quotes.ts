import { ENGLISH, LOCALES } from "../../../languages/locales";
import { convertQuotation, SINGLE_QUOTES } from "../quote-checks";
import type { RuleGroup } from "../rule";

export const englishQuotes: RuleGroup = {
  title: "Apostrophes and English quotation marks",
  rules: [
    {
      id: "apostrophes",
      kind: ["apostrophe", "apostrophes"],
      description: "Straight apostrophes become curly.",
      example: "O'Neill",
      locales: LOCALES,
      pattern: /'(?<=[\p{L}\p{M}\d.)\]\uFFFC]')/gu,
      check({ start, end }, { quoteAt, text, fix }) {
        const isInsideWord = /^\p{L}'\p{L}/u.test(text.slice(start - 1, end + 1));
        if (isInsideWord || quoteAt("single", start)!.role === "apostrophe") fix({ start, end, text: "’" });
      },
    },
    {
      id: "elisions",
      kind: ["apostrophe before a word", "apostrophes before a word"],
      description: "A word that has lost its start takes an apostrophe, not an opening quote.",
      example: "the '90s, 'til dawn",
      locales: LOCALES,
      pattern: /['‘](?<![\p{L}\p{M}\d.)\]\uFFFC].)/gu,
      check({ start, end }, { quoteAt, fix }) {
        if (quoteAt("single", start)!.role === "apostrophe") fix({ start, end, text: "’" });
      },
    },
    {
      id: "double-quotes",
      kind: ["quotation in double quotes", "quotations in double quotes"],
      description: "Straight double quotes become curly. Inch marks stay.",
      example: 'a "large" 24" screen',
      locales: ENGLISH,
      pattern: /["“”«„]/g,
      check: convertQuotation("double", (marks) => (/[«»„]/.test(marks) ? undefined : "“”")),
    },
    {
      id: "single-quotes",
      kind: ["quotation in single quotes", "quotations in single quotes"],
      description: "Straight single quotes become curly. Foot marks stay.",
      example: "a 'short' 6' pole",
      locales: ENGLISH,
      pattern: SINGLE_QUOTES,
      check: convertQuotation("single", () => "‘’"),
    },
  ],
};
