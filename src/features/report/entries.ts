import type { MarkEdit, Patch, ReplaceEdit } from "../../core/edits";
import type { Change, Excerpt, Finding } from "../../core/plan";
import { excerptOf } from "../../core/report/excerpt";
import type { CharacterFormat, Place, Snapshot } from "../../core/snapshot";

/** In characters. Edits further apart than this are not read as one. */
const LONGEST_PHRASE = 48;
/** The kind of the changes that remove empty paragraphs and surplus line breaks. */
const EMPTY_LINE = "empty-line";

/** What a person takes in as one thing: a finding, a change, or the changes to one phrase. */
export interface Entry {
  /** None for a finding. */
  changes: readonly Change[];
  finding?: Finding;
  message: string;
  /** Why a suggestion may not be wanted. */
  reason?: string;
  subject?: string;
  place?: Place;
  /** Empty lines have none, since it would be nothing but signs. Their message says where they are. */
  excerpt?: Excerpt;
  appearance?: Appearance;
}

/** How the text will look once it is marked. */
export interface Appearance extends CharacterFormat {
  hasTooltip?: boolean;
}

/** What one change comes to in a patch. */
interface Effect {
  replacements: ReplaceEdit[];
  marks: MarkEdit[];
  joinsLines?: boolean;
}

export function inDocumentOrder(a: { place?: Place }, b: { place?: Place }): number {
  return (a.place?.paragraph ?? -1) - (b.place?.paragraph ?? -1) || (a.place?.start ?? 0) - (b.place?.start ?? 0);
}

export function entryOfFinding(finding: Finding): Entry {
  const { message, subject, place, excerpt } = finding;
  return { changes: [], finding, message, subject, place, excerpt };
}

/** In document order. `patch` holds at least these changes. */
export function entriesOf(snapshot: Snapshot, changes: readonly Change[], patch: Patch): Entry[] {
  const effects = effectsIn(patch);
  const effectOf = (change: Change): Effect => effects.get(change.id) ?? noEffect();
  const groups: Change[][] = [];
  const lastPhrases = new Map<string, Change[]>();
  for (const change of [...changes].sort(inDocumentOrder)) {
    const isRewording = isShortRewording(change, effectOf(change));
    const phrase = isRewording ? lastPhrases.get(change.operation) : undefined;
    if (phrase && isSamePhrase(placeOf(phrase), change.place!)) {
      phrase.push(change);
      continue;
    }
    groups.push([change]);
    if (isRewording) lastPhrases.set(change.operation, groups.at(-1)!);
  }
  return groups.map((group) => entryOf(snapshot, group, group.map(effectOf)));
}

function noEffect(): Effect {
  return { replacements: [], marks: [] };
}

function effectsIn(patch: Patch): Map<number, Effect> {
  const effects = new Map<number, Effect>();
  const effectOf = (change: number): Effect => effects.get(change) ?? effects.set(change, noEffect()).get(change)!;
  for (const { replacements, marks, edits } of patch.paragraphs) {
    for (const each of replacements) for (const change of each.changes) effectOf(change).replacements.push(each);
    for (const mark of marks) effectOf(mark.change).marks.push(mark);
    for (const edit of edits) if (edit.kind === "joinNext") effectOf(edit.change).joinsLines = true;
  }
  return effects;
}

function isShortRewording(
  { place, rule, doubt, subject, choice }: Change,
  { replacements, joinsLines }: Effect,
): boolean {
  if (!place || doubt !== undefined || subject !== undefined || place.end - place.start > LONGEST_PHRASE) return false;
  if (joinsLines || choice || rule === EMPTY_LINE) return false;
  return replacements.length > 0 && replacements.every(({ paragraph }) => paragraph === place.paragraph);
}

/** They overlap, or one character at most lies between them. */
function isSamePhrase(phrase: Place, next: Place): boolean {
  return (
    phrase.paragraph === next.paragraph && next.start <= phrase.end + 1 && next.end - phrase.start <= LONGEST_PHRASE
  );
}

function placeOf(phrase: readonly Change[]): Place {
  return { ...phrase[0]!.place!, end: Math.max(...phrase.map(({ place }) => place!.end)) };
}

function entryOf(snapshot: Snapshot, changes: Change[], effects: Effect[]): Entry {
  const { doubt: reason, subject, place, excerpt } = changes[0]!;
  const message = [...new Set(changes.map(({ summary }) => summary))].join("; ");
  const entry = { changes, message, reason, subject, place };
  if (changes[0]!.rule === EMPTY_LINE) return entry;
  const appearance = appearanceOf(effects.flatMap(({ marks }) => marks));
  if (changes.length === 1) return { ...entry, excerpt, appearance };
  const replacements = [...new Set(effects.flatMap((effect) => effect.replacements))];
  const phrase = placeOf(changes);
  // Another operation's edit that shares a replacement may reach further.
  const start = Math.min(phrase.start, ...replacements.map((each) => each.start));
  const whole = { ...phrase, start, end: Math.max(phrase.end, ...replacements.map((each) => each.end)) };
  return { ...entry, place: whole, excerpt: excerptOf(snapshot, whole, replacements), appearance };
}

function appearanceOf(marks: MarkEdit[]): Appearance | undefined {
  const parts = marks.flatMap((mark): Appearance[] =>
    mark.kind === "format" ? [mark.format] : mark.kind === "link" ? [{ hasTooltip: true }] : [],
  );
  return parts.length > 0 ? Object.assign({}, ...parts) : undefined;
}
