import { firstIndexWhere } from "../../core/paragraph";
import type { Span } from "../../core/snapshot";
import type { Conventions } from "./locales";
import { type Prose, proseOf } from "./prose";
import { type QuoteKind, type QuoteMark, readQuotations } from "./quotations";
import type { Replacement, Rule, RuleContext } from "./rule";

export interface Surroundings extends Pick<RuleContext, "conventions" | "isListItem"> {
  quotes(kind: QuoteKind): QuoteMark[];
}

export interface Reports {
  fixes: Replacement[][];
  doubts: { span: Span; message: string }[];
}

/** Runs one rule over one paragraph. Undefined where the rule's pattern finds nothing, which is nearly always. */
export function runRule(rule: Rule, { text, locked }: Prose, surroundings: () => Surroundings): Reports | undefined {
  const { pattern } = rule;
  pattern.lastIndex = 0;
  let match = pattern.exec(text);
  if (!match) return undefined;
  const reports: Reports = { fixes: [], doubts: [] };
  // Two marks may share one gap, as in "( )".
  const claimed = locked?.slice() ?? new Uint8Array(text.length);
  const { quotes, ...facts } = surroundings();
  const context: RuleContext = {
    ...facts,
    text,
    quoteAt: (kind, offset) => quotes(kind)[firstIndexWhere(quotes(kind), (mark) => mark.start > offset) - 1],
    fix(...proposed) {
      const replacements = proposed.filter(
        (each): each is Replacement => each !== undefined && each.text !== text.slice(each.start, each.end),
      );
      const isTaken = replacements.some(({ start, end }) => claimed.subarray(start, end).includes(1));
      if (replacements.length === 0 || isTaken) return;
      for (const { start, end } of replacements) claimed.fill(1, start, end);
      reports.fixes.push(replacements);
    },
    doubt: ({ start, end }, message) => reports.doubts.push({ span: { start, end }, message }),
  };
  for (; match; match = pattern.exec(text)) {
    const [found, ...groups] = match;
    rule.check({ start: match.index, end: match.index + found.length, text: found, groups }, context);
  }
  return reports;
}

/** What one rule alone makes of a line of plain text. */
export function corrected(rule: Rule, text: string, conventions: Conventions): string {
  const prose = proseOf({ text, runs: [] });
  const reports = runRule(rule, prose, () => ({
    conventions,
    isListItem: false,
    quotes: (kind) => readQuotations([prose.text], kind)[0]!,
  }));
  return (reports?.fixes.flat() ?? [])
    .sort((a, b) => b.start - a.start)
    .reduce((result, each) => result.slice(0, each.start) + each.text + result.slice(each.end), text);
}
