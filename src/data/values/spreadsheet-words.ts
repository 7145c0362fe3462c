// What a spreadsheet writes in a cell in place of a value. A CSV file has it in the language of the program.

/** #DIV/0! and #NAME?, in any language; #N/A, which has no closing mark; and LibreOffice Calc's Err:502. */
const ERROR =
  /#[¡¿]?\p{Lu}[\p{Lu}_]+(?:\/0)?[!?]|#(?:N\/[ABD]|NV|Н\/Д)(?!\p{L})|(?<!\p{L})(?:Err(?:o|or|ore)?|Fehler|Fout|Chyba|Błąd)\s?:\s?5\d\d(?!\d)/u;
const FALSE = /^(false|falsch|faux|falso|onwaar|fałsz|nepravda)$/i;

/** The error that a text shows, perhaps among other words. */
export function spreadsheetErrorIn(text: string): string | undefined {
  return ERROR.exec(text)?.[0];
}

export function isSpreadsheetError(text: string): boolean {
  return spreadsheetErrorIn(text) === text;
}

/** Such a value identifies nobody, so records that share it do not belong together. */
export function isMissingKey(text: string): boolean {
  return text.trim() === "" || isSpreadsheetError(text.trim());
}

export function isFalse(text: string): boolean {
  return FALSE.test(text);
}
