import { isHighlighted } from "../../core/document/colors";
import { runAt, runsIn } from "../../core/document/paragraph";
import { LINE_BREAK, type Paragraph, type Snapshot, type Span } from "../../core/snapshot";
import { labelOf } from "../../text/lines";
import { matchesIn } from "../../text/matches";
import { isRunningText } from "../../text/sentences";
import { isUnspaced } from "../../text/words";
import { lexiconOf } from "../language";
import { layoutOf } from "../lines";
import { type Role, roleOf } from "../roles";
import { isCue } from "../roles/forms";
import { besideFloating } from "./floating";
import { isDeepIndent, isLoneIndent, isUsualIndent, nestedParagraphs, widthOf } from "./indents";
import { isOnTitlePage } from "./title-pages";

/** "indent" is a first-line indent of prose, which a real one can replace. */
export type SpacePurpose = "titlePage" | "blank" | "position" | "nesting" | "code" | "floating" | "indent";

/** In spaces. Up to here, text hardly moves when they go. Even running text has a reason for the widest. */
const SLIGHT = 3;
const VERY_WIDE = 8;
/** How far from a run of spaces its line is looked at. */
const REACH = 200;
const BOX = /(\[ *([xX✓✔] *)?\]|\( *([xX✓✔] *)?\)|（ *）|\{ *\}|< *>|« *»|“ *”)/g;

/** What white space is for in the roles that are laid out by it, and from what width. */
const LAID_OUT: Partial<Record<Role, [SpacePurpose, leastWidth: number]>> = {
  code: ["code", 1],
  "typed table": ["position", 1],
  "form line": ["position", SLIGHT],
  contents: ["position", 2],
  verse: ["position", 2],
  signature: ["position", SLIGHT],
  "title page": ["titlePage", 2],
};
const RUNNING_TEXT: Role[] = ["prose", "list item", "reference entry", "caption"];

/** What a run of spaces or tabs may be for. Undefined only where it is known to be a slip. */
export function spacePurpose(snapshot: Snapshot, paragraph: Paragraph, span: Span): SpacePurpose | undefined {
  const width = widthOf(paragraph.text.slice(span.start, span.end));
  const isDrawn = runsIn(paragraph, span).every(({ format, underlined }) => underlined || isHighlighted(format));
  if (isDrawn && width >= SLIGHT) return "blank";
  if (span.end === paragraph.text.length) return trailingPurpose(snapshot, paragraph, span);
  if (span.start > 0 && isInBox(paragraph.text, span)) return "blank";
  if (paragraph.text[span.end] === LINE_BREAK) return undefined;
  const role = roleOf(snapshot, paragraph);
  const [purpose, leastWidth = 0] = LAID_OUT[role] ?? [];
  if (purpose) return width >= leastWidth ? purpose : undefined;
  if (width >= SLIGHT && isOnTitlePage(snapshot, paragraph)) return "titlePage";
  if (width > SLIGHT && besideFloating(snapshot).has(paragraph.id)) return "floating";
  return span.start === 0 ? indentPurpose(snapshot, paragraph, span, role) : innerPurpose(paragraph, span, role);
}

/** Spaces at the end of a line show nothing and move nothing. Tabs move text that is not set left. */
function trailingPurpose(snapshot: Snapshot, paragraph: Paragraph, span: Span): SpacePurpose | undefined {
  const { alignment, hasTabStops } = layoutOf(paragraph);
  // Word lets spaces hang past the margin, but other programs centre the line with them.
  if (alignment !== "left" && span.start > 0 && span.end - span.start >= VERY_WIDE) return "position";
  if (!paragraph.text.includes("\t", span.start)) return undefined;
  if (isOnTitlePage(snapshot, paragraph)) return "titlePage";
  if (span.start === 0) return undefined;
  if (alignment !== "left") return "position";
  return hasTabStops && isCue(paragraph.text.slice(0, span.start), lexiconOf(snapshot), "label") ? "blank" : undefined;
}

function indentPurpose(snapshot: Snapshot, paragraph: Paragraph, span: Span, role: Role): SpacePurpose | undefined {
  const white = paragraph.text.slice(0, span.end);
  if (widthOf(white) < 2) return undefined;
  const { kind } = snapshot.stories[paragraph.story]!;
  // Headers and footers have a centre and a right tab stop.
  const hasStops = layoutOf(paragraph).hasTabStops || kind === "header" || kind === "footer";
  const reachesStop =
    white.includes("\t") && (hasStops || (/\t[^\t ]/.test(paragraph.text.slice(span.end)) && role !== "list item"));
  if (reachesStop || isDeepIndent(white) || (widthOf(white) >= SLIGHT && runAt(paragraph, span.end)?.object))
    return "position";
  if (nestedParagraphs(snapshot).has(paragraph)) return "nesting";
  const isSlight = widthOf(white) <= (role === "unknown" ? SLIGHT - 1 : SLIGHT) && !isUsualIndent(snapshot, white);
  if (isSlight || isLoneIndent(snapshot)) return undefined;
  const { alignment, firstLineIndent = 0, hasIndentInCharacters } = layoutOf(paragraph);
  const canBeReal = alignment === "left" && firstLineIndent >= 0 && !hasIndentInCharacters;
  return role === "prose" && canBeReal ? "indent" : "position";
}

function innerPurpose(paragraph: Paragraph, { start, end }: Span, role: Role): SpacePurpose | undefined {
  const { text } = paragraph;
  if (text[start - 1] === LINE_BREAK) return "nesting";
  if (end - start < SLIGHT) return undefined;
  const [before, after] = [text.slice(Math.max(0, start - REACH), start), text.slice(end, end + REACH)];
  // Chinese and Japanese have no spaces between words, and no writer puts several before a full stop.
  if (isUnspaced(before.at(-1)!) || isUnspaced(after[0]!) || /^[.,?]\s/.test(`${after} `)) return "blank";
  const partsFields = /[_/☐☒□\t]$|(\.{4}|……)$/.test(before) || /^([_/☐☒□\t]|……|\.{4}|[[(] +[\])])/.test(after);
  const partsLabels = !RUNNING_TEXT.includes(role) && before.includes(":") && /^[^:]{1,25}:/.test(after);
  const placesObject = [start - 1, end].some((at) => (runAt(paragraph, at)?.object ?? "note") !== "note");
  const followsLabel = labelOf(text.slice(0, REACH))?.end === end;
  if (partsFields || partsLabels || placesObject || followsLabel || end - start >= VERY_WIDE) return "position";
  return end - start === SLIGHT || isInSentence(paragraph, role) ? undefined : "position";
}

function isInSentence({ text }: Paragraph, role: Role): boolean {
  return RUNNING_TEXT.includes(role) && isRunningText(text.slice(0, 2 * REACH).replace(/ +/g, " "));
}

function isInBox(text: string, { start, end }: Span): boolean {
  const from = Math.max(0, start - REACH);
  const nearby = text.slice(from, end + REACH).replace(/[\u00A0\u202F]/g, " ");
  return matchesIn(nearby, BOX).some((box) => from + box.start < start && end < from + box.end);
}
