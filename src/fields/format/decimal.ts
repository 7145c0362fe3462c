import Decimal from "decimal.js-light";
import { withoutNoise } from "../../data/values/number-text";

/** Rounds half away from zero, on the number as it is written: 1.005 gives 1.01. `places` may be negative. */
export function roundDecimal(value: number, places: number): number {
  if (!Number.isFinite(value) || Number.isNaN(places)) return value;
  const shift = Math.max(-400, Math.min(400, Math.trunc(places)));
  const scaled = new Decimal(withoutNoise(value)).times(`1e${shift}`);
  return scaled.toDecimalPlaces(0, Decimal.ROUND_HALF_UP).times(`1e${-shift}`).toNumber() || 0;
}

/** The digits before and after the point, rounded likewise, without the sign or leading zeros. */
export function decimalDigits(value: number, places: number): { whole: string; fraction: string } {
  const fixed = new Decimal(withoutNoise(Math.abs(value))).toFixed(places, Decimal.ROUND_HALF_UP);
  const [whole = "", fraction = ""] = fixed.split(".");
  return { whole: whole === "0" ? "" : whole, fraction };
}
