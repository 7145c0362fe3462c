import { type Prose, proseOf } from "../../analysis/prose/mask";
import type { Span } from "../../core/snapshot";
import type { Conventions } from "../../languages/conventions";
import type { Lexicon } from "../../languages/lexicon";
import { readQuotations } from "../../text/quotations/pairing";
import type { LocalRule, Replacement, RuleContext } from "./rule";

/** What a rule knows of a paragraph, beyond its text. */
export type Surroundings = Omit<RuleContext, "text" | "usage" | "fix" | "suggest" | "raise" | "doubt">;

export interface Reports {
  /** One with a `doubt` is a suggestion. */
  fixes: { replacements: Replacement[]; doubt?: string }[];
  raised: Span[];
  doubts: { span: Span; message: string }[];
}

/** Runs one rule over one paragraph. Undefined where the rule's pattern finds nothing, which is nearly always. */
export function runRule(
  rule: LocalRule,
  { text, locked }: Prose,
  surroundings: () => Surroundings,
): Reports | undefined {
  const { pattern } = rule;
  pattern.lastIndex = 0;
  let match = pattern.exec(text);
  if (!match) return undefined;
  const reports: Reports = { fixes: [], raised: [], doubts: [] };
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
    reports.fixes.push({ replacements, doubt });
  };
  const context: RuleContext = Object.assign(surroundings(), {
    text,
    usage: rule,
    fix: (...replacements) => propose(replacements, rule.suggestion),
    suggest: (reason, ...replacements) => propose(replacements, reason),
    raise: ({ start, end }) => void (locked?.subarray(start, end).includes(1) || reports.raised.push({ start, end })),
    doubt: ({ start, end }, message) => reports.doubts.push({ span: { start, end }, message }),
  } satisfies Partial<RuleContext>);
  for (; match; match = pattern.exec(text)) {
    rule.check({ start: match.index, end: pattern.lastIndex, text: match[0], groups: match.slice(1) }, context);
  }
  return reports;
}

/** How plain text shows superscript. */
const RAISED_LETTERS: Record<string, string> = { d: "ᵈ", e: "ᵉ", n: "ⁿ", r: "ʳ", s: "ˢ" };

/** What the rule alone makes of its example. */
export function correctedExample(rule: LocalRule, conventions: Conventions, lexicon: Lexicon): string {
  const text = rule.example;
  const prose = proseOf({ text, runs: [] });
  const reports = runRule(rule, prose, () => ({
    conventions,
    lexicon,
    source: text,
    isListItem: false,
    habits: () => ({ isAboutCode: false }),
    blockAt: () => "dialogue",
    quoteAt: (kind, offset) => readQuotations([prose.text], kind, lexicon)[0]!.findLast(({ start }) => start <= offset),
  }));
  const raised = (reports?.raised ?? []).map((span) => ({
    ...span,
    text: text.slice(span.start, span.end).replace(/./g, (letter) => RAISED_LETTERS[letter] ?? letter),
  }));
  return [...(reports?.fixes.flatMap(({ replacements }) => replacements) ?? []), ...raised]
    .sort((a, b) => b.start - a.start)
    .reduce((result, each) => result.slice(0, each.start) + each.text + result.slice(each.end), text);
}
