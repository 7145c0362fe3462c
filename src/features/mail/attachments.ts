import { InputError } from "../../core/errors";
import { groupBy } from "../../core/helpers/collections";
import { oneLine } from "./addresses";

/** The files that the user supplies. No other file is ever read, whatever the data names. */
export interface FileSource {
  /** Names, or paths with "/" or "\" between their parts. */
  names: readonly string[];
  read(name: string): Uint8Array;
}

export interface Attachment {
  name: string;
  size: number;
  read(): Uint8Array;
}

export function attachmentOf(name: string, bytes: Uint8Array): Attachment {
  return { name, size: bytes.length, read: () => bytes };
}

export function fileNameOf(path: string): string {
  return path.split(/[\\/]/).at(-1)!;
}

/** The file's name first, then its folders outward. */
function segmentsOf(path: string): string[] {
  const segments = path.normalize().toLowerCase().split(/[\\/]/);
  return segments.filter((segment) => segment !== "" && segment !== ".").reverse();
}

/** Whether one path is the end of the other. */
function agree(a: string, b: string): boolean {
  const [first, second] = [segmentsOf(a), segmentsOf(b)];
  return first.slice(0, second.length).every((segment, index) => segment === second[index]);
}

function byFileName(paths: Iterable<string>): Map<string, string[]> {
  return groupBy(new Set(paths), (path) => segmentsOf(path)[0] ?? "");
}

/** Finds named files among those supplied. It never takes a near match, which could be another person's file. */
export class AttachmentFinder {
  private readonly supplied: Map<string, string[]>;
  private readonly named: Map<string, string[]>;
  private readonly found = new Map<string, Attachment>();

  /** `named` is every path that the data gives, in any record. */
  constructor(
    private readonly source: FileSource | undefined,
    named: Iterable<string>,
  ) {
    this.supplied = byFileName(source?.names ?? []);
    this.named = byFileName(named);
  }

  /** One object for each supplied file. Throws an `InputError` if the file is missing, in doubt or unreadable. */
  find(path: string): Attachment {
    const [name = ""] = segmentsOf(path);
    const refuse = (why: string): never => {
      throw new InputError(oneLine(`The attachment "${path}" ${why}.`));
    };
    const [file, second] = (this.supplied.get(name) ?? []).filter((each) => agree(each, path));
    if (file === undefined) return refuse("was not supplied");
    if (second !== undefined) refuse(`could be ${file} or ${second}`);
    const rival = this.named.get(name)?.find((other) => agree(other, file) && !agree(other, path));
    if (rival !== undefined) refuse(`cannot be told from "${rival}", since the supplied file has no folder`);
    if (!this.found.has(file)) {
      // Read once now, so that a file that cannot be read is known before anything goes.
      const read = (): Uint8Array => this.source!.read(file);
      this.found.set(file, { name: fileNameOf(file), size: read().length, read });
    }
    return this.found.get(file)!;
  }
}
