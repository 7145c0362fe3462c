import { checkLocale, localeFacts } from "../../data/values/locale";
import { defaultDatePicture, formatDate, formatNumber } from "../../fields/format";

const COMMON = (
  "ar-SA bg-BG ca-ES cs-CZ da-DK de-AT de-CH de-DE el-GR en-AU en-CA en-GB en-IE en-IN en-NZ en-US en-ZA es-AR " +
  "es-ES es-MX et-EE fi-FI fr-BE fr-CA fr-CH fr-FR he-IL hi-IN hr-HR hu-HU id-ID it-IT ja-JP ko-KR lt-LT lv-LV " +
  "nb-NO nl-BE nl-NL pl-PL pt-BR pt-PT ro-RO ru-RU sk-SK sl-SI sv-SE th-TH tr-TR uk-UA vi-VN zh-CN zh-TW"
).split(" ");

function known(tags: readonly (string | undefined)[]): string[] {
  return tags.flatMap((tag) => {
    try {
      return tag ? checkLocale(tag) : [];
    } catch {
      return [];
    }
  });
}

/** The first that is a locale, or else the browser's. */
export function firstLocale(...wanted: (string | undefined)[]): string {
  return known([...wanted, navigator.language])[0] ?? "en-US";
}

export function localeChoices(current: string): { value: string; label: string }[] {
  const names = new Intl.DisplayNames("en", { type: "language", languageDisplay: "standard" });
  return [...new Set([current, ...known(navigator.languages), ...COMMON])]
    .map((value) => ({ value, label: names.of(value) ?? value }))
    .sort((a, b) => a.label.localeCompare(b.label, "en"));
}

export function localeExample(locale: string): string {
  const { group, decimal } = localeFacts(locale);
  const date = formatDate(new Date(Date.UTC(2030, 11, 31)), defaultDatePicture(locale), locale);
  return `${formatNumber(1234.5, `#${group}##0${decimal}00`, locale)} and ${date}`;
}
