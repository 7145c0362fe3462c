import { deflateSync, inflateSync } from "fflate";

/** Node's zlib is several times faster; a browser has only fflate. */
const zlib = globalThis.process?.getBuiltinModule?.("node:zlib");

/** Close to the default level in size, at half the time. */
const LEVEL = 3;

export function deflate(bytes: Uint8Array): Uint8Array {
  return zlib ? zlib.deflateRawSync(bytes, { level: LEVEL }) : deflateSync(bytes, { level: LEVEL });
}

/** Never produces more than `size` bytes, whatever the data says. */
export function inflate(bytes: Uint8Array, size: number): Uint8Array {
  if (size === 0) return new Uint8Array();
  return zlib
    ? zlib.inflateRawSync(bytes, { maxOutputLength: size, chunkSize: Math.max(size + 1, 64) })
    : inflateSync(bytes, { out: new Uint8Array(size) });
}

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? 0xedb88320 ^ (crc >>> 1) : crc >>> 1;
  return crc;
});

export function crc32(bytes: Uint8Array): number {
  if (zlib?.crc32) return zlib.crc32(bytes);
  let crc = -1;
  for (let index = 0; index < bytes.length; index++) crc = CRC_TABLE[(crc ^ bytes[index]!) & 0xff]! ^ (crc >>> 8);
  return ~crc >>> 0;
}
