import { closest } from "fastest-levenshtein";
import { InputError } from "../../core/errors";
import { defineOperation } from "../../core/operation";
import type { OptionValues, Switch } from "../../core/options";
import { loadLexicon } from "../../languages";
import { conventionsOf, LOCALES } from "../../languages/locales";
import { passesFor } from "./passes";
import { RULES, rulesFor } from "./rules";
import { correctedExample } from "./run-rule";

const [DEFAULT_LOCALE = ""] = LOCALES.keys();

export const typography = defineOperation({
  id: "typography",
  label: "Correct typography",
  description: "Sets quotation marks, dashes and spaces by a language’s conventions.",
  purpose: "tidy",
  kinds: Object.fromEntries(RULES.map(({ id, kind }) => [id, kind])),
  flag: "--typography <locale>",
  options: {
    locale: {
      type: "choice",
      default: DEFAULT_LOCALE,
      label: "Conventions",
      choices: [...LOCALES.values()].map(({ tag, name }) => ({ value: tag, label: name })),
    },
    narrowSpaces: {
      type: "boolean",
      default: true,
      label: "Use narrow no-break spaces",
      help: "Turn this off for fonts that lack U+202F: the ordinary no-break space is then used everywhere.",
      flag: "--no-narrow-spaces",
      appliesWhen: ({ locale }) => LOCALES.get(String(locale))?.hasNarrowSpaces === true,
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
  load: async ({ locale }) => void (await loadLexicon([LOCALES.get(locale)!.language])),
  create(context) {
    const { locale, narrowSpaces, rules } = context.options;
    const conventions = conventionsOf(locale, narrowSpaces);
    const chosen = rulesFor(conventions).filter((rule) => rules[rule.id] ?? !rule.houseStyle);
    return passesFor(chosen, conventions, context);
  },
});

async function switchesFor(options: OptionValues): Promise<Switch[]> {
  const { tag, language } = LOCALES.get(String(options.locale)) ?? LOCALES.get(DEFAULT_LOCALE)!;
  // The pairing of quotation marks knows the default language's words in any document.
  const lexicon = await loadLexicon([language, LOCALES.get(DEFAULT_LOCALE)!.language]);
  const conventions = conventionsOf(tag, options.narrowSpaces !== false);
  return rulesFor(conventions).map((rule) => ({
    id: rule.id,
    description: rule.description,
    example: { before: rule.example, after: correctedExample(rule, conventions, lexicon) },
    default: !rule.houseStyle,
  }));
}
