import { truncated } from "../../core/helpers/strings";
import { counted } from "../../core/report/report";
import type { Problem } from "../../fields/document/evaluation";
import { findSwitch, instructionOf } from "../../fields/instruction";
import { type Field, textOf } from "../../fields/pieces";
import { asWritten } from "../../fields/types/bookmarks";

export interface MergeReport {
  /** Copies of the template: letters, sheets of labels or groups. */
  documents: number;
  /** The records that went into them. */
  records: number;
  /** The records that SKIPIF left out. */
  skipped: number;
  /** The records that a NEXT moved to or from without any field showing them. Absent if there are none. */
  passedOver?: number;
  problems: FieldProblem[];
  /** Doubts about the data, and choices that were made for the user. */
  notes: string[];
}

export interface FieldProblem {
  /** Its code, shortened. */
  field: string;
  problem: string;
  /** How many documents have it, and the first record of the first few. */
  count: number;
  records: number[];
}

const MOST_PROBLEMS = 200;
const MOST_RECORDS = 10;
const LONGEST_CODE = 80;

export class ReportBuilder {
  readonly report: MergeReport = { documents: 0, records: 0, skipped: 0, problems: [], notes: [] };
  private readonly problems = new Map<string, FieldProblem>();
  private passedOver: { note: number; records: number[] } | undefined;

  note(text: string): void {
    if (!this.report.notes.includes(text)) this.report.notes.push(text);
  }

  /** Keeps one note up to date, since the report can be read at any point of a merge. */
  passOver(records: readonly number[]): void {
    const { report } = this;
    const count = (report.passedOver = (report.passedOver ?? 0) + records.length);
    this.passedOver ??= { note: report.notes.length, records: [] };
    const first = (this.passedOver.records = [...this.passedOver.records, ...records].slice(0, MOST_RECORDS));
    report.notes[this.passedOver.note] =
      `${counted(count, "record")} (${first.join(", ")}${count > first.length ? ", …" : ""}) ` +
      `${count === 1 ? "is" : "are"} in no document: a NEXT field moves on, and no field shows the record. ` +
      "Each document starts with a new record anyway, so remove any NEXT before the first label or after the last.";
  }

  /** `record` is absent for a problem of the template itself. */
  addProblems(problems: readonly Problem[], record?: number): void {
    const entries = new Set(problems.map((problem) => this.entryFor(problem)));
    for (const entry of entries) {
      if (!entry) continue;
      entry.count++;
      if (record !== undefined && entry.records.length < MOST_RECORDS) entry.records.push(record);
    }
  }

  private entryFor({ field, problem }: Problem): FieldProblem | undefined {
    const code = codeToShow(field);
    const key = `${code}\n${problem}`;
    if (!this.problems.has(key) && this.problems.size === MOST_PROBLEMS) {
      this.note(`Only the first ${MOST_PROBLEMS} problems are listed.`);
    } else if (!this.problems.has(key)) {
      const shown = field.typed ? textOf(field.typed) : `{${truncated(code, LONGEST_CODE)}}`;
      // A problem may quote data, whose line breaks and escape codes would garble the report.
      this.problems.set(key, { field: shown, problem: problem.replace(/\p{Cc}+/gu, " "), count: 0, records: [] });
      this.report.problems.push(this.problems.get(key)!);
    }
    return this.problems.get(key);
  }
}

/** A report gets passed around, so it has a DATABASE field's query, but not its path or password. */
function codeToShow(field: Field): string {
  const code = asWritten(field.code).trim();
  if (!/DATABASE/i.test(code)) return code;
  const instruction = instructionOf(field);
  if (instruction.type !== "DATABASE") return code.replace(/(\{\s*DATABASE\b).*/i, "$1 …");
  return `DATABASE \\s "${asWritten(findSwitch(instruction, "s")?.argument?.pieces ?? [])}"`;
}

export function mergeReportText(
  { documents, records, skipped, problems, notes }: MergeReport,
  unit = "document",
): string {
  const lines = [`Merged ${counted(records, "record")} into ${counted(documents, unit)}.`];
  if (skipped > 0) lines.push(`SKIPIF left out ${counted(skipped, "record")}.`);
  if (problems.length > 0) lines.push("Fields that could not be evaluated:");
  for (const { field, problem, count, records: numbers } of problems) {
    const more = count > numbers.length ? ` and ${count - numbers.length} more` : "";
    const where = numbers.length === 0 ? "" : ` (record${count === 1 ? "" : "s"} ${numbers.join(", ")}${more})`;
    lines.push(`  ${field}: ${problem}${where}`);
  }
  return [...lines, ...notes.map((note) => `Note: ${note}`)].join("\n");
}
