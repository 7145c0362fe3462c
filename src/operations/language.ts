import { InputError } from "../core/errors";
import { defineOperation } from "../core/operation";

export const language = defineOperation({
  id: "language",
  label: "Set the proofing language",
  description: "Sets the language that Word checks spelling in, in every part of the document.",
  purpose: "tidy",
  kinds: { language: ["paragraph to proof in another language", "paragraphs to proof in another language"] },
  flag: "--language <language>",
  options: {
    language: { type: "text", default: "", label: "Language", placeholder: "fr-FR, en-GB, de-CH…" },
  },
  validate: (options) => void languageTag(options.language),
  needs: () => ["language"],
  requires: "language",
  create({ options, change }) {
    const tag = languageTag(options.language);
    const isSet = (current?: string): boolean => current?.toLowerCase() === tag.toLowerCase();
    return {
      paragraph({ id, language: ofMark, runs }) {
        if (isSet(ofMark) && runs.every((run) => run.object || isSet(run.format.language))) return;
        const edit = { kind: "setLanguage", paragraph: id, language: tag } as const;
        change({ rule: "language", summary: `Language set to ${tag}`, edits: [edit] });
      },
    };
  },
});

/** Word's dictionaries go by language and region, so "fr" alone becomes "fr-FR". */
function languageTag(typed: string): string {
  const tag = typed.trim().replaceAll("_", "-");
  if (/^[a-z]{2,3}(-[a-z]{4})?(-([a-z]{2}|\d{3}))?$/i.test(tag)) {
    const locale = new Intl.Locale(tag);
    const usualRegion = new Intl.Locale(locale.language).maximize().region;
    if (usualRegion) return locale.region ? locale.baseName : `${locale.baseName}-${locale.maximize().region}`;
  }
  const problem = tag ? `“${typed}” is not a language tag` : "Name the proofing language";
  throw new InputError(`${problem}. Use one such as fr-FR or en-GB.`, { option: "language" });
}
