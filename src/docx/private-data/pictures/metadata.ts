import { truncated } from "../../../core/helpers/strings";

const LONGEST_VALUE = 60;
const NAMES_SOMEONE = /^(artist|author|owner)$/;

/** XMP properties, as elements or attributes, and what we call them. */
const XMP_PROPERTIES = {
  "dc:creator": "author",
  "dc:rights": "copyright",
  "dc:description": "description",
  "xmp:CreatorTool": "software",
  "aux:SerialNumber": "serial number",
  "exif:GPSLatitude": "GPS latitude",
  "exif:GPSLongitude": "GPS longitude",
};

/** What a picture says about itself, gathered as it is taken out. */
export class Metadata {
  readonly names: string[] = [];
  isFound = false;
  private readonly facts = new Set<string>();

  /** Without a label, it only notes that there was something. */
  add(label?: string, value = ""): void {
    this.isFound = true;
    const text = value.replace(/[\s\p{Cc}]+/gu, " ").trim();
    if (label) this.facts.add(`${label} ${truncated(text, LONGEST_VALUE)}`.trim());
    if (label && text && NAMES_SOMEONE.test(label)) this.names.push(text);
  }

  /** The packet is only looked into, since it is often padded or cut into pieces, and so not XML. */
  addXmp(packet: string): void {
    this.add();
    for (const [name, label] of Object.entries(XMP_PROPERTIES)) {
      const match = new RegExp(`${name}="([^"]+)|<${name}>(?:\\s*<[^/>][^>]*>)*([^<]+)`).exec(packet);
      if (match?.[0] && (match[1] ?? match[2]!).trim()) this.add(label, match[1] ?? match[2]);
    }
  }

  describe(): string {
    return [...this.facts].join(", ") || "notes left by a camera or program";
  }
}

export const latin1 = (bytes: Uint8Array): string => new TextDecoder("latin1").decode(bytes);
export const utf8 = (bytes: Uint8Array): string => new TextDecoder().decode(bytes);
export const viewOf = (bytes: Uint8Array): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
