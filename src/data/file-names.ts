import { InputError } from "../core/errors";
import type { Cell } from "./tables/cell";
import { requireColumn } from "./tables/columns";

/** Leaves room for a number and an extension within the 255 bytes that file systems allow. */
const LONGEST_BYTES = 200;
const ILLEGAL = /[<>:"/\\|?*\0-\x1F\x7F\u202A-\u202E\u2066-\u2069\p{Surrogate}]/gu;
const WINDOWS_DEVICE = /^(con|prn|aux|nul|conin\$|conout\$|(com|lpt)[0-9¹²³]) *(\.|$)/i;

type Namer = (row: readonly Cell[], number: number) => string;

/**
 * A pattern such as `{Last}_{First}` or `Letter {#}`, as a function of a record and its number.
 * A slash in the pattern makes a folder, `{Region}/{Name}`; one in a value never does.
 */
export function namePattern(pattern: string, columns: readonly string[]): Namer {
  // Double braces are taken too, since that is how the letter names a column.
  const plain = pattern.replace(/\{(\{[^{}]*\})\}/g, "$1");
  const segments = plain.replace(/\.(docx|docm|pdf)$/i, "").split(/[/\\](?![^{}]*\})/);
  const file = segmentPattern(segments.pop()!, pattern, columns);
  const folders = segments.filter(Boolean).map((segment) => segmentPattern(segment, pattern, columns));
  return (row, number) =>
    [...folders.map((folder) => folder(row, number) || "_"), file(row, number) || number].join("/");
}

function segmentPattern(segment: string, pattern: string, columns: readonly string[]): Namer {
  const parts = segment.split(/\{([^{}]*)\}/).map((part, index) => {
    if (index % 2 === 1) return part === "#" ? "number" : { column: requireColumn(part, columns, "name") };
    if (/[{}]/.test(part)) throw new InputError(`The name ${pattern} has a brace with no partner.`, { option: "name" });
    return { text: part };
  });
  return (row, number) => {
    const name = parts
      .map((part) => (part === "number" ? number : (part.text ?? row[part.column]!.text.trim())))
      .join("");
    return safeFileName(name);
  };
}

/** A name that is one file's on Windows, macOS and Linux alike; "" if nothing is left of it. */
export function safeFileName(name: string): string {
  const legal = name.normalize().replace(ILLEGAL, "_").trim();
  const { read } = new TextEncoder().encodeInto(legal, new Uint8Array(LONGEST_BYTES));
  // A leading dot hides a file, Windows drops a trailing one, and Word takes "~$" for its own lock files.
  const plain = legal
    .slice(0, read)
    .replace(/^(\.+|~(?=\$))/, (found) => "_".repeat(found.length))
    .replace(/[. ]+$/, "");
  return WINDOWS_DEVICE.test(plain) ? `_${plain}` : plain;
}

/** Numbers the names that clash, `Lee (2)`, without regard to case. */
export class UniqueNames {
  private readonly taken = new Set<string>();
  private readonly lastNumbers = new Map<string, number>();

  /** `isReserved` can keep a whole name, with its extension, from being given out. */
  constructor(
    private readonly extension: string,
    private readonly isReserved: (name: string) => boolean = () => false,
  ) {}

  take(stem: string): string {
    const fold = (name: string): string => name.toUpperCase().toLowerCase();
    for (let number = (this.lastNumbers.get(fold(stem)) ?? 0) + 1; ; number++) {
      const name = `${stem}${number > 1 ? ` (${number})` : ""}${this.extension}`;
      if (this.taken.has(fold(name)) || this.isReserved(name)) continue;
      this.taken.add(fold(name));
      if (number > 1) this.lastNumbers.set(fold(stem), number);
      return name;
    }
  }
}
