import { isAboutCode } from "../../analysis/roles/code";
import { firstIndexWhere, runAt, runsIn } from "../../core/document/paragraph";
import { remembered } from "../../core/helpers/collections";
import type { Paragraph, Place, Snapshot, Span } from "../../core/snapshot";
import { addressSpans, IN_AN_ADDRESS } from "../../text/code/spans";
import { isOurLink } from "./tooltip-links";

const IN_CODE = "it is in code or in text marked “do not check”";
const LOSES_LINK = "the link inside it would be lost";

/** "example.com", "docs/", ".pdf" */
const PART_OF_AN_ADDRESS = /http|www|mailto|\p{L}{2}(?:[/\\@]|[.:]\p{L}{2})|(?:^\.|[/\\@])\p{L}{2}/iu;
/** Sentences or initials that lack their spaces: "over.The", "T.S.Eliot". */
const RUN_TOGETHER = /^[\p{L}\d'’-]+(?:\.\p{Lu}[\p{Ll}'’]*)+$/u;

/**
 * For one pass of a replace list, plain or of patterns: says why a place must not be rewritten. `literal` is the text
 * that the row spells out. Only a row that spells out a part of an address may change one.
 */
export function replacementGuard(snapshot: Snapshot): (place: Place, literal: string) => string | undefined {
  const known = new Map<Paragraph, Span[]>();
  const addressesIn = (paragraph: Paragraph): Span[] => {
    const isAddress = ({ start, end }: Span): boolean =>
      !RUN_TOGETHER.test(paragraph.text.slice(start, end)) || isAboutCode(snapshot);
    return remembered(known, paragraph, ({ text }) => addressSpans(text).filter(isAddress));
  };
  return (place, literal) => {
    const paragraph = snapshot.paragraphs[place.paragraph]!;
    if (isInCode(paragraph, place)) return IN_CODE;
    if (!PART_OF_AN_ADDRESS.test(literal) && isPartOf(addressesIn(paragraph), place)) return IN_AN_ADDRESS;
    return swallowsLink(paragraph, place) ? LOSES_LINK : undefined;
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

/** New text is in the link of the first character that it replaces, so any other link inside the span would be lost. */
function swallowsLink(paragraph: Paragraph, span: Span): boolean {
  const surviving = [runAt(paragraph, span.start)?.link, runAt(paragraph, span.end)?.link];
  return runsIn(paragraph, span).some(({ link }) => link && !isOurLink(link) && !surviving.includes(link));
}
