import { runAt, runsIn } from "../core/document/paragraph";
import type { Paragraph, Place, Snapshot, Span } from "../core/snapshot";
import { IN_AN_ADDRESS, wordInAddressTest } from "../text/code";
import { isOurLink } from "./shared/tooltip-links";

export const IN_CODE = "it is in code or in text marked “do not check”";
export const LOSES_LINK = "the link inside it would be lost";

/** For one pass: says why a replace list must leave a place alone. `rewritten` are the parts of it that would change. */
export function replacementGuard(snapshot: Snapshot): (place: Place, rewritten: readonly Span[]) => string | undefined {
  const addressTests = new Map<number, (span: Span) => boolean>();
  return (place, rewritten) => {
    const paragraph = snapshot.paragraphs[place.paragraph]!;
    if (runsIn(paragraph, place).some((run) => run.verbatim)) return IN_CODE;
    if (!addressTests.has(paragraph.id)) addressTests.set(paragraph.id, wordInAddressTest(paragraph.text));
    if (addressTests.get(paragraph.id)!(place)) return IN_AN_ADDRESS;
    return rewritten.some((span) => swallowsLink(paragraph, span)) ? LOSES_LINK : undefined;
  };
}

/** New text is in the link of the first character that it replaces, so any other link inside the span would be lost. */
export function swallowsLink(paragraph: Paragraph, span: Span): boolean {
  const surviving = [runAt(paragraph, span.start)?.link, runAt(paragraph, span.end)?.link];
  return runsIn(paragraph, span).some(({ link }) => link && !isOurLink(link) && !surviving.includes(link));
}
