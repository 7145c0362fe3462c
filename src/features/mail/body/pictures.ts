import { isOn } from "../../../docx/model/formatting";
import { crc32 } from "../../../docx/package/compression";
import type { DocxPackage, Relationship } from "../../../docx/package/docx-package";
import { withoutMetadata } from "../../../docx/private-data/pictures/formats";
import type { XmlElement } from "../../../docx/xml/element";
import type { InlinePicture } from "../message";
import type { Picture } from "./blocks";

const EMU_A_PIXEL = 9525;
const PIXELS_A_UNIT: Record<string, number> = { pt: 96 / 72, in: 96, cm: 96 / 2.54, mm: 96 / 25.4, px: 1 };
const EXTENSIONS = new Map(Object.entries({ png: "png", jpeg: "jpg", jpg: "jpg", gif: "gif", bmp: "bmp" }));

export const LEFT_OUT = "Charts, shapes and pictures other than PNG, JPEG, GIF and BMP are left out of the message.";
const CROPPED = "A cropped picture is shown whole in the message.";

export function isHiddenDrawing(drawing: XmlElement): boolean {
  return isOn(drawing.descendants("wp:docPr")[0]?.get("hidden"));
}

/** Gathers the pictures that a message carries, each once. */
export class Pictures {
  private readonly byPart = new Map<string, InlinePicture>();

  constructor(
    private readonly docx: DocxPackage,
    private readonly notes: Set<string>,
  ) {}

  get all(): InlinePicture[] {
    return [...this.byPart.values()];
  }

  /** The pictures of a drawing, apart from those in its text boxes. */
  in(drawing: XmlElement, relationships: readonly Relationship[]): Picture[] {
    const story = drawing.ancestor("w:txbxContent");
    // Word stores a newer drawing twice, and the first form is the one that it shows.
    const shown = drawing.name === "mc:AlternateContent" ? (drawing.elements()[0] ?? drawing) : drawing;
    const images = [...shown.descendants("a:blip"), ...shown.descendants("v:imagedata")];
    return images.flatMap((image) => {
      if (image.ancestor("w:txbxContent") !== story) return [];
      const id = image.get("r:embed") ?? image.get("r:id");
      const carried = this.carry(relationships.find((each) => each.id === id));
      if (!carried) this.notes.add(LEFT_OUT);
      else if (isCropped(image)) this.notes.add(CROPPED);
      return carried ? { id: carried.id, ...factsOf(image, images.length === 1) } : [];
    });
  }

  /** A linked picture is never fetched. */
  private carry(relationship: Relationship | undefined): InlinePicture | undefined {
    if (!relationship || relationship.external || !this.docx.has(relationship.target)) return undefined;
    const part = relationship.target;
    const extension = EXTENSIONS.get(this.docx.contentTypeOf(part)?.replace("image/", "") ?? "");
    if (extension && !this.byPart.has(part)) {
      const [name, stored] = [`picture${this.byPart.size + 1}.${extension}`, this.docx.bytes(part)];
      const bytes = withoutMetadata(stored)?.bytes ?? stored;
      // Some mail programs keep pictures by id across messages, so different pictures get different ids.
      const id = `${name}@${bytes.length}.${crc32(bytes) >>> 0}`;
      this.byPart.set(part, { id, name, bytes });
    }
    return this.byPart.get(part);
  }
}

function isCropped(image: XmlElement): boolean {
  const crop = image.parent?.child("a:srcRect")?.attributes ?? {};
  const ofShape = Object.entries(image.attributes).flatMap(([name, value]) => (name.startsWith("crop") ? value : []));
  return [...Object.values(crop), ...ofShape].some((value) => parseFloat(value) > 0);
}

function factsOf(image: XmlElement, isAlone: boolean): Omit<Picture, "id"> {
  if (image.name === "v:imagedata") {
    const pixels = (name: string): number | undefined => {
      const [, number, unit] = new RegExp(`\\b${name}:([\\d.]+)(\\w*)`).exec(image.parent?.get("style") ?? "") ?? [];
      return Math.round(Number(number) * PIXELS_A_UNIT[unit!]!) || undefined;
    };
    return { description: image.parent?.get("alt") ?? "", width: pixels("width"), height: pixels("height") };
  }
  const frame = image.ancestor("wp:inline") ?? image.ancestor("wp:anchor");
  const ofPicture = image.ancestor("pic:pic")?.child("pic:spPr")?.child("a:xfrm")?.child("a:ext");
  const extent = isAlone ? frame?.child("wp:extent") : ofPicture;
  const pixels = (name: string): number | undefined => Math.round(Number(extent?.get(name)) / EMU_A_PIXEL) || undefined;
  return { description: frame?.child("wp:docPr")?.get("descr") ?? "", width: pixels("cx"), height: pixels("cy") };
}
