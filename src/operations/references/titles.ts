import { lexiconOf } from "../../analysis/language";
import { type NumberedPart, numbersOf } from "../../analysis/outline/numbers";
import { replacing } from "../../core/edits";
import { groupBy } from "../../core/helpers/collections";
import type { OperationContext } from "../../core/operation";
import type { Action } from "../../core/plan";
import type { Snapshot } from "../../core/snapshot";
import { stemOf } from "../../text/inflection";
import { countWords, isTitleCase } from "../../text/words";
import type { Mention } from "./mentions";
import { targetsOf } from "./targets";

const MOST_WORDS = 12;
/** Words are compared by so many letters, so that "Payments" is "Payment". */
const STEM_LENGTH = 5;
/** With so many titles quoted rightly, words in brackets after a number are a title, and no remark. */
const HABIT = 2;

/** Reports "clause 4 (Payment)" where clause 4 has another title. */
export function checkTitles({ snapshot, finding }: OperationContext, mentions: Mention[]): void {
  const wordsOf = (title: string): string[] =>
    (title.toLowerCase().match(/\p{L}+/gu) ?? [])
      .filter((word) => !lexiconOf(snapshot).is("smallWords", word))
      .map((word) => stemOf(word, lexiconOf(snapshot)).slice(0, STEM_LENGTH));
  const fits = (quoted: string, part: NumberedPart): boolean => {
    const [wanted, own] = [wordsOf(quoted), wordsOf(titleOf(snapshot, part) ?? part.rest)];
    return wanted.filter((word) => own.includes(word)).length * 2 > Math.min(wanted.length, own.length);
  };
  const titled = mentions.flatMap((mention) =>
    mention.references.flatMap((reference) => {
      const { title, steps, items } = reference;
      const targets = title ? targetsOf(snapshot, mention, steps) : [];
      const family = targets.flatMap((part) => [...lineOf(part), ...(items.length > 0 ? part.children : [])]);
      const actual = family.map((part) => titleOf(snapshot, part)).find(Boolean);
      return title && actual && wordsOf(title).length > 0
        ? { mention, reference, title, actual, targets, isRight: family.some((part) => fits(title, part)) }
        : [];
    }),
  );
  const wrong = titled.filter(({ isRight }) => !isRight);
  if (wrong.length === 0) return;
  const isHabit = titled.length - wrong.length >= Math.max(HABIT, wrong.length);
  const byTitle = groupBy(
    numbersOf(snapshot).parts,
    (part) => part.family + wordsOf(titleOf(snapshot, part) ?? "").join(),
  );
  for (const { mention, reference, title, actual, targets } of wrong) {
    const [meant, another] = byTitle.get(mention.family + wordsOf(title).join()) ?? [];
    const isQuotedTitle = isHabit && (isTitleCase(title) || countWords(title) <= MOST_WORDS / 2);
    // A clause without a title of its own may stand under a heading that has no number.
    if (!meant && !(isQuotedTitle && targets.some((part) => titleOf(snapshot, part)))) continue;
    const number = meant && !another ? meant.number.replace(/\.$/, "") : undefined;
    const isWhole = meant?.path.length === meant?.steps.length && reference.items.length === 0;
    const actions: Action[] = [];
    if (number && isWhole) {
      const edits = [replacing(reference.place, number)];
      actions.push({ id: "renumber", label: `Refer to ${number}`, summary: "Reference corrected", edits });
    }
    const subject = `${mention.word} ${reference.text}`;
    const advice = number && isWhole ? ` That is the title of ${number}.` : "";
    const message = `“${subject}” is headed “${actual}”, not “${title}”.${advice}`;
    finding(message, reference.place, { rule: "title", subject, actions });
  }
}

/** The part, and those that it is under. */
function lineOf(part: NumberedPart): NumberedPart[] {
  return part.parent ? [part, ...lineOf(part.parent)] : [part];
}

/** Its heading, which may be run in or be on the next line. A clause that starts with a sentence has none. */
function titleOf(snapshot: Snapshot, { rest, paragraph, stem }: NumberedPart): string | undefined {
  const own = rest.replace(/^[\s.:–—-]+/, "");
  const below = paragraph.text.includes("\v")
    ? paragraph.text.split("\v")[1]
    : snapshot.paragraphs[paragraph.id + 1]?.text;
  const [, title = "", stop] = /^\s*\(?(.*?)\)?\s*(?:([.:])(?:\s|$)|\v|$)/s.exec(own || (stem ? (below ?? "") : ""))!;
  const isRunIn = isTitleCase(title) || paragraph.runs.some(({ format }) => format.bold) || countWords(title) <= 2;
  return /^\p{Lu}.*[^,;]$/u.test(title) && countWords(title) <= MOST_WORDS && (!stop || isRunIn) ? title : undefined;
}
