import fc from "fast-check";
import { LIMITS } from "../../src/core/limits";
import { parseNotation, toNotation, UnbalancedBraces } from "../../src/fields/notation";
import { runs } from "../support/runs";
import { evaluate } from "./support";

const TYPES = "IF = SET REF QUOTE COMPARE MERGEFIELD SEQ SYMBOL ASK FILLIN DATE PAGE HYPERLINK ADDRESSBLOCK SKIPIF x";
const WORDS = [
  ...'= <> <= + - * / ^ % ( ) , ; : \' " " “ ” \\ ? ¶ → 0 1 2.5 99999999999 x A1 «A» «B» constructor __proto__'.split(
    " ",
  ),
  ..."\\# \\@ \\* \\b \\f \\r \\s \\d Upper CardText Roman SUM( ROUND( MOD( ABOVE 0.00 dMy".split(" "),
  ...Array(8).fill(" "),
];

const { field } = fc.letrec((tie) => ({
  field: fc
    .tuple(fc.constantFrom(...TYPES.split(" ")), fc.array(tie("part"), { maxLength: 12 }))
    .map(([type, parts]) => `{${type} ${parts.join("")}}`),
  part: fc.oneof(
    { maxDepth: 4 },
    { arbitrary: fc.constantFrom(...WORDS), weight: 5 },
    { arbitrary: tie("field"), weight: 1 },
  ),
}));
const value = fc.oneof(fc.string({ unit: "binary" }), fc.constantFrom("", "1e999", "-5", "1-2", "9".repeat(400)));

test("any field and data give a result or a reported problem", () => {
  const property = fc.property(field, value, value, (notation, A, B) => {
    const { text, problems } = evaluate(`{SET x «A»}${notation}`, { A, B }, { answer: () => B });
    expect([text, ...problems].every((each) => typeof each === "string")).toBe(true);
  });
  fc.assert(property, { seed: 5, numRuns: runs(1500) });
});

test("notation survives parsing", () => {
  const property = fc.property(field, (notation) => toNotation(parseNotation(notation)) === notation);
  fc.assert(property, { seed: 5, numRuns: 300 });
});

test.each([
  ["a {b {c} d", 2],
  ["{a}} b", 3],
])("the odd brace in %s is pointed at", (notation, offset) => {
  expect(() => parseNotation(notation)).toThrow(expect.objectContaining({ offset, constructor: UnbalancedBraces }));
});

const nested = (depth: number, open: string, close: string, core: string) =>
  open.repeat(depth) + core + close.repeat(depth);

test("nesting is evaluated up to the limit and refused past it", () => {
  expect(evaluate(nested(LIMITS.fieldDepth, "{=1+", "}", "0")).text).toBe(String(LIMITS.fieldDepth));
  expect(() => parseNotation(nested(LIMITS.fieldDepth + 1, "{=1+", "}", "0"))).toThrow(/limit of 64/);
});

test("fields that stay are evaluated once each, however deep", () => {
  const { problems } = evaluate(nested(60, "{IF ", " = 1 a b}", "{=1/0}"));
  expect(problems).toHaveLength(1);
});

test("a bookmark that doubles itself is stopped", () => {
  expect(evaluate(`{SET a xx}${'{SET a "{a}{a}"}'.repeat(16)}`).problems[0]).toMatch(/too long/);
});
