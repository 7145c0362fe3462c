import type { CellObject } from "@e965/xlsx";
import { format, getFormatFromId, getFormatInfo, isValidFormat } from "numfmt";
import { memoize } from "../../core/helpers/collections";
import { type Cell, EMPTY_CELL, textCell } from "../tables/cell";
import { fromSerial, toSerial } from "../values/date-text";
import { localeFacts } from "../values/locale";
import { plainNumber, withoutNoise } from "../values/number-text";

const DAYS_FROM_1900_TO_1904 = 1462;
const LAST_DAY = 2_958_465;
/** SheetJS's spelling of the built-in formats that Excel shows in the reader's own locale (ECMA-376 §18.8.30). */
const LOCAL_FORMATS = new Map([
  ["m/d/yy", 14],
  ["m/d/yy h:mm", 22],
]);
const ERRORS: Record<number, string> = {
  0x00: "#NULL!",
  0x07: "#DIV/0!",
  0x0f: "#VALUE!",
  0x17: "#REF!",
  0x1d: "#NAME?",
  0x24: "#NUM!",
  0x2a: "#N/A",
};

/** Makes the function that shows a workbook's cells as Excel does in `locale`. */
export function cellReader(locale: string, date1904: boolean): (cell: CellObject) => Cell {
  const formatOf = memoize((stored) => {
    const id = LOCAL_FORMATS.get(stored);
    const pattern = id ? getFormatFromId(id, locale) : stored;
    if (/^(general|@|)$/i.test(pattern) || pattern.length > 255 || !isValidFormat(pattern)) return undefined;
    const { isDate, type } = getFormatInfo(pattern, locale);
    return {
      pattern: isDate && !id ? withDateSeparator(pattern, locale) : pattern,
      isDate,
      hasDay: isDate && type !== "time",
    };
  });

  const readNumber = (value: number, stored: string): Cell => {
    const found = formatOf(stored);
    const number = withoutNoise(value);
    if (!found) {
      // Excel's General would turn a long id into 1.23457E+11, and drop the cents of a large sum.
      const plain = plainNumber(number, locale);
      return { text: /[.,]\d{5}/.test(plain) ? format("General", number, { locale }) : plain, number };
    }
    const serial = found.hasDay && date1904 ? value + DAYS_FROM_1900_TO_1904 : found.isDate ? value : number;
    const text = format(found.pattern, serial, { locale, throws: false }).trim();
    if (!found.isDate || serial < 0 || serial > LAST_DAY) return { text, number };
    // Excel counts a 29 February 1900 that never was.
    return { text, number: serial, date: fromSerial(found.hasDay && serial >= 1 && serial < 60 ? serial + 1 : serial) };
  };

  return ({ t: type, v: value, z: stored = "" }) => {
    if (type === "e") return textCell(ERRORS[value as number] ?? "#ERROR!");
    if (value === undefined || type === "z") return EMPTY_CELL;
    if (typeof value === "string") return textCell(value.replace(/\r\n?/g, "\n"));
    if (typeof value === "boolean") return textCell(format("General", value, { locale }));
    const number = typeof value === "number" ? value : toSerial(value) - (date1904 ? DAYS_FROM_1900_TO_1904 : 0);
    return Number.isFinite(number) ? readNumber(number, String(stored)) : EMPTY_CELL;
  };
}

/** In a date's format a bare slash stands for the reader's own separator: German Excel stores `dd.mm.yy` as `dd/mm/yy`. */
function withDateSeparator(pattern: string, locale: string): string {
  const { dateSeparator } = localeFacts(locale);
  return pattern.replace(/"[^"]*"|[\\_*].|\[[^\]]*\]|AM\/PM|A\/P|\//gi, (found) =>
    found === "/" ? `\\${dateSeparator}` : found,
  );
}
