import { conventionsOf, LOCALES } from "../../../src/languages/locales";
import { RULES } from "../../../src/operations/typography/rules";
import { usesOf } from "./locales";
import { retype } from "./retype";
import { RULE_TABLES } from "./rule-tables";

test("there are at least forty rules, each with a table and an id that can be switched off", () => {
  const ids = RULES.map(({ id }) => id);
  expect(ids.length).toBeGreaterThanOrEqual(40);
  expect(Object.keys(RULE_TABLES).sort()).toEqual([...ids].sort());
  expect(ids.filter((id) => id.startsWith("no-"))).toEqual([]);
});

describe.each(RULES)("$id", (rule) => {
  const { valid, invalid, doubtful = [] } = RULE_TABLES[rule.id];
  const rules = Object.fromEntries(RULES.map(({ id }) => [id, id === rule.id]));
  const alone = (text, locale = usesOf(rule.id)[0].tag) => retype(text, { locale, rules });

  for (const text of valid) test(`leaves ${text}`, () => expect(alone(text)).toMatchObject({ text, findings: [] }));
  for (const [input, text, locale] of invalid) {
    test(`corrects ${input}`, () => expect(alone(input, locale)).toMatchObject({ text, findings: [] }));
  }
  for (const text of doubtful) {
    test(`reports ${text}`, () => expect(alone(text)).toMatchObject({ text, findings: [expect.any(String)] }));
  }

  test("has a description, and corrects its own example, in each of its locales", () => {
    expect(usesOf(rule.id)).not.toEqual([]);
    for (const use of usesOf(rule.id)) {
      expect(use.rule.description).toMatch(/\.$/);
      expect(use.corrected).not.toBe(use.rule.example);
    }
  });
});

test.each([...LOCALES.keys()])("%s adds only to rules that exist", (locale) =>
  expect(RULES.map(({ id }) => id)).toEqual(expect.arrayContaining(Object.keys(conventionsOf(locale).rules))),
);
