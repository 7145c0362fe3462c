import { formatCount } from "../../core/helpers/strings";
import { counted } from "../../core/report/report";
import { changeLabel, shortened } from "../../fields/change-label";
import type { Fillable } from "./request";

export { shortened };

const STOCK_NAME =
  /^(te[xk]s?t[eo]?|text ?(box|field|feld)|check ?(box)?|drop ?down|list[ae]?|field|control|kontrollkästchen|caseacocher|listedéroulante|casilla|controllo|selectievakje)[ _]?\d*(#\d+)?$/i;

export interface FillChange {
  kind: Fillable["kind"] | "field" | "data";
  /** For a field, its code; for stored data, the path to it. */
  name: string;
  /** The story: "Body", "Header (section 1)". */
  where?: string;
  from: string;
  to: string;
  /** For a place: its number, and the words beside it. */
  number?: number;
  label?: string;
}

export interface FillReport {
  changes: FillChange[];
  /** `possibleOnCopy` marks what only the open Word is unable to do. */
  skipped: (FillChange & { reason: string; possibleOnCopy?: boolean })[];
  notes: string[];
  /** Set when Word stopped part-way. It says how to go back. */
  failure?: string;
}

/** The result of a fill in Word. */
export interface FillOutcome {
  report: FillReport;
  /** How many times Undo takes it back. */
  undoSteps: number;
  /** The document as it was before. */
  original: Uint8Array;
  /** The document with the whole fill made on the file. */
  copy(): Uint8Array;
}

export const KIND_LABELS: Record<FillChange["kind"], string> = {
  bookmark: "Bookmark",
  control: "Content control",
  formField: "Form field",
  placeholder: "Placeholder",
  property: "Property",
  field: "Field",
  data: "Stored data",
};

/** A number, or a name such as Word makes up: "#3", "Text12", "Kontrollkästchen1". */
export function saysLittle(name: string): boolean {
  return /^#\d+$/.test(name) || STOCK_NAME.test(name);
}

export function labelOf({ kind, name, where, label }: FillChange): string {
  const place = changeLabel(KIND_LABELS[kind], name, where);
  return label && saysLittle(name) ? `${place} (${label})` : place;
}

export function fillSummary({ changes, skipped }: FillReport): string {
  const made = changes.length > 0 ? `Made ${counted(changes.length, "change")}` : "Nothing was changed";
  return skipped.length > 0 ? `${made}; skipped ${formatCount(skipped.length)}.` : `${made}.`;
}

export function fillReportText(report: FillReport): string {
  const lines = [
    fillSummary(report),
    ...report.changes.map((each) => `  ${labelOf(each)}: "${shortened(each.from)}" -> "${shortened(each.to)}"`),
    ...report.skipped.map((each) => `Skipped: ${labelOf(each)}. ${each.reason}`),
    ...report.notes,
    ...(report.failure ? [report.failure] : []),
  ];
  return `${lines.join("\n")}\n`;
}
