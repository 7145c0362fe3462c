import { newDocument } from "../../docx/package/new-document";
import { reportParts, type ReportedRun } from "../../features/report/report-document";
import { IN_FORM_ORDER } from "../fix/form/purposes";
import { stemOf, type NamedFile } from "../shell/files/files";

export function reportFile(runs: readonly ReportedRun[]): NamedFile {
  const subject = runs.length === 1 ? stemOf(runs[0]!.name) : "DocumentFixer";
  return { name: `${subject} report.docx`, bytes: newDocument(reportParts(runs, IN_FORM_ORDER)) };
}
