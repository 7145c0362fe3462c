import type { Conventions } from "../../../languages/conventions";
import { convertQuotation } from "../quote-checks";
import type { Rule } from "../rule";

/** It passes over the apostrophes between two letters. */
const SINGLE_QUOTES = /[‘‚]|['’](?!(?<=\p{L}.)\p{L})/gu;
const DOUBLE_QUOTES = /["“”«»„]/g;

const hasAny = (marks: string, among: string): boolean => [...marks].some((mark) => among.includes(mark));

/** Of the pairs that are right in the language, the one that the quotation has, or has begun or ended with. */
function typedPair(marks: string, quotes: Conventions["quotes"], level: "double" | "single"): string | undefined {
  const pairs = [quotes, ...(quotes.otherStyles ?? [])].map((style) => style[level]);
  return pairs.find((pair) => pair[0] === marks[0]) ?? pairs.find((pair) => pair[1] === marks[1]);
}

/** Where inner quotations have marks of their own, those are left to the rule for them. */
const retypeDouble = convertQuotation("double", (marks, { depth }, { conventions: { quotes } }) => {
  const isNested = quotes.nested && depth > 0 && !hasAny(marks, quotes.double);
  return isNested || hasAny(marks, quotes.kept) ? undefined : (typedPair(marks, quotes, "double") ?? quotes.double);
});

function retypeNested(style: "nested" | "otherNested"): Rule["check"] {
  return convertQuotation(
    "double",
    (marks, { depth }, { conventions: { quotes } }) =>
      depth > 0 && !hasAny(marks, quotes.double + quotes.kept) && !/[„«»]/.test(marks) ? quotes[style] : undefined,
    { reportsStrays: false },
  );
}

const retypeSingle = convertQuotation("single", (marks, { start, partner }, { conventions: { quotes }, quoteAt }) => {
  const pair = typedPair(marks, quotes, "single");
  if (!quotes.nested || !marks.includes("'") || !partner) return pair ?? quotes.single;
  const outer = quoteAt("double", start);
  const isSecondLevel = outer?.partner && outer.depth === (outer.role === "open" ? 0 : 1);
  return isSecondLevel && quoteAt("double", partner.start) === outer ? quotes.nested : (pair ?? quotes.single);
});

export const quotes: Rule[] = [
  {
    id: "apostrophes",
    kind: ["apostrophe", "apostrophes"],
    description: "Straight apostrophes become curly.",
    example: "O'Neill",
    pattern: /'(?<=[\p{L}\p{M}\d.)\]\uFFFC]')/gu,
    check({ start, end }, { quoteAt, text, fix }) {
      const isInsideWord = /^\p{L}.\p{L}/u.test(text.slice(start - 1, end + 1));
      if (isInsideWord || quoteAt("single", start)!.role === "apostrophe") fix({ start, end, text: "’" });
    },
  },
  {
    id: "elisions",
    kind: ["apostrophe before a word", "apostrophes before a word"],
    description: "A word that has lost its start takes an apostrophe, not an opening quote.",
    example: "'09",
    pattern: /['‘‚](?<![\p{L}\p{M}\d.)\]\uFFFC].)/gu,
    check({ start, end }, { quoteAt, fix }) {
      const mark = quoteAt("single", start);
      if (mark?.start === start && mark.role === "apostrophe") fix({ start, end, text: "’" });
    },
  },
  {
    id: "double-quotes",
    kind: ["quotation in double quotes", "quotations in double quotes"],
    description: "Straight double quotes become curly. Inch marks stay.",
    example: '"Paris", 24"',
    needs: ({ quotes }) => quotes.double,
    pattern: DOUBLE_QUOTES,
    check: retypeDouble,
  },
  {
    id: "single-quotes",
    kind: ["quotation in single quotes", "quotations in single quotes"],
    description: "Straight single quotes become curly. Foot marks stay.",
    example: "'Paris', 6'",
    needs: ({ quotes }) => quotes.single,
    pattern: SINGLE_QUOTES,
    check: retypeSingle,
  },
  {
    id: "guillemets",
    kind: ["quotation in guillemets", "quotations in guillemets"],
    description: "Double quotes become guillemets. Inch marks stay.",
    example: '"Paris", 24"',
    needs: ({ rules }) => rules.guillemets,
    pattern: DOUBLE_QUOTES,
    check: retypeDouble,
  },
  {
    id: "nested-quotes",
    kind: ["inner quotation", "inner quotations"],
    description: "A quotation inside a quotation takes curly double quotes.",
    example: '«Paris, "Rome"»',
    needs: ({ quotes }) => quotes.nested,
    pattern: /["“”]/g,
    check: retypeNested("nested"),
  },
  {
    id: "french-single-quotes",
    kind: ["quotation in single quotes", "quotations in single quotes"],
    description: "Straight single quotes become curly: double inside guillemets, single elsewhere.",
    example: "«Paris, 'Rome'»",
    needs: ({ rules }) => rules["french-single-quotes"],
    pattern: SINGLE_QUOTES,
    check: retypeSingle,
  },
  {
    id: "swiss-nested-quotes",
    kind: ["quotation in single guillemets", "quotations in single guillemets"],
    description: "A quotation inside guillemets takes single guillemets.",
    example: "«Paris, “Rome”»",
    needs: ({ quotes }) => quotes.otherNested,
    houseStyle: true,
    pattern: /[“”]/g,
    check: retypeNested("otherNested"),
  },
];
