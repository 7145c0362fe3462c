import { InputError } from "../../../core/errors";
import { memoize } from "../../../core/helpers/collections";
import type { JoinedText } from "../../../core/planner/joins";
import type { Snapshot } from "../../../core/snapshot";
import type { ListEntry } from "../../../data/lists/list";
import { budgetFor } from "./budget";
import { PatternError } from "./codes";
import { documentLength, passagesOf } from "./passages";
import { Pattern, type PatternMatch } from "./pattern";
import { parseReplacement, type ReplacementPart } from "./replacement";

export const RUNS_ON = "The match runs on into another paragraph, as happens when a closing sign is missing.";

/** The pane reads a list again at each key, and all rows but one are as they were. */
const patternOf = memoize((source) => new Pattern(source));

/** One line of a list of patterns. Whatever is wrong with it is an `InputError` that names the line. */
export class PatternRow {
  private readonly pattern: Pattern;
  /** Only in a replace list. */
  readonly replacement?: ReplacementPart[];

  constructor(
    readonly entry: ListEntry,
    replaces: boolean,
  ) {
    this.pattern = this.naming(entry.first, () => patternOf(entry.first));
    this.replacement = replaces
      ? this.naming(entry.second, () => parseReplacement(entry.second, this.pattern.groupCount))
      : undefined;
  }

  /** Story by story, in the order of the text. A match's offsets are in `joined`, which starts at `offset`. */
  matchesIn(snapshot: Snapshot): { match: PatternMatch; joined: JoinedText; offset: number }[] {
    const budget = budgetFor(documentLength(snapshot));
    return this.naming(this.entry.first, () =>
      passagesOf(snapshot, this.pattern.needs).flatMap(({ searched, offset, join }) => {
        const matches = this.pattern.find(searched, budget);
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
      throw new InputError(`“${source}” on line ${this.entry.line} cannot be used: ${error.message}.`, {
        option: "list",
      });
    }
  }
}
