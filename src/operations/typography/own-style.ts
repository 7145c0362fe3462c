import { quoteMarksIn } from "../../analysis/prose";
import { maskedText } from "../../analysis/prose/mask";
import { commonest, sum } from "../../core/helpers/collections";
import type { Snapshot } from "../../core/snapshot";
import type { Conventions, QuoteStyle } from "../../languages/conventions";
import type { Section } from "./sections";

/** Where a language has several right styles of quotation marks or dashes, the one that the text mostly has. */
export function inOwnStyle(conventions: Conventions, section: Section, snapshot: Snapshot): Conventions {
  return withOwnDash({ ...conventions, quotes: ownQuotes(conventions.quotes, section, snapshot) }, section);
}

function ownQuotes(quotes: Conventions["quotes"], section: Section, snapshot: Snapshot): Conventions["quotes"] {
  if (!quotes.otherStyles) return quotes;
  const styles: QuoteStyle[] = [quotes, ...quotes.otherStyles];
  const openers = section.paragraphs
    .flatMap(({ id }) => quoteMarksIn(snapshot, id, "double", section))
    .filter(({ role }) => role === "open");
  const usesOf = ({ double, nested = double }: QuoteStyle): number =>
    openers.filter(({ character, depth }) => character === (depth === 0 ? double : nested)[0]).length;
  const style = commonest(styles.map((each) => [each, usesOf(each)])) ?? quotes;
  return { ...style, kept: quotes.kept, otherStyles: styles.filter((each) => each !== style) };
}

function withOwnDash(conventions: Conventions, { paragraphs }: Section): Conventions {
  const { dash, dialogue } = conventions;
  if (!dash?.alsoRight) return conventions;
  const usesOf = (mark: string): number =>
    sum(paragraphs.map((paragraph) => maskedText(paragraph).text.split(`${mark} `).length - 1));
  const mark = usesOf(dash.alsoRight) > usesOf(dash.mark) ? dash.alsoRight : dash.mark;
  return { ...conventions, dash: { ...dash, mark }, dialogue: dialogue && { ...dialogue, dash: mark } };
}
