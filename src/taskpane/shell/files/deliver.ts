import { InputError } from "../../../core/errors";
import type { WordHost } from "../../../word/word-host";
import type { Notices } from "../state/notices";
import { isWordFile, type NamedFile } from "./files";

export interface DeliveryOptions {
  /** In Word, open a Word file as a new document instead of downloading it. */
  open?: boolean;
}

interface Recipient {
  word?: WordHost;
  notices: Notices;
}

const TEXT_FILE = /\.(txt|csv|tsv|json)$/i;
const KEEP_LINK_MILLISECONDS = 60_000;

/** In Word on a Mac or an iPad, a download does nothing and reports no error. */
export function canDownload({ word }: Recipient): boolean {
  return !word || !["Mac", "iOS"].includes(String(Office.context.platform));
}

/** The one way that a file leaves the pane. */
export async function deliver(recipient: Recipient, file: NamedFile, { open }: DeliveryOptions = {}): Promise<void> {
  const { word, notices } = recipient;
  if (word && isWordFile(file.name) && (open || !canDownload(recipient))) return word.openDocument(file.bytes);
  if (!word || canDownload(recipient)) return download(file);
  if (!TEXT_FILE.test(file.name)) {
    throw new InputError(
      `Word on this device cannot download ${file.name}. Open ${location.origin}${location.pathname} in a browser ` +
        "and drop the document there.",
    );
  }
  const { documentOfText } = await import("./new-document");
  await word.openDocument(documentOfText(new TextDecoder().decode(file.bytes)));
  notices.show(
    "info",
    `Word on this device cannot download files, so ${file.name} opened as a new document. Save it as Plain Text (UTF-8).`,
  );
}

function download({ name, bytes }: NamedFile): void {
  const href = URL.createObjectURL(new Blob([bytes as Uint8Array<ArrayBuffer>], { type: "application/octet-stream" }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEEP_LINK_MILLISECONDS);
}
