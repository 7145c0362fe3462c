import { InputError } from "../../core/errors";
import type { Cell } from "../../data/tables/cell";
import { propertiesInControl } from "../../docx/edit/controls";
import { contentOfControl, controlOf, refusesTyping } from "../../docx/model/controls";
import { formFieldOf } from "../../docx/model/form-fields";
import { holdsFieldCharacter, obstacleIn } from "../../docx/model/range";
import { kindOf } from "../../docx/model/vocabulary";
import { element, type XmlElement } from "../../docx/xml/element";
import { serialize } from "../../docx/xml/serialize";
import { dataPiece, firstFormat, type Piece, pushAll } from "../pieces";
import { controlValue } from "./form-control-values";
import { formFieldValue, isWorkedOutByWord } from "./form-field-values";
import { numberedNamesOf } from "./form-places/numbered-names";
import { type Markup, markupOf, type ParagraphMark, type Row, type ScannedField } from "./markup";

// Gives a record's values to the content controls and form fields of a merged copy. The template's XML is not changed.

/** The namespaces of the document's own properties: its Title or Company is not the recipient's. */
const PROPERTIES = /core-properties|extended-properties|coverPageProps/;

interface Filler {
  valueOf(names: string[]): Cell | undefined;
  locale: string;
  report(name: string, problem: string): void;
}

/** A filled control's text, and what turns XML with its old settings into XML with the new. */
interface FilledControl {
  text: Piece;
  withSettings(xml: string): string;
}

/** A control around a whole cell has its settings in the row's XML. The cell's mark takes the change there. */
type CellMark = ParagraphMark & Partial<Pick<FilledControl, "withSettings">>;

const namesOfControls = new WeakMap<XmlElement, string[]>();

/** The names of the control or form field that the piece starts. Empty if it is none that a record can fill. */
export function formNamesOf(piece: Piece): string[] {
  const { source } = piece as ScannedField;
  const form = source && formFieldOf(source);
  if (form) return isWorkedOutByWord(form) ? [] : (numberedNamesOf(source.begin) ?? (form.name ? [form.name] : []));
  const control = controlAt(markupOf(piece));
  if (!control) return [];
  if (!namesOfControls.has(control)) namesOfControls.set(control, namesOfControl(control));
  return namesOfControls.get(control)!;
}

/**
 * Fills one level of an evaluated story; its cells, boxes and notes have had their turn.
 * A place stays as it is where `valueOf` gives nothing, or a value that it cannot take, which is reported.
 * A filled one no longer leads to its settings, so the story around a region does not fill the region's copies again.
 */
export function fillForm(
  story: readonly Piece[],
  valueOf: Filler["valueOf"],
  locale: string,
  report: Filler["report"],
): Piece[] {
  const filler = { valueOf, locale, report };
  const pieces: (Piece | Markup)[] = [];
  for (let at = 0; at < story.length; at++) {
    const piece = story[at]!;
    const markup = markupOf(piece);
    if (piece.kind === "field") {
      pushAll(pieces, withValue(piece, filler, (cell, name) => filledField(piece, cell, name, locale)) ?? [piece]);
      continue;
    }
    const filled =
      markup && withValue(markup, filler, (cell, name) => filledControl(controlAt(markup)!, cell, name, locale));
    if (markup?.role === "table") {
      pieces.push({ ...markup, parts: markup.parts.map((row) => (typeof row === "string" ? row : withControls(row))) });
    } else if (filled && markup.role === "mark") {
      return paragraphOf(story, filled.text, filled.withSettings);
    } else if (filled && markup.role === "container") {
      const shell = markup.shell.map((part) => (typeof part === "string" ? filled.withSettings(part) : part));
      pieces.push({ ...markup, shell, stories: [paragraphOf(markup.stories[0]!, filled.text)], node: undefined });
    } else if (filled && markup.role === "wrapper") {
      let end = at + 1;
      while (end < story.length && (story[end] as typeof markup).key !== markup.key) end++;
      // The control's end was in a branch that was not taken.
      if (end === story.length) continue;
      pieces.push({ ...markup, xml: filled.withSettings(markup.xml), node: undefined });
      pushAll(pieces, inPlaceOf(story.slice(at + 1, end), filled.text));
      at = end - 1;
    } else pieces.push(piece);
  }
  return pieces;
}

function controlAt(markup: Markup | undefined): XmlElement | undefined {
  if (markup?.role === "wrapper" || markup?.role === "container") {
    return markup.node && kindOf(markup.node) === "control" ? markup.node : undefined;
  }
  const cell = markup?.role === "mark" ? markup.node?.parent : undefined;
  if (!cell?.parent || kindOf(cell) !== "cell" || kindOf(cell.parent) !== "controlContent") return undefined;
  const isOnlyCell = cell.parent.elements("w:tc").length === 1;
  return isOnlyCell && cell.elements("w:p")[0] === (markup as ParagraphMark).node ? cell.parent.parent : undefined;
}

function namesOfControl(node: XmlElement): string[] {
  const { names: own, takesText, settings } = controlOf(node.child("w:sdtPr"));
  const names = numberedNamesOf(node) ?? own;
  if (names.length === 0 || !takesText) return [];
  if (PROPERTIES.test(settings.child("w:dataBinding")?.get("w:prefixMappings") ?? "")) return [];
  // The fields in a control say what it shows.
  const { leaves, enclosed } = contentOfControl(node);
  const holdsField = leaves.some(holdsFieldCharacter) || [...enclosed].some((each) => kindOf(each) === "simpleField");
  return holdsField ? [] : names;
}

function withValue<Filled>(
  piece: Piece,
  { valueOf, report }: Filler,
  fill: (cell: Cell, name: string) => Filled,
): Filled | undefined {
  const names = formNamesOf(piece);
  const cell = names.length > 0 ? valueOf(names) : undefined;
  try {
    return cell && fill(cell, names[0]!);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    report(names[0]!, error.message);
    return undefined;
  }
}

function filledControl(node: XmlElement, cell: Cell, name: string, locale: string): FilledControl {
  const obstacle = refusesTyping(node) ? "is locked" : obstacleIn(contentOfControl(node));
  if (obstacle) throw new InputError(`"${name}" ${obstacle}, so it was not filled.`);
  const original = node.child("w:sdtPr") ?? element("w:sdtPr");
  const settings = original.clone();
  const { shown, record } = controlValue(controlOf(settings), cell, { name, locale });
  const properties = propertiesInControl(node);
  record?.(properties);
  // On opening, Word would put the bound value back.
  for (const dropped of ["w:showingPlcHdr", "w:dataBinding", "w15:dataBinding"]) settings.child(dropped)?.remove();
  const format = { xml: properties.children.length > 0 ? serialize(properties) : "", properties };
  return {
    // Word shows its prompt in a control that holds nothing.
    text: dataPiece({ text: shown || " " }, format),
    withSettings: (xml) => xml.replace(serialize(original), () => serialize(settings)),
  };
}

function filledField(field: ScannedField, cell: Cell, name: string, locale: string): Piece[] {
  const begin = field.source!.begin.clone();
  const form = formFieldOf({ ...field.source!, begin })!;
  // A list cannot be emptied.
  if (form.list && cell.text.trim() === "") return [field];
  const { result, record } = formFieldValue(form, cell, { name, locale });
  record?.();
  const format = firstFormat(field.result) ?? field.format;
  const filled: ScannedField = {
    ...field,
    beginXml: serialize(begin),
    source: { ...field.source!, begin: begin.shell(), code: "" },
    code: field.code.filter((piece) => !startsRange(piece)),
    result: result === undefined ? field.result : inPlaceOf(field.result, dataPiece({ text: result }, format)),
  };
  // Its bookmark may start among its code, where a reference to it would not be seen.
  return [...field.code.filter(startsRange), filled];
}

/** The text, within the bookmarks and comments that the old content had. */
function inPlaceOf(old: readonly Piece[], text: Piece): Piece[] {
  const markers = old.filter((piece) => ["range", "note"].includes(markupOf(piece)?.role ?? ""));
  return [...markers.filter(startsRange), text, ...markers.filter((piece) => !startsRange(piece))];
}

function startsRange(piece: Piece): boolean {
  const markup = markupOf(piece);
  return markup?.role === "range" && markup.isStart;
}

/** One paragraph, formatted like the first of the old ones. */
function paragraphOf(old: readonly Piece[], text: Piece, withSettings?: CellMark["withSettings"]): Piece[] {
  const marks = old.map(markupOf).filter((markup) => markup?.role === "mark");
  const mark: CellMark[] = marks
    .slice(0, 1)
    .map((first) => ({ ...first, section: marks.at(-1)!.section, withSettings }));
  return [...inPlaceOf(old, text), ...mark];
}

function withControls(row: Row): Row {
  const parts = row.parts.map((part, index) => {
    const next = row.parts[index + 1];
    const mark = typeof next === "object" ? (next.story.at(-1) as CellMark | undefined) : undefined;
    return typeof part === "string" && mark?.withSettings ? mark.withSettings(part) : part;
  });
  return { ...row, parts };
}
