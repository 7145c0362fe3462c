import type { StyleSheet } from "../../../docx/model/styles";
import type { XmlElement } from "../../../docx/xml/element";
import type { Problem } from "../../../fields/document/evaluation";
import { markupOf, type ScannedField, withStories } from "../../../fields/document/markup";
import { effectivePieces } from "../../../fields/document/survey";
import type { FieldEnvironment } from "../../../fields/environment";
import { formatted, likelyResult, worksFromOtherFields } from "../../../fields/evaluate";
import { instructionOf } from "../../../fields/instruction";
import { type Field, firstFormat, type Piece, textOf, textPiece } from "../../../fields/pieces";
import { isLive } from "../../../fields/types";
import { Contents } from "./contents";
import { isFieldOf, type Paragraph, paragraphsIn, quotesStyledText, shownText, styleOf } from "./paragraphs";
import { characterStyleOf, passageForHeader, passageNear, passagesIn, styleQuotedBy } from "./style-reference";

// Some fields stay in a letter for Word to update. Until it does, and in any PDF or e-mail, they show the result that
// is stored with them. The template's is that of whichever record was being previewed, so each letter gets its own.

/** The fields that list what other fields mark, with those fields. */
const INDEXES = { INDEX: "XE", TOA: "TA" };

const isField = (piece: Piece): piece is Field => piece.kind === "field";
const sourceOf = (field: Field): unknown => (field as ScannedField).source;

/** A letter, and the place in it of the field that is being given a result. */
interface Place {
  paragraphs: readonly Paragraph[];
  /** The paragraph's index; undefined in a header, footer or note. */
  at: number | undefined;
  environment: FieldEnvironment;
}

/** Of evaluating a letter. */
interface Outcome extends Pick<FieldEnvironment, "locale" | "now"> {
  problems: Problem[];
  /** Whether an IF or the like was left without a result. */
  isUndecided: boolean;
}

export class LiveResults {
  /** By their fields' sources, which a letter's copies share. A table that has no headings to go by is not here. */
  private readonly contents = new Map<unknown, Contents>();
  /** The id of the style that each STYLEREF names, likewise. */
  private readonly quotedStyles: Map<unknown, string | undefined>;
  private readonly staleIndexes: string[];
  private readonly templateTexts = new Map<XmlElement | undefined, string>();
  private readonly paragraphsWithoutData = new Set<XmlElement | undefined>();

  /** `stories` are the template's, the body first. */
  constructor(
    stories: readonly Piece[][],
    private readonly styles: StyleSheet,
  ) {
    const pieces = stories.flatMap((story) => effectivePieces(story, true));
    const fields = pieces.filter(isField);
    for (const field of fields.filter((each) => isFieldOf("TOC", each))) {
      const contents = new Contents(field, styles);
      if (pieces.some((piece) => contents.mayList(piece))) this.contents.set(sourceOf(field), contents);
    }
    this.quotedStyles = new Map(
      fields.filter(quotesStyledText).map((each) => [sourceOf(each), styleQuotedBy(each, styles)]),
    );
    const marksData = (type: string): boolean =>
      fields.some((each) => isFieldOf(type, each) && each.code.some(isField));
    this.staleIndexes = Object.entries(INDEXES).flatMap(([index, mark]) => (marksData(mark) ? index : []));
    const staysField = (piece: Piece): boolean => isField(piece) && isLive(instructionOf(piece).type);
    if (this.contents.size + this.quotedStyles.size === 0) return;
    for (const { pieces: own, mark } of paragraphsIn(stories[0]!)) {
      this.templateTexts.set(mark.node, shownText(own));
      const showsData = (piece: Piece): boolean => isField(piece) && !staysField(piece) && !isFieldOf("SEQ", piece);
      if (!own.some(showsData)) this.paragraphsWithoutData.add(mark.node);
    }
  }

  /** Whether a piece of the template has to stay in view, for a field that may quote its paragraph. */
  mayQuote(piece: Piece): boolean {
    if (this.contents.size + this.quotedStyles.size === 0) return false;
    const markup = markupOf(piece);
    const style = markup?.role === "mark" ? styleOf(markup, this.styles) : characterStyleOf(piece);
    return (
      (style !== undefined && [...this.quotedStyles.values()].includes(style)) ||
      [...this.contents.values()].some((contents) => contents.mayList(piece))
    );
  }

  /** A letter's stories with the new results. A table of contents comes last, since a heading may hold the others. */
  storeIn(letter: Piece[][], { problems, isUndecided, locale, now }: Outcome): Piece[][] {
    let stories = letter;
    if (isUndecided || this.quotedStyles.size + this.staleIndexes.length > 0) {
      const paragraphs = paragraphsIn(stories[0]!, isUndecided);
      const indexes = new Map(paragraphs.flatMap(({ pieces }, at) => pieces.filter(isField).map((each) => [each, at])));
      const environment = { locale, now, variables: new Map(), sequences: new Map() };
      stories = withFields(stories, (field) =>
        this.updated(field, { paragraphs, environment, at: indexes.get(field) }, problems),
      );
    }
    if (this.contents.size === 0) return stories;
    const paragraphs = paragraphsIn(stories[0]!);
    return withFields(stories, (field) => this.withEntries(field, paragraphs, problems));
  }

  private updated(field: Field, place: Place, problems: Problem[], isInCode = false): Field {
    const { type } = instructionOf(field);
    const format = firstFormat(field.result) ?? field.format;
    if (this.quotedStyles.has(sourceOf(field))) {
      const text = this.styledText(field, place, problems);
      const result = formatted(field, [textPiece(text, format)], place.environment);
      return textOf(result) === textOf(field.result) ? field : { ...field, result };
    }
    if (this.staleIndexes.includes(type)) {
      problems.push({ field, problem: "Its entries come from the data, so it is empty until Word updates it (F9)." });
      return { ...field, result: [] };
    }
    if (isInCode && /^(PAGE|NUMPAGES|SECTIONPAGES)$/.test(type)) {
      const { page = 1 } = place.paragraphs.at(type === "PAGE" ? (place.at ?? 0) : -1) ?? {};
      // What Word stored counts the pages that text fills, too.
      const stored = textOf(field.result);
      return stored === "" || Number(stored) < page ? { ...field, result: [textPiece(`${page}`, format)] } : field;
    }
    if (field.result.some(isField)) {
      const [result] = withFields([field.result], (inner) => this.updated(inner, place, problems));
      return { ...field, result: result! };
    }
    if (!worksFromOtherFields(field) || field.result.length > 0) return field;
    const [code] = withFields([field.code], (nested) => this.updated(nested, place, problems, true));
    const kept = { ...field, code: code! };
    // A bookmark or a section can be in one place only, and the code has it.
    const result = likelyResult(kept, place.environment).flatMap((piece) => {
      const markup = markupOf(piece);
      return markup?.role === "range" ? [] : markup?.role === "mark" ? { ...markup, section: "" } : piece;
    });
    return { ...kept, result };
  }

  private styledText(field: Field, { paragraphs, at }: Place, problems: Problem[]): string {
    const style = this.quotedStyles.get(sourceOf(field));
    if (style === undefined) {
      problems.push({ field, problem: "The template has no such style, so its place was left empty." });
      return "";
    }
    const passages = passagesIn(paragraphs, style, this.styles);
    const passage =
      at === undefined ? passageForHeader(field, passages, paragraphs, this.templateTexts) : passageNear(at, passages);
    return passage?.text ?? "";
  }

  private withEntries(field: Field, paragraphs: readonly Paragraph[], problems: Problem[]): Field {
    const contents = this.contents.get(sourceOf(field));
    if (!contents) return field;
    const isFixed = ({ pieces, mark: { node } }: Paragraph): boolean =>
      this.paragraphsWithoutData.has(node) && this.templateTexts.get(node) === shownText(pieces);
    const headings = paragraphs.flatMap((paragraph) => contents.headingsIn(paragraph, () => isFixed(paragraph)));
    const problem = "Some of its entries have no page number until Word updates it (F9).";
    return { ...field, result: contents.resultFor(field, headings, () => problems.push({ field, problem })) };
  }
}

function withFields(stories: readonly Piece[][], change: (field: Field) => Field): Piece[][] {
  const inStory = (story: Piece[]): Piece[] =>
    story.map((piece) => (isField(piece) ? change(piece) : withStories(piece, inStory)));
  return stories.map(inStory);
}
