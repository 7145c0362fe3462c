import { InputError } from "../../../core/errors";
import { headingRule, type LevelOf } from "../../../features/writing/headings";
import { readOoxml } from "../../../features/writing/move/ooxml-reading";
import type { Direction, RouteParagraph } from "../../../features/writing/move/route";
import { can } from "../../capabilities";
import { comparable } from "../../locate/word-text";
import { writeTraced } from "../../patch/traced";

/** A paragraph in Word, with what was loaded of it. */
export interface Line extends RouteParagraph {
  proxy: Word.Paragraph;
  text: string;
}

export interface Selected {
  /** The whole paragraphs that the selection touches. */
  lines: Line[];
  first: Line;
  last: Line;
}

const FACTS = "text,style,styleBuiltIn,outlineLevel,tableNestingLevel,isListItem";
const FIRST_STRIDE = 48;
const LONGEST_STRIDE = 512;

/** Reads paragraphs outward from a known one. Word has no paragraph index, and loading them all costs seconds. */
export class LineReader {
  /** Loaded by the first sync, if the reader was given scene styles and this Word can list styles. */
  readonly styles?: Word.StyleCollection;
  private rule?: LevelOf;

  /** With `sceneStyles`, it also asks which styles derive from headings. */
  constructor(
    readonly context: Word.RequestContext,
    private readonly sceneStyles?: readonly string[],
  ) {
    if (sceneStyles && can("createStyles"))
      this.styles = context.document.getStyles().load("items/nameLocal,items/baseStyle");
  }

  /** The line is there after the next sync. */
  ask(proxy: Word.Paragraph): () => Line {
    proxy.load(FACTS);
    const control = proxy.parentContentControlOrNullObject.load("id");
    return () => this.lineOf(proxy, control.isNullObject ? undefined : control.id);
  }

  /** Syncs once. With `inMainText`, it refuses a selection in a note, header or text box. */
  async selected(inMainText: boolean): Promise<Selected> {
    const selection = this.context.document.getSelection();
    const body = selection.parentBody.load("type");
    const paragraphs = selection.paragraphs.load(
      "items/text,items/style,items/styleBuiltIn,items/outlineLevel,items/tableNestingLevel,items/isListItem",
    );
    const [first, last] = [paragraphs.getFirst(), paragraphs.getLast()];
    const ends = [this.ask(first), this.ask(last)];
    const lastIs = last.getRange("Whole").compareLocationWith(selection);
    await this.context.sync();
    if (inMainText && !["MainDoc", "Section", "TableCell"].includes(body.type)) {
      throw new InputError("Put the cursor in the main text first.");
    }
    const lines = paragraphs.items.map((proxy) => this.lineOf(proxy));
    lines[0] = ends[0]!();
    // A selection that takes in a paragraph mark ends at the very start of the next paragraph.
    if (lines.length > 1 && lastIs.value === "AdjacentAfter") lines.pop();
    else if (lines.length > 1) lines[lines.length - 1] = ends[1]!();
    return { lines, first: lines[0], last: lines.at(-1)! };
  }

  /** The paragraphs beyond `from`, nearest first, until there are enough or the text ends. */
  async walk(
    from: Line,
    direction: Direction,
    isEnough: (lines: Line[]) => boolean,
    { stride = FIRST_STRIDE, withDeletions = false } = {},
  ): Promise<Line[]> {
    const lines: Line[] = [];
    for (let size = Math.min(stride, LONGEST_STRIDE); ; size = Math.min(size * 4, LONGEST_STRIDE)) {
      const further = await this.stride(lines.at(-1) ?? from, direction, size);
      if (withDeletions && further.length > 0)
        await this.noteDeletions(direction === "up" ? further.toReversed() : further);
      lines.push(...further);
      if (further.length < size || isEnough(lines)) return lines;
    }
  }

  /** Stepping past the text's edge fails the whole batch; its traces then say how many steps there are. */
  private async stride(from: Line, direction: Direction, size: number): Promise<Line[]> {
    const asked: (() => Line)[] = [];
    let { proxy } = from;
    const step = (): void => {
      proxy = direction === "up" ? proxy.getPrevious() : proxy.getNext();
      asked.push(this.ask(proxy));
    };
    const { done, error } = await writeTraced(this.context, Array<() => void>(size).fill(step));
    if (error === undefined) return asked.map((line) => line());

    // Any other failure must not pass for the end of the text.
    const failure = new InputError(`Word would not give the paragraphs nearby: ${error}`);
    if (done === undefined) throw failure;
    [proxy, asked.length] = [from.proxy, 0];
    for (let count = 0; count < done; count++) step();
    const beyond = neighbourOf(proxy, direction).load("text");
    await this.context.sync();
    if (!beyond.isNullObject) throw failure;
    return asked.map((line) => line());
  }

  private async noteDeletions(lines: Line[]): Promise<void> {
    const xml = wholeOf(lines[0]!.proxy, lines.at(-1)!.proxy).getOoxml();
    await this.context.sync();
    const outsideTables = readOoxml(xml.value).paragraphs.filter(({ cell }) => !cell);
    const own = lines.filter(({ proxy }) => proxy.tableNestingLevel === 0);
    own.forEach((line, index) => (line.joinsNext = outsideTables[index]?.markDeleted));
  }

  private lineOf(proxy: Word.Paragraph, control?: number): Line {
    const styles = this.rule ? [] : (this.styles?.items ?? []);
    this.rule ??= headingRule(
      styles.map(({ nameLocal, baseStyle }) => ({ name: nameLocal, basedOn: baseStyle })),
      this.sceneStyles ?? [],
    );
    const { style, styleBuiltIn, outlineLevel } = proxy;
    const isInTable = proxy.tableNestingLevel > 0;
    const isContents = /^Toc/.test(styleBuiltIn);
    const builtInLevel = Number(/^Heading(\d)$/.exec(styleBuiltIn)?.[1]);
    const text = comparable(proxy.text);
    return {
      proxy,
      text,
      isBlank: text.trim() === "",
      level: isContents ? undefined : this.rule({ style, outlineLevel: builtInLevel || outlineLevel, isInTable }),
      container:
        control !== undefined ? `control ${control}` : isInTable ? "table" : isContents ? "contents" : undefined,
    };
  }
}

export function neighbourOf(paragraph: Word.Paragraph, direction: Direction): Word.Paragraph {
  return direction === "up" ? paragraph.getPreviousOrNullObject() : paragraph.getNextOrNullObject();
}

/** From the start of one paragraph to the end of another, its mark included. */
export function wholeOf(first: Word.Paragraph, last: Word.Paragraph): Word.Range {
  return first === last ? first.getRange("Whole") : first.getRange("Whole").expandTo(last.getRange("Whole"));
}
