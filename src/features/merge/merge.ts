import { InputError } from "../../core/errors";
import type { Progress, Steps } from "../../core/progress";
import { namePattern, UniqueNames } from "../../data/file-names";
import type { Cell, DataTable } from "../../data/tables/cell";
import { requireColumn } from "../../data/tables/columns";
import { checkLocale } from "../../data/values/locale";
import type { Extension } from "../../docx/package/file-kind";
import { packEntry, writeZip } from "../../docx/package/zip";
import { Answers } from "./answers";
import { bindColumns } from "./binding";
import { type ColumnMatch, matchColumns, refuseMissingColumns, tableFor } from "./columns";
import { copiesByGroup, copiesInTurn, type Dealt } from "./copies";
import { hasPlaceForLines } from "./groups-layout";
import type { MergeOptions } from "./options";
import { OutputDocument } from "./output/output-document";
import type { Binding } from "./record-cursor";
import { type EvaluatedCopy, Renderer } from "./renderer";
import { type FieldProblem, type MergeReport, ReportBuilder } from "./report";
import { chooseRecords } from "./selection";
import { arrangeRecords } from "./selection-order";
import { usedLabels } from "./template/labels";
import type { Template } from "./template/template";
import { templateNotes } from "./template-notes";

export interface MergedFile {
  /** With its extension. It has folders, parted by "/", only where the pattern has. */
  name: string;
  bytes: Uint8Array;
  records: number[];
}

export interface Preview {
  bytes: Uint8Array;
  /** All the records in this document: more than one on labels or in a group. */
  records: number[];
  problems: FieldProblem[];
}

export interface FileOptions {
  /** Such as "{Last}_{First}". "{#}" is the record's number, or the document's if it has several records. */
  name?: string;
  /** Names that must not be used; they are numbered like any other clash. */
  isReserved?(name: string): boolean;
}

/** With any of these, what a record's document holds depends on the records before it. */
const DEPENDS_ON_EARLIER = ["SET", "NEXT", "NEXTIF", "SKIPIF"];

/** A template joined to data. Making one refuses, with an `InputError`, whatever would stop the merge. */
export class Merge {
  /** The numbers, from 1, of the chosen records. */
  readonly records: number[];
  readonly matches: ColumnMatch[];
  /** The data after the template's saved filter and any sort. Record n is its nth row. */
  readonly table: DataTable;
  /** The data before them, which DATABASE fields read. */
  private readonly allData: DataTable;
  private readonly usedLabels: number;
  private readonly options: MergeOptions;
  private readonly answers: Answers;
  private readonly binding: Binding;
  private readonly groupColumn: number | undefined;
  private readonly renderer: Renderer;
  /** By a group's first record. */
  private readonly groupValues = new Map<number, Cell[]>();
  private latest = new ReportBuilder();

  constructor(
    private readonly template: Template,
    data: DataTable,
    options: MergeOptions,
  ) {
    this.allData = tableFor(template, data);
    const { columns } = this.allData;
    this.options = { ...options, locale: checkLocale(options.locale), now: options.now ?? new Date() };
    this.matches = matchColumns(template, this.allData, options.mapping);
    refuseMissingColumns(this.matches, columns);
    this.answers = new Answers(template.info.prompts, options.answers);
    this.answers.refuseUnanswered();
    this.groupColumn = options.groupBy ? requireColumn(options.groupBy, columns, "groupBy") : undefined;
    this.usedLabels = usedLabels(options.startAt, template.survey.labelCount);
    const table = (this.table = arrangeRecords(template, this.allData, this.options));
    if (table.rows.length === 0) throw new InputError("The data has no records.");
    this.records = chooseRecords(table, this.options);
    if (this.records.length === 0)
      throw new InputError("No record is in the range and meets the conditions.", { option: "where" });
    this.binding = bindColumns(table, this.matches, options.mapping, template.survey.formNames.flat());
    if (options.groupAll) this.checkGroupAll();
    this.renderer = new Renderer(template, template.compiled, this.options, this.answers, this.allData);
  }

  /** Of the latest `combined`, `files` or `zip`, as far as it has come. */
  get report(): MergeReport {
    return this.latest.report;
  }

  /** Whether a document's records are known to belong to one recipient. */
  get isGrouped(): boolean {
    return this.groupColumn !== undefined;
  }

  /** The values of a file that has been made: its first record's, or its group's, which any of its lines may give. */
  valuesOf([first]: readonly number[]): Cell[] {
    return this.groupValues.get(first!) ?? this.table.rows[first! - 1]!;
  }

  /** The document that holds a record, just as `files` gives it. Undefined if the record is not chosen or is skipped. */
  *preview(record: number): Steps<Preview | undefined> {
    const position = this.records.indexOf(record);
    if (position < 0) return undefined;
    const standsAlone =
      !this.isGrouped &&
      !this.options.groupAll &&
      !DEPENDS_ON_EARLIER.some((type) => this.template.survey.types.has(type));
    const builder = new ReportBuilder();
    const copies = standsAlone
      ? copiesInTurn(this.renderer, this.binding, [record], position)
      : this.deal(this.renderer, builder);
    for (const { copy, records } of copies) {
      if (!records.includes(record)) yield;
      else if (!copy) return undefined;
      else {
        builder.addProblems([...this.template.compiled.strays, ...copy.problems], record);
        return { bytes: this.fileOf(copy), records, problems: builder.report.problems };
      }
    }
    return undefined;
  }

  /** One document with a section for each record. As ".docx", a template with macros loses them. */
  *combined(extension: Extension = this.template.extension): Steps<Uint8Array> {
    const compiled = yield* this.template.variant({ combined: true, extension });
    const renderer = new Renderer(this.template, compiled, this.options, this.answers, this.allData);
    const output = new OutputDocument(renderer.base);
    for (const { copy } of this.run(renderer)) {
      if (copy) output.add(renderer.write(copy));
      yield this.progress();
    }
    if (compiled.lostMacros) this.latest.note("The template's macros were left out, because a .docx cannot hold them.");
    return output.finish();
  }

  /** One file a document, each made only when it is asked for. */
  *files(options: FileOptions = {}): Generator<MergedFile, void, void> {
    for (const file of this.filesAndPauses(options)) if (file) yield file;
  }

  /** The same files all at once, or the first `most` of them. */
  *allFiles(options: FileOptions = {}, most = Infinity): Steps<MergedFile[]> {
    const files: MergedFile[] = [];
    for (const file of this.filesAndPauses(options)) {
      if (file && files.push(file) >= most) break;
      yield this.progress();
    }
    return files;
  }

  /** The same files in one zip archive. */
  *zip(options: FileOptions = {}): Steps<Uint8Array> {
    const files = yield* this.allFiles(options);
    return writeZip(files.map(({ name, bytes }) => packEntry(name, bytes, false)));
  }

  progress(): Progress {
    const { records, skipped, passedOver = 0 } = this.report;
    return { step: "Merging", done: records + skipped + passedOver, total: this.records.length };
  }

  private checkGroupAll(): void {
    const { stories, info } = this.template;
    const refuse = (message: string): never => {
      throw new InputError(message, { option: "groupBy" });
    };
    if (this.isGrouped) refuse("The records can be grouped by a column or all together, but not both.");
    if (!info.takesSeveralRecords && !hasPlaceForLines(stories, this.binding)) {
      refuse("To list all the records, the template needs a table row with fields in it, or a region.");
    }
  }

  private *filesAndPauses({ name: pattern = "{#}", isReserved }: FileOptions): Generator<MergedFile | undefined> {
    const nameOf = namePattern(pattern, this.table.columns);
    const names = new UniqueNames(this.template.extension, isReserved);
    const countsDocuments = this.isGrouped || this.options.groupAll || this.template.info.takesSeveralRecords;
    for (const { copy, records, shared } of this.run(this.renderer)) {
      const first = records[0]!;
      if (shared) this.groupValues.set(first, shared);
      const name = copy && names.take(nameOf(this.valuesOf(records), countsDocuments ? this.report.documents : first));
      yield copy && { name: name!, bytes: this.fileOf(copy), records };
    }
  }

  private fileOf(copy: EvaluatedCopy): Uint8Array {
    const output = new OutputDocument(this.renderer.base);
    output.add(this.renderer.write(copy));
    return output.finish();
  }

  /** Deals out the records, and keeps the report. */
  private *run(renderer: Renderer): Generator<Dealt> {
    const builder = (this.latest = new ReportBuilder());
    const { report } = builder;
    const aboutTemplate = templateNotes(this.template, this.binding, this.matches, this.options);
    for (const note of [...this.table.warnings, ...this.answers.notes(), ...aboutTemplate]) builder.note(note);
    builder.addProblems(this.template.compiled.strays);
    for (const dealt of this.deal(renderer, builder)) {
      if (dealt.copy) {
        report.documents++;
        builder.addProblems(dealt.copy.problems, dealt.records[0]);
      }
      if (dealt.arePassedOver) builder.passOver(dealt.records);
      else report[dealt.copy ? "records" : "skipped"] += dealt.records.length;
      yield dealt;
    }
    if (report.documents === 0) {
      throw new InputError(`The template's ${report.passedOver ? "NEXT" : "SKIPIF"} fields left out every record.`);
    }
  }

  private deal(renderer: Renderer, builder: ReportBuilder): Generator<Dealt> {
    const { binding, records, groupColumn: column } = this;
    if (column === undefined && !this.options.groupAll)
      return copiesInTurn(renderer, binding, records, 0, this.usedLabels);
    const { stories, survey, info } = this.template;
    return copiesByGroup(renderer, binding, records, {
      allRows: this.allData.rows,
      column,
      stories,
      maySkip: survey.types.has("SKIPIF"),
      takesSeveralRecords: info.takesSeveralRecords,
      usedLabels: this.usedLabels,
      note: (text) => builder.note(text),
    });
  }
}
