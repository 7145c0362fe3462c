import { checkFix } from "../support/check-fix";

test.each([
  ["cat,dog\ndog,cat", {}, "a <b>cat</b> and a d<split/>og", "a <b>dog</b> and a cat"],
  ["cat,dog", {}, "Cat CAT cats", "Dog DOG cats"],
  ["cat,dog", { matchCase: true }, "Cat cat", "Cat dog"],
  ["cat,dog", { wholeWords: false }, "cats", "dogs"],
  ["Colour,Color", {}, "colour Colour", "color Color"],
  ["phone,iPhone", {}, "Phone", "iPhone"],
  ["US,United States", {}, "us in the US", "us in the United States"],
  ["may,might\nMay,June", {}, "may May", "might June"],
  ["new,old\nnew york,Boston", {}, "new york is new", "Boston is old"],
  ["the red car,the blue car", {}, "<i>the</i> <b>red</b> car", "<i>the</i> <b>blue</b> car"],
  ["big red car,small red van", {}, "<b>big</b> red <i>car</i>", "<b>small</b> red <i>van</i>"],
  ["a b c d,x c b y", {}, "a b c d", "x c b y"],
  ["see our site,visit our page", {}, 'see <link href="x:y">our site</link>', 'visit <link href="x:y">our page</link>'],
  ["Dr Roy,Dr Ray", {}, "Dr\u00A0Roy", "Dr\u00A0Ray"],
  ["a\u00A0b,c\nd e,f", {}, "a b a\u00A0b d\u00A0e", "a b c d\u00A0e"],
  ["York,New York", {}, "<b>in </b>York", "<b>in </b>New York"],
  ["l'eau,le vin", {}, "l’eau", "le vin"],
  ['"very ",', {}, "very good", "good"],
  ["and,<&> $1", {}, "a and b", "a &lt;&amp;> $1 b"],
  ["example.com,example.org", {}, "www.example.com/a", "www.example.org/a"],
])("%j with %j: %s", (list, options, before, after) =>
  checkFix({ replace: { list, ...options } }, { body: [before], expected: [after], stable: false }),
);

test.each([
  ["https://example.org/cat/1", /address/],
  ["<noproof>cat</noproof>", /code/],
  ['<field code="TITLE">cat</field>', /field/],
])("reports %s and leaves it", (line, finding) =>
  checkFix({ replace: { list: "cat,dog" } }, { body: [line], findings: [finding] }),
);

test("does not replace a phrase whose link would be lost", () =>
  checkFix(
    { replace: { list: "click here,see below" } },
    { body: ['click <link href="x:y">here</link>'], findings: [/link inside it/] },
  ));

test("refuses a list with nothing to replace", () =>
  expect(checkFix({ replace: { list: "cat" } }, { body: ["cat"] })).rejects.toThrow(/replace list is empty/));
