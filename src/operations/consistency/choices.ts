import type { Grouping } from "../../core/plan";
import { loadLexicon } from "../../languages";

export interface Form {
  text: string;
  count: number;
}

/** One word and the ways in which the document writes it. */
export interface SpellingGroup {
  subject: string;
  /** The suggested or commonest form first. */
  forms: Form[];
  /** Names and ties have none. */
  suggested?: string;
}

/** By subject, the text of the form that the user wants. A group that is left alone has no entry. */
export type Choices = Record<string, string>;

/** A subject reads well in a report and holds all that a choice needs: "email (3) / e-mail (1)". */
export function subjectOf(forms: readonly Form[], position?: string): string {
  return forms.map(({ text, count }) => `${text} (${count})`).join(" / ") + (position ? `, ${position}` : "");
}

function formsOf(subject: string): Form[] {
  const forms = [...subject.matchAll(/(?:^|\/ )([^/(]+) \((\d+)\)/g)];
  return forms.map(([, text, count]) => ({ text: text!, count: Number(count) }));
}

type Listed = Grouping & { operation: string; doubt?: string };

export function spellingGroups(plan: { changes: readonly Listed[]; findings: readonly Listed[] }): SpellingGroup[] {
  const groups = new Map<string, SpellingGroup>();
  for (const { operation, rule, subject } of [...plan.changes, ...plan.findings]) {
    if (operation !== "consistency" || !subject || groups.has(subject)) continue;
    const forms = formsOf(subject);
    groups.set(subject, { subject, forms, suggested: suggestedForm(rule, forms) });
  }
  return [...groups.values()];
}

export function suggestedForm(rule: string | undefined, [first, second]: readonly Form[]): string | undefined {
  return rule === "name" || first?.count === second?.count ? undefined : first?.text;
}

/** Every suggestion taken. */
export function suggestedChoices(groups: readonly SpellingGroup[]): Choices {
  return Object.fromEntries(groups.flatMap(({ subject, suggested }) => (suggested ? [[subject, suggested]] : [])));
}

/** The value of the option `prefer` that turns these groups' edits into sure changes. */
export function preferOption(choices: Choices): string {
  return Object.entries(choices)
    .map(([subject, form]) => `${subject}=${form}`)
    .join(";");
}

export function readPreferOption(value: string): Map<string, string> {
  return new Map(value.split(";").map((choice) => choice.split("=") as [string, string]));
}

/**
 * A replace list that makes the same choices in any document, for each inflection too. A choice that depends on the
 * word's position is left out, since a list cannot tell "a long-term plan" from "in the long term".
 */
export async function replaceListOf(choices: Choices): Promise<string> {
  const { inflectedPairs } = await import("./spellings");
  const lexicon = await loadLexicon(["en"]);
  const rows = new Map<string, string>();
  for (const [subject, chosen] of Object.entries(choices)) {
    if (!subject.endsWith(")")) continue;
    for (const { text } of formsOf(subject).filter((form) => form.text !== chosen)) {
      for (const [from, to] of inflectedPairs(text, chosen, lexicon)) rows.set(from, to);
    }
  }
  return [["find", "replace"], ...rows].map((row) => `${row.join(",")}\n`).join("");
}
