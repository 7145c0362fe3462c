import { piecesOf } from "../../../src/taskpane/review/excerpt-pieces";

const SIGNS = { context: ["", ""], removed: ["{-", "}"], added: ["{+", "}"], marked: ["{=", "}"] };

test.each([
  ["a ", "  ", "", "b", "a {-··}b"],
  ["oui", " ", "\u202F", "!", "oui{-·}{+˚}!"],
  ["", "[[a note]]", "a note", "", "{-[[}{=a note}{-]]}"],
  ["", "web site", "website", "", "{-web site}{+website}"],
  ["the ", "term", "term", "\v", "the {=term}↵"],
  ["words that lead up to it ", "x", "y", " and words that come after", "…that lead up to it {-x}{+y} and words that…"],
  ["😀".repeat(30), "x", "", "", `…${"😀".repeat(20)}{-x}`],
])("%j %j ⇒ %j %j", (lead, from, to, trail, expected) => {
  const pieces = piecesOf({ lead, from, to, trail });
  expect(pieces.map(({ kind, text }) => SIGNS[kind].join(text)).join("")).toBe(expected);
});
