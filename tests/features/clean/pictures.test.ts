import fc from "fast-check";
import { crc32 } from "../../../src/docx/package/compression";
import { withoutMetadata } from "../../../src/docx/private-data/pictures/formats";

// Files are written as strings of one character for each byte.
const bytesOf = (text: string) => new Uint8Array(Buffer.from(text, "latin1"));
const big = (number: number, size: number) =>
  Buffer.from(number.toString(16).padStart(size * 2, "0"), "hex").toString("latin1");
const little = (number: number, size: number) => [...big(number, size)].reverse().join("");

const entry = (tag: number, type: number, count: number, value: string) =>
  big(tag, 2) + big(type, 2) + big(count, 4) + value;
const directory = (...entries: string[]) => big(entries.length, 2) + entries.join("") + big(0, 4);
const TIFF_HEADER = `MM\0*${big(8, 4)}`;
const TURNED = entry(0x112, 3, 1, "\0\x06\0\0");
const EXIF =
  TIFF_HEADER +
  directory(TURNED, entry(0x13b, 2, 10, big(50, 4)), entry(0x8825, 4, 1, big(60, 4))) +
  "Ines Varga" +
  directory(entry(2, 1, 4, "N47."));
const ONLY_TURNED = TIFF_HEADER + directory(TURNED);
const XMP = "<dc:creator><rdf:Seq><rdf:li>Ines Varga</rdf:li></rdf:Seq></dc:creator>";

const segment = (marker: string, content: string) => `\xFF${marker}${big(content.length + 2, 2)}${content}`;
const jpeg = (...segments: string[]) =>
  `\xFF\xD8${segment("\xE0", "JFIF\0")}${segments.join("")}${segment("\xE2", "ICC_PROFILE\0")}` +
  `${segment("\xDA", "scan")}a\xFF\0b\xFF\xD0c\xFF\xD9`;
const chunk = (type: string, data = "") => big(data.length, 4) + type + data + big(crc32(bytesOf(type + data)), 4);
const png = (...chunks: string[]) =>
  `\x89PNG\r\n\x1A\n${chunk("IHDR", "size")}${chunks.join("")}${chunk("IDAT", "dots")}${chunk("IEND")}`;
const gif = (extension = "") => `GIF89a\x01\0\x01\0\0\0\0${extension},\0\0\0\0\x01\0\x01\0\0\x02\x01D\0;`;
const webp = (flags: string, more = "") => `RIFF${little(14 + more.length, 4)}WEBPVP8X${little(2, 4)}${flags}\0${more}`;

const CASES = [
  [
    "EXIF in JPEG",
    jpeg(segment("\xE1", `Exif\0\0${EXIF}`)),
    jpeg(segment("\xE1", `Exif\0\0${ONLY_TURNED}`)),
    "artist Ines Varga, the GPS position",
  ],
  ["XMP in JPEG", jpeg(segment("\xE1", `http://ns.adobe.com/xap/1.0/\0${XMP}`)), jpeg(), "author Ines Varga"],
  ["damaged EXIF", jpeg(segment("\xE1", "Exif\0\0MM\0*\xFF\xFF")), jpeg(), "notes left by a camera or program"],
  ["what follows a JPEG", `${jpeg(segment("\xFE", "Hello"))}a film`, jpeg(), "comment Hello"],
  ["text in PNG", png(chunk("tEXt", "Author\0Ines"), chunk("zTXt", "Source\0\0x")), png(), "author Ines, source"],
  ["XMP in PNG", png(chunk("iTXt", `XML:com.adobe.xmp\0\0\0\0\0${XMP}`)), png(), "author Ines Varga"],
  ["EXIF in PNG", png(chunk("eXIf", EXIF)), png(chunk("eXIf", ONLY_TURNED)), "artist Ines Varga, the GPS position"],
  ["GIF", gif("!\xFE\x04Ines\0"), gif(), "comment Ines"],
  ["WebP", webp("\x14", `XMP ${little(XMP.length, 4)}${XMP}\0`), webp("\x10"), "author Ines Varga"],
  [
    "TIFF",
    EXIF,
    ONLY_TURNED.padEnd(60, "\0") + directory(entry(2, 1, 4, "\0\0\0\0")),
    "artist Ines Varga, the GPS position",
  ],
  [
    "SVG",
    '<svg sodipodi:docname="a.svg"><metadata/><g/><metadata>b</metadata></svg>',
    "<svg><metadata/><g/></svg>",
    "file a.svg",
  ],
];

test.each(CASES)("%s", (_, original, expected, description) => {
  const { bytes, metadata } = withoutMetadata(bytesOf(original))!;
  expect([Buffer.from(bytes).toString("latin1"), metadata.describe()]).toEqual([expected, description]);
  expect(withoutMetadata(bytes)).toBeUndefined();
});

test("a damaged picture is no error, and the original's bytes are not touched", () => {
  const damage = fc.tuple(fc.constantFrom(...CASES), fc.nat(120), fc.nat(255), fc.nat(200));
  fc.assert(
    fc.property(damage, ([[, original], at, byte, length]) => {
      const bytes = bytesOf(original)
        .fill(byte, at, at + 1)
        .slice(0, length);
      const before = [...bytes];
      withoutMetadata(bytes);
      expect([...bytes]).toEqual(before);
    }),
    { seed: 1, numRuns: 500 },
  );
});
