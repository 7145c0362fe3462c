import type { Conventions } from "../../../languages/conventions";
import type { LocalRule, Rule } from "../rule";
import { dashes } from "./dashes";
import { dots } from "./dots";
import { padding } from "./padding";
import { quotes } from "./quotes";
import { spacing } from "./spacing";
import { spelling } from "./spelling";
import { symbols } from "./symbols";
import { ties } from "./ties";

/** In running order: characters first, then the spaces around them. */
export const RULES: Rule[] = [dots, symbols, dashes, quotes, spacing, padding, spelling, ties].flat();

/** The rules that have what they need in these conventions, with what the language adds to each. */
export function rulesFor(conventions: Conventions): LocalRule[] {
  return RULES.filter(({ id, needs }) => conventions.rules[id] !== false && (!needs || needs(conventions)))
    .map((rule) => ({ ...rule, ...conventions.rules[rule.id] }))
    .filter((rule): rule is LocalRule => rule.pattern !== undefined);
}
