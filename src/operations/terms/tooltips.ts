import type { Term } from "../../analysis/glossary";
import { whyUntouchable } from "../../core/document/protection";
import type { MarkEdit } from "../../core/edits";
import type { Proposal } from "../../core/operation";
import type { Link, Paragraph, Place, Snapshot } from "../../core/snapshot";
import { BOOKMARK_PREFIX, isOurLink } from "../shared/tooltip-links";

/** The file format allows 260 characters, but Word is reported to show 255. */
export const LONGEST_TIP = 255;

export interface Tooltip extends Place {
  link: Link;
}

export function ourTooltips({ id, runs }: Paragraph): Tooltip[] {
  const tooltips = new Map<Link, Tooltip>();
  for (const { link, start, end } of runs) {
    if (link && isOurLink(link))
      tooltips.set(link, { paragraph: id, start: tooltips.get(link)?.start ?? start, end, link });
  }
  return [...tooltips.values()];
}

export function unlinking({ paragraph, start, end }: Tooltip): MarkEdit {
  return { kind: "unlink", paragraph, start, end };
}

export function oneLine(definition: string): string {
  return definition.replace(/[ \t\r\n\v]+/g, " ");
}

/** Why a term's tooltips may not be wanted. */
export function doubtAbout({ doubt, flaw }: Term): string | undefined {
  return doubt ?? flaw;
}

function tipOf(definition: string): string {
  const tip = oneLine(definition);
  if (tip.length <= LONGEST_TIP) return tip;
  const lastSpace = tip.lastIndexOf(" ", LONGEST_TIP - 1);
  return `${tip.slice(0, lastSpace > LONGEST_TIP / 2 ? lastSpace : LONGEST_TIP - 1).replace(/[\uD800-\uDBFF]$/, "")}…`;
}

/** Names allow only 40 letters and digits, so the term goes in as a hash (64-bit FNV-1a). */
function bookmarkName(term: string): string {
  let hash = 0xcbf29ce484222325n;
  for (const character of term) hash = BigInt.asUintN(64, (hash ^ BigInt(character.codePointAt(0)!)) * 0x100000001b3n);
  return BOOKMARK_PREFIX + hash.toString(36);
}

export interface Target {
  bookmark: string;
  tip: string;
  /** What it takes to put the bookmark in its place. */
  shared: NonNullable<Proposal["shared"]>;
}

/** A term links to its definition in the document or, with a glossary from elsewhere, to its first use. */
export function targetOf(entry: Term, firstUse: Place, snapshot: Snapshot, bookmarks: Map<string, number>): Target {
  const name = bookmarkName(entry.term);
  const at = (place: Place): MarkEdit => ({ kind: "bookmark", ...place, name });
  const home = entry.place && !whyUntouchable(snapshot, at(entry.place)) ? entry.place : undefined;
  const exists = bookmarks.has(name);
  const isInPlace = exists && (!home || bookmarks.get(name) === home.paragraph);
  const shared: Target["shared"] = isInPlace ? [] : [at(home ?? firstUse)];
  if (exists && !isInPlace) shared.push({ kind: "removeBookmark", name });
  return { bookmark: name, tip: tipOf(entry.definition), shared };
}
