import { InputError } from "../../../core/errors";
import { memoize } from "../../../core/helpers/collections";
import type { Snapshot } from "../../../core/snapshot";
import type { ListEntry } from "../../../data/lists/list";
import { spansHaving } from "../sought-format";
import { budgetFor } from "./budget";
import { PatternError } from "./codes";
import { findWithin, type RowMatch, stretchesOf, wholeSpans } from "./formatted";
import { documentLength, passagesOf } from "./passages";
import { Pattern } from "./pattern";
import { parseReplacement, type ReplacementPart } from "./replacement";

export const RUNS_ON = "The match runs on into another paragraph, as happens when a closing sign is missing.";

/** The pane reads a list again at each key, and all rows but one are as they were. */
const patternOf = memoize((source) => new Pattern(source));

/** One line of a list of patterns. Whatever is wrong with it is an `InputError` that names the line. */
export class PatternRow {
  /** None in a row that looks for formatting alone. */
  private readonly pattern?: Pattern;
  /** Only in a replace list. */
  readonly replacement?: ReplacementPart[];

  constructor(
    readonly entry: ListEntry,
    replaces: boolean,
  ) {
    this.pattern = entry.first === "" ? undefined : this.naming(entry.first, () => patternOf(entry.first));
    this.replacement = replaces
      ? this.naming(entry.second, () => parseReplacement(entry.second, this.pattern?.groupCount ?? 0))
      : undefined;
  }

  /** Story by story, in the order of the text. */
  matchesIn(snapshot: Snapshot): RowMatch[] {
    const { pattern, entry } = this;
    const spansIn = entry.sought && spansHaving(snapshot, entry.sought);
    if (!pattern) return wholeSpans(snapshot, spansIn!);
    const budget = budgetFor(documentLength(snapshot));
    return this.naming(this.entry.first, () =>
      passagesOf(snapshot, pattern.needs).flatMap(({ searched, offset, join }) => {
        const matches = spansIn
          ? stretchesOf(join(), spansIn).flatMap((stretch) => findWithin(pattern, searched, stretch, budget))
          : pattern.find(searched, budget);
        const joined = matches[0] && join();
        return matches.map((match) => ({ match, joined: joined!, offset }));
      }),
    );
  }

  private naming<Result>(source: string, work: () => Result): Result {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof PatternError)) throw error;
      const message = `“${source}” on line ${this.entry.line} cannot be used: ${error.message}.`;
      throw new InputError(message, { option: "list" });
    }
  }
}
