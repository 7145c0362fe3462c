import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { showInvisible } from "../../../src/core/report/report";
import { conventionsOf, ENGLISH, FRENCH, LOCALES } from "../../../src/languages/locales";
import { RULE_GROUPS } from "../../../src/operations/typography/rules";
import { corrected } from "../../../src/operations/typography/run-rule";

const PAGE = join(__dirname, "../../../docs/typography.md");
const MARKER = "<!-- Generated from the rules. To refresh: UPDATE_DOCS=1 npx jest typography/docs -->\n";
const FAMILIES = new Map<unknown, string>([
  [LOCALES, "all"],
  [FRENCH, "French"],
  [ENGLISH, "English"],
]);

function row(rule) {
  const after = corrected(rule, rule.example, conventionsOf(rule.locales[0]));
  const example = [rule.example, after].map((text) => `\`${showInvisible(text, true)}\``).join(" → ");
  const locales = FAMILIES.get(rule.locales) ?? rule.locales.join(", ");
  return `| \`${rule.id}\` | ${locales} | ${rule.houseStyle ? "off" : "on"} | ${example} |\n`;
}

test("docs/typography.md lists the rules as they are", () => {
  const header = "| Rule | Locales | Default | Example |\n|---|---|---|---|\n";
  const tables = RULE_GROUPS.map(({ title, rules }) => `\n### ${title}\n\n${header}${rules.map(row).join("")}`);
  const read = () => readFileSync(PAGE, "utf8").replaceAll("\r\n", "\n");
  const wanted = read().split(MARKER)[0] + MARKER + tables.join("");
  if (process.env.UPDATE_DOCS) writeFileSync(PAGE, wanted);
  expect(read()).toBe(wanted);
});
