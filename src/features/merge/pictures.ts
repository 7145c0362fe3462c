import { truncated } from "../../core/helpers/strings";
import { idMarker } from "../../docx/edit/id-markers";
import { escapeAttribute } from "../../docx/xml/escape";
import { namespaceUri, type Prefix } from "../../docx/xml/namespaces";
import { formatOf, markupOf, runObject, type Verbatim } from "../../fields/document/markup";
import { instructionOf } from "../../fields/instruction";
import type { Field } from "../../fields/pieces";
import { type PictureFacts, pictureFacts } from "./picture-size";
import { EMU_A_TWIP, roomFor } from "./room";
import type { CompiledTemplate } from "./template/compile";

/** The picture files that the user supplies. No other file is ever read. */
export interface PictureSource {
  /** Names, or paths with "/" or "\" between their parts. */
  names: readonly string[];
  /** Called only with one of `names`, and only when that picture is needed. */
  read(name: string): Uint8Array;
}

export interface Picture extends PictureFacts {
  name: string;
  bytes: Uint8Array;
}

// Drawings are measured in English Metric Units.
const EMU_AN_INCH = 914_400;
const EMU_A_POINT = 12_700;

/** Of a path in a message. A cell may hold a whole picture as text. */
const LONGEST_PATH = 260;

const segmentsOf = (path: string): string[] =>
  path
    .normalize()
    .toLowerCase()
    .split(/[\\/]+/)
    .reverse();

const fileNameIn = (path: string): string => segmentsOf(path)[0]!;

/** How many of the last segments of a supplied file's name are those of a path; a half more if all of them are. */
function likenessOf(name: string, path: string): number {
  const [segments, wanted] = [segmentsOf(name), segmentsOf(path)];
  const differs = segments.findIndex((segment, index) => segment !== wanted[index]);
  return differs < 0 ? segments.length + 0.5 : differs;
}

function endsWith(path: string, end: string): boolean {
  return likenessOf(end, path) > segmentsOf(end).length;
}

/** Given the paths that each record asks for. One that all of them ask for, such as a logo's, is nobody's own. */
export function rivalFinder(pathsOfRecords: readonly string[][]): (path: string) => string[] {
  const keyOf = (path: string): string => segmentsOf(path).join("/");
  const counts = new Map<string, number>();
  const byFileName = new Map<string, Set<string>>();
  for (const paths of pathsOfRecords) {
    for (const key of new Set(paths.map(keyOf))) counts.set(key, (counts.get(key) ?? 0) + 1);
    for (const path of paths)
      byFileName.set(fileNameIn(path), (byFileName.get(fileNameIn(path)) ?? new Set()).add(path));
  }
  return (path) =>
    counts.get(keyOf(path)) === pathsOfRecords.length ? [] : [...(byFileName.get(fileNameIn(path)) ?? [])];
}

/** Finds a field's picture among those supplied, by its file name and as much of its path as tells them apart. */
export class PictureFinder {
  private readonly byFileName = new Map<string, string[]>();

  constructor(private readonly source: PictureSource | undefined) {
    for (const name of source?.names ?? []) {
      const fileName = fileNameIn(name);
      this.byFileName.set(fileName, [...(this.byFileName.get(fileName) ?? []), name]);
    }
  }

  /**
   * The picture, or why there is none. `rivalsOf` gives the other paths with the same file name that records ask for;
   * it is slow, and so is called only if the supplied file is not in the folder that `path` names.
   */
  find(path: string, rivalsOf: (path: string) => string[]): Picture | string {
    const likeness = (name: string): number => likenessOf(name, path);
    const [best, second] = [...(this.byFileName.get(fileNameIn(path)) ?? [])].sort((a, b) => likeness(b) - likeness(a));
    if (best === undefined) return `The picture "${truncated(path, LONGEST_PATH)}" was not supplied.`;
    if (second !== undefined && likeness(second) === likeness(best)) {
      return `The picture "${path}" could be ${best} or ${second}.`;
    }
    const rival = endsWith(best, path)
      ? undefined
      : rivalsOf(path).find((other) => likenessOf(best, other) >= likeness(best) && !endsWith(path, other));
    if (rival !== undefined) return `The picture "${path}" cannot be told from "${rival}", which may be another's.`;
    const bytes = this.source!.read(best);
    const facts = pictureFacts(bytes);
    if (!facts) return `${best} is not a PNG, JPEG, GIF or BMP picture.`;
    return { ...facts, name: best, bytes };
  }
}

/** An inline drawing for `field`. `number` is what the id marker for its relationship holds; `points` a box to fit. */
export function drawingOf(
  picture: Picture,
  number: number,
  field: Field,
  template: CompiledTemplate,
  points?: [number, number],
): Verbatim {
  const inches = 1 / (picture.dotsPerInch && picture.dotsPerInch >= 30 ? picture.dotsPerInch : 96);
  const [width, height] = [picture.width * inches * EMU_AN_INCH, picture.height * inches * EMU_AN_INCH];
  const box = points ? ([points[0] * EMU_A_POINT, points[1] * EMU_A_POINT] as const) : placeholderSize(field);
  const scale = box ? Math.min(box[0] / width, box[1] / height) : scaleForRoom(width, height, field, template);
  const extent = `cx="${Math.ceil(width * scale)}" cy="${Math.ceil(height * scale)}"`;
  const uri = (prefix: Prefix): string => namespaceUri(prefix, template.docx.isStrict);
  const namespaces = (["wp", "a", "pic", "r"] as const).map((prefix) => ` xmlns:${prefix}="${uri(prefix)}"`).join("");
  const name = escapeAttribute(picture.name.split(/[\\/]/).at(-1)!);
  const xml =
    `<w:drawing><wp:inline${namespaces}><wp:extent ${extent}/>` +
    `<wp:docPr id="${idMarker("drawing", "new", "")}" name="${name}"/>` +
    `<a:graphic><a:graphicData uri="${uri("pic")}"><pic:pic>` +
    `<pic:nvPicPr><pic:cNvPr id="0" name="${name}"/><pic:cNvPicPr/></pic:nvPicPr>` +
    `<pic:blipFill><a:blip r:embed="${idMarker("picture", "use", String(number))}"/><a:stretch><a:fillRect/></a:stretch></pic:blipFill>` +
    `<pic:spPr><a:xfrm><a:off x="0" y="0"/><a:ext ${extent}/></a:xfrm><a:prstGeom prst="rect"><a:avLst/></a:prstGeom></pic:spPr>` +
    `</pic:pic></a:graphicData></a:graphic></wp:inline></w:drawing>`;
  return runObject(xml, formatOf(field));
}

/** A text box of fixed size is the frame for an Image: field's picture. Any other picture is only made smaller. */
function scaleForRoom(width: number, height: number, field: Field, template: CompiledTemplate): number {
  const room = roomFor(field, template);
  const fitted = Math.min(room.width / width, (room.height ?? Infinity) / height) * EMU_A_TWIP;
  return room.height !== undefined && instructionOf(field).type === "MERGEFIELD" ? fitted : Math.min(1, fitted);
}

/** The size of the picture that the field shows in the template. */
function placeholderSize({ result }: Field): [number, number] | undefined {
  const xml = result.map(markupOf).find((markup): markup is Verbatim => markup?.role === "run")?.xml ?? "";
  const length = (drawing: RegExp, shape: RegExp): number =>
    Number(drawing.exec(xml)?.[1]) || Number(shape.exec(xml)?.[1]) * EMU_A_POINT;
  const size: [number, number] = [
    length(/ cx="(\d+)"/, /width:([\d.]+)pt/),
    length(/ cy="(\d+)"/, /height:([\d.]+)pt/),
  ];
  return size[0] > 0 && size[1] > 0 ? size : undefined;
}
