import { firstIndexWhere, runsIn, seamsIn } from "../../../core/document/paragraph";
import type { Edit } from "../../../core/edits";
import type { JoinedText } from "../../../core/planner/joins";
import { type Bookmark, LAST_EDIT, OBJECT, type Paragraph, type Snapshot, type Span } from "../../../core/snapshot";
import { addressSpans, IN_AN_ADDRESS } from "../../../text/code";
import { IN_CODE, LOSES_LINK, swallowsLink } from "../../replacement-guard";

// Why a match is left alone and reported.

/** For one row: says why it may not make an edit. Only a pattern that spells out a part of an address may change one. */
export function editGuard(snapshot: Snapshot, pattern: string): (edit: Edit) => string | undefined {
  const literal = pattern.replace(/\[[^\]]*\]|\^.|[()\\]/g, "");
  const namesAddress = /http|www|mailto|[a-z]{2}[./@][a-z]{2}/i.test(literal);
  const addresses = new Map<Paragraph, Span[]>();
  return (edit) => {
    if (edit.kind !== "replace") return undefined;
    const paragraph = snapshot.paragraphs[edit.paragraph]!;
    if (isInCode(paragraph, edit)) return IN_CODE;
    if (!addresses.has(paragraph)) addresses.set(paragraph, namesAddress ? [] : addressSpans(paragraph.text));
    if (isPartOf(addresses.get(paragraph)!, edit)) return IN_AN_ADDRESS;
    return swallowsLink(paragraph, edit) ? LOSES_LINK : undefined;
  };
}

/** An insertion is in code if it has nothing else beside it. */
function isInCode(paragraph: Paragraph, { start, end }: Span): boolean {
  if (start < end) return runsIn(paragraph, { start, end }).some((run) => run.verbatim);
  const beside = runsIn(paragraph, { start: start - 1, end: end + 1 });
  return beside.length > 0 && beside.every((run) => run.verbatim);
}

/** A whole address may go, and text may be added at either end of one. */
function isPartOf(addresses: readonly Span[], { start, end }: Span): boolean {
  const address = addresses[firstIndexWhere(addresses, (each) => each.end > start)];
  if (!address || start < address.start || end > address.end || end === address.start) return false;
  return end - start < address.end - address.start;
}

/** `moved` are the groups that are typed anew in another place. */
export function whyNotMoved(
  snapshot: Snapshot,
  joined: JoinedText,
  match: Span,
  moved: readonly Span[],
): string | undefined {
  if (moved.length === 0) return undefined;
  if (moved.some((group) => isAnchored(snapshot, joined, group))) {
    return "text with a link, comment, bookmark, field, note mark or tracked deletion of its own cannot be moved";
  }
  // New text may join the character before it, and would be lost if someone rejected that character.
  const runs = joined
    .places(match)
    .flatMap(({ paragraph, start, end }) => runsIn(snapshot.paragraphs[paragraph]!, { start: start - 1, end }));
  const isMixed = runs.some((run) => run.inserted) && runs.some((run) => !run.inserted);
  return isMixed ? "text cannot be moved into or out of a tracked insertion" : undefined;
}

/** Whether a copy of the span would lack something: an object, or a link, comment or other range that ends at it. */
export function isAnchored({ paragraphs, bookmarks }: Snapshot, joined: JoinedText, span: Span): boolean {
  if (joined.text.slice(span.start, span.end).includes(OBJECT)) return true;
  return joined.places(span).some(({ paragraph: id, start, end }) => {
    const paragraph = paragraphs[id]!;
    const isAtIt = (edge: Bookmark["start"]): boolean =>
      edge.paragraph === id && start <= edge.offset && edge.offset <= end;
    const hasBookmark = (): boolean =>
      bookmarks.some((each) => each.name !== LAST_EDIT && [each.start, each.end].some(isAtIt));
    const seams = seamsIn(paragraph, { start: start - 1, end: end + 1 });
    const endsRange = seams.some(({ kind }) => (kind === "bookmark" ? hasBookmark() : kind !== "deletion"));
    // A tracked deletion inside it would stay behind.
    const hasDeletion = seamsIn(paragraph, { start, end }).some(({ kind }) => kind === "deletion");
    return endsRange || hasDeletion || runsIn(paragraph, { start, end }).some((run) => run.protectedAs);
  });
}
