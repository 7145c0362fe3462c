import { Storage } from "@microsoft/office-js-helpers";

/** Texts by key. No method throws. */
export interface TextStore {
  get(key: string): string | undefined;
  /** False if the text will last only until the page closes. */
  set(key: string, text: string): boolean;
  delete(key: string): void;
  keys(): string[];
}

/** Word on the web gives each site that embeds the pane its own partition, and asks that keys carry its name. */
function containerName(): string {
  const partition = typeof Office === "undefined" ? undefined : Office.context?.partitionKey;
  // Storage makes a regular expression of the name.
  return partition ? `DocumentFixer-${partition.replace(/\W/g, "_")}` : "DocumentFixer";
}

function attempt<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

/** The browser's local storage. What it refuses, being blocked or full, is held in memory. */
export class LocalStore implements TextStore {
  private readonly container = containerName();
  private readonly storage = attempt(() => new Storage<unknown>(this.container));
  private readonly unsaved = new Map<string, string>();

  get(key: string): string | undefined {
    const stored = this.unsaved.get(key) ?? attempt(() => this.storage?.get(key)) ?? undefined;
    // Only damage leaves anything but text here.
    return stored === undefined || typeof stored === "string" ? stored : JSON.stringify(stored);
  }

  set(key: string, text: string): boolean {
    const isSaved = attempt(() => this.storage?.set(key, text)) !== undefined;
    if (isSaved) this.unsaved.delete(key);
    else this.unsaved.set(key, text);
    return isSaved;
  }

  delete(key: string): void {
    this.unsaved.delete(key);
    attempt(() => this.storage?.delete(key));
  }

  keys(): string[] {
    const scoped = attempt(() => this.storage?.keys()) ?? [];
    return [...new Set([...scoped.map((key) => key.slice(`@${this.container}/`.length)), ...this.unsaved.keys()])];
  }
}
