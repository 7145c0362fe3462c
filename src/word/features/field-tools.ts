import { InputError } from "../../core/errors";
import { type Monitor, runPaced } from "../../core/progress";
import { counted } from "../../core/report/report";
import { EditableDocument } from "../../docx/edit/editable-document";
import { fromFlatOpc } from "../../docx/package/flat-opc";
import { bodyAsText, fieldsAsText } from "../../features/field-tools/fields-to-text";
import { chooseFrozen, freezeFields, frozenSummary } from "../../features/field-tools/freeze-fields";
import { StrayBrace, textToFields } from "../../features/field-tools/text-to-fields";
import { updatableFields, updateFields } from "../../features/field-tools/update-fields";
import { addressFields } from "../../fields/document/field-address";
import { type DocumentField, scanFields } from "../../fields/document/scan-fields";
import type { ToolResult } from "../../fields/document/tool";
import { whyNot } from "../capabilities";
import { readBytes, readOpenDocument } from "../document-file";
import { selectedPlaces, selectPlace } from "../interactive/selection";
import { ooxmlOf } from "../patch/ooxml";
import { locateFields } from "./fill/locate-fields";
import { onlyOnCopy, runWrites, type ToolOutcome } from "./tool-run";

/** The selection as text with braces; with nothing selected, each paragraph that holds a field. */
export async function selectionAsText(monitor: Monitor = {}): Promise<string> {
  const ooxml = await Word.run(async (context) => {
    const selection = context.document.getSelection().load("isEmpty");
    await context.sync();
    if (selection.isEmpty) return undefined;
    const result = selection.getOoxml();
    await context.sync();
    return result.value;
  });
  return ooxml === undefined
    ? (await runPaced(fieldsAsText(await readBytes(monitor)), monitor)).join("\n")
    : bodyAsText(fromFlatOpc(ooxml));
}

/** A brace without a partner is selected, and nothing changes. */
export async function selectionToFields(monitor: Monitor = {}): Promise<ToolOutcome> {
  const readSelection = (context: Word.RequestContext): Promise<Word.Range> =>
    context.sync(context.document.getSelection().load("text"));
  const { text } = await Word.run(readSelection);
  const { bytes, snapshot } = await readOpenDocument(monitor);
  const selection = await selectedPlaces(snapshot);
  if (selection.length === 0) throw new InputError("Select the text with the braces first.");
  const conversion = await runPaced(textToFields(bytes, { selection }), monitor).catch(async (error: unknown) => {
    if (error instanceof StrayBrace) await selectPlace(error.snapshot, error.place);
    throw error;
  });
  const { summary, fragment } = conversion;
  if (!conversion.bytes) return { summary, notes: [], undoSteps: 0 };
  const reason = whyNot("editFields");
  const copy = async (): Promise<ToolResult> => conversion;
  if (reason || !fragment)
    return onlyOnCopy(reason ?? "The selection holds more than text and fields, which Word could lose.", copy);

  await runWrites(monitor, async (context) => {
    const range = await readSelection(context);
    if (range.text !== text) throw new InputError("Nothing was changed, because the selection has changed.");
    // A paragraph mark at the end of the selection stays.
    const end = /\r$/.test(text) ? range.paragraphs.getLast().getRange("Content").getRange("End") : undefined;
    return [() => void (end ? range.getRange("Start").expandTo(end) : range).insertOoxml(ooxmlOf(fragment), "Replace")];
  });
  return {
    summary,
    notes: [...conversion.notes.filter(holdsInWord), ...(await differencesFrom(conversion.bytes))],
    undoSteps: 1,
  };
}

/** Word tracks what an add-in inserts, and looks after its own signatures. */
export function holdsInWord(note: string): boolean {
  return !/tracked change|was signed/.test(note);
}

/** What `insertOoxml` does at the ends of its content is not the same in every Word. */
async function differencesFrom(expected: Uint8Array): Promise<string[]> {
  const [ours, theirs] = [await runPaced(EditableDocument.open(expected)), await readOpenDocument()];
  const texts = [ours, theirs].map(({ snapshot }) =>
    snapshot.paragraphs.map(({ text, markDeleted }) => (markDeleted ? text : `${text}\r`)).join(""),
  );
  return texts[0] === texts[1] ? [] : ["Word did not insert it exactly as given. Look for an extra paragraph mark."];
}

/** Numbers first, then what refers to them, then the tables that list them. */
function turnOf({ type }: DocumentField): number {
  return /^(SEQ|SET|STYLEREF)$/.test(type) ? 0 : /^(TOC|TOA|INDEX)$/.test(type) ? 2 : 1;
}

export async function updateFieldsInWord(monitor: Monitor = {}): Promise<ToolOutcome> {
  const bytes = await readBytes(monitor);
  const copy = (): Promise<ToolResult> => runPaced(updateFields(bytes));
  const reason = whyNot("editFields");
  if (reason) return onlyOnCopy(reason, copy);
  const choose = (_: EditableDocument, fields: DocumentField[]): DocumentField[] =>
    updatableFields(fields).sort((a, b) => turnOf(a) - turnOf(b));
  const { count, ...rest } = await forEachField(bytes, monitor, choose, (field) => field.updateResult(), copy);
  return { ...rest, summary: count > 0 ? `Updated ${counted(count, "field")}.` : "There are no fields to update." };
}

export async function freezeFieldsInWord(monitor: Monitor = {}): Promise<ToolOutcome> {
  const bytes = await readBytes(monitor);
  const copy = (): Promise<ToolResult> => runPaced(freezeFields(bytes));
  const reason = whyNot("unlinkFields");
  if (reason) return onlyOnCopy(reason, copy);
  let kept: string[] = [];
  const choose = (document: EditableDocument, fields: DocumentField[]): DocumentField[] => {
    const { frozen, notes } = chooseFrozen(document, fields);
    kept = notes;
    return frozen.reverse();
  };
  const { count, notes, ...rest } = await forEachField(bytes, monitor, choose, (field) => field.unlink(), copy);
  return {
    ...rest,
    notes: [...kept, ...notes],
    summary: count > 0 ? frozenSummary(count) : "There are no fields to freeze.",
  };
}

async function forEachField(
  bytes: Uint8Array,
  monitor: Monitor,
  choose: (document: EditableDocument, fields: DocumentField[]) => DocumentField[],
  write: (field: Word.Field) => void,
  copy: () => Promise<ToolResult>,
): Promise<Omit<ToolOutcome, "summary"> & { count: number }> {
  const document = await runPaced(EditableDocument.open(bytes), monitor);
  document.refuseIfProtected();
  const { fields } = await runPaced(scanFields(document), monitor);
  const addresses = addressFields(fields);
  const chosen = choose(document, fields).map((field) => addresses.get(field)!);
  let reasons: string[] = [];
  const count = await runWrites(monitor, async (context) => {
    const found = [...(await locateFields(context, document.snapshot, chosen)).values()];
    reasons = found.filter((each) => typeof each === "string");
    return found.flatMap((field) => (typeof field === "string" ? [] : () => write(field)));
  });
  const notes = [...new Set(reasons)].map(
    (reason) => `Left ${counted(reasons.filter((each) => each === reason).length, "field")}: ${reason}`,
  );
  return { count, notes, undoSteps: Math.min(count, 1), copy: reasons.length > 0 ? copy : undefined };
}
