import { type Prose, proseOf } from "../../analysis/prose/mask";
import { replaceIn } from "../../core/edits";
import type { Span } from "../../core/snapshot";
import type { Conventions } from "../../languages/conventions";
import type { Lexicon } from "../../languages/lexicon";
import { matchesIn } from "../../text/matches";
import { readQuotations } from "../../text/quotations/pairing";
import type { LocalRule, Replacement, RuleContext } from "./rule";

/** What a rule knows of a paragraph, beyond its text. */
export type Surroundings = Omit<RuleContext, "text" | "usage" | "fix" | "suggest" | "raise" | "doubt">;

/** Where a rule's reports go. A fix with a `doubt` is a suggestion. */
export interface Outlet extends Pick<RuleContext, "raise" | "doubt"> {
  fix(replacements: Replacement[], doubt?: string): void;
}

/** Runs one rule over one paragraph. Its pattern nearly always finds nothing, so the rest is made only on demand. */
export function runRule(rule: LocalRule, { text, locked }: Prose, prepare: () => [Surroundings, Outlet]): void {
  const matches = matchesIn(text, rule.pattern);
  if (matches.length === 0) return;
  const [surroundings, outlet] = prepare();
  let claimed: Uint8Array | undefined;
  const propose = (proposed: (Replacement | undefined)[], doubt?: string): void => {
    const replacements = proposed.filter(
      (each): each is Replacement => each !== undefined && each.text !== text.slice(each.start, each.end),
    );
    if (replacements.length === 0) return;
    // Besides what is locked, two marks may lay claim to one gap.
    const taken = (claimed ??= locked?.slice() ?? new Uint8Array(text.length));
    if (replacements.some(({ start, end }) => taken.subarray(start, end).includes(1))) return;
    for (const { start, end } of replacements) taken.fill(1, start, end);
    outlet.fix(replacements, doubt);
  };
  const context: RuleContext = Object.assign(surroundings, {
    text,
    usage: rule,
    fix: (...replacements) => propose(replacements, rule.suggestion),
    suggest: (reason, ...replacements) => propose(replacements, reason),
    raise: (span) => void (locked?.subarray(span.start, span.end).includes(1) || outlet.raise(span)),
    doubt: outlet.doubt,
  } satisfies Partial<RuleContext>);
  for (const match of matches) rule.check(match, context);
}

/** How plain text shows superscript. */
const RAISED_LETTERS: Record<string, string> = { d: "ᵈ", e: "ᵉ", n: "ⁿ", r: "ʳ", s: "ˢ" };

/** What the rule alone makes of its example. */
export function correctedExample(rule: LocalRule, conventions: Conventions, lexicon: Lexicon): string {
  const text = rule.example;
  const prose = proseOf({ text, runs: [] });
  const surroundings: Surroundings = {
    conventions,
    lexicon,
    source: text,
    isListItem: false,
    habits: () => ({ isAboutCode: false }),
    doublesHyphens: () => false,
    blockAt: () => "dialogue",
    quoteAt: (kind, offset) => readQuotations([prose.text], kind, lexicon)[0]!.findLast(({ start }) => start <= offset),
  };
  const made: Replacement[] = [];
  const raise = ({ start, end }: Span): unknown =>
    made.push({ start, end, text: text.slice(start, end).replace(/./g, (letter) => RAISED_LETTERS[letter] ?? letter) });
  runRule(rule, prose, () => [surroundings, { fix: (replacements) => made.push(...replacements), raise, doubt() {} }]);
  made.sort((a, b) => a.start - b.start);
  return replaceIn(text, made);
}
