import { runAt, runsIn } from "../../core/document/paragraph";
import { type ActionEdit, formatting, NO_HIGHLIGHT, replacing } from "../../core/edits";
import { lettersOf } from "../../core/helpers/strings";
import type { OperationContext } from "../../core/operation";
import type { Action } from "../../core/plan";
import type { Paragraph, Place } from "../../core/snapshot";
import type { Details, LeftoverKind } from "./kinds";

// What can be done about each kind of leftover. What counts as one is for the checks to say.

type Context = Pick<OperationContext, "snapshot" | "original" | "toOriginal">;

interface Leftover extends Details {
  place: Place;
  paragraph: Paragraph;
  text: string;
  context: Context;
}

const ACTIONS: Record<LeftoverKind, (leftover: Leftover) => Action[]> = {
  comment({ comment, context }) {
    const hasReplies = context.snapshot.comments?.some(({ replyTo }) => replyTo === comment);
    const label = hasReplies ? "Delete with its replies" : "Delete";
    return [action("delete", label, "Comment deleted", { kind: "deleteComment", comment: comment! })];
  },
  revision: ({ place: { paragraph } }) => [
    action("accept", "Accept", "Tracked changes accepted", { kind: "acceptRevisions", paragraph }),
    action("reject", "Reject", "Tracked changes rejected", { kind: "rejectRevisions", paragraph }),
  ],
  highlight: (leftover) => [action("clear", "Clear highlight", "Highlight cleared", ...highlightCleared(leftover))],
  hidden: (leftover) => [
    action("show", "Show", "Hidden text shown", { kind: "showHidden", ...leftover.place }),
    action(
      "delete",
      "Delete",
      "Hidden text deleted",
      asParagraph(leftover) ?? { kind: "deleteHidden", ...leftover.place },
    ),
  ],
  unfilled(leftover) {
    const { place, paragraph } = leftover;
    const run = runAt(paragraph, place.start);
    if (!run?.protectedAs) return place.start < place.end ? [typing(leftover)] : [];
    const takesText = run.unfilled ? run.fillName !== undefined : !run.object && place.start < place.end;
    const fill = action("fill", "Fill in", "Filled in", { kind: "fillForm", ...place, text: "" });
    return takesText ? [{ ...fill, asks: { name: valueName(run.fillName ?? "") } }] : [];
  },
  placeholder(leftover) {
    const { place, text } = leftover;
    const [, opening = "", inner = "", closing = ""] = /^([[{<]+ *)(.*?)( *[\]}>]+)$/s.exec(text) ?? [];
    const brackets = [
      replacing({ ...place, end: place.start + opening.length }),
      replacing({ ...place, start: place.end - closing.length }),
    ];
    const keep = action("keep", "Remove the brackets", "Brackets removed", ...brackets, ...highlightCleared(leftover));
    return [
      typing(leftover, valueName(inner || text)),
      ...(lettersOf(inner) ? [keep] : []),
      action("delete", "Delete", "Placeholder deleted", deletion(leftover)),
    ];
  },
  reminder(leftover) {
    const { place, paragraph } = leftover;
    const withColon = { ...place, end: place.end + Number(paragraph.text[place.end] === ":") };
    return [action("delete", "Delete the mark", "Reminder deleted", deletion(leftover, withColon)), typing(leftover)];
  },
  tag(leftover) {
    const { place, partner } = leftover;
    if (!partner) return [action("delete", "Delete", "Tag deleted", deletion(leftover))];
    const closing = { ...place, start: partner.start, end: partner.end };
    const whole = deletion(leftover, { ...place, end: partner.end });
    if (leftover.paragraph.text.slice(place.end, partner.start).trim() === "") {
      return [action("delete", "Delete", "Tags deleted", whole)];
    }
    const tags = [deletion(leftover), deletion(leftover, closing)];
    return [
      action("delete", "Delete the tags", "Tags deleted", ...tags),
      action("delete-passage", "Delete with the text between", "Tagged text deleted", whole),
    ];
  },
  bracket: (leftover) => [action("delete", "Delete", "Bracket deleted", deletion(leftover))],
  // Only the author knows where it should lead.
  reference: () => [],
};

/** These are known by their text, and can be ignored wherever it stands. */
const KNOWN_BY_TEXT: LeftoverKind[] = ["placeholder", "reminder", "tag"];

export function dealingWith(
  kind: LeftoverKind,
  place: Place,
  details: Details,
  context: Context,
): { word?: string; actions: Action[] } {
  const paragraph = context.snapshot.paragraphs[place.paragraph]!;
  const text = paragraph.text.slice(place.start, place.end);
  const word = KNOWN_BY_TEXT.includes(kind) ? text : context.snapshot.comments?.[details.comment ?? -1]?.text;
  return { ...(word && { word }), actions: ACTIONS[kind]({ ...details, place, paragraph, text, context }) };
}

function action(id: string, label: string, summary: string, ...edits: ActionEdit[]): Action {
  return { id, label, summary, edits };
}

/** The highlight was there to draw the eye to the gap, so the value does not get it. */
function typing(leftover: Leftover, name?: string): Action {
  const edits = [replacing(leftover.place), ...highlightCleared(leftover)];
  return { ...action("fill", "Fill in", "Filled in", ...edits), asks: { name } };
}

/** Undefined for what names no value, such as "●", "xx" or "Yes/No": each of those stands for something else. */
function valueName(text: string): string | undefined {
  return /\p{L}{2}/u.test(text) && !/^x+$|\//i.test(text) ? lettersOf(text) : undefined;
}

function highlightCleared({ paragraph, place }: Leftover): ActionEdit[] {
  const isHighlighted = runsIn(paragraph, place).some(({ format }) => format.highlight);
  return isHighlighted ? [formatting(place, { highlight: NO_HIGHLIGHT })] : [];
}

/** Takes the space or the paragraph that would be left over along with the text. */
function deletion(leftover: Leftover, place = leftover.place): ActionEdit {
  const { text } = leftover.paragraph;
  const [before = " ", after = "."] = [text[place.start - 1], text[place.end]];
  const isSpaceAt = (offset: number): boolean =>
    text[offset] === " " && !runAt(leftover.paragraph, offset)?.protectedAs;
  const takesAfter = /[\s([]/.test(before) && isSpaceAt(place.end);
  const takesBefore = /[.,)\]]/.test(after) && isSpaceAt(place.start - 1);
  const wider = { ...place, start: place.start - Number(takesBefore), end: place.end + Number(takesAfter) };
  return asParagraph(leftover, place) ?? replacing(wider);
}

/** The paragraph's deletion, if the place is all that it has, whichever changes are made, and it can go. */
function asParagraph({ paragraph, context, place: own }: Leftover, place = own): ActionEdit | undefined {
  const { id, text, holds, precedes, markHolds } = paragraph;
  const isAll = (text.slice(0, place.start) + text.slice(place.end)).trim() === "";
  if (!isAll || holds.length > 0 || precedes !== "paragraph" || markHolds) return undefined;
  const asRead = context.original.paragraphs[context.toOriginal(place).paragraph]!;
  return lettersOf(asRead.text) === lettersOf(text) ? { kind: "deleteParagraph", paragraph: id } : undefined;
}
