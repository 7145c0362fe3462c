import type { ApplyOptions, Capability, Host, Outcome, Reading } from "../core/host";
import type { Plan } from "../core/plan";
import { type Monitor, runPaced } from "../core/progress";
import type { CharacterFormat } from "../core/snapshot";
import { StyleIds } from "./edit/styles";
import { StyleSheet } from "./model/styles";
import { DocxPackage } from "./package/docx-package";
import { writePatch } from "./snapshot/patch/write-patch";
import { readDocument, type ReadDocument } from "./snapshot/read/read-document";

const ONLY_IN_WORD: Partial<Record<Capability, string>> = {
  pages: "Outside Word, page numbers are estimates from the file's page and section breaks.",
  undo: "The opened file is never changed; the result is a new file.",
  paragraphEvents: "This works only inside Word.",
  view: "This works only inside Word.",
};

/** Fixes a .docx held in memory. Its bytes never change: the result is in the outcome. */
export class FileHost implements Host {
  /** The trees behind a reading, kept for the one `apply` that will use them up. */
  private readonly parsed = new WeakMap<Reading, { docx: DocxPackage; read: ReadDocument }>();

  constructor(private readonly bytes: Uint8Array) {}

  whyNot(capability: Capability): string | undefined {
    return ONLY_IN_WORD[capability];
  }

  foresee(): Outcome["skipped"] {
    return [];
  }

  async read(monitor?: Monitor): Promise<Reading> {
    const parsed = await parse(this.bytes, monitor);
    const reading = { snapshot: parsed.read.snapshot, bytes: this.bytes };
    this.parsed.set(reading, parsed);
    return reading;
  }

  /** Also takes a reading from Word, which is how a copy is fixed with Word's own page numbers. */
  async apply(reading: Reading, plan: Plan, options: ApplyOptions = {}): Promise<Outcome> {
    const patch = plan.patch(options.excluded);
    const outcome: Outcome = { applied: patch.changes, skipped: [], undoSteps: 0, notes: [], bytes: reading.bytes };
    if (patch.changes.length === 0) return outcome;

    const { docx, read } = this.parsed.get(reading) ?? (await parse(reading.bytes, options));
    this.parsed.delete(reading);
    await runPaced(writePatch(docx, read, patch), options);
    const isUntracked = patch.paragraphs.some(({ marks }) => marks.some(({ kind }) => kind !== "format"));
    if (patch.track && isUntracked) outcome.notes.push("Tooltips, bookmarks and comments are not tracked changes.");
    if (patch.track && patch.review?.some(({ kind }) => kind === "deleteComment")) {
      outcome.notes.push("Deleting a comment is not a tracked change.");
    }
    if (docx.related("origin", "")) outcome.notes.push("The document was signed. The result has to be signed again.");
    return { ...outcome, bytes: await docx.savePaced(options) };
  }
}

export function addCharacterStyle(bytes: Uint8Array, name: string, format: CharacterFormat): Uint8Array {
  const docx = DocxPackage.open(bytes);
  new StyleIds(docx, new StyleSheet(docx.relatedXml("styles")).styles).createCharacterStyle(name, format);
  return docx.save();
}

async function parse(bytes: Uint8Array, monitor?: Monitor): Promise<{ docx: DocxPackage; read: ReadDocument }> {
  const docx = DocxPackage.open(bytes);
  return { docx, read: await runPaced(readDocument(docx), monitor) };
}
