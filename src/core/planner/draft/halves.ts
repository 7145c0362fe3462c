import { firstIndexWhere, runsIn, seamsIn } from "../../document/paragraph";
import { PARAGRAPH_MARK } from "../../edits";
import type { Held, Paragraph, Span } from "../../snapshot";

/** The text of a draft between two paragraph marks, which is all of it unless the draft is split. */
export interface Half extends Span {
  /** The draft as it stands, with the original paragraph's id. The span is in its text. */
  draft: Paragraph;
  /** Where the line starts in the paragraph that operations see. */
  offset: number;
}

/** What a half has even if it is empty, because it comes from the paragraph's formatting. */
const FORMATTING: Held[] = ["list", "border"];

export function isWhole({ draft, start, end }: Half): boolean {
  return start === 0 && end === draft.text.length;
}

/** The lines of each paragraph that the drafts make. `isJoined` says whether a draft's own mark is removed. */
export function groupHalves(drafts: readonly Paragraph[], isJoined: (id: number) => boolean): Half[][] {
  const groups: Half[][] = [];
  /** The length so far of a paragraph that takes in the next line. */
  let open: number | undefined;
  for (const draft of drafts) {
    let start = 0;
    let length = 0;
    while (start <= draft.text.length) {
      const mark = draft.text.indexOf(PARAGRAPH_MARK, start);
      const line = { draft, start, end: mark < 0 ? draft.text.length : mark, offset: open ?? 0 };
      if (open === undefined) groups.push([line]);
      else groups.at(-1)!.push(line);
      open = undefined;
      length = line.offset + line.end - start;
      start = line.end + 1;
    }
    // A mark that is a tracked deletion joins too. An empty paragraph with one stays apart: it is out of scope.
    const isDeleted = draft.markDeleted && length > 0 && draft.precedes === "paragraph";
    if (isDeleted || isJoined(draft.id)) open = length;
  }
  return groups;
}

/** The paragraph that a new reading would give for the lines. */
export function paragraphOf(lines: readonly Half[], id: number): Paragraph {
  const parts = lines.map((line) => (isWhole(line) ? line.draft : half(line)));
  const [first, last] = [parts[0]!, parts.at(-1)!];
  if (parts.length === 1) return { ...first, id };

  const model = parts.find(({ text }) => text !== "") ?? last;
  const joined: Paragraph = {
    ...model,
    id,
    text: "",
    runs: [],
    seams: [],
    holds: [...new Set(parts.flatMap(({ holds }) => holds))],
    follows: first.follows,
    page: first.page,
    precedes: last.precedes,
    markHolds: last.markHolds,
    markDeleted: last.markDeleted,
    markInserted: last.markInserted,
    layout: withSectionBreakOf(last, model.layout),
  };
  const pageStarts: number[] = [];
  for (const { text, runs, seams, page = 0, pageStarts: starts = [] } of parts) {
    const shift = joined.text.length;
    joined.text += text;
    for (const run of runs) joined.runs.push({ ...run, start: run.start + shift, end: run.end + shift });
    for (const seam of seams) joined.seams.push({ ...seam, offset: seam.offset + shift });
    while ((first.page ?? 0) + pageStarts.length < page) pageStarts.push(shift);
    for (const start of starts) pageStarts.push(start + shift);
  }
  joined.pageStarts = pageStarts.length > 0 ? pageStarts : undefined;
  return joined;
}

function withSectionBreakOf(last: Paragraph | undefined, layout: Paragraph["layout"]): Paragraph["layout"] {
  const sectionBreak = last?.layout?.sectionBreak;
  return layout && layout.sectionBreak !== sectionBreak ? { ...layout, sectionBreak } : layout;
}

function half({ draft, start, end }: Half): Paragraph {
  const text = draft.text.slice(start, end);
  const seams = seamsIn(draft, { start: start - 1, end: end + 1 });
  const isLast = end === draft.text.length;
  const isBare = text.trim() === "" && seams.length === 0 && !isLast;
  const starts = draft.pageStarts ?? [];
  const pagesBefore = firstIndexWhere(starts, (offset) => offset >= start);
  return {
    ...draft,
    text,
    runs: runsIn(draft, { start, end }).map((run) => ({
      ...run,
      start: Math.max(run.start, start) - start,
      end: Math.min(run.end, end) - start,
    })),
    seams: seams.map((seam) => ({ ...seam, offset: seam.offset - start })),
    holds: isBare ? draft.holds.filter((held) => FORMATTING.includes(held)) : draft.holds,
    follows: start === 0 ? draft.follows : "paragraph",
    ...(!isLast && { precedes: "paragraph", markHolds: undefined, markDeleted: false, markInserted: false }),
    layout: withSectionBreakOf(isLast ? draft : undefined, draft.layout),
    page: draft.page === undefined ? undefined : draft.page + pagesBefore,
    pageStarts: draft.pageStarts?.slice(pagesBefore).flatMap((offset) => (offset <= end ? offset - start : [])),
  };
}
