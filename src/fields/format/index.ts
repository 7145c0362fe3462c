export { parseNumber, plainNumber } from "../../data/values/number-text";
export { defaultDatePicture, defaultTimePicture, formatDate, wallClock } from "./date-picture";
export { roundDecimal } from "./decimal";
export { formatNumber } from "./number-picture";
export { readDate, readNumber } from "./read-value";
export { SwitchError } from "./switch-error";
export { applySwitches, type FieldValue, type FormatSwitch } from "./switches";
