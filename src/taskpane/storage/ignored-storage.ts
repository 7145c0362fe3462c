import { messageOf } from "../../core/errors";
import { type Ignored, IGNORED_SETTING, readIgnored } from "../../core/review/ignored";
import type { OpenFile, OpenFiles } from "../shell/files/open-files";
import type { Notices } from "../shell/state/notices";
import type { DocumentStorage } from "./document-storage";

export async function ignoredInFile({ bytes, settings }: Pick<OpenFile, "bytes" | "settings">): Promise<Ignored> {
  const { settingsOfFile } = await import("./file-settings");
  return readIgnored(settings?.[IGNORED_SETTING] ?? settingsOfFile(bytes)[IGNORED_SETTING]);
}

export async function fileIgnoring(bytes: Uint8Array, ignored: Ignored): Promise<Uint8Array> {
  if (ignored.keys.length === 0) return bytes;
  return (await import("./file-settings")).fileWithSettings(bytes, { [IGNORED_SETTING]: ignored });
}

/** Keeps what is ignored in the document: through Word, or in a browser tab as part of the file that is saved. */
export class IgnoredStorage {
  /** Stands even where Word would not store it. */
  private latestInWord?: Ignored;
  private saving = Promise.resolve();

  constructor(
    private readonly pane: { word?: object; files: OpenFiles; documentStorage?: DocumentStorage; notices: Notices },
  ) {}

  /** `bytes` are the document's. Word may not hand over what a browser tab has stored there. */
  async load(bytes: Uint8Array): Promise<Ignored> {
    const { word, files, documentStorage } = this.pane;
    if (!word) return ignoredInFile({ bytes, settings: files.get().current?.settings });
    const stored = this.latestInWord ?? documentStorage?.loadValue(IGNORED_SETTING);
    return stored === undefined ? ignoredInFile({ bytes }) : readIgnored(stored);
  }

  save(ignored: Ignored): void {
    const { word, files, documentStorage, notices } = this.pane;
    if (!word) return files.storeSetting(IGNORED_SETTING, ignored);
    this.latestInWord = ignored;
    this.saving = this.saving
      .then(() => documentStorage?.saveValue(IGNORED_SETTING, ignored))
      .catch((error) => notices.show("warning", `This stays ignored only until the pane closes. ${messageOf(error)}`));
  }
}
