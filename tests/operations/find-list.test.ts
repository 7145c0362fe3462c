import { checkFix } from "../support/check-fix";

test("reports each line once, in every story, and changes nothing", async () => {
  const body = ["todo and TBC, todo\vfine\vlast todo", "nothing<note>a TBC note</note>"];
  const { findings } = await checkFix({ find: { list: "todo\nTBC" } }, { body });
  expect(findings.map(({ message, excerpt }) => [message, excerpt!.from])).toEqual([
    ["Found “todo”, “TBC”.", "todo and TBC, todo"],
    ["Found “todo”.", "last todo"],
    ["Found “TBC”.", "a TBC note"],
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

test("refuses an empty list", () =>
  expect(checkFix({ find: { list: "\n" } }, { body: ["a"] })).rejects.toThrow(/find list is empty/));
