/** The first `length` characters, and an ellipsis if there are more. */
export function truncated(text: string, length: number): string {
  return text.length > length ? `${text.slice(0, length)}…` : text;
}

export function withoutAccents(text: string): string {
  return /[^ -~]/.test(text) ? text.normalize("NFD").replace(/\p{M}/gu, "") : text;
}

export function formatCount(count: number): string {
  return count.toLocaleString("en-US");
}
