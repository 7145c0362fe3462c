import { areSameBytes } from "../../../core/helpers/bytes";
import { type Metadata, utf8, viewOf } from "./metadata";

// A TIFF file is a chain of directories of tagged values (TIFF 6.0, section 2). EXIF data is such a file too.

const ENTRY_SIZE = 12;
/** Of one value, by its type. */
const VALUE_SIZES = [0, 1, 1, 2, 4, 8, 1, 1, 2, 4, 8, 4, 8, 4];
const ORIENTATION = 0x112;
const UPRIGHT = 1;
const XMP = 0x2bc;
const EXIF_DIRECTORY = 0x8769;
const GPS_DIRECTORY = 0x8825;
const GPS_LATITUDE = 2;

const LABELS = new Map([
  [0x10d, "file"],
  [0x10e, "description"],
  [0x10f, "make"],
  [0x110, "model"],
  [0x131, "software"],
  [0x132, "saved"],
  [0x13b, "artist"],
  [0x13c, "computer"],
  [0x8298, "copyright"],
  [0x9003, "taken"],
  [0xa430, "owner"],
  [0xa431, "serial number"],
]);
/** Windows Explorer's tags, which are in UTF-16. */
const WIDE_LABELS = new Map([
  [0x9c9b, "title"],
  [0x9c9c, "comment"],
  [0x9c9d, "author"],
  [0x9c9e, "keywords"],
  [0x9c9f, "subject"],
]);
/** Also IPTC's and Photoshop's records, and Photoshop's layers. */
const UNLABELLED = [XMP, EXIF_DIRECTORY, GPS_DIRECTORY, 0x83bb, 0x8649, 0x935c];

interface Entry {
  tag: number;
  /** The entry itself. */
  bytes: Uint8Array;
  value: Uint8Array;
}

/** Its methods throw a `RangeError` where an offset leads out of the file. */
class Tiff {
  private readonly view: DataView;
  private readonly isLittleEndian: boolean;

  constructor(private readonly bytes: Uint8Array) {
    this.view = viewOf(bytes);
    this.isLittleEndian = bytes[0] === "I".charCodeAt(0);
  }

  short(at: number): number {
    return this.view.getUint16(at, this.isLittleEndian);
  }

  long(at: number): number {
    return this.view.getUint32(at, this.isLittleEndian);
  }

  /** Where each starts. */
  directories(): Set<number> {
    const starts = new Set([this.long(4)]);
    for (const start of starts) {
      const end = start + 2 + this.short(start) * ENTRY_SIZE;
      if (end + 4 <= this.bytes.length && this.long(end) !== 0) starts.add(this.long(end));
    }
    return starts;
  }

  entries(start: number): Entry[] {
    return Array.from({ length: this.short(start) }, (_, index) => {
      const at = start + 2 + index * ENTRY_SIZE;
      const size = (VALUE_SIZES[this.short(at + 2)] ?? 0) * this.long(at + 4);
      // A value that fits is in the entry itself.
      const valueAt = size <= 4 ? at + 8 : this.long(at + 8);
      const bytes = this.bytes.subarray(at, at + ENTRY_SIZE);
      return { tag: this.short(at), bytes, value: this.bytes.subarray(valueAt, valueAt + size) };
    });
  }

  /** Where an entry's value is, as an offset for `short` and `long`. */
  offsetOf({ value }: Entry): number {
    return value.byteOffset - this.bytes.byteOffset;
  }

  /** Those of the EXIF or GPS directory that an entry points to. */
  entriesUnder(entry: Entry): Entry[] {
    const isPointer = entry.tag === EXIF_DIRECTORY || entry.tag === GPS_DIRECTORY;
    return isPointer ? this.entries(this.long(this.offsetOf(entry))) : [];
  }

  /** Leaves a directory with only those entries. */
  rewrite(start: number, kept: readonly Entry[]): void {
    const end = start + 2 + this.short(start) * ENTRY_SIZE;
    const content = [...kept.flatMap(({ bytes }) => [...bytes]), ...this.bytes.subarray(end, end + 4)];
    this.bytes.fill(0, start, end + 4).set(content, start + 2);
    this.view.setUint16(start, kept.length, this.isLittleEndian);
  }
}

function describe(tiff: Tiff, entry: Entry, metadata: Metadata): void {
  const { tag, value } = entry;
  const text = WIDE_LABELS.has(tag) ? new TextDecoder("utf-16le").decode(value) : LABELS.has(tag) ? utf8(value) : "";
  metadata.add(/[^\s\0]/.test(text) ? (LABELS.get(tag) ?? WIDE_LABELS.get(tag)) : undefined, text);
  if (tag === XMP) metadata.addXmp(utf8(value));
  for (const inner of tiff.entriesUnder(entry)) {
    if (tag === GPS_DIRECTORY && inner.tag === GPS_LATITUDE) metadata.add("the GPS position");
    if (tag === EXIF_DIRECTORY && LABELS.has(inner.tag)) describe(tiff, inner, metadata);
  }
}

/** The EXIF data that a picture still needs: which way up it is. Undefined if it is upright. */
export function reducedExif(exif: Uint8Array, metadata: Metadata): Uint8Array | undefined {
  const tiff = new Tiff(exif);
  let orientation = UPRIGHT;
  let entries: Entry[] = [];
  const whileIntact = (read: () => void): void => {
    try {
      read();
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
    }
  };
  whileIntact(() => {
    entries = tiff.entries(tiff.long(4));
    const entry = entries.find(({ tag }) => tag === ORIENTATION);
    if (entry) orientation = tiff.short(tiff.offsetOf(entry));
  });
  const header = [0x4d, 0x4d, 0, 42, 0, 0, 0, 8];
  const oneEntry = [0, 1, ORIENTATION >> 8, ORIENTATION & 0xff, 0, 3, 0, 0, 0, 1, 0, orientation, 0, 0, 0, 0, 0, 0];
  const reduced = orientation > UPRIGHT ? Uint8Array.from([...header, ...oneEntry]) : undefined;
  if (areSameBytes(exif, reduced)) return reduced;
  metadata.add();
  for (const entry of entries) whileIntact(() => describe(tiff, entry, metadata));
  return reduced;
}

/** Everything in the file is found by its offset, so the data is overwritten and nothing is moved. */
export function stripTiff(original: Uint8Array, metadata: Metadata): Uint8Array {
  const bytes = Uint8Array.from(original);
  const tiff = new Tiff(bytes);
  const goes = ({ tag }: Entry): boolean => LABELS.has(tag) || WIDE_LABELS.has(tag) || UNLABELLED.includes(tag);
  for (const start of tiff.directories()) {
    const entries = tiff.entries(start);
    const going = entries.filter(goes);
    for (const entry of going) describe(tiff, entry, metadata);
    const inner = going.flatMap((entry) => tiff.entriesUnder(entry));
    for (const { value } of [...inner, ...going]) value.fill(0);
    if (going.length > 0)
      tiff.rewrite(
        start,
        entries.filter((entry) => !goes(entry)),
      );
  }
  return bytes;
}
