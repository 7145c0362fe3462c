import type { Excerpt } from "../../core/plan";
import { showInvisible } from "../../core/report/report";

/** A part of an excerpt, drawn in one way. */
export interface Segment {
  kind: "context" | "removed" | "added" | "marked";
  text: string;
}

type Part = [kind: Segment["kind"], text: string];

const LONGEST_CONTEXT = 29;
const LONGEST_CHANGE = 64;

/** By code point, so that no character is cut in two. */
const head = (text: string, length: number): string => [...text].slice(0, length).join("");
const tail = (text: string, length: number): string => [...text].slice(-length).join("");

function shortLead(lead: string, length: number): string {
  const kept = tail(lead, length);
  return kept === lead ? lead : `…${kept.replace(/^\S{0,10} (?=\S)/, "")}`;
}

function shortTrail(trail: string, length: number): string {
  const kept = head(trail, length);
  return kept === trail ? trail : `${kept.replace(/ \S{0,10}$/, "")}…`;
}

function shortChange(text: string): string {
  const half = LONGEST_CHANGE / 2;
  if (head(text, LONGEST_CHANGE) === text) return text;
  return `${head(text, half).replace(/ +\S{0,12}$/, "")}…${tail(text, half).replace(/^\S{0,12} +/, "")}`;
}

/** Every space shows, but for a single one between two words, and those within text that stays. */
function visible(text: string, kind: Segment["kind"]): string {
  if ((kind === "marked" || kind === "context") && text.trim() !== "") return showInvisible(text, true);
  return text
    .split(/([\p{L}\p{N}] )(?=[\p{L}\p{N}])/u)
    .map((part, index) => showInvisible(part, index % 2 === 1))
    .join("");
}

/** A hyphen that comes or goes is hard to see, so both spellings of the word are shown. */
function withWholeCompound(excerpt: Excerpt): Excerpt {
  const { lead, from, to, trail } = excerpt;
  if (!/^(- ?| -)$/.test(from + to)) return excerpt;
  const [before, after] = [/\p{L}+$/u.exec(lead)?.[0], /^\p{L}+/u.exec(trail)?.[0]];
  if (!before || !after) return excerpt;
  const [start, end] = [lead.slice(0, -before.length), trail.slice(after.length)];
  return { lead: start, from: before + from + after, to: before + to + after, trail: end };
}

/** Text that stays is shown once: that between tags which go, or a sign which gains a space. */
function changedParts(from: string, to: string): Part[] {
  if (from === to) return [["marked", from]];
  const hasWords = /[\p{L}\p{N}]/u.test(to);
  const [kind, whole, part] = hasWords ? (["removed", from, to] as const) : (["added", to, from] as const);
  const start = part.trim() === "" ? -1 : whole.indexOf(part);
  if (start < (hasWords ? 1 : 0)) return replacedParts(from, to);
  return [
    [kind, whole.slice(0, start)],
    [hasWords ? "marked" : "context", part],
    [kind, whole.slice(start + part.length)],
  ];
}

/** Where only the marks at both ends of some words change, as in a quotation, the words are shown once. */
function replacedParts(from: string, to: string): Part[] {
  const swap = (old = "", fresh = ""): Part[] => [
    ["removed", old],
    ["added", fresh],
  ];
  const [old, fresh] = [from, to].map((text) => /^(["'“‘„«]\s*)(.+?)(\s*["'”’“»])$/su.exec(text));
  if (!old || !fresh || old[2] !== fresh[2]) return swap(from, to);
  return [...swap(old[1], fresh[1]), ["context", old[2]!], ...swap(old[3], fresh[3])];
}

/** Before and after in their context, shortened, with Word's signs for what cannot be seen. */
export function segmentsOf(excerpt: Excerpt, context = LONGEST_CONTEXT): Segment[] {
  const { lead, from, to, trail } = withWholeCompound({
    ...excerpt,
    lead: shortLead(excerpt.lead, context),
    trail: shortTrail(excerpt.trail, context),
  });
  const segments: Segment[] = [
    { kind: "context", text: showInvisible(lead, true) },
    ...changedParts(from, to).map(([kind, text]) => ({ kind, text: visible(shortChange(text), kind) })),
    { kind: "context", text: showInvisible(trail, true) },
  ];
  return segments.filter(({ text }) => text !== "");
}

const INVISIBLE: [character: string, name: string][] = [
  [" ", "space"],
  ["\n", "paragraph mark"],
  ["\t", "tab"],
  ["\v", "line break"],
  ["\u00A0", "no-break space"],
  ["\f", "page break"],
  ["\u202F", "narrow no-break space"],
  ["\uFFFC", "picture or note mark"],
  ["\u2003", "other space"],
  ["\u00AD", "soft hyphen"],
  ["\u200B", "zero-width space"],
];

/** The signs that segments use, with their meanings. */
export const SIGNS = INVISIBLE.map(([character, name]) => [showInvisible(character), name] as const);
