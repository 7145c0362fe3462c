import { runsIn } from "../../core/document/paragraph";
import { type Edit, formatting, NO_HIGHLIGHT, PARAGRAPH_MARK } from "../../core/edits";
import type { OperationContext } from "../../core/operation";
import type { CharacterFormat, Place } from "../../core/snapshot";
import type { Formatting } from "../../data/lists/format-columns";
import { type ListEntry, WHOLE_MATCH } from "../../data/lists/list";
import { looksLike } from "./sought-format";
import { requireStyle } from "./styles";

const SPLIT = "the paragraph is split in this run, and both halves would get the style";

/** The edits that give a match its formatting, or why it cannot have it. `textEdits` are those that rewrite the match. */
export type Formatter = (match: Place[], textEdits: readonly Edit[]) => Edit[] | string;

/** For one row of a replace list. Throws an `InputError` if the document lacks the row's style. */
export function formatterFor({ given, line }: ListEntry, { snapshot, toOriginal }: OperationContext): Formatter {
  if (!given) return () => [];
  const style = given.style ? requireStyle(snapshot, given.style, { option: "list", orUnused: true, line }) : undefined;
  const restyled = new Set<number>();
  const originOf = (paragraph: number): number | undefined =>
    snapshot.paragraphs[paragraph] && toOriginal({ paragraph, start: 0, end: 0 }).paragraph;

  return (match, textEdits) => {
    const edits: Edit[] = [];
    // A pattern often starts with the mark of the paragraph above, which is not the one that it is about.
    const places = match.length > 1 && match[0]!.start === match[0]!.end ? match.slice(1) : match;
    for (const place of places) {
      const paragraph = snapshot.paragraphs[place.paragraph]!;
      const { id } = paragraph;
      const runs = runsIn(paragraph, place);
      const restyles = style?.type === "paragraph" && paragraph.style !== style.name;
      if (restyles) {
        const splits = textEdits.some((edit) => edit.kind === "replace" && edit.text.includes(PARAGRAPH_MARK));
        if (splits || [id - 1, id + 1].some((other) => originOf(other) === originOf(id))) return SPLIT;
        if (textEdits.length > 0 || !restyled.has(id))
          edits.push({ kind: "restyleParagraph", paragraph: id, style: style.name });
        restyled.add(id);
      }
      const setsStyle = style?.type === "character" && runs.some(({ format }) => format.style !== style.name);
      // What the text has already is left out, unless a new style may change that.
      const lacking = Object.entries(given.format).filter(
        ([key, value]) =>
          restyles || setsStyle || runs.some((run) => !looksLike(snapshot, paragraph, run, { [key]: value })),
      );
      const format: CharacterFormat = { ...Object.fromEntries(lacking), ...(setsStyle && { style: style.name }) };
      if (runs.length > 0 && Object.keys(format).length > 0) edits.push(formatting(place, format));
    }
    return edits;
  };
}

/** For a change's summary: what becomes of `found`. */
export function describeRow(entry: ListEntry, found: string, wanted: string): string {
  const subject = found ? `“${found}”` : "Formatted text";
  if (entry.given && (wanted === found || wanted === WHOLE_MATCH))
    return `${subject} formatted: ${describe(entry.given)}`;
  const action = wanted ? `replaced with “${wanted}”` : "removed";
  return `${subject} ${action}${entry.given ? ` (${describe(entry.given)})` : ""}`;
}

/** "no bold, italic, style “Strong”" */
function describe({ format, style }: Formatting): string {
  const names = Object.entries(format).map(([key, value]) => {
    const name = key === "smallCaps" ? "small capitals" : key;
    return value === true ? name : value === false || value === NO_HIGHLIGHT ? `no ${name}` : `${value} ${name}`;
  });
  return [...names, ...(style ? [`style “${style}”`] : [])].join(", ");
}
