import type { Host } from "../../../core/host";
import type { Place } from "../../../core/snapshot";
import type { AddInSettings } from "../../../docx/add-in-settings";
import { Store } from "../state/store";
import type { NamedFile } from "./files";

export interface OpenFile extends NamedFile {
  /** As it was opened. `bytes` is the same array until something changes the file. */
  original: Uint8Array;
  /** What was last opened or saved. */
  saved: Uint8Array;
  /** Settings that go into the file when it is saved. Until then `bytes` stay the same, and a review of them stands. */
  settings?: AddInSettings;
  savedSettings?: AddInSettings;
}

export interface OpenFilesState {
  files: readonly OpenFile[];
  current?: OpenFile;
  /** Shown beside the pane in place of the current file, such as a merge's preview. */
  shown?: Uint8Array;
}

/** A place that the view of the document draws attention to. */
export interface PageMark extends Place {
  /** Text that is to be rewritten, or only formatted or linked; either of them once done; or a finding or suggestion. */
  kind: "toChange" | "toMark" | "changed" | "finding";
}

/** The documents of a browser tab. In Word there are none. */
export class OpenFiles extends Store<OpenFilesState> {
  /** The place last clicked in a list, in each version of the document where it is known. */
  readonly pointedAt = new Store<ReadonlyMap<Uint8Array, Place> | undefined>(undefined);
  /** For each version of the document that has any. */
  readonly marks = new Store<ReadonlyMap<Uint8Array, readonly PageMark[]>>(new Map());

  constructor() {
    super({ files: [] });
  }

  get hasUnsavedChanges(): boolean {
    return this.get().files.some((file) => file.bytes !== file.saved || file.settings !== file.savedSettings);
  }

  get areAsOpened(): boolean {
    return this.get().files.every(({ bytes, original, settings }) => bytes === original && !settings);
  }

  open(opened: readonly NamedFile[]): void {
    const files = opened.map((file) => ({ ...file, original: file.bytes, saved: file.bytes }));
    this.pointedAt.set(undefined);
    this.set({ files, current: files[0] });
  }

  choose(index: number): void {
    const { files } = this.get();
    this.set({ files, current: files[index] });
  }

  get currentIndex(): number {
    const { files, current } = this.get();
    return current ? files.indexOf(current) : -1;
  }

  replaceBytes(bytes: Uint8Array, index = this.currentIndex): void {
    this.change((file, position) => (position === index ? { ...file, bytes } : file));
  }

  storeSetting(key: string, value: unknown): void {
    const { current } = this.get();
    this.change((file) => (file === current ? { ...file, settings: { ...file.settings, [key]: value } } : file));
  }

  markSaved(): void {
    this.change((file) => ({ ...file, saved: file.bytes, savedSettings: file.settings }));
  }

  show(shown: Uint8Array | undefined): void {
    if (shown !== this.get().shown) this.set({ ...this.get(), shown });
  }

  private change(changed: (file: OpenFile, index: number) => OpenFile): void {
    const files = this.get().files.map(changed);
    this.set({ files, current: files[this.currentIndex] });
  }
}

/** The reader and the writer are large, so they load with the first file. */
export async function fileHost(bytes: Uint8Array): Promise<Host> {
  const { FileHost } = await import(/* webpackChunkName: "file-host" */ "../../../docx/file-host");
  return new FileHost(bytes);
}
