import type { Span } from "../../core/snapshot";
import type { Conventions, Usage } from "../../languages/conventions";
import type { Lexicon } from "../../languages/lexicon";
import type { QuotingHabits } from "../../text/code/lines";
import type { Matched } from "../../text/matches";
import type { QuoteKind, QuoteMark } from "../../text/quotations/pairing";
import type { BlockKind } from "./dialogue";

export interface Replacement extends Span {
  text: string;
}

export interface RuleContext {
  /** The paragraph, with stand-ins for all that is never touched (see analysis/prose/mask.ts). */
  text: string;
  /** The paragraph as it is. */
  source: string;
  conventions: Conventions;
  /** What the language adds to the rule. */
  usage: Usage;
  /** The words of the conventions' language, and of English. */
  lexicon: Lexicon;
  /** The paragraph has a bullet or a number. */
  isListItem: boolean;
  /** The paragraph's last quotation mark at or before an offset, paired with the others of its kind. */
  quoteAt(kind: QuoteKind, offset: number): QuoteMark | undefined;
  habits: () => QuotingHabits;
  /** Two hyphens between words may stand for one here. */
  doublesHyphens(): boolean;
  /** What the lines that start with a dash, around an offset, turn out to be. */
  blockAt(offset: number): BlockKind;
  /** One change. It is dropped if it would alter nothing, or something that is never touched. */
  fix(...replacements: (Replacement | undefined)[]): void;
  /** A change that may not be wanted, and why. */
  suggest(reason: string, ...replacements: Replacement[]): void;
  /** Sets the span in superscript, unless it is something that is never touched. */
  raise(span: Span): void;
  /** A place where the rule cannot tell what is meant. */
  doubt(span: Span, message: string): void;
}

export interface Rule extends Usage {
  /** Stored in presets. Never starts with "no-", which switches a rule off on the command line. */
  id: string;
  /** What one and several of its changes are called. */
  kind: readonly [one: string, several: string];
  /** The convention without which it does not run. */
  needs?: (conventions: Conventions) => unknown;
  /** Looks at one match and only reports. */
  check(match: Matched, context: RuleContext): void;
}

/** A rule as it runs in one locale. */
export type LocalRule = Rule & Required<Pick<Usage, "description" | "example" | "pattern">>;

/** The `check` of a rule that replaces whatever its pattern matches. */
export function replaceWith(replacement: string | ((match: Matched) => string | undefined)): Rule["check"] {
  return (match, { fix }) => {
    const text = typeof replacement === "string" ? replacement : replacement(match);
    if (text !== undefined) fix({ start: match.start, end: match.end, text });
  };
}
