import { InputError } from "../../../core/errors";

/** A sheet of labels, as its packet describes it. */
export interface LabelSize {
  unit: "mm" | "in";
  /** A4 for millimetres and Letter for inches, if not given. */
  paper?: "A4" | "Letter";
  /** Of one label. */
  width: number;
  height: number;
  columns: number;
  rows: number;
  /** Between two labels. */
  columnGap?: number;
  rowGap?: number;
  /** From the paper's edge to the first label. The labels are centred if not given. */
  left?: number;
  top?: number;
}

export interface LabelSheet extends LabelSize {
  /** Avery's numbers for it, which other makers quote too. The first is the best known. */
  codes: string[];
}

const sheetIn =
  (unit: LabelSize["unit"]) =>
  (
    codes: string,
    columns: number,
    rows: number,
    width: number,
    height: number,
    columnGap = 0,
    rowGap = 0,
  ): LabelSheet => ({
    codes: codes.split(" "),
    ...{ unit, paper: unit === "mm" ? "A4" : "Letter", columns, rows, width, height, columnGap, rowGap },
  });
const [a4, letter] = [sheetIn("mm"), sheetIn("in")];

/** The measures are those of LibreOffice's label list. All these are centred on the paper. */
export const LABEL_SHEETS: readonly LabelSheet[] = [
  a4("L7160 J8160", 3, 7, 63.5, 38.1, 2.54),
  a4("L7159 J8159", 3, 8, 64, 33.86, 2.54),
  a4("L7161 J8161", 3, 6, 63.5, 46.56, 2.54),
  a4("L7162 J8162", 2, 8, 99.06, 33.87, 2.54),
  a4("L7163 J8163", 2, 7, 99.06, 38.1, 2.54),
  a4("L7173 J8173", 2, 5, 99.06, 57, 2.54),
  a4("L7165 J8165", 2, 4, 99.06, 67.73, 2.54),
  a4("L7651 J8651", 5, 13, 38.1, 21.17, 2.54),
  a4("3474", 3, 8, 70, 37.1),
  a4("3475", 3, 8, 70, 36),
  a4("3652", 3, 7, 70, 42.41),
  a4("3653", 2, 7, 105, 42.41),
  letter("5160 5260 5960 8160", 3, 10, 2.625, 1, 0.125),
  letter("5161 5261 5961 8161", 2, 10, 4, 1, 0.1875),
  letter("5162 5262 5962 8162", 2, 7, 4, 1.3333, 0.1875),
  letter("5163 5263 5963 8163", 2, 5, 4, 2, 0.1875),
  letter("5164 5264 8164", 2, 3, 4, 3.3333, 0.1875),
  letter("5167 5267 8167", 4, 20, 1.75, 0.5, 0.3125),
  letter("5395", 2, 4, 3.375, 2.3333, 0.375, 0.1667),
];

/** "L7160: 21 on A4, 63.5 × 38.1 mm" */
export function describeSheet({ codes, columns, rows, paper, width, height, unit }: LabelSheet): string {
  const shown = (length: number): number => Number(length.toFixed(unit === "mm" ? 1 : 3));
  return `${codes[0]}: ${columns * rows} on ${paper}, ${shown(width)} × ${shown(height)} ${unit}`;
}

/** One direction of a sheet. Lengths are in twentieths of a point. */
export interface Axis {
  paper: number;
  /** Where each label starts and ends. Each is rounded by itself, so that errors do not add up along the sheet. */
  labels: [start: number, end: number][];
}

const TWIPS_IN = { mm: 1440 / 25.4, in: 1440 };
const PAPERS = { A4: [11906, 16838], Letter: [12240, 15840] } as const;
/** Packets round their measures: 7 labels of 42.43 mm fill A4. */
const TOLERANCE = 0.5 * TWIPS_IN.mm;
/** It keeps a row, with its gaps, within Word's 63 columns too. */
const SMALLEST_MILLIMETRES = 8;

function refuse(message: string): never {
  throw new InputError(message, { option: "size" });
}

export function layOut(given: string | LabelSize): { across: Axis; down: Axis } {
  const size = typeof given === "object" && given !== null ? given : sheetWithCode(String(given ?? ""));
  const { unit, paper = unit === "mm" ? "A4" : "Letter" } = size;
  if (!Object.hasOwn(TWIPS_IN, unit)) refuse('The labels\' unit must be "mm" or "in".');
  if (!Object.hasOwn(PAPERS, paper)) refuse("The labels' paper must be A4 or Letter.");
  const shown = (twips: number): string => `${Number((twips / TWIPS_IN[unit]).toFixed(unit === "mm" ? 1 : 2))} ${unit}`;
  const axis = (
    what: string,
    paperLength: number,
    count: number,
    ...[length = NaN, gap = 0, margin]: (number | undefined)[]
  ): Axis => {
    if (!Number.isInteger(count) || count < 1) refuse(`The number of labels ${what} must be a whole number from 1.`);
    if (![length, gap, margin ?? 0].every((each) => Number.isFinite(each) && each >= 0)) {
      refuse(`The measures ${what} the sheet must be numbers, and not negative.`);
    }
    const [label, pitch] = [length * TWIPS_IN[unit], (length + gap) * TWIPS_IN[unit]];
    const smallest = SMALLEST_MILLIMETRES * TWIPS_IN.mm;
    if (label < smallest) refuse(`A label must be at least ${shown(smallest)} wide and high.`);
    const span = (count - 1) * pitch + label;
    const first = margin === undefined ? Math.max(0, (paperLength - span) / 2) : margin * TWIPS_IN[unit];
    if (first + span > paperLength + TOLERANCE) {
      refuse(`${count} ${what} take ${shown(first + span)}, but ${paper} has only ${shown(paperLength)}.`);
    }
    const at = (twips: number): number => Math.min(paperLength, Math.round(first + twips));
    return {
      paper: paperLength,
      labels: Array.from({ length: count }, (_, n) => [at(n * pitch), at(n * pitch + label)]),
    };
  };
  return {
    across: axis("across", PAPERS[paper][0], size.columns, size.width, size.columnGap, size.left),
    down: axis("down", PAPERS[paper][1], size.rows, size.height, size.rowGap, size.top),
  };
}

function sheetWithCode(text: string): LabelSheet {
  const code = text.toUpperCase().replace(/AVERY|ZWECKFORM|\s/g, "");
  const known = LABEL_SHEETS.map(({ codes }) => codes[0]).join(", ");
  return (
    LABEL_SHEETS.find(({ codes }) => codes.includes(code) || codes.includes(`L${code}`)) ??
    refuse(`There is no sheet of labels "${text}". Give its measures, or one of: ${known}.`)
  );
}
