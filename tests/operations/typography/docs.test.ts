import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { showInvisible } from "../../../src/core/report/report";
import { LOCALES } from "../../../src/languages/locales";
import { RULES } from "../../../src/operations/typography/rules";
import { usesOf } from "./locales";

const PAGE = join(__dirname, "../../../docs/typography.md");
const MARKER = "<!-- Generated from the rules. To refresh: UPDATE_DOCS=1 npx jest typography/docs -->\n";

/** A language's name where all its locales have the rule. */
function localesIn(uses) {
  if (uses.length === LOCALES.size) return "all";
  const isWhole = (code) =>
    [...LOCALES.values()].every(({ tag, language }) => language !== code || uses.some((use) => use.tag === tag));
  return [...new Set(uses.map(({ tag, name, language }) => (isWhole(language) ? name.split(" (")[0] : tag)))].join(
    ", ",
  );
}

function row({ id }) {
  const uses = usesOf(id);
  const [{ rule, corrected }] = uses;
  const example = [rule.example, corrected].map((text) => `\`${showInvisible(text, true)}\``).join(" → ");
  return `| \`${id}\` | ${localesIn(uses)} | ${rule.houseStyle ? "off" : "on"} | ${example} |\n`;
}

test("docs/typography.md lists the rules as they are", () => {
  const header = "| Rule | Locales | Default | Example |\n|---|---|---|---|\n";
  const read = () => readFileSync(PAGE, "utf8").replaceAll("\r\n", "\n");
  const wanted = read().split(MARKER)[0] + MARKER + `\n${header}${RULES.map(row).join("")}`;
  if (process.env.UPDATE_DOCS) writeFileSync(PAGE, wanted);
  expect(read()).toBe(wanted);
});
