import fs from "node:fs";
import path from "node:path";
import { InputError } from "../../core/errors";
import { fileIdentity, isFolder, isSameFile, withFile } from "./files";

export interface FilePair {
  input: string;
  /** Undefined when only checking. */
  output?: string;
}

export interface Destination {
  out?: string;
  inPlace?: boolean;
  /** The command has no --in-place. */
  isNeverInPlace?: boolean;
}

const WORD_FILE = /\.do[ct][xm]$/i;
/** An old .doc is taken too, so that it is reported instead of being passed over in silence. */
const FILE_TO_FIND = /\.(do[ct][xm]|doc)$/i;
/** Word's lock files, and the resource forks that macOS leaves on other disks. */
const NOT_A_DOCUMENT = /^(~\$|\._)/;

/** Pairs each document with its output, and refuses before any work if an input would be overwritten. */
export function withOutputs(paths: string[], destination?: Destination): FilePair[] {
  const { out, inPlace } = destination ?? {};
  if (destination && (out === undefined) === !inPlace) throw new InputError("Give either --out PATH or --in-place.");
  const found = paths.flatMap((each) =>
    isFolder(each)
      ? documentsIn(each, out).map((input) => ({ input, name: path.relative(each, input) }))
      : { input: each, name: path.basename(each) },
  );
  const documents = new Map(
    found
      .filter(({ input }) => !NOT_A_DOCUMENT.test(path.basename(input)))
      .map((each) => [fileIdentity(each.input), each]),
  );
  if (documents.size === 0) throw new InputError(`There is no Word document in ${paths.join(", ")}.`);
  if (out === undefined)
    return [...documents.values()].map(({ input }) => ({ input, output: inPlace ? input : undefined }));

  const isOneFile = !isFolder(out) && path.extname(out) !== "" && !/[/\\]$/.test(out) && isSingle(paths);
  if (!isOneFile && !isFolder(out) && WORD_FILE.test(out)) {
    throw new InputError(`With several documents, --out must be a folder, not ${out}.`);
  }
  const taken = new Map<string, string>();
  return [...documents.values()].map(({ input, name }) => {
    const output = isOneFile ? out : path.join(out, name);
    const advice = destination?.isNeverInPlace ? "Choose another --out" : "Use --in-place if you mean to";
    if (documents.has(fileIdentity(output))) throw new InputError(`That would overwrite ${output}. ${advice}.`);
    const rival = taken.get(output.toLowerCase());
    if (rival) throw new InputError(`${rival} and ${input} would both be written to ${output}.`);
    taken.set(output.toLowerCase(), input);
    refuseChangeOfType(input, output);
    return { input, output };
  });
}

export function isSingle(paths: string[]): boolean {
  return paths.length === 1 && !isFolder(paths[0]!);
}

/** Word will not open a file whose extension disagrees with its content. */
function refuseChangeOfType(input: string, output: string): void {
  const [from, to] = [input, output].map((file) => path.extname(file).toLowerCase());
  if (from !== to && WORD_FILE.test(input) && WORD_FILE.test(output)) {
    throw new InputError(`${input} keeps its type, so the output must end in ${from}, not ${to}.`);
  }
}

/** Links to folders are not followed, and the output folder is left out. */
function documentsIn(folder: string, out: string | undefined): string[] {
  const entries = withFile("read", folder, () => fs.readdirSync(folder, { withFileTypes: true }));
  return entries
    .sort((a, b) => (a.name < b.name ? -1 : 1))
    .flatMap((entry) => {
      const file = path.join(folder, entry.name);
      if (!entry.isDirectory()) return FILE_TO_FIND.test(entry.name) ? file : [];
      return entry.name.startsWith(".") || (out !== undefined && isSameFile(file, out)) ? [] : documentsIn(file, out);
    });
}
