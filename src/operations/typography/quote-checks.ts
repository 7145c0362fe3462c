import { mayBeCode } from "../../text/code/lines";
import type { QuoteKind, QuoteMark } from "../../text/quotations/pairing";
import type { Replacement, Rule, RuleContext } from "./rule";

const REVERSED = "This quotation mark faces the wrong way, so it was left as it is.";

/**
 * The `check` of a rule that retypes quotations. `choose` gets the marks as they are, the opening one first, and
 * returns the two that they should be, or nothing to leave them. Both ends in one paragraph are one change.
 */
export function convertQuotation(
  kind: QuoteKind,
  choose: (marks: string, mark: QuoteMark, context: RuleContext) => string | undefined,
  { reportsStrays = true } = {},
): Rule["check"] {
  return ({ start }, context) => {
    const mark = context.quoteAt(kind, start);
    if (mark?.start !== start) return;
    const report = (message: string): void => void (reportsStrays && context.doubt(mark, message));
    if (mark.isReversed) return report(REVERSED);
    const lone = mark.role === "doubtful" && context.usage.setsLoneMarks && atParagraphEdge(mark, context);
    if (lone) {
      context.fix(lone);
      return report("This quotation mark has no partner.");
    }
    if (mark.role === "doubtful" && (/["'“«]/.test(mark.usual) || mark.character === "“")) {
      report("This quotation mark has no partner, so it was left as it is.");
    }
    if ((mark.role !== "open" && mark.role !== "close") || mark.partner?.isReversed) return;
    const closer = mark.partner?.line === mark.line ? mark.partner : undefined;
    if (closer && mark.role === "close") return;
    const other = mark.partner?.character ?? "";
    const marks = mark.role === "open" ? mark.character + other : other + mark.character;
    const wanted = choose(marks, mark, context);
    if (!wanted && /[«»„]/.test(marks) && marks.includes('"')) {
      report("The marks of this quotation do not match, so they were left as they are.");
    }
    if (!wanted) return;
    const { double, resumed } = context.conventions.quotes;
    const retyped = ({ start, end, role, resumes, character }: QuoteMark): Replacement => ({
      start,
      end,
      text: resumed && resumes && character === '"' && wanted === double ? resumed : wanted[role === "open" ? 0 : 1]!,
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

/** A quoted letter may run over more paragraphs than are paired, but there is no doubt which way its marks face. */
function atParagraphEdge({ start, end, character }: QuoteMark, context: RuleContext): Replacement | undefined {
  const { text, conventions } = context;
  const side = [/^"\p{Lu}/u.test(text) && start === 0, /[.!?…]"$/.test(text) && end === text.length].indexOf(true);
  return character === '"' && side >= 0 ? { start, end, text: conventions.quotes.double[side]! } : undefined;
}
