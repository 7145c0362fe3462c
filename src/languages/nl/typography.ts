import { CLOSED_PERCENT, COMMON_RULES } from "../common-rules";
import { type Conventions, NO_BREAK_SPACE } from "../conventions";

const netherlands: Conventions = {
  // Single and double marks are both right for an outer quotation, so each stays what the writer typed.
  quotes: { double: "“”", single: "‘’", kept: "«»", otherStyles: [{ double: "„”", single: "‘’" }] },
  spaces: { betweenDigitGroups: NO_BREAK_SPACE },
  dash: { mark: "–", isClosed: false },
  endsWithArticle: /(?:^|[\s(])(?:[Dd]e|[Ee]en|Het|[Ee]lke)\s$/,
  rules: { ...COMMON_RULES, elisions: { example: "'s ochtends" }, "percent-spacing": CLOSED_PERCENT },
};

export const conventions = { "nl-NL": netherlands };
