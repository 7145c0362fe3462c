import { InputError } from "../../core/errors";
import type { Steps } from "../../core/progress";
import { counted } from "../../core/report/report";
import type { EditableDocument } from "../../docx/edit/editable-document";
import { resultOf, writeResult } from "../../docx/edit/field-results";
import { appendToCode, fieldRuns, makeComplex, markStale } from "../../docx/edit/fields";
import { fragmentOf } from "../../docx/edit/fragment";
import { prepend } from "../../docx/edit/paragraphs";
import { NEW_PARAGRAPH } from "../../docx/edit/replace-range";
import { pairMarks } from "../../docx/model/marks";
import { textIn } from "../../docx/model/plain-text";
import { obstacleIn, rangeInside } from "../../docx/model/range";
import { textRun } from "../../docx/model/run-content";
import { textWidthOf } from "../../docx/model/sections";
import { element, type XmlElement } from "../../docx/xml/element";
import { DependentFields } from "../../fields/document/dependent-fields";
import { type DocumentField, scanFields } from "../../fields/document/scan-fields";
import { openUntracked, type ToolOptions } from "../../fields/document/tool";
import { findSwitch, instructionOf, literalOf } from "../../fields/instruction";
import { escapeArgument } from "../../fields/notation";
import { textOf } from "../../fields/pieces";
import { type Caption, captionsOf, DEFAULT_LABEL, isSameLabel, paragraphAt, tableLetter } from "./captions";
import { type FigureChange, insertParagraphs, restartLetters } from "./insertion";

export interface TableOfFiguresOptions extends ToolOptions {
  /** The paragraph that a new table follows: its id, or the words that it starts with. By default the last. */
  after?: number | string;
  label?: string;
}

export const PAGES_ARE_ESTIMATES =
  "Its page numbers are estimates until Word updates it, which Word offers to do on opening.";
const STYLE = "table of figures";
/** In twentieths of a point, for a file that gives no margins. */
const USUAL_TEXT_WIDTH = 9000;

/** One table that lists main and point figures. If the document has a table for the label, that one is extended. */
export function* makeTableOfFigures(bytes: Uint8Array, options: TableOfFiguresOptions = {}): Steps<FigureChange> {
  const { document, notes } = yield* openUntracked(bytes, options);
  const { snapshot } = document;
  const scanned = yield* scanFields(document);
  const wanted = options.label ?? DEFAULT_LABEL;
  const captions = captionsOf(document, scanned.fields).filter(({ label }) => isSameLabel(label, wanted));
  const label = captions[0]?.label;
  if (!label)
    throw new InputError(`The document has no "${wanted}" captions. Add them with References > Insert Caption.`);
  const existing = scanned.fields.find(
    ({ type, field }) =>
      type === "TOC" && isSameLabel(literalOf(findSwitch(instructionOf(field), "c")?.argument) ?? "", label),
  );
  const at = existing ? 0 : paragraphAt(document, options.after ?? snapshot.stories[0]!.paragraphs.end - 1);

  const dependent = new DependentFields(document, scanned);
  const address = existing && dependent.addressOf(existing);
  const restarts = restartLetters(document, captions);
  const { refreshed } = yield* dependent.refresh([], []);
  const updates: FigureChange["updates"] = refreshed
    .flatMap(({ field }) => dependent.addressOf(field) ?? [])
    .map((each) => ({ address: each }));
  const entries = captions.map((caption) => entryFor(document, caption));
  const done = { notes: [PAGES_ARE_ESTIMATES, ...notes], snapshot, restarts };
  const listed = counted(captions.length, "figure");
  if (existing) {
    const code = extend(document, existing, label, entries);
    return {
      ...done,
      summary: `The table of figures now lists ${listed}.`,
      bytes: document.save(),
      updates: [...updates, { address: address!, code }],
    };
  }
  const paragraphs = newTable(document, label, entries);
  const fragment = fragmentOf(
    document,
    paragraphs.map((paragraph) => paragraph.clone()),
  );
  markStale(pairMarks(paragraphs).fields[0]!);
  const insertion = { at, replaces: insertParagraphs(document, at, paragraphs), fragment, isCentred: false };
  return { ...done, summary: `Inserted a table of ${listed}.`, bytes: document.save(), insertion, updates };
}

function entryFor({ snapshot }: EditableDocument, { id, paragraph }: Caption): string {
  let shown = snapshot.paragraphs[id]!;
  for (let anchor; (anchor = snapshot.stories[shown.story]!.anchor) !== undefined;)
    shown = snapshot.paragraphs[anchor]!;
  return `${textIn(rangeInside(paragraph)).replace(/\s+/g, " ").trim()}\t${shown.page ?? ""}`;
}

/** As in Word's own tables, the field ends in a paragraph after the last entry. */
function newTable(document: EditableDocument, label: string, entries: readonly string[]): XmlElement[] {
  const style = document.snapshot.styles.find(({ name }) => name.toLowerCase() === STYLE);
  const tab = { "w:val": "right", "w:leader": "dot", "w:pos": String(textWidth(document)) };
  const paragraphs = entries.map((entry) => {
    const properties = [
      style && element("w:pStyle", { "w:val": style.id }),
      element("w:tabs", {}, [element("w:tab", tab)]),
    ];
    return element("w:p", {}, [element("w:pPr", {}, properties), textRun(entry)]);
  });
  const [begin, code, separate, , end] = fieldRuns(
    [` TOC \\h \\z \\f ${tableLetter(label)} \\c "${escapeArgument(label)}" `],
    "",
  );
  prepend(paragraphs[0]!, begin!, code!, separate!);
  return [...paragraphs, element("w:p", {}, [end])];
}

function textWidth(document: EditableDocument): number {
  const section = document.rootOf(document.snapshot.stories[0]!).child("w:sectPr");
  return Math.round(textWidthOf(section) ?? USUAL_TEXT_WIDTH);
}

/** Returns the field's new code, if it needed one. */
function extend(
  document: EditableDocument,
  table: DocumentField,
  label: string,
  entries: readonly string[],
): string | undefined {
  const { source, field } = table;
  const letter = tableLetter(label);
  const own = findSwitch(instructionOf(field), "f");
  if (own && literalOf(own.argument)?.toUpperCase() !== letter) {
    throw new InputError(
      `The table of figures already collects other entries (${table.code}). Remove its \\f switch first.`,
    );
  }
  document.touch(source.begin);
  makeComplex(source);
  const addition = ` \\f ${letter} `;
  if (!own) appendToCode(source, addition, document.annotations);
  markStale(source);

  // Entries that are all there have links and page numbers from Word, which are better than ours.
  const titles = (lines: readonly string[]): string =>
    lines
      .map((line) => line.split("\t").slice(0, -1).join(" ").replace(/\s+/g, " ").trim())
      .filter(Boolean)
      .join("\r");
  if (titles(textOf(field.result).split("\r")) !== titles(entries) && !obstacleIn(resultOf(document, source))) {
    writeResult(document, source, entries.flatMap((entry) => [NEW_PARAGRAPH, textRun(entry)] as const).slice(1));
  }
  return own ? undefined : textOf(field.code).trimEnd() + addition;
}
