import { closest } from "fastest-levenshtein";
import { InputError } from "../../core/errors";
import { defineOperation } from "../../core/operation";
import { checkbox, type OptionValues, type Switch } from "../../core/options";
import { LINGUA_FRANCA, loadLexicon } from "../../languages";
import { conventionsOf, DEFAULT_LOCALE, LOCALES } from "../../languages/locales";
import { inOwnStyle } from "./own-style";
import { passesFor } from "./passes";
import { RULES, rulesFor } from "./rules";
import { correctedExample } from "./run-rule";
import { divideByLanguage, loadSections } from "./sections";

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
    narrowSpaces: checkbox("--no-narrow-spaces", "Use narrow no-break spaces", {
      help: "Turn this off for fonts that lack U+202F: the ordinary no-break space is then used everywhere.",
      appliesWhen: ({ locale }) => LOCALES.get(String(locale))?.hasNarrowSpaces === true,
    }),
    eachLanguage: {
      type: "boolean",
      default: true,
      label: "Follow each paragraph’s language",
      help: "A paragraph that is clearly in another language gets that language’s conventions.",
      flag: "--one-language",
      advanced: true,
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
  load: ({ locale }, snapshot) => loadSections(snapshot, locale),
  create(context) {
    const { snapshot, options } = context;
    const { sections, unsure, notes } = divideByLanguage(snapshot, options.locale, !options.eachLanguage);
    for (const note of notes) context.note(note);
    const settings = sections.map((section) => {
      const conventions = inOwnStyle(conventionsOf(section.locale, options.narrowSpaces), section, snapshot);
      const rules = rulesFor(conventions).filter((rule) => options.rules[rule.id] ?? !rule.houseStyle);
      return { section, conventions, rules };
    });
    return passesFor(settings, unsure, context);
  },
});

async function switchesFor(options: OptionValues): Promise<Switch[]> {
  const { tag, language } = LOCALES.get(String(options.locale)) ?? LOCALES.get(DEFAULT_LOCALE)!;
  const lexicon = await loadLexicon([language, LINGUA_FRANCA]);
  const conventions = conventionsOf(tag, options.narrowSpaces !== false);
  return rulesFor(conventions).map((rule) => ({
    id: rule.id,
    description: rule.description,
    example: { before: rule.example, after: correctedExample(rule, conventions, lexicon) },
    default: !rule.houseStyle,
  }));
}
