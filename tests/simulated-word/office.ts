import { joinBytes } from "../../src/core/helpers/bytes";
import { isSetSupported, PROFILES } from "./profiles";
import type { SimulatedWord } from "./simulated-word";

// Office's common API, which does not go through batches.

type Callback = (result: object) => void;

const LARGEST_SLICE = 4 * 1024 * 1024;
const MOST_OPEN_FILES = 2;
const LIGHT_THEME = {
  bodyBackgroundColor: "#FFFFFF",
  bodyForegroundColor: "#242424",
  controlBackgroundColor: "#FFFFFF",
  controlForegroundColor: "#242424",
  isDarkTheme: false,
};

class OfficeError extends Error {
  constructor(
    readonly code: number,
    message: string,
  ) {
    super(message);
  }
}

/** An `…Async` function: its last argument may be a callback, which gets an `AsyncResult`. */
function asynchronous(work: (...args: any[]) => unknown) {
  return (...args: any[]): void => {
    const callback: Callback | undefined =
      args.length > work.length && typeof args.at(-1) === "function" ? args.pop() : undefined;
    let result: object;
    try {
      result = { status: "succeeded", value: work(...args) };
    } catch (error) {
      if (!(error instanceof OfficeError)) throw error;
      result = { status: "failed", error: { code: error.code, name: "Error", message: error.message } };
    }
    setTimeout(() => callback?.(result));
  };
}

/** What the add-in has asked of Office outside the document's content. */
export class OfficeState {
  openFiles = 0;
  reads = 0;
  readonly actions = new Map<string, (event?: { completed(): void }) => unknown>();
  readonly selectionHandlers = new Set<(event: object) => void>();
  /** The add-in's document settings as last saved. They are not written into the file. */
  settings: Record<string, unknown> = {};
  /** Addresses passed to `displayDialogAsync` and `openBrowserWindow`. */
  readonly dialogs: string[] = [];
  /** Handlers of the open dialog, by event type. */
  readonly dialogHandlers = new Map<string, (event: object) => void>();
  paneShown = 0;
  startupBehavior = "None";
}

/** The file as `getFileAsync` gives it. */
function handedOver(word: SimulatedWord): Uint8Array {
  const { fileLosesProtection, fileDiffersEachRead } = word.unknowns;
  let docx = word.document.saved();
  if (fileLosesProtection && docx.relatedXml("settings")?.child("w:documentProtection")) {
    docx = docx.copy();
    docx.editOrCreate("settings").child("w:documentProtection")!.remove();
  }
  const bytes = docx.save();
  return fileDiffersEachRead ? withZipComment(bytes, `Read ${++word.office.reads}`) : bytes;
}

/** A zip without a comment ends in the comment's length, as two bytes. */
function withZipComment(zip: Uint8Array, comment: string): Uint8Array {
  if (zip.at(-1) !== 0 || zip.at(-2) !== 0) return zip;
  const ending = Uint8Array.from([comment.length, 0, ...Array.from(comment, (each) => each.charCodeAt(0))]);
  return joinBytes([zip.subarray(0, -2), ending]);
}

function openFile(word: SimulatedWord, type: string, { sliceSize = LARGEST_SLICE } = {}) {
  const { office } = word;
  if (word.unknowns.getFileFails)
    throw new OfficeError(word.platform === "web" ? 11001 : 5001, "An internal error has occurred.");
  if (type !== "compressed") throw new OfficeError(1000, `The simulated Word does not give ${type} files.`);
  if (!(sliceSize > 0 && sliceSize <= LARGEST_SLICE)) throw new OfficeError(2013, "The slice size is not supported.");
  if (office.openFiles >= MOST_OPEN_FILES) throw new OfficeError(5001, "Too many files are open: close one first.");
  const bytes = handedOver(word);
  const sliceCount = Math.ceil(bytes.length / sliceSize);
  let isOpen = true;
  office.openFiles++;
  return {
    size: bytes.length,
    sliceCount,
    getSliceAsync: asynchronous((index: number) => {
      if (!isOpen || !(index >= 0 && index < sliceCount)) throw new OfficeError(5001, "There is no such slice.");
      const slice = bytes.subarray(index * sliceSize, (index + 1) * sliceSize);
      const data = new Array<number>(slice.length);
      for (let at = 0; at < slice.length; at++) data[at] = slice[at]!;
      return { index, size: data.length, data };
    }),
    closeAsync: asynchronous(() => {
      if (isOpen) office.openFiles--;
      isOpen = false;
    }),
  };
}

function documentSettings({ office }: SimulatedWord) {
  const copy = (value: object) => JSON.parse(JSON.stringify(value));
  let unsaved: Record<string, unknown> | undefined;
  const current = () => (unsaved ??= copy(office.settings))!;
  return {
    get: (name: string) => current()[name] ?? null,
    set: (name: string, value: unknown) => void (current()[name] = value),
    remove: (name: string) => void delete current()[name],
    saveAsync: asynchronous(() => void (office.settings = copy(current()))),
    refreshAsync: asynchronous(() => void (unsaved = undefined)),
  };
}

function displayDialog({ office }: SimulatedWord, address: string) {
  office.dialogs.push(address);
  return {
    addEventHandler: (type: string, handler: (event: object) => void) => void office.dialogHandlers.set(type, handler),
    close: () => office.dialogHandlers.clear(),
  };
}

function sharedRuntime({ office }: SimulatedWord) {
  return {
    showAsTaskpane: async () => void office.paneShown++,
    hide: async () => {},
    setStartupBehavior: async (behavior: string) => void (office.startupBehavior = behavior),
    getStartupBehavior: async () => office.startupBehavior,
  };
}

export function createOffice(word: SimulatedWord) {
  const { office, options } = word;
  const platform = PROFILES[word.platform].platformType;
  const has = (name: string, version?: string | number) => isSetSupported(word.platform, name, version);
  const url = options.url ?? "";
  const context = {
    host: "Word",
    platform,
    diagnostics: { host: "Word", platform, version: "simulated" },
    requirements: { isSetSupported: has },
    displayLanguage: options.displayLanguage ?? "en-US",
    contentLanguage: options.displayLanguage ?? "en-US",
    officeTheme: { ...LIGHT_THEME, ...options.theme },
    partitionKey: word.platform === "web" ? "simulated-partition" : undefined,
    document: {
      url,
      mode: "readWrite",
      settings: documentSettings(word),
      getFileAsync: asynchronous((type: string, fileOptions = {}) => openFile(word, type, fileOptions)),
      getFilePropertiesAsync: asynchronous(() => ({ url })),
      addHandlerAsync: asynchronous((type: string, handler: (event: object) => void) => {
        if (type !== "documentSelectionChanged") throw new OfficeError(5010, `Word has no event ${type}.`);
        office.selectionHandlers.add(handler);
      }),
      removeHandlerAsync: asynchronous((_type: string, { handler }: any = {}) =>
        handler ? void office.selectionHandlers.delete(handler) : office.selectionHandlers.clear(),
      ),
    },
    ui: {
      displayDialogAsync: asynchronous((address: string) => displayDialog(word, address)),
      openBrowserWindow: has("OpenBrowserWindowApi")
        ? (address: string) => void office.dialogs.push(address)
        : undefined,
    },
  };
  return {
    context,
    async onReady(callback?: (info: object) => void) {
      await undefined;
      callback?.({ host: "Word", platform });
      return { host: "Word", platform };
    },
    actions: { associate: (id: string, action: () => unknown) => void office.actions.set(id.toUpperCase(), action) },
    addin: has("SharedRuntime") ? sharedRuntime(word) : undefined,
    AsyncResultStatus: { Succeeded: "succeeded", Failed: "failed" },
    EventType: {
      DocumentSelectionChanged: "documentSelectionChanged",
      DialogMessageReceived: "dialogMessageReceived",
      DialogEventReceived: "dialogEventReceived",
    },
    FileType: { Compressed: "compressed", Pdf: "pdf", Text: "text" },
    HostType: { Word: "Word" },
    PlatformType: { PC: "PC", Mac: "Mac", OfficeOnline: "OfficeOnline", iOS: "iOS" },
    StartupBehavior: { none: "None", load: "Load" },
  };
}
