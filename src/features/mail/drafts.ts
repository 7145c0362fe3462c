import type { Steps } from "../../core/progress";
import { counted } from "../../core/report/report";
import { packEntry, writeZip, type ZipEntry } from "../../docx/package/zip";
import type { Address } from "./addresses";
import type { Message } from "./message";
import { writeMime } from "./mime/write";
import type { Journal } from "./sending/journal";

const SENT_FOLDER = "Sent before";

/** Drafts of messages that have gone, or may have, get a folder of their own, so that none is sent twice by hand. */
export function withSentApart(messages: readonly Message[], journal: Journal): { drafts: Message[]; note?: string } {
  const due = new Set(journal.standingOf(messages).toSend);
  const count = messages.length - due.size;
  return {
    drafts: messages.map((message) =>
      due.has(message) ? message : { ...message, name: `${SENT_FOLDER}/${message.name}` },
    ),
    note:
      count > 0
        ? `The folder "${SENT_FOLDER}" has ${counted(count, "draft")} whose recipient may have had a message already.`
        : undefined,
  };
}

export function draftOf(message: Message, from?: Address): { name: string; bytes: Uint8Array } {
  return { name: `${message.name}.eml`, bytes: writeMime(message, { route: "draft", from }) };
}

export function* zipOfDrafts(messages: readonly Message[], from?: Address): Steps<Uint8Array> {
  const entries: ZipEntry[] = [];
  for (const message of messages) {
    yield { step: "Writing the drafts", done: entries.length, total: messages.length };
    const { name, bytes } = draftOf(message, from);
    entries.push(packEntry(name, bytes));
  }
  return writeZip(entries);
}
