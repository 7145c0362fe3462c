import { type Connection, createClient } from "./client/client";
import { fail } from "./errors";
import { asksToWrite, Batch, isCleanUp } from "./host/batch";
import { Objects } from "./host/objects";
import type { Request, Response } from "./host/protocol";
import { blankDocx } from "./model/blank";
import { WordDocument } from "./model/document";
import type { Environment } from "./model/environment";
import { replaceText } from "./model/insert";
import type { Paragraph } from "./model/paragraph";
import { collapsed, type Span } from "./model/range";
import { search } from "./model/search";
import { offsetInText, paragraphText, rangeText } from "./model/text";
import { createOffice, OfficeState } from "./office";
import { type Platform, PLATFORMS } from "./profiles";
import { type Unknowns, unknownsFor } from "./unknowns";

export interface Options extends Partial<Pick<Environment, "platform" | "styleNames" | "pageStarts" | "history">> {
  unknowns?: Partial<Unknowns>;
  url?: string;
  displayLanguage?: string;
  theme?: Record<string, string | boolean>;
  /** The add-in's saved document settings. */
  settings?: Record<string, unknown>;
  /** For a test that patches the classes of `Word` or `OfficeExtension`, which other Words would share. */
  ownLibrary?: boolean;
}

/** Indexes of body paragraphs, and offsets into their `.text`. Without offsets, the cursor is at the start. */
export interface Position {
  paragraph: number;
  start?: number;
  end?: number;
  endParagraph?: number;
}

const noCounts = () => ({ syncs: 0, writingSyncs: 0, actions: 0, searches: 0, largestRead: 0, largestWrite: 0 });

/** A Word with one document open, and what a test needs to play the user and watch the add-in. */
export class SimulatedWord implements Environment {
  readonly platform: Platform;
  readonly unknowns: Unknowns;
  readonly styleNames: Record<string, string>;
  readonly history: boolean;
  pageStarts?: number[];

  readonly globals: { Office: any; Word: any; OfficeExtension: any };
  readonly office = new OfficeState();
  document!: WordDocument;
  /** `largestRead` and `largestWrite` are the sizes of batches as they are sent, in characters of JSON. */
  counters = noCounts();
  /** The text, at the time, of each paragraph that a search looked into. */
  searchedParagraphs = new Set<string>();
  /** The documents opened by `createDocument(…).open()`. */
  readonly opened: Uint8Array[] = [];
  /** Runs before each batch, which waits for it: the place for the user to edit or cancel. */
  beforeSync?: (sync: { number: number; writes: boolean }) => unknown;

  private readonly objects: Objects;
  private writesUntilFailure = Infinity;
  /** Present while an action of the add-in runs. */
  private action?: { wrote: boolean };
  private batchWrote = false;

  constructor(
    bytes: Uint8Array = blankDocx(),
    readonly options: Options = {},
  ) {
    this.platform = options.platform ?? "windows";
    if (!PLATFORMS.includes(this.platform)) throw new Error(`The platform must be one of ${PLATFORMS.join(", ")}.`);
    this.unknowns = unknownsFor(this.platform, options.unknowns);
    this.styleNames = options.styleNames ?? {};
    this.history = options.history ?? true;
    this.pageStarts = options.pageStarts;
    this.office.settings = options.settings ?? {};
    this.objects = new Objects(this.platform);
    this.document = new WordDocument(bytes, this);
    const connection: Connection = {
      platform: this.platform,
      execute: (request) => this.execute(request),
      events: () => this.document.events,
    };
    this.globals = { ...createClient(connection, options.ownLibrary), Office: createOffice(this) };
  }

  /** Makes this the Word that the globals `Office`, `Word` and `OfficeExtension` talk to. */
  install(): this {
    Object.assign(globalThis, this.globals);
    return this;
  }

  /** Replaces the content of the document, and clears the undo stack. */
  load(bytes: Uint8Array): void {
    const { events } = this.document;
    this.document = Object.assign(new WordDocument(bytes, this), { events });
  }

  bytes(): Uint8Array {
    return this.document.saved().save();
  }

  /** The `.text` of each body paragraph. */
  paragraphs(): string[] {
    return this.document.body.paragraphs().map(paragraphText);
  }

  resetCounters(): void {
    this.counters = noCounts();
    this.searchedParagraphs = new Set();
  }

  /** Lets that many more writing actions succeed, and fails the next one. */
  failAfterWrites(count: number): void {
    this.writesUntilFailure = count;
  }

  get undoSteps(): number {
    return this.document.history.steps.length;
  }

  get hung(): boolean {
    return this.document.history.hung;
  }

  /** Ctrl+Z. */
  undo(): boolean {
    return this.document.history.undo();
  }

  /** Selects an occurrence of some text, in any story, or a position in the body. */
  select(what: string | Position, occurrence = 0): void {
    const span = typeof what === "string" ? this.find(what)[occurrence] : this.spanAt(what);
    if (!span) throw new Error(`The document does not hold ${JSON.stringify(what)}.`);
    this.document.select(span);
  }

  selectedText(): string {
    return rangeText(this.document.selection.span);
  }

  /** Types over the selection, as one undo step. "\n" is the Enter key. */
  type(text: string): void {
    this.document.select(collapsed(replaceText(this.document.selection.span, text).end));
    this.document.endStep();
  }

  /** Presses a ribbon button and waits for `event.completed()`. A shortcut passes no event. */
  async runAction(id: string, from: "ribbon" | "shortcut" = "ribbon"): Promise<void> {
    const action = this.office.actions.get(id.toUpperCase());
    if (!action) throw new Error(`No action is associated with ${id}.`);
    if (from === "shortcut") await action();
    else await new Promise<void>((completed, reject) => void Promise.resolve(action({ completed })).catch(reject));
  }

  beforeWrite(): void {
    if (!this.action || this.action.wrote) return;
    if (this.writesUntilFailure-- <= 0) {
      this.writesUntilFailure = Infinity;
      fail("GeneralException", "Word could not complete the operation.");
    }
    this.action.wrote = this.batchWrote = true;
  }

  searched(paragraphs: Paragraph[]): void {
    this.counters.searches++;
    for (const paragraph of paragraphs) this.searchedParagraphs.add(paragraphText(paragraph));
  }

  selectionChanged(): void {
    for (const handler of this.office.selectionHandlers)
      setTimeout(() => handler({ type: "documentSelectionChanged" }));
  }

  open(bytes: Uint8Array): void {
    this.opened.push(bytes);
  }

  private async execute(request: Request): Promise<Response> {
    if (!isCleanUp(request)) {
      this.counters.actions += request.Actions.length;
      const number = ++this.counters.syncs;
      const writes = asksToWrite(request);
      const largest = writes ? "largestWrite" : "largestRead";
      this.counters[largest] = Math.max(this.counters[largest], JSON.stringify(request).length);
      await this.beforeSync?.({ number, writes });
    }
    this.batchWrote = false;
    try {
      return new Batch(request, this.objects, this.document).run(() => {
        if (this.hung && !isCleanUp(request)) fail("GeneralException", "Word is not responding.");
        this.action = { wrote: false };
      });
    } finally {
      this.action = undefined;
      if (this.batchWrote) this.counters.writingSyncs++;
      this.document.endStep();
    }
  }

  private find(text: string): Span[] {
    const literal = text.replaceAll("^", "^^");
    return this.document.allStories().flatMap((story) => search(story.span, literal, { matchCase: true }));
  }

  private spanAt({ paragraph, start = 0, end = start, endParagraph = paragraph }: Position): Span | undefined {
    const paragraphs = this.document.body.paragraphs();
    const [first, last] = [paragraphs[paragraph], paragraphs[endParagraph]];
    const point = (where: Paragraph, count: number) => ({ paragraph: where, offset: offsetInText(where, count) });
    return first && last && { start: point(first, start), end: point(last, end) };
  }
}
