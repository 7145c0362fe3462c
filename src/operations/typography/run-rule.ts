import { type Prose, proseOf } from "../../analysis/prose/mask";
import { firstIndexWhere } from "../../core/document/paragraph";
import type { Span } from "../../core/snapshot";
import type { Conventions } from "../../languages/locales";
import { learnElisions } from "../../text/quotations/elisions";
import { Passage, type PlaceInPassage } from "./passages";
import type { Replacement, Rule, RuleContext } from "./rule";

export interface Surroundings extends Pick<RuleContext, "source" | "conventions" | "isListItem" | "habits"> {
  place(): PlaceInPassage;
}

export interface Reports {
  /** One with a `doubt` is a suggestion. */
  fixes: { replacements: Replacement[]; doubt?: string }[];
  raised: Span[];
  doubts: { span: Span; message: string }[];
}

/** Runs one rule over one paragraph. Undefined where the rule's pattern finds nothing, which is nearly always. */
export function runRule(rule: Rule, { text, locked }: Prose, surroundings: () => Surroundings): Reports | undefined {
  const { pattern } = rule;
  pattern.lastIndex = 0;
  let match = pattern.exec(text);
  if (!match) return undefined;
  const reports: Reports = { fixes: [], raised: [], doubts: [] };
  let claimed: Uint8Array | undefined;
  const { source, conventions, isListItem, habits, place } = surroundings();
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
  const context: RuleContext = {
    source,
    conventions,
    isListItem,
    habits,
    text,
    quoteAt(kind, offset) {
      const { passage, index } = place();
      const marks = passage.quotes(kind)[index]!;
      return marks[firstIndexWhere(marks, (mark) => mark.start > offset) - 1];
    },
    blockAt(offset) {
      const { passage, index } = place();
      const lines = passage.lines()[index]!;
      return lines[firstIndexWhere(lines, (line) => line.start > offset) - 1]!.kind;
    },
    fix: (...replacements) => propose(replacements),
    suggest: (reason, ...replacements) => propose(replacements, reason),
    raise: ({ start, end }) => void (locked?.subarray(start, end).includes(1) || reports.raised.push({ start, end })),
    doubt: ({ start, end }, message) => reports.doubts.push({ span: { start, end }, message }),
  };
  for (; match; match = pattern.exec(text)) {
    rule.check({ start: match.index, end: pattern.lastIndex, text: match[0], groups: match.slice(1) }, context);
  }
  return reports;
}

/** How plain text shows superscript. */
const RAISED_LETTERS: Record<string, string> = { d: "ᵈ", e: "ᵉ", n: "ⁿ", r: "ʳ", s: "ˢ" };

/** What one rule alone makes of a line of plain text. */
export function corrected(rule: Rule, text: string, conventions: Conventions): string {
  const prose = proseOf({ text, runs: [] });
  const reports = runRule(rule, prose, () => ({
    conventions,
    source: text,
    isListItem: false,
    habits: () => ({ isAboutCode: false }),
    place: () => ({ passage: new Passage([prose.text], () => learnElisions([prose.text])), index: 0 }),
  }));
  const raised = (reports?.raised ?? []).map((span) => ({
    ...span,
    text: text.slice(span.start, span.end).replace(/./g, (letter) => RAISED_LETTERS[letter] ?? letter),
  }));
  return [...(reports?.fixes.flatMap(({ replacements }) => replacements) ?? []), ...raised]
    .sort((a, b) => b.start - a.start)
    .reduce((result, each) => result.slice(0, each.start) + each.text + result.slice(each.end), text);
}
