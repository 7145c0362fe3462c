import { InputError } from "../../core/errors";

const PREFIX = "DocumentFixer.";

type DocumentSettings = Pick<Office.Settings, "get" | "set" | "remove" | "saveAsync">;

/** What a document carries with it to other machines, in the add-in's settings inside the file. */
export class DocumentStorage {
  /** Undefined outside Word. */
  static open(): DocumentStorage | undefined {
    const settings = typeof Office === "undefined" ? undefined : Office.context?.document?.settings;
    return settings && new DocumentStorage(settings);
  }

  constructor(private readonly settings: DocumentSettings) {}

  get carriesOptions(): boolean {
    return (this.loadValue("preset") ?? this.loadValue("keywords")) !== undefined;
  }

  loadValue(key: string): unknown {
    return this.settings.get(PREFIX + key) ?? undefined;
  }

  /** Undefined removes the value. Rejects with an `InputError` if Word refuses, and then the old value stands. */
  async saveValue(key: string, value: unknown): Promise<void> {
    const before = this.loadValue(key);
    this.put(key, value);
    const { error } = await new Promise<Office.AsyncResult<void>>((resolve) => this.settings.saveAsync(resolve));
    if (!error) return;
    this.put(key, before);
    throw new InputError(`Word could not store this in the document: ${error.message}`);
  }

  private put(key: string, value: unknown): void {
    if (value === undefined) this.settings.remove(PREFIX + key);
    else this.settings.set(PREFIX + key, value);
  }
}
