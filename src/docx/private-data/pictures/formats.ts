import { joinBytes } from "../../../core/helpers/bytes";
import { crc32 } from "../../package/compression";
import { latin1, Metadata, utf8, viewOf } from "./metadata";
import { reducedExif, stripTiff } from "./tiff";

// Takes the metadata out of a picture without decoding it, so its pixels, colours and orientation stay as they are.
// The code is our own, since the libraries for this either only read, or know only JPEG, or drop the orientation.

type Strip = (bytes: Uint8Array, metadata: Metadata) => Uint8Array;

/** By how the file starts, since its name may lie. */
const FORMATS: [RegExp, Strip][] = [
  [/^\xFF\xD8\xFF/, stripJpeg],
  [/^.PNG\r\n/, stripPng],
  [/^GIF8/, stripGif],
  [/^RIFF[^]{4}WEBP/, stripWebp],
  [/^(II\*\0|MM\0\*)/, stripTiff],
  [/^(\xEF\xBB\xBF)?\s*<(\?xml|svg|!)/, stripSvg],
];

/** Undefined if it has none, or is damaged, or is of another format. */
export function withoutMetadata(picture: Uint8Array): { bytes: Uint8Array; metadata: Metadata } | undefined {
  const head = String.fromCharCode(...picture.subarray(0, 32));
  const metadata = new Metadata();
  try {
    const bytes = FORMATS.find(([start]) => start.test(head))?.[1](picture, metadata);
    return bytes && metadata.isFound ? { bytes, metadata } : undefined;
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

const ascii = (text: string): Uint8Array => new TextEncoder().encode(text);

const JPEG = { startOfScan: 0xda, end: 0xd9, firstApplication: 0xe0, exif: 0xe1, comment: 0xfe };
const EXIF_HEADER = "Exif\0\0";
/** The application segments that say how to show the picture. */
const JPEG_NEEDS = /^(JFIF\0|ICC_PROFILE\0|Adobe(?!_))/;

/** ITU T.81, annex B. What follows the picture's end, such as a phone's film of the moment, goes too. */
function stripJpeg(bytes: Uint8Array, metadata: Metadata): Uint8Array {
  const view = viewOf(bytes);
  const kept = [bytes.subarray(0, 2)];
  let at = 2;
  while (at + 1 < bytes.length && !(bytes[at] === 0xff && bytes[at + 1] === JPEG.end)) {
    const marker = bytes[at + 1]!;
    // Readers pass over padding between segments.
    if (bytes[at] !== 0xff || marker === 0xff || marker === 0) {
      at++;
      continue;
    }
    let end = at + 2 + view.getUint16(at + 2);
    const content = bytes.subarray(at + 4, end);
    const name = latin1(content.subarray(0, 40));
    if (marker === JPEG.startOfScan) end = endOfScan(bytes, end);
    if (marker < JPEG.firstApplication || JPEG_NEEDS.test(name)) kept.push(bytes.subarray(at, end));
    else if (marker === JPEG.exif && name.startsWith("Exif\0")) {
      const exif = reducedExif(content.subarray(EXIF_HEADER.length), metadata);
      if (exif)
        kept.push(Uint8Array.of(0xff, marker, 0, 2 + EXIF_HEADER.length + exif.length), ascii(EXIF_HEADER), exif);
    } else if (marker === JPEG.comment) metadata.add("comment", utf8(content));
    else metadata.addXmp(utf8(content));
    at = end;
  }
  if (bytes.subarray(at + 2).some((byte) => byte !== 0)) metadata.add();
  return joinBytes([...kept, bytes.subarray(at, at + 2)]);
}

/** Within a scan, 0xFF is followed only by zero or by the number of a restart. */
function endOfScan(bytes: Uint8Array, start: number): number {
  for (let at = bytes.indexOf(0xff, start); at >= 0; at = bytes.indexOf(0xff, at + 1)) {
    const next = bytes[at + 1] ?? 0;
    if (next !== 0 && (next < 0xd0 || next > 0xd7)) return at;
  }
  return bytes.length;
}

/** Text, the time of saving, content credentials, and the layers and settings of Fireworks and Photoshop. */
const PNG_NOTES = /^(tEXt|zTXt|iTXt|tIME|caBX|mk[A-Z]{2}|prVW)$/;

/** A chunk is its length, its type, its data and a checksum. */
function stripPng(bytes: Uint8Array, metadata: Metadata): Uint8Array {
  const kept = [bytes.subarray(0, 8)];
  let at = 8;
  for (let type = ""; type !== "IEND" && at < bytes.length;) {
    const end = at + 12 + viewOf(bytes).getUint32(at);
    type = latin1(bytes.subarray(at + 4, at + 8));
    const data = bytes.subarray(at + 8, end - 4);
    if (type === "eXIf") {
      const exif = reducedExif(data, metadata);
      if (exif) kept.push(pngChunk(type, exif));
    } else if (PNG_NOTES.test(type)) describePngNote(type, data, metadata);
    else kept.push(bytes.subarray(at, end));
    at = end;
  }
  if (bytes.subarray(at).some((byte) => byte !== 0)) metadata.add();
  return joinBytes(kept);
}

function describePngNote(type: string, data: Uint8Array, metadata: Metadata): void {
  if (!type.endsWith("Xt")) return metadata.add();
  const [keyword = "", ...rest] = (type === "tEXt" ? latin1(data) : utf8(data)).split("\0");
  const isCompressed = type === "zTXt" || (type === "iTXt" && rest[0] !== "");
  if (keyword.includes("xmp")) metadata.addXmp(rest.join(""));
  else metadata.add(keyword.toLowerCase(), isCompressed ? "" : rest.at(-1));
}

function pngChunk(type: string, data: Uint8Array): Uint8Array {
  const chunk = joinBytes([new Uint8Array(4), ascii(type), data, new Uint8Array(4)]);
  viewOf(chunk).setUint32(0, data.length);
  viewOf(chunk).setUint32(chunk.length - 4, crc32(chunk.subarray(4, -4)));
  return chunk;
}

const GIF = { extension: 0x21, image: 0x2c, comment: 0xfe, application: 0xff };

/** GIF89a. Each block ends in pieces that start with their lengths, the last of them empty. */
function stripGif(bytes: Uint8Array, metadata: Metadata): Uint8Array {
  const view = viewOf(bytes);
  const paletteSize = (flags: number): number => (flags & 0x80 ? 6 << (flags & 7) : 0);
  let at = 13 + paletteSize(view.getUint8(10));
  const kept = [bytes.subarray(0, at)];
  while (bytes[at] === GIF.extension || bytes[at] === GIF.image) {
    const label = bytes[at] === GIF.extension ? bytes[at + 1] : undefined;
    let end = label === undefined ? at + 11 + paletteSize(view.getUint8(at + 9)) : at + 2;
    while (view.getUint8(end) > 0) end += 1 + view.getUint8(end);
    const content = bytes.subarray(at + 3, end);
    if (label === GIF.comment) metadata.add("comment", utf8(content));
    else if (label === GIF.application && latin1(content).startsWith("XMP Data")) metadata.addXmp(utf8(content));
    else kept.push(bytes.subarray(at, end + 1));
    at = end + 1;
  }
  return joinBytes([...kept, bytes.subarray(at)]);
}

const WEBP_FLAGS = { at: 20, hasExif: 0x08, hasXmp: 0x04 };

/** RFC 9649. A chunk is its type, its length and its data, padded to an even length. */
function stripWebp(bytes: Uint8Array, metadata: Metadata): Uint8Array {
  const kept = [bytes.subarray(0, 12)];
  let goneFlags = WEBP_FLAGS.hasExif | WEBP_FLAGS.hasXmp;
  for (let at = 12; at + 8 <= bytes.length;) {
    const size = viewOf(bytes).getUint32(at + 4, true);
    const [type, data] = [latin1(bytes.subarray(at, at + 4)), bytes.subarray(at + 8, at + 8 + size)];
    const end = at + 8 + size + (size % 2);
    if (type === "EXIF") {
      const exif = reducedExif(
        latin1(data).startsWith(EXIF_HEADER) ? data.subarray(EXIF_HEADER.length) : data,
        metadata,
      );
      if (exif) kept.push(ascii(type), Uint8Array.of(exif.length, 0, 0, 0), exif);
      if (exif) goneFlags &= ~WEBP_FLAGS.hasExif;
    } else if (type === "XMP ") metadata.addXmp(utf8(data));
    else kept.push(bytes.subarray(at, end));
    at = end;
  }
  const stripped = joinBytes(kept);
  viewOf(stripped).setUint32(4, stripped.length - 8, true);
  if (latin1(stripped.subarray(12, 16)) === "VP8X") stripped[WEBP_FLAGS.at]! &= ~goneFlags;
  return stripped;
}

const SVG_NOTES =
  /<metadata\b(?:[^>]*[^/>])?>[^]*?<\/metadata>|\s(?:sodipodi:doc(?:name|base)|sodipodi:absref|inkscape:export-filename)="[^"]*"/g;

/** As text, since an SVG file may have a DTD, which our parser refuses. */
function stripSvg(bytes: Uint8Array, metadata: Metadata): Uint8Array {
  const text = utf8(bytes);
  // It is in another encoding, which writing it back would spoil.
  if (text.includes("\uFFFD")) return bytes;
  return ascii(
    text.replace(SVG_NOTES, (note) => {
      if (note.startsWith("<")) metadata.addXmp(note);
      else metadata.add("file", note.split('"')[1]);
      return "";
    }),
  );
}
