import { shifted } from "../../core/document/spans";
import { groupBy } from "../../core/helpers/collections";
import type { Pass } from "../../core/operation";
import type { Paragraph, Place, Snapshot, Story } from "../../core/snapshot";
import type { ListEntry } from "../../data/lists/list";
import type { Match } from "../../text/matcher";
import { PatternRow, RUNS_ON } from "./patterns/rows";

export interface Hit {
  entry: ListEntry;
  /** One for each paragraph that it takes in. */
  places: Place[];
  doubt?: string;
}

/** A pass that visits a list's hits in the order of the text: those of its patterns, or else those that `find` gives. */
export function visitHits(
  snapshot: Snapshot,
  rows: readonly PatternRow[] | undefined,
  find: (text: string) => Match<ListEntry>[],
  visit: (hits: Hit[], story: Story) => void,
): Pass {
  const hitsIn = ({ id, text }: Paragraph): Hit[] =>
    find(text).map(({ start, end, value }) => ({ entry: value, places: [{ paragraph: id, start, end }] }));
  if (!rows) return { paragraph: (paragraph, story) => visit(hitsIn(paragraph), story) };
  const byStory = groupBy(
    patternHits(snapshot, rows),
    ({ places }) => snapshot.paragraphs[places[0]!.paragraph]!.story,
  );
  return { storyEnd: (story) => visit(byStory.get(story.id) ?? [], story) };
}

/** A hit that lies wholly inside another is left out. */
function patternHits(snapshot: Snapshot, rows: readonly PatternRow[]): Hit[] {
  const hits = rows.flatMap((row) =>
    row.matchesIn(snapshot).map((each) => ({ ...each, ...shifted(each.match, each.offset), entry: row.entry })),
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
