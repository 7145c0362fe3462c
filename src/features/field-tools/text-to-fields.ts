import { InputError } from "../../core/errors";
import type { Steps } from "../../core/progress";
import { counted, placeLabel } from "../../core/report/report";
import { OBJECT, type Paragraph, type Place, type Snapshot } from "../../core/snapshot";
import type { EditableDocument } from "../../docx/edit/editable-document";
import { writeResult } from "../../docx/edit/field-results";
import { beginOf, expandSimpleField, fieldCharacter, fieldRuns, storeAsCode } from "../../docx/edit/fields";
import { type Fragment, fragmentBetween } from "../../docx/edit/fragment";
import { atomsIn, isolate, runOf, unitOf } from "../../docx/edit/isolate";
import { endParagraphsAt } from "../../docx/edit/replace-range";
import { withoutRevisions } from "../../docx/edit/revisions";
import { removeAndPrune } from "../../docx/edit/runs";
import { rangeBetween } from "../../docx/model/range";
import { runContent, textRun } from "../../docx/model/run-content";
import { kindOf } from "../../docx/model/vocabulary";
import { element, type XmlElement } from "../../docx/xml/element";
import { evaluateFields } from "../../fields/document/evaluate-fields";
import { refreshFields } from "../../fields/document/refresh";
import { type DocumentField, enclosingFields, scanFields } from "../../fields/document/scan-fields";
import { notesOn, openUntracked, type ToolOptions, type ToolResult } from "../../fields/document/tool";
import { findSwitch, instructionOf, literalOf } from "../../fields/instruction";
import { parseNotation, UnbalancedBraces } from "../../fields/notation";
import { type Field, textOf } from "../../fields/pieces";

/** Spaces inside the guillemets make a French quotation, not a merge field. */
const SIGN = /«(?!\s)[^«»{}→↵¶\uFFFC]+(?<!\s)»|[{}→↵¶]/g;

export class StrayBrace extends InputError {
  constructor(
    readonly snapshot: Snapshot,
    readonly place: Place,
  ) {
    const { message } = new UnbalancedBraces(snapshot.paragraphs[place.paragraph]!.text, place.start);
    super(`Nothing was changed. ${placeLabel(snapshot, place)}: ${message}`);
  }
}

export interface Conversion extends ToolResult {
  /** What the selection has become, if it is simple enough to be inserted by itself. */
  fragment?: Fragment;
}

/**
 * Turns braces and «names» into fields, keeping the text's formatting and the fields that are already among it.
 * Without a selection it works on the whole document, where → ↵ ¶ count only between braces.
 */
export function* textToFields(
  bytes: Uint8Array,
  options: ToolOptions & { selection?: Place[] } = {},
): Steps<Conversion> {
  const { document, notes } = yield* openUntracked(bytes, options);
  const { snapshot } = document;
  const { selection } = options;
  const places =
    selection ?? snapshot.paragraphs.map(({ id, text }) => ({ paragraph: id, start: 0, end: text.length }));
  refuseStrayBraces(snapshot, places);

  const converter = new Converter(document, selection !== undefined);
  for (const [done, place] of places.entries()) {
    converter.convert(place);
    yield { step: "Making fields", done, total: places.length };
  }
  const { begins, edges } = converter.finish();
  if (begins.size === 0) return { summary: "There are no braces or «names» to turn into fields.", notes: [] };

  const scanned = yield* scanFields(document);
  const evaluation = evaluateFields(document, scanned, new Date());
  const made = scanned.fields.filter((field) =>
    [field, ...enclosingFields(field)].some(({ source }) => begins.has(source.begin)),
  );
  const refreshed = yield* refreshFields(document, made, evaluation);
  for (const field of made) showAddress(document, field);
  if (made.some(({ parent, source }) => !parent && !source.separate)) {
    notes.push("A field that has no result yet shows nothing. Alt+F9 in Word shows the codes.");
  }
  if (!selection && converter.loneNames.size > 0) {
    notes.push(
      `These became merge fields, so check that none was a quotation: ${[...converter.loneNames].join(", ")}.`,
    );
  }
  const fragment = edges.length > 0 ? fragmentBetween(document, edges[0]!, edges.at(-1)!) : undefined;
  for (const edge of edges) edge.remove();
  const summary = `Made ${counted(begins.size, "field")}.`;
  return { summary, notes: [...notesOn(refreshed), ...notes], bytes: document.save(), fragment };
}

/** No update gives a link its text, so a new one would stay invisible. */
function showAddress(document: EditableDocument, target: DocumentField): void {
  const { type, field, source, isInCode } = target;
  if (type !== "HYPERLINK" || source.separate || !source.end || isInCode) return;
  const instruction = instructionOf(field);
  const address = literalOf(instruction.arguments[0] ?? findSwitch(instruction, "l")?.argument);
  if (address) writeResult(document, source, [textRun(address, withoutRevisions(source.begin.parent!.child("w:rPr")))]);
}

/** The place's text, without what is not the user's to change. */
function openText({ text, runs }: Paragraph, { start, end }: Place): string {
  const shown = runs.map((run) =>
    run.protectedAs ? OBJECT.repeat(run.end - run.start) : text.slice(run.start, run.end),
  );
  return shown.join("").slice(start, end);
}

/** A field has to end in the story or cell where it begins. */
function refuseStrayBraces(snapshot: Snapshot, places: readonly Place[]): void {
  const flows = new Map<string, { text: string; starts: [offset: number, place: Place][] }>();
  for (const place of places) {
    const paragraph = snapshot.paragraphs[place.paragraph]!;
    const key = JSON.stringify([paragraph.story, paragraph.cell]);
    const flow = flows.get(key) ?? { text: "", starts: [] };
    flow.starts.push([flow.text.length, place]);
    flow.text += openText(paragraph, place);
    flows.set(key, flow);
  }
  for (const { text, starts } of flows.values()) {
    try {
      parseNotation(text);
    } catch (error) {
      if (!(error instanceof UnbalancedBraces)) throw error;
      const [offset, place] = starts.findLast(([each]) => each <= error.offset)!;
      const start = place.start + error.offset - offset;
      throw new StrayBrace(snapshot, { paragraph: place.paragraph, start, end: start + 1 });
    }
  }
}

class Converter {
  /** The «names» that stood outside any braces. */
  readonly loneNames = new Set<string>();
  private readonly begins = new Set<XmlElement>();
  private readonly open: XmlElement[] = [];
  private readonly outermost: [begin: XmlElement, end: XmlElement][] = [];
  private readonly paragraphEnds: XmlElement[] = [];
  /** Temporary markers around each selected place. */
  private readonly edges: XmlElement[] = [];

  constructor(
    private readonly document: EditableDocument,
    private readonly isSelection: boolean,
  ) {}

  convert(place: Place): void {
    const { snapshot, source, annotations } = this.document;
    const signs = [...openText(snapshot.paragraphs[place.paragraph]!, place).matchAll(SIGN)].map((match) => {
      const start = place.start + match.index;
      return { text: match[0], start, end: start + match[0].length };
    });
    if (signs.length === 0 && !this.isSelection) return;
    const paragraph = source.paragraphs[place.paragraph]!;
    this.document.touch(paragraph.element);
    const atoms = isolate(paragraph.atoms, this.isSelection ? [place, ...signs] : signs, annotations);
    const selected = this.isSelection ? atomsIn(atoms, place) : [];
    if (selected.length > 0) this.markEdges(unitOf(selected[0]!), unitOf(selected.at(-1)!));
    for (const sign of signs) {
      const covered = atomsIn(atoms, sign);
      if (sign.text.length > 1)
        this.mergeField(
          sign.text,
          covered.map((atom) => runOf(atom)!),
        );
      else this.replaceSign(sign.text, covered[0]!.node);
    }
  }

  finish(): { begins: Set<XmlElement>; edges: XmlElement[] } {
    endParagraphsAt(this.paragraphEnds, this.document);
    for (const [begin, end] of this.outermost) {
      const { leaves, enclosed } = rangeBetween(begin.parent!, end.parent!)!;
      for (const node of enclosed) if (kindOf(node) === "simpleField") expandSimpleField(node);
      leaves.forEach(storeAsCode);
    }
    return { begins: this.begins, edges: this.edges };
  }

  private markEdges(first: XmlElement, last: XmlElement): void {
    const [start, end] = [element("w:selectionStart"), element("w:selectionEnd")];
    first.before(start);
    last.after(end);
    this.edges.push(start, end);
  }

  private mergeField(text: string, runs: XmlElement[]): void {
    if (this.open.length === 0) this.loneNames.add(text);
    const { code, result } = parseNotation(text)[0] as Field;
    const field = fieldRuns([textOf(code)], textOf(result), runs[0]!.child("w:rPr"));
    runs[0]!.before(...field);
    runs.forEach(removeAndPrune);
    this.begins.add(beginOf(field));
  }

  private replaceSign(sign: string, node: XmlElement): void {
    if (sign === "{") {
      const begin = fieldCharacter("begin");
      node.replaceWith(begin);
      this.begins.add(begin);
      this.open.push(begin);
    } else if (sign === "}") {
      const [begin, end] = [this.open.pop()!, fieldCharacter("end")];
      node.replaceWith(end);
      if (this.open.length === 0) this.outermost.push([begin, end]);
    } else if (this.isSelection || this.open.length > 0) {
      if (sign === "¶") this.paragraphEnds.push(node.parent!);
      node.replaceWith(...runContent(sign === "→" ? "\t" : "\n"));
    }
  }
}
