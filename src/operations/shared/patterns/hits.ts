import { defineFact } from "../../../core/document/facts";
import { groupBy } from "../../../core/helpers/collections";
import type { Place, Snapshot, Story } from "../../../core/snapshot";
import type { ListEntry } from "../../../data/lists/list";
import { type PatternRow, RUNS_ON } from "./rows";

export interface Hit {
  entry: ListEntry;
  /** One for each paragraph that it takes in. */
  places: Place[];
  doubt?: string;
}

/** For each list, by story. */
const knownHits = defineFact((): Map<readonly PatternRow[], Map<number, Hit[]>> => new Map());

/** In the order of the text. A hit that lies wholly inside another is left out. */
export function patternHits(snapshot: Snapshot, story: Story, rows: readonly PatternRow[]): Hit[] {
  const known = knownHits(snapshot);
  const storyOf = ({ places }: Hit): number => snapshot.paragraphs[places[0]!.paragraph]!.story;
  if (!known.has(rows)) known.set(rows, groupBy(allHits(snapshot, rows), storyOf));
  return known.get(rows)!.get(story.id) ?? [];
}

function allHits(snapshot: Snapshot, rows: readonly PatternRow[]): Hit[] {
  const hits = rows.flatMap((row) =>
    row.matchesIn(snapshot).map(({ joined, offset, match }) => {
      return { start: offset + match.start, end: offset + match.end, joined, match, entry: row.entry };
    }),
  );
  hits.sort((a, b) => a.start - b.start || b.end - a.end);
  let reached = 0;
  return hits.flatMap(({ end, joined, match, entry }) => {
    if (end <= reached) return [];
    // A doubtful hit may be left out, so it hides no other.
    if (!match.runsOn) reached = end;
    return { entry, places: joined.places(match), doubt: match.runsOn ? RUNS_ON : undefined };
  });
}
