/** The first `length` characters, and an ellipsis if there are more. */
export function truncated(text: string, length: number): string {
  return text.length > length ? `${text.slice(0, length)}…` : text;
}

/** For a message: the start of the text, on one line and in quotation marks. */
export function quotedStart(text: string, length: number): string {
  return `“${truncated(text.replace(/[\s\p{Cc}\uFFFC]+/gu, " ").trim(), length).replace(/ …$/, "…")}”`;
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

export function withoutAccents(text: string): string {
  return /[^ -~]/.test(text) ? text.normalize("NFD").replace(/\p{M}/gu, "") : text;
}

/** With commas between the thousands. `toLocaleString` would first load the locale's data, which takes a while. */
export function formatCount(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ",");
}

/** The letters and digits, in lower case. */
export function lettersOf(text: string): string {
  return text.replace(/[^\p{L}\p{N}]+/gu, "").toLowerCase();
}

/** 32-bit FNV-1a. Documents store these, so it must never change. */
export function hashOf(text: string): string {
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index++) hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  return (hash >>> 0).toString(36);
}
