import type { Rule, RuleGroup } from "../rule";
import { abbreviations } from "./abbreviations";
import { dashes } from "./dashes";
import { dots } from "./dots";
import { englishQuotes } from "./english-quotes";
import { frenchQuotes } from "./french-quotes";
import { frenchSpacing } from "./french-spacing";
import { frenchSpelling } from "./french-spelling";
import { numbers } from "./numbers";
import { spacing } from "./spacing";
import { symbols } from "./symbols";

/** In running order: characters first, then the spaces around them. */
export const RULE_GROUPS: RuleGroup[] = [
  dots,
  symbols,
  dashes,
  englishQuotes,
  frenchQuotes,
  spacing,
  frenchSpacing,
  frenchSpelling,
  abbreviations,
  numbers,
];

export const RULES: Rule[] = RULE_GROUPS.flatMap((group) => group.rules);
