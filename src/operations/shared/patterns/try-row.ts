import type { Excerpt } from "../../../core/plan";
import { excerptOf } from "../../../core/report/excerpt";
import type { Snapshot } from "../../../core/snapshot";
import type { PatternRow } from "./rows";

/** How often one row matches the document as it is, and its first hits, each with what it would become. */
export function tryRow(snapshot: Snapshot, row: PatternRow, most: number): { count: number; first: Excerpt[] } {
  const first: Excerpt[] = [];
  let count = 0;
  for (const { joined, match } of row.matchesIn(snapshot)) {
    if (count++ >= most) continue;
    const textOf = (group: number): string => joined.text.slice(match.groups[group]!.start, match.groups[group]!.end);
    const places = joined.places(match);
    first.push({
      lead: excerptOf(snapshot, places[0]!).lead,
      from: textOf(0),
      to: row.replacement?.map((part) => (typeof part === "string" ? part : textOf(part))).join("") ?? textOf(0),
      trail: excerptOf(snapshot, places.at(-1)!).trail,
    });
  }
  return { count, first };
}
