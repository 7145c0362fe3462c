import { InputError } from "../../core/errors";
import type { ListEntry } from "../../data/lists/list";
import { PatternError } from "./codes";
import { Pattern, type PatternMatch } from "./pattern";
import { parseReplacement, type ReplacementPart } from "./replacement";

export const RUNS_ON = "The match runs on into another paragraph, as happens when a closing sign is missing.";

/** One line of a list of patterns. Whatever is wrong with it is an `InputError` that names the line. */
export class PatternRow {
  private readonly pattern: Pattern;
  /** Only in a replace list. */
  readonly replacement?: ReplacementPart[];

  constructor(
    readonly entry: ListEntry,
    replaces: boolean,
  ) {
    this.pattern = this.naming(entry.first, () => new Pattern(entry.first));
    this.replacement = replaces
      ? this.naming(entry.second, () => parseReplacement(entry.second, this.pattern.groupCount))
      : undefined;
  }

  find(text: string): PatternMatch[] {
    return this.naming(this.entry.first, () => this.pattern.find(text));
  }

  private naming<Result>(source: string, work: () => Result): Result {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof PatternError)) throw error;
      throw new InputError(`“${source}” on line ${this.entry.line} cannot be used: ${error.message}.`, {
        option: "list",
      });
    }
  }
}
