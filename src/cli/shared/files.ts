import fs from "node:fs";
import path from "node:path";
import { InputError, messageOf } from "../../core/errors";
import { enforceLimit } from "../../core/limits";
import { counted } from "../../core/report/report";

const CAUSES: Record<string, string> = {
  ENOENT: "there is no such file or folder",
  EACCES: "permission is denied",
  EPERM: "permission is denied, or it is open in another program",
  EBUSY: "it is open in another program",
  EISDIR: "it is a folder",
  ENOTDIR: "part of the path is a file, not a folder",
  EEXIST: "part of the path is a file, not a folder",
  ENOSPC: "the disk is full",
  EDQUOT: "the disk quota is used up",
  EFBIG: "the file would be larger than this system allows",
  EROFS: "the disk is read-only",
  ENAMETOOLONG: "the name is too long",
};

/** Bad input that is about one file. */
export class FileError extends InputError {
  constructor(
    readonly file: string,
    message: string,
  ) {
    super(message);
  }
}

/** Turns a failure of the file system into a message that names the file and the cause. */
export function withFile<Result>(verb: "read" | "write", file: string, action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    if (error instanceof InputError) throw new FileError(file, error.message);
    const cause = CAUSES[(error as NodeJS.ErrnoException).code ?? ""] ?? messageOf(error);
    throw new FileError(file, `Cannot ${verb} ${file}: ${cause}.`);
  }
}

export function readInput(file: string): Uint8Array {
  return withFile("read", file, () => {
    enforceLimit("fileBytes", fs.statSync(file).size, `The size of ${file}`);
    return fs.readFileSync(file);
  });
}

let temporaryFiles = 0;

/** Writes beside the target and renames, so that an interrupted write leaves what was there whole. */
export function writeAtomically(file: string, bytes: Uint8Array): void {
  withFile("write", file, () => {
    const existing = fs.statSync(file, { throwIfNoEntry: false });
    // Through a symbolic link, not over it.
    const target = existing ? fs.realpathSync(file) : file;
    if (existing) fs.accessSync(target, fs.constants.W_OK);
    else fs.mkdirSync(path.dirname(target), { recursive: true });
    const unique = `${process.pid}-${temporaryFiles++}-${Math.random().toString(36).slice(2)}`;
    const temporary = path.join(path.dirname(target), `.docfixer-${unique}.tmp`);
    try {
      // Flushing is slow, and matters only where a power cut could lose the file that is replaced.
      fs.writeFileSync(temporary, bytes, { flag: "wx", mode: existing?.mode, flush: existing !== undefined });
      if (existing) fs.chmodSync(temporary, existing.mode);
      fs.renameSync(temporary, target);
    } catch (error) {
      fs.rmSync(temporary, { force: true });
      throw error;
    }
  });
}

export function isFolder(file: string): boolean {
  return statOf(file)?.isDirectory() ?? false;
}

/** Equal for two paths to one file, through links or another case. */
export function fileIdentity(file: string): string {
  const stat = statOf(file);
  return stat?.ino ? `${stat.dev}:${stat.ino}` : path.resolve(file);
}

export function isSameFile(a: string, b: string): boolean {
  return fileIdentity(a) === fileIdentity(b);
}

/** Whether writing `file` would overwrite one of the inputs, or leave its folder through a link. */
export function isOffLimits(file: string, ...inputs: string[]): boolean {
  const existing = withFile("write", file, () => fs.lstatSync(file, { throwIfNoEntry: false }));
  return existing !== undefined && (!existing.isFile() || inputs.some((input) => isSameFile(file, input)));
}

function statOf(file: string): fs.BigIntStats | undefined {
  try {
    return fs.statSync(file, { bigint: true });
  } catch {
    // Reading or writing the file will say why.
    return undefined;
  }
}

/** The files that a job writes, kept for its report. */
export class OutputFiles {
  readonly files: string[] = [];
  private replaced = 0;

  write(file: string, bytes: Uint8Array): void {
    if (fs.existsSync(file)) this.replaced++;
    writeAtomically(file, bytes);
    this.files.push(file);
  }

  get notes(): string[] {
    return this.replaced > 0 ? [`Replaced ${counted(this.replaced, "earlier file")} of the same name.`] : [];
  }
}
