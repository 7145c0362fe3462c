import { conventionsOf } from "../../../src/languages/locales";
import { RULES } from "../../../src/operations/typography/rules";
import { corrected } from "../../../src/operations/typography/run-rule";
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
  const alone = (text, locale = rule.locales[0]) => retype(text, { locale, rules });

  for (const text of valid) test(`leaves ${text}`, () => expect(alone(text)).toMatchObject({ text, findings: [] }));
  for (const [input, text, locale] of invalid) {
    test(`corrects ${input}`, () => expect(alone(input, locale)).toMatchObject({ text, findings: [] }));
  }
  for (const text of doubtful) {
    test(`reports ${text}`, () => expect(alone(text)).toMatchObject({ text, findings: [expect.any(String)] }));
  }

  test("corrects its own example in each of its locales", () => {
    for (const locale of rule.locales) {
      expect(corrected(rule, rule.example, conventionsOf(locale))).not.toBe(rule.example);
    }
  });
});
