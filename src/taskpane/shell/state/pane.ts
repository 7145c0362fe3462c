import { createContext, useContext } from "react";
import { InputError } from "../../../core/errors";
import type { Host } from "../../../core/host";
import type { Monitor } from "../../../core/progress";
import type { WordHost } from "../../../word/word-host";
import { firstView, type FixView } from "../../fix/fix-view";
import type { Applied } from "../../fix/runs";
import { DocumentStorage, PaneStorage } from "../../storage";
import { canDownload, deliver, type DeliveryOptions } from "../files/deliver";
import type { NamedFile } from "../files/files";
import { fileHost, OpenFiles } from "../files/open-files";
import { Notices } from "./notices";
import { PendingQuestion } from "./question";
import { Store } from "./store";
import { TaskRunner } from "./task-runner";

/** What the tabs and the ribbon share. */
export class Pane {
  readonly notices = new Notices();
  readonly tasks = new TaskRunner(this.notices);
  readonly files = new OpenFiles();
  readonly activeTab = new Store("fix");
  readonly storage = new PaneStorage();
  readonly documentStorage = DocumentStorage.open();
  /** The rest of the Fix tab is `fixOf(pane)`, which is not in the first load. */
  readonly fixView = new Store<FixView>(firstView(this.storage, this.documentStorage));
  /** The last run that changed the document. Its summary holds the way back, so the Fix tab links to it. */
  readonly lastRun = new Store<Applied | undefined>(undefined);
  readonly question = new PendingQuestion();
  private readonly saidProblems = new Set<string>();

  /** Without `word`, the pane is in a browser tab and works on opened files. */
  constructor(readonly word?: WordHost) {}

  get canDownload(): boolean {
    return canDownload(this);
  }

  async host(): Promise<Host> {
    return this.word ?? fileHost(this.currentFile().bytes);
  }

  async readBytes(monitor?: Monitor): Promise<Uint8Array> {
    return this.word ? this.word.readBytes(monitor) : this.currentFile().bytes;
  }

  documentName(): string {
    if (!this.word) return this.currentFile().name;
    const name = /[^/\\]*$/.exec((Office.context.document.url ?? "").split("?")[0]!)![0];
    return /\.do[ct][xm]$/i.test(name) ? name.replaceAll("%20", " ") : "Document.docx";
  }

  /** Tells this document from others that the same browser tab may show. */
  documentKey(): string {
    return (this.word ? Office.context.document.url : this.files.get().current?.name) ?? "";
  }

  deliver(file: NamedFile, options?: DeliveryOptions): Promise<void> {
    return deliver(this, file, options);
  }

  /** Call it after using `storage`. Each problem is said once. */
  showStorageProblems(): void {
    const unsaid = this.storage.problems.filter((problem) => !this.saidProblems.has(problem));
    for (const problem of unsaid) this.saidProblems.add(problem);
    if (unsaid.length > 0) this.notices.show("warning", unsaid.join(" "));
  }

  private currentFile(): NamedFile {
    const { current } = this.files.get();
    if (!current) throw new InputError("Open a document first.");
    return current;
  }
}

export const PaneContext = createContext<Pane | undefined>(undefined);

export function usePane(): Pane {
  const pane = useContext(PaneContext);
  if (!pane) throw new Error("usePane needs a PaneContext.");
  return pane;
}
