import { checkFix } from "../support/check-fix";

test.each([
  ["QUOTE", "Heading 1", '<p style="Quote">a <b>b</b></p>', '<p style="heading 1">a <b>b</b></p>'],
  ["Normal", "Quote", "a", '<p style="Quote">a</p>'],
  ["strong", "emphasis", 'a <style name="Strong">b</style>', 'a <style name="Emphasis">b</style>'],
  ["Quote", "quote", '<p style="Quote">a</p>', '<p style="Quote">a</p>'],
])("%s to %s", (from, to, before, after) => {
  const other = '<p style="heading 2">c</p>';
  return checkFix({ restyle: { from, to } }, { body: [before, other], expected: [after, other] });
});

test.each([
  ["Qoute", "Normal", /named “Qoute”\. The closest names are .*“Quote”/],
  ["Quote", "Heading 3", /named “Heading 3”\. The closest names are “heading 1”/],
  ["Quote", "Heading 3", /apply it to any text in Word/],
  ["Quote", "Strong", /paragraph style.*character style/],
  ["Quote", " ", /Name the style/],
])("refuses %s to %s", (from, to, message) =>
  expect(checkFix({ restyle: { from, to } }, { body: ["a"] })).rejects.toThrow(message),
);
