import { InputError } from "../core/errors";

const MOST_CELLS = 20_000_000;

export function limitCells(count: number): void {
  if (count > MOST_CELLS) throw new InputError("The number of cells is over the limit of 20,000,000.");
}
