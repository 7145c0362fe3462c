import { InputError } from "../../core/errors";
import { joinBytes } from "../../core/helpers/bytes";
import { enforceLimit } from "../../core/limits";
import { type Monitor, runPaced, type Steps } from "../../core/progress";
import { crc32, deflate, deflateInPieces, deflateMeanwhile, inflate } from "./compression";

// Entries stay compressed until asked for, so a part that is not edited is copied without being touched.
// Offsets follow PKWARE's APPNOTE, section 4.3.

export interface ZipEntry {
  name: string;
  method: number;
  crc: number;
  size: number;
  packed: Uint8Array;
}

const STORED = 0;
const DEFLATED = 8;
const LOCAL_HEADER = 0x04034b50;
const DIRECTORY_HEADER = 0x02014b50;
const DIRECTORY_END = 0x06054b50;
const ZIP64_LOCATOR = 0x07064b50;
const IN_ZIP64 = 0xffffffff;
const UTF8_NAMES = 0x800;
const FIRST_OF_JANUARY_1980 = 0x21;

export function packEntry(name: string, bytes: Uint8Array, compress = true): ZipEntry {
  const packed = compress ? deflate(bytes) : bytes;
  return { name, method: compress ? DEFLATED : STORED, crc: crc32(bytes), size: bytes.length, packed };
}

export function* packChunks(name: string, chunks: Iterable<Uint8Array>): Steps<ZipEntry> {
  const entry = { name, method: DEFLATED, crc: 0, size: 0 };
  const pieces: Uint8Array[] = [];
  for (const piece of deflateInPieces(measured(chunks, entry))) yield void pieces.push(piece);
  return { ...entry, packed: joinBytes(pieces) };
}

/** Like `packChunks`, but in Node each chunk is compressed while the next is being made. */
export async function packChunksPaced(
  name: string,
  chunks: Iterable<Uint8Array>,
  monitor?: Monitor,
): Promise<ZipEntry> {
  if (!deflateMeanwhile) return runPaced(packChunks(name, chunks), monitor);
  const entry = { name, method: DEFLATED, crc: 0, size: 0 };
  const pieces: Promise<Uint8Array>[] = [];
  function* startEach(): Steps<void> {
    for (const chunk of measured(chunks, entry)) yield void pieces.push(deflateMeanwhile!(chunk));
  }
  await runPaced(startEach(), monitor);
  return { ...entry, packed: joinBytes([...(await Promise.all(pieces)), deflate(new Uint8Array())]) };
}

/** Passes the chunks on, and adds each to the entry's checksum and size. */
function* measured(chunks: Iterable<Uint8Array>, entry: Pick<ZipEntry, "crc" | "size">): Generator<Uint8Array> {
  for (const chunk of chunks) {
    entry.crc = crc32(chunk, entry.crc);
    entry.size += chunk.length;
    yield chunk;
  }
}

export function unpackEntry({ name, method, crc, size, packed }: ZipEntry): Uint8Array {
  let bytes: Uint8Array | undefined;
  try {
    bytes = method === STORED ? packed : inflate(packed, size);
  } catch {
    // Reported below, like a wrong checksum.
  }
  if (bytes?.length === size && crc32(bytes) === crc) return bytes;
  throw new InputError(`The file is damaged: its part ${name} cannot be unpacked.`);
}

export function readZip(bytes: Uint8Array): ZipEntry[] {
  try {
    return readDirectory(bytes, new DataView(bytes.buffer, bytes.byteOffset, bytes.length));
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError("The file is truncated or damaged: its zip directory cannot be read. Was it copied whole?");
  }
}

function readDirectory(bytes: Uint8Array, view: DataView): ZipEntry[] {
  const short = (at: number): number => view.getUint16(at, true);
  const long = (at: number): number => view.getUint32(at, true);
  const huge = (at: number): number => Number(view.getBigUint64(at, true));

  let end = bytes.length - 22;
  while (long(end) !== DIRECTORY_END) if (--end < bytes.length - 22 - 0xffff) throw new RangeError();
  const zip64 = end >= 20 && long(end - 20) === ZIP64_LOCATOR ? huge(end - 12) : undefined;
  const count = zip64 === undefined ? short(end + 10) : huge(zip64 + 32);
  enforceLimit("parts", count, "The number of parts in the file");

  const entries: ZipEntry[] = [];
  let unzipped = 0;
  let packedTotal = 0;
  for (let at = zip64 === undefined ? long(end + 16) : huge(zip64 + 48); entries.length < count;) {
    if (long(at) !== DIRECTORY_HEADER) throw new RangeError();
    if (short(at + 8) & 1) throw new InputError("The file is an encrypted zip archive. Save it without a password.");
    const nameEnd = at + 46 + short(at + 28);
    const extraEnd = nameEnd + short(at + 30);
    let zip64Field = nameEnd;
    while (zip64Field + 4 <= extraEnd && short(zip64Field) !== 1) zip64Field += 4 + short(zip64Field + 2);
    // Those of these that need more than 32 bits are in that field instead, in this order.
    const numbers = [long(at + 24), long(at + 20), long(at + 42)];
    let nextHuge = zip64Field + 4;
    for (const [index, number] of numbers.entries()) {
      if (number !== IN_ZIP64) continue;
      numbers[index] = huge(nextHuge);
      nextHuge += 8;
    }
    const [size, packedSize, header] = numbers as [number, number, number];
    const start = header + 30 + short(header + 26) + short(header + 28);
    // Entries that overlap would make the output larger than any limit on the input.
    if (long(header) !== LOCAL_HEADER || start + packedSize > bytes.length) throw new RangeError();
    packedTotal += packedSize;
    if (packedTotal > bytes.length) throw new RangeError();
    unzipped += size;
    enforceLimit("unzippedBytes", unzipped, "The file's unzipped size");
    const name = new TextDecoder().decode(bytes.subarray(at + 46, nameEnd));
    entries.push({
      name,
      method: short(at + 10),
      crc: long(at + 16),
      size,
      packed: bytes.subarray(start, start + packedSize),
    });
    at = extraEnd + short(at + 32);
  }
  return entries;
}

export function writeZip(entries: readonly ZipEntry[]): Uint8Array {
  const encoder = new TextEncoder();
  const names = entries.map((entry) => encoder.encode(entry.name));
  const directoryStart = entries.reduce(
    (sum, entry, index) => sum + 30 + names[index]!.length + entry.packed.length,
    0,
  );
  const directorySize = names.reduce((sum, name) => sum + 46 + name.length, 0);
  if (entries.length >= 0xffff || directoryStart + directorySize >= IN_ZIP64) {
    throw new InputError("The result is too large for one zip file (65,534 files or 4 GB).");
  }
  const bytes = new Uint8Array(directoryStart + directorySize + 22);
  const view = new DataView(bytes.buffer);
  const writeSharedFields = (at: number, entry: ZipEntry, name: Uint8Array): void => {
    view.setUint16(at, 20, true);
    view.setUint16(at + 2, UTF8_NAMES, true);
    view.setUint16(at + 4, entry.method, true);
    view.setUint16(at + 8, FIRST_OF_JANUARY_1980, true);
    view.setUint32(at + 10, entry.crc, true);
    view.setUint32(at + 14, entry.packed.length, true);
    view.setUint32(at + 18, entry.size, true);
    view.setUint16(at + 22, name.length, true);
  };

  let local = 0;
  let central = directoryStart;
  entries.forEach((entry, index) => {
    const name = names[index]!;
    view.setUint32(local, LOCAL_HEADER, true);
    writeSharedFields(local + 4, entry, name);
    bytes.set(name, local + 30);
    bytes.set(entry.packed, local + 30 + name.length);
    view.setUint32(central, DIRECTORY_HEADER, true);
    view.setUint16(central + 4, 20, true);
    writeSharedFields(central + 6, entry, name);
    view.setUint32(central + 42, local, true);
    bytes.set(name, central + 46);
    local += 30 + name.length + entry.packed.length;
    central += 46 + name.length;
  });
  view.setUint32(central, DIRECTORY_END, true);
  view.setUint16(central + 8, entries.length, true);
  view.setUint16(central + 10, entries.length, true);
  view.setUint32(central + 12, directorySize, true);
  view.setUint32(central + 16, directoryStart, true);
  return bytes;
}
