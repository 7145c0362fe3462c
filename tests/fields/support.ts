import { evaluateContent } from "../../src/fields/evaluate";
import { parseNotation, toNotation } from "../../src/fields/notation";

/** Evaluates fields written as text against one record. A field that stays is shown as its code. */
export function evaluate(notation: string, record = {}, extras = {}) {
  const problems: string[] = [];
  const cell = (value) => (typeof value === "string" ? { text: value } : value);
  const pieces = evaluateContent(parseNotation(notation), {
    locale: "en-US",
    now: new Date(Date.UTC(2031, 4, 6, 14, 5)),
    variables: new Map(),
    sequences: new Map(),
    records: {
      value: (column) => (Object.hasOwn(record, column) ? cell(record[column]) : undefined),
      addressPart: (role) => record[role] ?? "",
      number: () => 7,
      sequence: () => 3,
      next() {},
      skip() {},
    },
    report: (_, problem) => problems.push(problem),
    ...extras,
  });
  return { text: toNotation(pieces), problems };
}
