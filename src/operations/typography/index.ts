import { closest } from "fastest-levenshtein";
import { InputError } from "../../core/errors";
import { defineOperation } from "../../core/operation";
import type { OptionValues, Switch } from "../../core/options";
import { conventionsOf, type Locale, LOCALE_NAMES, LOCALES } from "../../languages/locales";
import { passesFor } from "./passes";
import type { Rule } from "./rule";
import { RULES } from "./rules";
import { corrected } from "./run-rule";

export const typography = defineOperation({
  id: "typography",
  label: "Correct typography",
  description: "Sets quotation marks, dashes and spaces the French or English way.",
  purpose: "tidy",
  kinds: Object.fromEntries(RULES.map(({ id, kind }) => [id, kind])),
  flag: "--typography <locale>",
  options: {
    locale: {
      type: "choice",
      default: "en-US",
      label: "Conventions",
      choices: LOCALES.map((value) => ({ value, label: LOCALE_NAMES[value] })),
    },
    narrowSpaces: {
      type: "boolean",
      default: true,
      label: "Use narrow no-break spaces",
      help: "Turn this off for fonts that lack U+202F: the ordinary no-break space is then used everywhere.",
      flag: "--no-narrow-spaces",
      appliesWhen: ({ locale }) => String(locale).startsWith("fr"),
    },
    rules: {
      type: "switches",
      default: {},
      label: "Rules",
      flag: "--typography-rules <rules>",
      advanced: true,
      items: switchesFor,
    },
  },
  validate({ rules }) {
    const ids = RULES.map(({ id }) => id);
    const unknown = Object.keys(rules).find((id) => !ids.includes(id));
    if (unknown === undefined) return;
    const message = `There is no typography rule “${unknown}”. The closest is “${closest(unknown, ids)}”.`;
    throw new InputError(message, { option: "rules" });
  },
  create(context) {
    const { locale, narrowSpaces, rules } = context.options;
    const chosen = rulesFor(locale as Locale).filter((rule) => rules[rule.id] ?? !rule.houseStyle);
    return passesFor(chosen, conventionsOf(locale as Locale, narrowSpaces), context);
  },
});

function rulesFor(locale: Locale): Rule[] {
  return RULES.filter((rule) => rule.locales.includes(locale));
}

function switchesFor(options: OptionValues): Switch[] {
  const conventions = conventionsOf((options.locale ?? "en-US") as Locale, options.narrowSpaces !== false);
  return rulesFor(conventions.locale).map((rule) => ({
    id: rule.id,
    description: rule.description,
    example: { before: rule.example, after: corrected(rule, rule.example, conventions) },
    default: !rule.houseStyle,
  }));
}
