import { counted } from "../../core/report/report";
import { addressesKey, oneLine } from "./addresses";
import type { Attachment } from "./attachments";
import type { Message } from "./message";
import { recordsLabel } from "./report";

const MOST_FILES = 10;

/** What may be a mistake, though it holds no message back. */
export function* notesOn(messages: readonly Message[], attachesFiles: boolean): Generator<string> {
  const repeats = messages.length - recipientCount(messages);
  if (repeats > 0) {
    yield `Some people get more than one message (${counted(repeats, "repeat")}). Grouping by address gives each one.`;
  }
  const without = attachesFiles ? messages.filter(({ files }) => files.length === 0).length : 0;
  if (without > 0) yield `The data names no file to attach for ${counted(without, "message")}.`;

  const byFile = new Map<Attachment, Message[]>();
  for (const message of messages) {
    for (const file of message.files) if (!byFile.get(file)?.push(message)) byFile.set(file, [message]);
  }
  // Where files are personal, one that a few people share is likely to be a namesake's.
  const notForAll = [...byFile].filter(([, having]) => having.length < messages.length);
  const shared = notForAll.filter(([, having]) => recipientCount(having) > 1);
  if (shared.length * 2 > notForAll.length) return;
  for (const [{ name }, having] of shared.slice(0, MOST_FILES)) {
    const records = recordsLabel(having.map((message) => message.records[0]!));
    yield `${records}: different people get the same file, "${oneLine(name)}". Check that it is meant for each.`;
  }
  if (shared.length > MOST_FILES) yield `Different people share ${counted(shared.length - MOST_FILES, "more file")}.`;
}

function recipientCount(messages: readonly Message[]): number {
  return new Set(messages.map(({ to }) => addressesKey(to))).size;
}
