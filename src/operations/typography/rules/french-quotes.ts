import { FRENCH } from "../../../languages/locales";
import { convertQuotation, SINGLE_QUOTES } from "../quote-checks";
import type { RuleGroup } from "../rule";

const QUIET = { reportsStrays: false };

export const frenchQuotes: RuleGroup = {
  title: "French quotation marks",
  rules: [
    {
      id: "guillemets",
      kind: ["quotation in guillemets", "quotations in guillemets"],
      description: "Double quotes become guillemets. Inch marks stay.",
      example: 'un "grand" écran 24"',
      locales: FRENCH,
      pattern: /["“”«»„]/g,
      check: convertQuotation("double", (marks, { depth }) =>
        !marks.includes("„") && (depth === 0 || /[«»]/.test(marks)) ? "«»" : undefined,
      ),
    },
    {
      id: "nested-quotes",
      kind: ["inner quotation", "inner quotations"],
      description: "A quotation inside a quotation takes curly double quotes.",
      example: '«un "vrai" chef»',
      locales: FRENCH,
      pattern: /["“”]/g,
      check: convertQuotation(
        "double",
        (marks, { depth }) => (depth > 0 && !/[«»„]/.test(marks) ? "“”" : undefined),
        QUIET,
      ),
    },
    {
      id: "french-single-quotes",
      kind: ["quotation in single quotes", "quotations in single quotes"],
      description: "Straight single quotes become curly: double inside guillemets, single elsewhere.",
      example: "«un 'vrai' chef»",
      locales: FRENCH,
      pattern: SINGLE_QUOTES,
      check: convertQuotation("single", (marks, { start, partner }, { quoteAt }) => {
        if (!marks.includes("'") || !partner) return "‘’";
        const outer = quoteAt("double", start);
        const isSecondLevel = outer?.partner && outer.depth === (outer.role === "open" ? 0 : 1);
        return isSecondLevel && quoteAt("double", partner.start) === outer ? "“”" : "‘’";
      }),
    },
    {
      id: "swiss-nested-quotes",
      kind: ["quotation in single guillemets", "quotations in single guillemets"],
      description: "A quotation inside guillemets takes single guillemets.",
      example: "«un “vrai” chef»",
      locales: ["fr-CH"],
      houseStyle: true,
      pattern: /[“”]/g,
      check: convertQuotation(
        "double",
        (marks, { depth }) => (depth > 0 && !/[«»„]/.test(marks) ? "‹›" : undefined),
        QUIET,
      ),
    },
  ],
};
