import type { QuoteKind, QuoteMark } from "../../text/quotations/pairing";
import { mayBeCode } from "./quoted-code";
import type { Replacement, Rule, RuleContext } from "./rule";

/**
 * The `check` of a rule that retypes quotations. `choose` gets the marks as they are and returns the opening and
 * closing mark that they should be, or nothing to leave them. Both ends in one paragraph are one change.
 */
export function convertQuotation(
  kind: QuoteKind,
  choose: (marks: string, mark: QuoteMark, context: RuleContext) => string | undefined,
  { reportsStrays = true } = {},
): Rule["check"] {
  return ({ start }, context) => {
    const mark = context.quoteAt(kind, start)!;
    if (mark.role === "doubtful" && reportsStrays && /["'“«]/.test(mark.character)) {
      context.doubt(mark, "This quotation mark has no partner, so it was left as it is.");
    }
    if (mark.role !== "open" && mark.role !== "close") return;
    const closer = mark.partner?.line === mark.line ? mark.partner : undefined;
    if (closer && mark.role === "close") return;
    const marks = mark.character + (mark.partner?.character ?? "");
    const wanted = choose(marks, mark, context);
    if (!wanted && reportsStrays && /[«»„]/.test(marks) && marks.includes('"')) {
      context.doubt(mark, "The marks of this quotation do not match, so they were left as they are.");
    }
    if (!wanted) return;
    const retyped = ({ start, end, role }: QuoteMark): Replacement => ({
      start,
      end,
      text: wanted[role === "open" ? 0 : 1]!,
    });
    if (!closer) return context.fix(retyped(mark));
    const [opening, closing] = [retyped(mark), retyped(closer)];
    const isStraight = marks === '""' || marks === "''";
    if (!isStraight || !mayBeCode(mark.character, context.source.slice(mark.end, closer.start), context.habits)) {
      return context.fix(opening, closing);
    }
    // No later rule sees a suggestion, so its guillemets bring their own spaces.
    const space = wanted.startsWith("«") ? (context.conventions.spaces.insideGuillemets ?? "") : "";
    context.suggest(
      "This may be code, whose quotation marks must stay straight.",
      { ...opening, text: opening.text + space },
      { ...closing, text: space + closing.text },
    );
  };
}
