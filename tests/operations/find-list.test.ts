import { checkFix } from "../support/check-fix";

test("reports each line once, in every story, and changes nothing", async () => {
  const body = ["todo and TBC, todo\vfine\vlast todo", "nothing<note>a TBC note</note>"];
  const { findings } = await checkFix({ find: { list: "todo\nTBC" } }, { body });
  expect(findings.map(({ message, excerpt }) => [message, excerpt!.from])).toEqual([
    ["Found “todo”, “TBC” in paragraph 1.", "todo and TBC, todo"],
    ["Found “todo” in paragraph 1.", "last todo"],
    ["Found “TBC” in paragraph 1.", "a TBC note"],
  ]);
});

test.each([
  [{}, 3],
  [{ matchCase: true }, 2],
  [{ wholeWords: true }, 2],
])("with %j finds %i lines", async (options, count) => {
  const { findings } = await checkFix({ find: { list: "cat", ...options } }, { body: ["cat", "Cat", "cats"] });
  expect(findings).toHaveLength(count);
});

test("gives a long line in full, and points at the string", async () => {
  const line = `${"a ".repeat(100)}TBC${" b".repeat(100)}`;
  const { findings } = await checkFix({ find: { list: "tbc" } }, { body: ["", line] });
  expect(findings).toMatchObject([{ message: `Found “tbc” in paragraph 2: ${line}`, excerpt: { from: "TBC" } }]);
});

test("says so when no line is found", () =>
  checkFix({ find: { list: "cat" } }, { body: ["dog"], findings: [/No line holds/] }));

test("refuses an empty list", () =>
  expect(checkFix({ find: { list: "\n" } }, { body: ["a"] })).rejects.toThrow(/find list is empty/));
