import { remembered } from "../../core/helpers/collections";
import { OBJECT, type Paragraph, type Run, type Span } from "../../core/snapshot";
import { notProseSpans } from "../../text/code/spans";
import { isEditable } from "./editable";

/** Stands in for a character of something never touched. It is a letter of no case, so a URL or a field is a word. */
export const OPAQUE = "\u3164";
/** Stands in for what is neither word nor space: an anchor, hidden text, a space inside code or a field. */
const INERT = "\uE000";
/** Stands in for the sign inside a decimal, time, ratio or version. */
const NUMBER_SIGN = "\u066B";
export const NOTE_MARK = OBJECT;

const SIGN_IN_NUMBER = /[.,:;'’](?<=\d.)(?=\d)|\.(?<=\d\.)\.\.?(?=\d)/g;

/** A paragraph as rules see it. Offsets are the paragraph's own. */
export interface Prose {
  text: string;
  /** 1 for each character that is never touched; absent where there is none. */
  locked?: Uint8Array;
  /** Nothing in it looks like an address or code. Correcting it cannot change that, so it is not searched again. */
  isPlain?: boolean;
}

const known = new WeakMap<Paragraph, Prose>();

/** Worked out once for each state of a paragraph, whichever operation asks. */
export function maskedText(paragraph: Paragraph, beforeCorrection?: Prose): Prose {
  return remembered(known, paragraph, () => proseOf(paragraph, beforeCorrection));
}

/** The one mechanism that keeps every rule out of what is not prose. Digits show through, but are locked too. */
export function proseOf({ text, runs }: Pick<Paragraph, "text" | "runs">, beforeCorrection?: Prose): Prose {
  if (isInAnotherScript(text)) return { text: OPAQUE };
  const shielded = runs.filter((run) => !isEditable(run));
  const prose: Prose = { text };
  // A quotation mark or brace in a code style must not pair with one in the prose.
  hide(prose, shielded, (run) => standInFor(run, text));
  const spans = beforeCorrection?.isPlain ? [] : notProseSpans(prose.text);
  prose.isPlain = spans.length === 0;
  hide(prose, spans, ({ start, end }) => prose.text.slice(start, end).replace(/[^\uFFFC\uE000]/g, OPAQUE));
  prose.text = prose.text.replace(SIGN_IN_NUMBER, (signs) => NUMBER_SIGN.repeat(signs.length));
  return prose;
}

/** Russian, Hebrew and Chinese have conventions of their own. A Greek letter or two does not count. */
function isInAnotherScript(text: string): boolean {
  const foreign = text.match(/[\u0370-\u1DFF\u3040-\uD7AF]+/g)?.join("").length ?? 0;
  return foreign > 2 && foreign > text.replace(/\P{sc=Latin}+/gu, "").length;
}

function standInFor({ start, end, object }: Run, text: string): string {
  if (object === "note") return NOTE_MARK;
  if (object) return object === "hidden" || object === "shape" || object === "other" ? INERT : OPAQUE;
  return text
    .slice(start, end)
    .replace(SIGN_IN_NUMBER, (signs) => NUMBER_SIGN.repeat(signs.length))
    .replace(/[^\d\u066B]/g, (character) => (character.trim() ? OPAQUE : INERT));
}

function hide<Hidden extends Span>(prose: Prose, spans: Hidden[], standIn: (span: Hidden) => string): void {
  if (spans.length === 0) return;
  const locked = (prose.locked ??= new Uint8Array(prose.text.length));
  let text = "";
  let offset = 0;
  for (const span of spans) {
    text += prose.text.slice(offset, span.start) + standIn(span).padEnd(span.end - span.start, INERT);
    locked.fill(1, span.start, (offset = span.end));
  }
  prose.text = text + prose.text.slice(offset);
}
