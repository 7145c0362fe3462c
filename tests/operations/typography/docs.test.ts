import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { showInvisible } from "../../../src/core/report/report";
import { LOCALES, OTHER_LOCALE } from "../../../src/languages/locales";
import { RULES } from "../../../src/operations/typography/rules";
import { usesOf } from "./locales";

const PAGE = join(__dirname, "../../../docs/reference/typography.md");
const MARKER = "<!-- Generated from the rules. To refresh: UPDATE_DOCS=1 npx jest typography/docs -->\n";

const NAMED = [...LOCALES.values()].filter(({ tag }) => tag !== OTHER_LOCALE);

/** A language's code where all its locales have the rule. */
function shortNames(locales) {
  const isWhole = (code) => NAMED.every((each) => each.language !== code || locales.includes(each));
  return [...new Set(locales.map(({ tag, language }) => (isWhole(language) ? language : tag)))];
}

function localesIn(uses) {
  const having = NAMED.filter(({ tag }) => uses.some((use) => use.tag === tag));
  const [has, lacks] = [having, NAMED.filter((each) => !having.includes(each))].map(shortNames);
  if (lacks.length === 0) return uses.length === LOCALES.size ? "any" : "all";
  return lacks.length < has.length - 1 ? `not ${lacks.join("/")}` : has.join("/");
}

function defaultIn(uses) {
  const off = uses.filter(({ rule }) => rule.houseStyle).length;
  return off === 0 ? "on" : off === uses.length ? "off" : "varies";
}

function row({ id }) {
  const uses = usesOf(id);
  const [{ rule, corrected }] = uses;
  const example = [rule.example, corrected].map((text) => `\`${showInvisible(text, true)}\``).join(" → ");
  return `| \`${id}\` | ${localesIn(uses)} | ${defaultIn(uses)} | ${example} |\n`;
}

test("docs/reference/typography.md lists the rules as they are", () => {
  const header = "| Rule | Locales | Default | Example |\n|---|---|---|---|\n";
  const read = () => readFileSync(PAGE, "utf8").replaceAll("\r\n", "\n");
  const wanted = read().split(MARKER)[0] + MARKER + `\n${header}${RULES.map(row).join("")}`;
  if (process.env.UPDATE_DOCS) writeFileSync(PAGE, wanted);
  expect(read()).toBe(wanted);
});
