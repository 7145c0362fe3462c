import { addTo } from "../core/helpers/collections";
import { truncated } from "../core/helpers/strings";

/** Says each thing once, with the lines that it concerns, so that a long file does not bury the reader. */
export class LineWarnings {
  private readonly lines = new Map<string, number[]>();

  add(line: number, message: string): void {
    addTo(this.lines, message, line);
  }

  list(): string[] {
    const all = [...this.lines].map(([message, lines]) => {
      const more = lines.length > 5 ? ` and ${lines.length - 5} more` : "";
      return `${lines.length > 1 ? "Lines" : "Line"} ${lines.slice(0, 5).join(", ")}${more}: ${message}`;
    });
    return capWarnings(all);
  }
}

/** A user's text in a message: quoted, on one line, and short. */
export function cite(text: string): string {
  return `"${truncated(text, 40).replace(/[\n\t]/g, " ")}"`;
}

export function capWarnings(all: string[]): string[] {
  return all.length > 21 ? [...all.slice(0, 20), `There are ${all.length - 20} more warnings.`] : all;
}
