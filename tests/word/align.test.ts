import { align } from "../../src/word/locate/align";

// A letter is a paragraph and "_" an empty one. The result shows each of ours as its index in theirs, or "-".
test.each([
  ["unchanged", "a__b", "a__b", "0123"],
  ["a paragraph added above", "ab_c", "xab_c", "1234"],
  ["a paragraph removed", "abc_d", "ac_d", "0-123"],
  ["a paragraph edited", "a_b_c", "a_x_c", "01-34"],
  ["one of two empty paragraphs typed in", "a__b", "ax_b", "0-23"],
  ["empty paragraphs are not guessed when their number has changed", "a__b", "a___b", "0--4"],
  ["an empty paragraph between two edits is not trusted", "ap_qb", "ax_yb", "0---4"],
  ["a moved paragraph is not followed", "abcd", "bcda", "-012"],
  ["repeated paragraphs follow their neighbours", "arbrc", "xarbrc", "12345"],
  ["nothing in common", "ab", "", "--"],
])("%s", (_name, ours, theirs, expected) => {
  const aligned = align([...ours], [...theirs], (index) => ours[index] === "_");
  expect(aligned.map((index) => index ?? "-").join("")).toBe(expected);
});
