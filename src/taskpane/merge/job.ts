import { InputError } from "../../core/errors";
import type { Steps } from "../../core/progress";
import type { DataTable } from "../../data/tables/table";
import {
  hasNothingToMerge,
  matchColumns,
  Merge,
  type Extension,
  type MergedFile,
  type MergeReport,
  type Template,
  type TemplatePrompt,
} from "../../features/merge";
import { Answers } from "../../features/merge/answers";
import { type NamedFile, stemOf } from "../shell/files/files";
import { answerKey, type Choices, optionsOf, patternOf } from "./choices";

/** Everything that a merge is made from. */
export interface Job {
  template: Template;
  table: DataTable;
  choices: Choices;
  locale: string;
}

export type Merged = { report: MergeReport } & (
  | { form: "document" | "zip"; file: NamedFile }
  /** Where a zip cannot be downloaded, the files are kept and opened one by one. */
  | { form: "files"; files: MergedFile[] }
);

/** Throws an `InputError`, with the option at fault, for whatever stops the merge. */
export function mergeOf({ template, table, choices, locale }: Job): Merge {
  return new Merge(template, table, optionsOf(choices, template.info, locale));
}

/** Such a merge would only give the same letter once a record. */
function refuseNothingToMerge({ template, table, choices }: Job): void {
  if (!hasNothingToMerge(template, table, Object.fromEntries(choices.mapping))) return;
  const advice = `Put in a field, or type a column’s name as in {{${table.columns[0]}}}.`;
  throw new InputError(`Nothing in this document comes from the data, so every copy would be the same. ${advice}`, {
    option: "template",
  });
}

export function unansweredPrompts(prompts: readonly TemplatePrompt[], answers: Choices["answers"]): TemplatePrompt[] {
  const given = new Answers(prompts, Object.fromEntries(answers));
  return prompts.filter((prompt) => (given.to(prompt) ?? prompt.default) === undefined);
}

/** For previews: fields without a column and prompts without an answer are left empty, and named in `blanks`. */
export function draftOf(job: Job): { merge: Merge; blanks: string[] } {
  const { template, table, choices } = job;
  const missing = matchColumns(template, table, Object.fromEntries(choices.mapping))
    .filter((match) => match.missing)
    .map(({ field }) => field);
  const unanswered = unansweredPrompts(template.info.prompts, choices.answers);
  const mapping = new Map([...choices.mapping, ...missing.map((field) => [field, null] as const)]);
  const answers = new Map([...choices.answers, ...unanswered.map((prompt) => [answerKey(prompt), ""] as const)]);
  return {
    merge: mergeOf({ ...job, choices: { ...choices, mapping, answers } }),
    blanks: [...missing.map((field) => `«${field}»`), ...unanswered.map(({ text }) => `“${text}”`)],
  };
}

export function* mergeToFiles(job: Job, can: { download: boolean; extension: Extension }): Steps<Merged> {
  yield { step: "Choosing the records", done: 0, total: 1 };
  refuseNothingToMerge(job);
  const merge = mergeOf(job);
  const stem = `${stemOf(job.template.name)} (merged)`;
  if (!job.choices.isSeparate) {
    const bytes = yield* merge.combined(can.extension);
    return { form: "document", file: { name: stem + can.extension, bytes }, report: merge.report };
  }
  const naming = { name: patternOf(job.choices, job.template.name) };
  if (!can.download) return { form: "files", files: yield* merge.allFiles(naming), report: merge.report };
  return { form: "zip", file: { name: `${stem}.zip`, bytes: yield* merge.zip(naming) }, report: merge.report };
}

/** The result, or the user's mistake that prevents it. */
export function attempt<Result>(work: () => Result): { result?: Result; mistake?: InputError } {
  try {
    return { result: work() };
  } catch (error) {
    if (error instanceof InputError) return { mistake: error };
    throw error;
  }
}
