import type { Cell, DataTable } from "../../data/tables/cell";
import { isLocked } from "../../docx/model/marks";
import { evaluateStories, type EvaluationHooks, type Problem } from "../../fields/document/evaluation";
import { formNamesOf } from "../../fields/document/form-filling";
import { markupOf, type ParagraphMark, type Region, type ScannedField } from "../../fields/document/markup";
import { storedValues } from "../../fields/document/properties";
import type { FieldEnvironment, Treatment } from "../../fields/environment";
import { evaluateContent } from "../../fields/evaluate";
import { wallClock } from "../../fields/format";
import { findSwitch, instructionOf, literalOf } from "../../fields/instruction";
import type { Embedded, Field, Piece } from "../../fields/pieces";
import { PROPERTY_OF_TYPE } from "../../fields/types/information";
import type { Answers } from "./answers";
import { databaseOf } from "./database";
import { evaluateWithForm } from "./forms";
import { LiveResults } from "./live/live-results";
import type { MergeOptions } from "./options";
import type { WrittenCopy } from "./output/output-document";
import { PackageBase } from "./output/package-base";
import { drawingOf, type Picture, PictureFinder, rivalFinder } from "./pictures";
import { type Binding, RecordCursor } from "./record-cursor";
import { type Group, outlineRegions, type RegionOutline, Repeater } from "./repeats";
import { RowRules } from "./row-rules";
import { withFixedBlocksWritten } from "./serialize/fixed-blocks";
import { linkPropertiesOf } from "./serialize/links";
import { StoryWriter, type WriteOptions } from "./serialize/story-writer";
import type { CompiledTemplate } from "./template/compile";
import { asUsedLabel } from "./template/labels";
import type { Template } from "./template/template";

/** One copy of the template with its fields evaluated. */
export interface EvaluatedCopy {
  /** The body, then the headers and footers. */
  stories: Piece[][];
  problems: Problem[];
  pictures: Picture[];
  cursor: RecordCursor;
  /** What SET and ASK have stored, which the next copy starts with, as in Word. */
  variables: Map<string, Piece[]>;
}

export interface CopyRequest {
  newCursor(): RecordCursor;
  variables: ReadonlyMap<string, Piece[]>;
  group?: Group;
  /** Takes the paths that picture fields ask for, and no picture is looked for. */
  picturePaths?: string[];
}

/** Evaluates and writes copies of a compiled template under one set of options. */
export class Renderer {
  readonly base: PackageBase;
  private readonly stories: Piece[][];
  private readonly evaluateStory: typeof evaluateContent;
  private readonly writeOptions: WriteOptions;
  private readonly liveResults: LiveResults;
  private readonly rowRules: RowRules;
  private readonly regions: ReadonlyMap<Region, RegionOutline>;
  private readonly pictureFinder: PictureFinder;
  private rivalsOf: ((path: string) => string[]) | undefined;
  private readonly fixedEnvironment: Omit<FieldEnvironment, "variables" | "sequences">;
  private readonly headingLevel: ((mark: ParagraphMark) => number | undefined) | undefined;

  constructor(
    private readonly template: Template,
    private readonly compiled: CompiledTemplate,
    options: MergeOptions,
    answers: Answers,
    private readonly table: DataTable,
  ) {
    const { docx, styles, settings, body, headersAndFooters } = compiled;
    const { survey } = template;
    this.base = new PackageBase(compiled);
    this.writeOptions = {
      dropBlankLines: !options.keepBlankLines && !settings.keepsBlankLines,
      linkProperties: options.linkAddresses ? linkPropertiesOf(styles) : undefined,
      fitWith: options.fitLabels ? styles : undefined,
    };
    this.headingLevel = survey.types.has("SEQ") ? (mark) => styles.headingLevel(mark.node) : undefined;
    const stories = [body, ...headersAndFooters.map(({ story }) => story)];
    const writer = new StoryWriter(this.writeOptions);
    this.liveResults = new LiveResults(stories, styles);
    const hasForm = survey.formNames.length > 0;
    this.evaluateStory = hasForm ? evaluateWithForm : evaluateContent;
    const matters = (piece: Piece): boolean => {
      const mark = markupOf(piece);
      if ((hasForm && formNamesOf(piece).length > 0) || this.liveResults.mayQuote(piece)) return true;
      // What a bookmark covers must stay open to the fields that quote it.
      return mark?.role === "mark" && (survey.bookmarks.size > 0 || this.headingLevel?.(mark) !== undefined);
    };
    this.stories = stories.map((story) => withFixedBlocksWritten(story, writer, matters));
    this.rowRules = new RowRules(stories, options);
    this.regions = outlineRegions(survey.regions.length > 0 ? stories : []);
    this.pictureFinder = new PictureFinder(options.pictures);
    const stored = storedValues(docx, options.locale);
    const fileName = (name: string): Cell | undefined =>
      /^filename$/i.test(name) ? { text: template.name } : undefined;
    const now = wallClock(options.now ?? new Date());
    this.fixedEnvironment = {
      locale: options.locale,
      now,
      database: databaseOf(table, compiled, options.locale, now),
      answer: (prompt) => answers.to(prompt),
      // A name that SET or ASK has not reached yet.
      bookmark: (name) =>
        survey.variables.has(name.toLowerCase())
          ? [{ kind: "text", text: answers.forBookmark(name) ?? "" }]
          : undefined,
      builtInProperty: (name) => fileName(name) ?? stored.builtInProperty(name),
      property: (name) => fileName(name) ?? stored.property(name),
      documentVariable: stored.documentVariable,
      treatment: (field) => this.treatmentOf(field),
    };
  }

  evaluate({ newCursor, variables: inherited, group, picturePaths }: CopyRequest): EvaluatedCopy {
    let state!: Pick<EvaluatedCopy, "cursor" | "variables" | "pictures">;
    let repeater!: Repeater;
    let isUndecided = false;
    const onUndecided = (): void => void (isUndecided = true);
    const picture = (path: string, field: Field, box?: [number, number]): Embedded | string => {
      if (picturePaths?.push(path)) return "";
      const rivalsOf = (own: string): string[] =>
        (this.rivalsOf ??= rivalFinder(this.picturePathsOfAll(state.cursor.binding)))(own);
      const found = this.pictureFinder.find(path, rivalsOf);
      return typeof found === "string"
        ? found
        : drawingOf(found, state.pictures.push(found) - 1, field, this.compiled, box);
    };
    const hooks: EvaluationHooks = {
      bookmarks: this.template.survey.bookmarks,
      headingLevel: this.headingLevel,
      environment: () => {
        state = { cursor: newCursor(), variables: new Map(inherited), pictures: [] };
        repeater = new Repeater(state.cursor, this.regions, group);
        return { records: state.cursor, variables: state.variables, picture, onUndecided, ...this.fixedEnvironment };
      },
      // Headers and footers show the document's first record.
      startStory: (index) => index > 0 && (state.cursor.offset = 0),
      evaluateStory: (story, environment) => {
        const merged = this.evaluateStory(story, environment);
        return state.cursor.offset < 0 ? asUsedLabel(story, merged) : merged;
      },
      dropsRow: (template, merged) => state.cursor.offset >= 0 && this.rowRules.drops(template, merged),
      repeatRegion: (region, evaluate) => repeater.region(region, evaluate),
      repeatRow: group && ((row, evaluate) => repeater.row(row, evaluate)),
    };
    const { stories: merged, problems } = evaluateStories(this.stories, hooks);
    const { locale, now } = this.fixedEnvironment;
    const stories = this.liveResults.storeIn(merged, { problems, isUndecided, locale, now });
    return { stories, problems, cursor: state.cursor, variables: state.variables, pictures: state.pictures };
  }

  write({ stories: [body, ...headersAndFooters], pictures }: EvaluatedCopy): WrittenCopy {
    const writer = new StoryWriter(this.writeOptions);
    return {
      body: writer.body(body!),
      headersAndFooters: headersAndFooters.map((story) => writer.story(story)),
      notes: writer.notes,
      pictures,
    };
  }

  /** For each record in the data, chosen or not. */
  private picturePathsOfAll(binding: Binding): string[][] {
    const ofAll = { ...binding, table: this.table };
    return this.table.rows.map((_, index) => {
      const picturePaths: string[] = [];
      const newCursor = (): RecordCursor => new RecordCursor(ofAll, (offset) => [index + 1][offset], index);
      this.evaluate({ newCursor, variables: new Map(), picturePaths });
      return picturePaths;
    });
  }

  /** Fields become text, but for those that serve the finished document. */
  private treatmentOf(field: ScannedField): Treatment {
    const instruction = instructionOf(field);
    const { type } = instruction;
    const name = (): string => literalOf(instruction.arguments[0])?.toLowerCase() ?? "";
    if (Object.hasOwn(PROPERTY_OF_TYPE, type) || type === "DOCPROPERTY" || type === "DOCVARIABLE") return "leave";
    if (type === "DATE" || type === "TIME") return field.source && isLocked(field.source) ? "leave" : "text";
    if (type === "SEQ" && this.template.survey.listedSequences.has(name())) return "refresh";
    const isCrossReference =
      type === "REF" && findSwitch(instruction, "h") && !this.template.survey.variables.has(name());
    return isCrossReference ? "refresh" : "text";
  }
}
