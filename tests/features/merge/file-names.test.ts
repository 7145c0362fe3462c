import { namePattern, UniqueNames } from "../../../src/data/file-names";

test.each([
  ["{last name}_{#}.docx", "Moss", "Moss_4"],
  ["{Last Name}", '..\\../x<>:"|?*\n', "___.._x_______"],
  ["{{Last Name}}/{{ last_name }} {{#}}", "Moss", "Moss/Moss 4"],
  ["../{Last Name}", "x", "__/x"],
  ["/{Last Name}/{#}", "a/b", "a_b/4"],
  ["{Last Name}\\Letter", "..", "__/Letter"],
  ["{Last Name}//x", "", "_/x"],
  ["{Last Name}", "nul.txt", "_nul.txt"],
  ["{Last Name}", "Moss Ltd. ", "Moss Ltd"],
  ["{Last Name}", "~$lock", "_$lock"],
  ["{Last Name}", " ", "4"],
  ["{Last Name}", "{#}", "{#}"],
  ["{Last Name}", "é".repeat(300), "é".repeat(100)],
])("%s with %j", (pattern, text, name) => {
  expect(namePattern(pattern, ["Last Name"])([{ text }], 4)).toBe(name);
});

test.each([
  ["{First}", /no column "First"/],
  ["{Last", /no partner/],
])("%s is refused", (pattern, message) => {
  expect(() => namePattern(pattern, ["Last"])).toThrow(message);
});

test("clashes are numbered whatever their case", () => {
  const names = new UniqueNames(".docx", (name) => name === "in.docx");
  const taken = ["a", "A (2)", "A", "a", "in"].map((stem) => names.take(stem));
  expect(taken).toEqual(["a.docx", "A (2).docx", "A (3).docx", "a (4).docx", "in (2).docx"]);
});
