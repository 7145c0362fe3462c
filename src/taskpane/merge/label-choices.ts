import { addressLines, LABEL_SHEETS, type LabelOptions, type LabelSize } from "../../features/merge";
import type { PaneStorage } from "../storage";

export const CUSTOM = "custom";
const STORAGE_KEY = "labelSheet";

/** What the user has set for a sheet of labels. */
export interface LabelChoices {
  /** A sheet's number, or `CUSTOM`. */
  code: string;
  /** The custom size, as typed. */
  measures: Partial<Record<keyof LabelSize, string>>;
  /** Until it is edited, it follows the data's columns. */
  text?: string;
}

/** The sheet that was used last, or the commonest for the paper of the locale's country. */
export function firstLabels(storage: PaneStorage, locale: string): LabelChoices {
  const isSaved = (value: unknown): value is LabelChoices => {
    const { code, measures } = Object(value);
    return typeof code === "string" && typeof measures === "object" && measures !== null;
  };
  const code = /-(US|CA|MX|PH)\b/.test(locale) ? "5160" : "L7160";
  return storage.loadValue(STORAGE_KEY, isSaved) ?? { code, measures: {} };
}

export function rememberSheet(storage: PaneStorage, { code, measures }: LabelChoices): void {
  storage.saveValue(STORAGE_KEY, { code, measures });
}

/** The first custom size starts from the sheet that was chosen. */
export function withSheet(labels: LabelChoices, code: string): LabelChoices {
  if (code !== CUSTOM || labels.measures.unit) return { ...labels, code };
  const { codes: _, ...size } = LABEL_SHEETS.find(({ codes }) => codes[0] === labels.code) ?? LABEL_SHEETS[0]!;
  return {
    ...labels,
    code,
    measures: Object.fromEntries(Object.entries(size).map(([key, value]) => [key, `${value}`])),
  };
}

export function labelText({ text }: LabelChoices, columns: readonly string[], locale: string): string {
  return text ?? addressLines(columns, locale).join("\n");
}

export function labelOptionsOf(labels: LabelChoices, locale: string): LabelOptions {
  const { unit, paper, ...lengths } = labels.measures;
  const numbers = Object.entries(lengths).flatMap(([key, text]) => (text ? [[key, Number(text)]] : []));
  const size = labels.code === CUSTOM ? { unit, paper, ...Object.fromEntries(numbers) } : labels.code;
  return { size, lines: labels.text === undefined ? undefined : [labels.text], locale };
}
