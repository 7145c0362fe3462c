import { joinsNext, type ParagraphPatch, type Patch } from "../../core/edits";
import { whyNotJoinable } from "../../core/planner/joins";
import { type ParagraphAfter, paragraphsAfter } from "../../core/planner/patch";
import type { Snapshot } from "../../core/snapshot";
import type { DirectFormatting } from "../direct-formatting";
import { compareLines, formatsParagraph, PARAGRAPH_FORMAT, paragraphMark } from "../patch/joins";
import { splitsParagraph } from "../patch/refusals";
import type { LocatedJoin, Skip } from "./located";
import { type Asked, PENDING, type Questions } from "./questions";
import { EDITED, type LiveParagraph } from "./stories";

const NO_MARK = "Word does not show the paragraph mark where it should be.";
const UNLIKE =
  "The lines differ in formatting that add-ins cannot set, and Word may keep either. Fix a copy to join them.";
/** Word's text for a paragraph mark alone. */
const MARK_TEXT = /^[\r\n]?$/;

/** Checks the paragraphs that a patch joins, and reads what it takes to format them alike. */
export class JoinLocator {
  private readonly marks = new Map<LiveParagraph, Asked<Word.Range>>();
  private readonly formatsAsked = new Set<LiveParagraph>();

  constructor(
    private readonly planned: Snapshot,
    private readonly now: Snapshot,
    private readonly formatting: DirectFormatting,
    private readonly liveOf: (id: number) => LiveParagraph | string,
    private readonly questions: Questions,
    private readonly skip: Skip,
  ) {}

  locate(patch: Patch): LocatedJoin[] {
    if (!patch.paragraphs.some(({ edits }) => joinsNext(edits))) return [];
    const patches = new Map(patch.paragraphs.map((own) => [own.paragraph, own]));
    return paragraphsAfter(this.planned, patch).flatMap((joined) => {
      if (joined.sources.length < 2) return [];
      const edits = joined.sources.slice(0, -1).flatMap((id) => patches.get(id)!.edits);
      const changes = [...new Set(edits.flatMap(({ kind, change }) => (kind === "joinNext" ? change : [])))];
      const join = this.locateJoin(joined, patches);
      if (typeof join !== "string") return { ...join, changes };
      this.skip(changes, join);
      return [];
    });
  }

  /** Or why the lines cannot be joined. */
  private locateJoin(
    { sources, model: modelId }: ParagraphAfter,
    patches: ReadonlyMap<number, ParagraphPatch>,
  ): Omit<LocatedJoin, "changes"> | string {
    const lines = this.linesBetween(sources[0]!, sources.at(-1)!);
    if (typeof lines === "string") return lines;
    const lineOf = (id: number): LiveParagraph => lines[id - sources[0]!]!;
    const refusal = sources.slice(0, -1).map((id) => this.whyMarkStays(lineOf(id)));
    if (refusal.some(Boolean)) return refusal.find(Boolean)!;

    const editsOf = (id: number): LocatedJoin["modelEdits"] => patches.get(id)?.edits.filter(formatsParagraph) ?? [];
    const outline = (id: number): string =>
      JSON.stringify(editsOf(id).map(({ paragraph: _id, change: _change, sharedBy: _sharedBy, ...edit }) => edit));
    const model = lineOf(modelId);
    const unlike: LiveParagraph[] = [];
    for (const id of sources) {
      const likeness = compareLines(model.paragraph, lineOf(id).paragraph, this.formatting);
      if (likeness === "alike" && outline(id) === outline(modelId)) continue;
      // The half of a split line that is not joined must stay as it is.
      if (likeness === "unlike" || splitsParagraph(patches.get(id))) return UNLIKE;
      unlike.push(lineOf(id));
    }
    if (unlike.length > 0) for (const line of [model, ...unlike]) this.askForFormat(line);
    return { lines, model, modelEdits: editsOf(modelId), unlike };
  }

  /** Or why they are not all there, one after the other, as the plan saw them. */
  private linesBetween(first: number, last: number): LiveParagraph[] | string {
    const lines: LiveParagraph[] = [];
    for (let id = first; id <= last; id++) {
      const line = this.liveOf(id);
      if (typeof line === "string") return line;
      const previous = lines.at(-1)?.paragraph;
      if (previous && previous.id + 1 !== line.paragraph.id) return EDITED;
      lines.push(line);
    }
    return lines;
  }

  private whyMarkStays(line: LiveParagraph): string | undefined {
    const obstacle = whyNotJoinable(this.now, line.paragraph.id);
    if (obstacle) return `The lines cannot be joined: ${obstacle}.`;
    if (!this.marks.has(line)) {
      this.marks.set(
        line,
        this.questions.ask(() => paragraphMark(line.proxy).load("text,isEmpty")),
      );
    }
    const { answer } = this.marks.get(line)!;
    return answer === PENDING || (answer && !answer.isEmpty && MARK_TEXT.test(answer.text)) ? undefined : NO_MARK;
  }

  private askForFormat(line: LiveParagraph): void {
    if (!this.formatsAsked.has(line)) this.questions.ask(() => line.proxy.load(["style", ...PARAGRAPH_FORMAT]));
    this.formatsAsked.add(line);
  }
}
