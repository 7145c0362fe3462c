import fs from "node:fs";
import path from "node:path";
import { InputError } from "../../core/errors";
import type { JournalStore } from "../../features/mail";
import { withFile } from "../shared/files";

export function journalIn(folder: string): string {
  return path.join(folder, "journal.jsonl");
}

/** The journal in a folder. One run at a time holds it, from opening to `close`. */
export class JournalFile implements JournalStore {
  readonly file: string;
  readonly name: string;
  private readonly claim: string;

  constructor(folder: string) {
    this.file = journalIn(folder);
    this.name = `The journal ${this.file}`;
    // Each run leaves its mark and then looks for others', so of two that start together at least one gives way.
    this.claim = path.join(folder, `journal.${process.pid}.lock`);
    withFile("write", this.file, () => {
      fs.mkdirSync(folder, { recursive: true });
      fs.writeFileSync(this.claim, "");
    });
    for (const name of fs.readdirSync(folder)) {
      const id = Number(/^journal\.(\d+)\.lock$/.exec(name)?.[1]);
      if (!id || id === process.pid) continue;
      if (isRunning(id)) {
        this.close();
        throw new InputError(`Another run is sending from ${folder}. If none is, delete ${name} there.`);
      }
      fs.rmSync(path.join(folder, name), { force: true });
    }
  }

  read(): string {
    return withFile("read", this.file, () => (fs.existsSync(this.file) ? fs.readFileSync(this.file, "utf8") : ""));
  }

  append(text: string): void {
    withFile("write", this.file, () => {
      const descriptor = fs.openSync(this.file, "a", 0o600);
      try {
        fs.writeFileSync(descriptor, text);
        fs.fsyncSync(descriptor);
      } finally {
        fs.closeSync(descriptor);
      }
    });
  }

  close(): void {
    fs.rmSync(this.claim, { force: true });
  }
}

function isRunning(processId: number): boolean {
  try {
    // Signal 0 only asks whether the process exists.
    return process.kill(processId, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "EPERM";
  }
}
