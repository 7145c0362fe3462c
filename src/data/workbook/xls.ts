import { InputError } from "../../core/errors";

const HEADER_BYTES = 512;
const SMALL_SECTOR = 64;
const SMALL_STREAM = 4096;
const ENTRY_BYTES = 128;
const LAST_SECTOR = 0xfffffffa;

/** The records that cells depend on (MS-XLS §2.3). */
const NEEDED = new Set([
  ...[0x809, 0x0a, 0x3c, 0x2f], // BOF, EOF, Continue, FilePass
  ...[0x42, 0x22, 0x41e, 0xe0, 0x85, 0xfc], // CodePage, Date1904, Format, XF, BoundSheet8, SST
  ...[0x200, 0xfd, 0x204, 0xd6, 0x203, 0x27e, 0xbd, 0x205, 0x06, 0x207], // Dimensions, and the kinds of cell
  ...[0x208, 0xe5], // Row, MergeCells
]);
/** FilterMode, which SheetJS steps over. */
const IGNORED = 0x9b;

/**
 * The cell records of an .xls. SheetJS follows a damaged container's chains for ever and trusts the counts in
 * drawings and links, so we take the stream out ourselves and mask the rest.
 */
export function checkedRecords(bytes: Uint8Array, fileName: string): Uint8Array {
  const streams = readStreams(bytes);
  if (streams.has("encryptedpackage")) throw new Error("encrypted");
  const records = (streams.get("workbook") ?? streams.get("book"))?.();
  if (!records) {
    const what = streams.has("worddocument") ? "a Word document" : "a binary Office file";
    throw new InputError(`${fileName} is ${what}, not a workbook. Save the data as .xlsx or CSV.`);
  }
  const view = viewOf(records);
  if (view.getUint16(0, true) !== 0x809) throw new RangeError("No BOF record.");
  for (let at = 0; at + 4 <= records.length; at += 4 + view.getUint16(at + 2, true)) {
    const type = view.getUint16(at, true);
    if (type !== 0 && !NEEDED.has(type)) view.setUint16(at, IGNORED, true);
  }
  return records;
}

/** A compound file's streams by lower-case name (MS-CFB §2). Damage is a RangeError. */
function readStreams(bytes: Uint8Array): Map<string, () => Uint8Array> {
  const header = viewOf(bytes);
  const long = (at: number): number => header.getUint32(at, true);
  const size = header.getUint16(30, true) === 12 ? 4096 : HEADER_BYTES;
  const body = bytes.subarray(size);
  const sector = (index: number): number[] => longsOf(body.subarray(index * size, (index + 1) * size));

  const sectorCount = body.length / size;
  const tableSectors = longsOf(bytes.subarray(76, HEADER_BYTES));
  for (let next = long(68); next < sectorCount && tableSectors.length < sectorCount;) {
    const more = sector(next);
    next = more.pop() ?? Infinity;
    tableSectors.push(...more);
  }
  const table = tableSectors.slice(0, Math.ceil(sectorCount / (size / 4))).flatMap(sector);
  const large = (start: number): Uint8Array => follow(body, size, table, start);

  const directory = large(long(48));
  const entries = viewOf(directory);
  const streams = new Map<string, () => Uint8Array>();
  for (let at = 0; at < directory.length; at += ENTRY_BYTES) {
    const name = new TextDecoder("utf-16le")
      .decode(directory.subarray(at, at + 64))
      .split("\0")[0]!
      .toLowerCase();
    const [start, length] = [entries.getUint32(at + 116, true), entries.getUint32(at + 120, true)];
    const small = (): Uint8Array =>
      follow(large(entries.getUint32(116, true)), SMALL_SECTOR, longsOf(large(long(60))), start);
    if (streams.has(name)) continue;
    streams.set(name, () => {
      const stream = length < SMALL_STREAM ? small() : large(start);
      if (stream.length < length) throw new RangeError("The stream is cut short.");
      return stream.subarray(0, length);
    });
  }
  return streams;
}

function follow(body: Uint8Array, size: number, table: number[], start: number): Uint8Array {
  const chain = new Set<number>();
  for (let index = start; index <= LAST_SECTOR; index = table[index] ?? Infinity) {
    if (chain.has(index) || index * size >= body.length) throw new RangeError("The chain of sectors is broken.");
    chain.add(index);
  }
  const stream = new Uint8Array(chain.size * size);
  [...chain].forEach((index, at) => stream.set(body.subarray(index * size, (index + 1) * size), at * size));
  return stream;
}

function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

function longsOf(bytes: Uint8Array): number[] {
  const view = viewOf(bytes);
  return Array.from({ length: bytes.length >> 2 }, (_, index) => view.getUint32(index * 4, true));
}
