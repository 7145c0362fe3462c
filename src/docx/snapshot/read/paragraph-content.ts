import { type Held, OBJECT, type Run, type Seam } from "../../../core/snapshot";
import type { StyleFacts } from "../../model/styles";
import type { XmlElement } from "../../xml/element";
import type { RunFormatting } from "./run-formatting";
import type { ParagraphSource } from "./source";
import type { StoryState, Surroundings } from "./story-state";

/** A paragraph's text, runs and seams as they are collected. */
export class ParagraphContent {
  text = "";
  readonly runs: Run[] = [];
  readonly seams: Seam[] = [];
  readonly holds: Held[] = [];
  readonly source: ParagraphSource;
  /** The XML run that the last of `runs` came from, while more text may join it. */
  private openRun: XmlElement | undefined;

  constructor(
    element: XmlElement,
    readonly style: StyleFacts,
    private readonly hasTabLeader: boolean | undefined,
    private readonly story: StoryState,
  ) {
    this.source = { element, atoms: [], pageBreaks: [] };
  }

  hold(held: Held): void {
    if (!this.holds.includes(held)) this.holds.push(held);
  }

  addSeam(kind: Seam["kind"], held: Held, text?: string): void {
    const last = this.seams.at(-1);
    const offset = this.text.length;
    this.hold(held);
    if (kind === "deletion" && last?.kind === kind && last.offset === offset) last.text += text ?? "";
    else this.seams.push({ offset, kind, text });
  }

  addText(
    text: string,
    node: XmlElement,
    formatting: RunFormatting,
    around: Surroundings,
    object?: Pick<Run, "object" | "objectText">,
  ): void {
    if (around.deleted) return this.addSeam("deletion", "revision", text);
    if (formatting.hidden && !object) {
      return this.addText(OBJECT, node, formatting, around, { object: "hidden", objectText: text });
    }
    const results = this.story.results.size > 0 ? [...this.story.results.values()] : undefined;
    const link = around.link ?? results?.findLast((result) => result.link)?.link;
    const isGenerated = results?.some((result) => !result.link);
    const start = this.text.length;
    const end = start + text.length;
    this.text += text;
    this.story.shownLength += text.length;
    this.source.atoms.push({ node, start, end, linkMarkup: link?.markup });
    // A line to sign on is often an underlined tab or spaces, or a tab with a leader.
    const { underlined } = formatting;
    const drawsLine = text === "\t" ? underlined || this.hasTabLeader : underlined && /^\s{3,}$/.test(text);
    if (drawsLine) this.hold("border");
    if (node.parent === this.openRun && !object && !drawsLine && this.seams.at(-1)?.offset !== start) {
      this.runs.at(-1)!.end = end;
      return;
    }
    const run: Run = {
      start,
      end,
      format: formatting.format,
      object: object?.object,
      objectText: object?.objectText,
      link: link?.link,
      comments: this.story.comments,
      protectedAs: around.locked || around.grouped ? "locked" : isGenerated ? "field" : undefined,
      unfilled: around.unfilled,
      fillName: around.fillName,
      verbatim: formatting.verbatim || drawsLine || undefined,
      underlined: underlined || undefined,
      monospaced: formatting.monospaced || undefined,
      inserted: around.inserted,
      plainOnly: around.plainOnly,
    };
    this.runs.push(run);
    this.openRun = object || drawsLine ? undefined : node.parent;
    if (formatting.monospaced) this.story.monospacedRuns.push(run);
  }
}
