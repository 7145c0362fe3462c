import type { Place, Snapshot, Story } from "../../core/snapshot";
import type { ListEntry } from "../../data/lists/list";
import { passagesOf } from "./passages";
import { type PatternRow, RUNS_ON } from "./rows";

export interface Hit {
  entry: ListEntry;
  /** One for each paragraph that it takes in. */
  places: Place[];
  doubt?: string;
}

/** In the order of the text. A hit that lies wholly inside another is left out. */
export function patternHits(snapshot: Snapshot, story: Story, rows: readonly PatternRow[]): Hit[] {
  return passagesOf(snapshot, story).flatMap(({ joined, searched }) => {
    const matches = rows.flatMap((row) => row.find(searched).map((match) => ({ match, entry: row.entry })));
    matches.sort((a, b) => a.match.start - b.match.start || b.match.end - a.match.end);
    let reached = 0;
    return matches.flatMap(({ match, entry }) => {
      if (match.end <= reached) return [];
      // A doubtful hit may be left out, so it hides no other.
      if (!match.runsOn) reached = match.end;
      return { entry, places: joined.places(match), doubt: match.runsOn ? RUNS_ON : undefined };
    });
  });
}
