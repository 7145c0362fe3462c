import { Cancelled, InputError, messageOf } from "../core/errors";
import { areSameBytes, joinBytes } from "../core/helpers/bytes";
import type { Reading } from "../core/host";
import { enforceLimit } from "../core/limits";
import { type Monitor, runPaced, throwIfCancelled } from "../core/progress";
import type { Snapshot } from "../core/snapshot";
import { DocxPackage } from "../docx/package/docx-package";
import { fromFlatOpc } from "../docx/package/flat-opc";
import { readDocument } from "../docx/snapshot/read/read-document";
import { platform } from "./capabilities";
import { restoreRestriction } from "./restriction";
import { runLarge } from "./run-large";
import { NoAnswer, withinTime } from "./time-limit";

const STEP = "Reading the document";

interface OpenFile {
  bytes: Uint8Array;
  docx: DocxPackage;
}

/** The open document as a .docx, restricted as it is in Word. */
export async function readBytes(monitor: Monitor = {}): Promise<Uint8Array> {
  return (await readRestricted(monitor)).bytes;
}

/** `known` saves parsing a document that has not changed by a byte. */
export async function readOpenDocument(monitor: Monitor = {}, known?: Reading): Promise<Reading> {
  const { bytes, docx, copyWarning } = await readRestricted(monitor);
  return known && areSameBytes(bytes, known.bytes)
    ? known
    : { bytes, snapshot: await snapshotOf(docx, monitor), copyWarning };
}

/** For comparing content, which spares asking Word about restrictions. */
export async function readContent(): Promise<Snapshot> {
  return snapshotOf((await readFile({})).docx);
}

export async function snapshotOf(docx: DocxPackage, monitor?: Monitor): Promise<Snapshot> {
  return (await runPaced(readDocument(docx), monitor)).snapshot;
}

/** Turns a call of the callback-style Common API into a promise. */
export function asPromise<Value>(call: (done: (result: Office.AsyncResult<Value>) => void) => void): Promise<Value> {
  return new Promise((resolve, reject) =>
    call((result) => (String(result.status) === "succeeded" ? resolve(result.value) : reject(result.error))),
  );
}

async function readRestricted(monitor: Monitor): Promise<OpenFile & Pick<Reading, "copyWarning">> {
  const { bytes, docx } = await readFile(monitor);
  const { isRestored, copyWarning } = await restoreRestriction(docx, monitor);
  return { bytes: isRestored ? docx.save() : bytes, docx, copyWarning };
}

async function readFile(monitor: Monitor): Promise<OpenFile> {
  throwIfCancelled(monitor);
  monitor.onProgress?.({ step: STEP, done: 0, total: 1 });
  const opened = (bytes: Uint8Array): OpenFile => ({ bytes, docx: DocxPackage.open(bytes) });
  try {
    // An encrypted or old-format document is handed over as it is stored, and does not open.
    return opened(await bytesFromFile(monitor));
  } catch (error) {
    if (error instanceof Cancelled || error instanceof NoAnswer) throw error;
    const bytes = await bytesFromOoxml(monitor).catch((second: unknown) => {
      if (second instanceof Cancelled || second instanceof InputError) throw second;
      throw new InputError(`Word would not hand over the document: ${messageOf(error)} (${messageOf(second)})`);
    });
    return opened(bytes);
  }
}

async function bytesFromFile(monitor: Monitor): Promise<Uint8Array> {
  const sliceSize = platform() === "ipad" ? 64 * 1024 : 4 * 1024 * 1024;
  const opening = asPromise<Office.File>((done) =>
    Office.context.document.getFileAsync(Office.FileType.Compressed, { sliceSize }, done),
  );
  // Word keeps at most two files open.
  const close = (): Promise<unknown> => opening.then((file) => new Promise((done) => file.closeAsync(done)));
  const slices: Uint8Array[] = [];
  try {
    const file = await withinTime(opening, monitor);
    enforceLimit("fileBytes", file.size, "The document's size");
    for (let index = 0; index < file.sliceCount; index++) {
      throwIfCancelled(monitor);
      const slice = asPromise<Office.Slice>((done) => file.getSliceAsync(index, done));
      slices.push(new Uint8Array((await withinTime(slice, monitor)).data));
      monitor.onProgress?.({ step: STEP, done: index + 1, total: file.sliceCount });
    }
  } catch (error) {
    // Without waiting: the file may come late, or never.
    close().catch(() => undefined);
    throw error;
  }
  await withinTime(close(), monitor);
  return joinBytes(slices);
}

async function bytesFromOoxml(monitor: Monitor): Promise<Uint8Array> {
  const { xml, paragraphCount } = await runLarge(async (context) => {
    const ooxml = context.document.body.getOoxml();
    const paragraphs = context.document.body.paragraphs.load("items/text");
    await context.sync();
    return { xml: ooxml.value, paragraphCount: paragraphs.items.length };
  }, monitor);
  const docx = fromFlatOpc(xml);
  // Word's OOXML can end in a paragraph that the document lacks, which would make the real last one seem removable.
  const { stories, paragraphs } = await snapshotOf(docx, monitor);
  const last = paragraphs[paragraphCount];
  if (stories[0]?.paragraphs.end === paragraphCount + 1 && last?.text === "" && last.holds.length === 0) {
    docx.edit(docx.main).child("w:body")?.elements("w:p").at(-1)?.remove();
  }
  return docx.save();
}
