import { InputError } from "../../../core/errors";
import type { Steps } from "../../../core/progress";
import { markIds, plainId } from "../../../docx/edit/id-markers";
import { headerAndFooterParts } from "../../../docx/model/sections";
import { StyleSheet } from "../../../docx/model/styles";
import { kindOf, NOTE_KINDS, type NoteKind } from "../../../docx/model/vocabulary";
import { DocxPackage } from "../../../docx/package/docx-package";
import { type Extension, removeMacros, usualExtension } from "../../../docx/package/file-kind";
import { element, type XmlElement } from "../../../docx/xml/element";
import { serialize, startTagOf, XML_DECLARATION } from "../../../docx/xml/serialize";
import type { Problem } from "../../../fields/document/evaluation";
import { withPlaceholderFields } from "../../../fields/document/placeholders";
import { withRegions } from "../../../fields/document/regions";
import { numberPlaces } from "../../../fields/document/form-places/numbered-names";
import { StoryScanner } from "../../../fields/document/scan";
import type { Piece } from "../../../fields/pieces";
import { BoundData } from "./bound-data";
import { detachDataSource, type MergeSettings } from "./data-source";
import { withLabelsInLine } from "./labels";
import { exposeLinkTargets } from "./link-targets";
import { restartSections, spellOutNumbering } from "./sections";
import { tameStrayFields } from "./stray-fields";

/** A part that each output writes anew: `head`, what the merge gives, then `tail`. */
export interface Frame {
  name: string;
  head: string;
  tail: string;
}

export interface HeaderOrFooter extends Frame {
  kind: string;
  relationshipId: string;
  story: Piece[];
}

export interface CompiledTemplate {
  docx: DocxPackage;
  extension: Extension;
  lostMacros: boolean;
  settings: MergeSettings;
  styles: StyleSheet;
  main: Frame;
  body: Piece[];
  lastSection: string;
  headersAndFooters: HeaderOrFooter[];
  notes: Partial<Record<NoteKind, Frame>>;
  /** Every id in the template, as "space id". */
  ids: Set<string>;
  boundData: BoundData;
  /** Fields that cannot be merged whatever the data. */
  strays: Problem[];
}

export interface CompileOptions {
  /** Whether the body is to be repeated in one document. */
  combined?: boolean;
  extension?: Extension;
}

export function* compileTemplate(bytes: Uint8Array, options: CompileOptions = {}): Steps<CompiledTemplate> {
  const docx = DocxPackage.open(bytes);
  const root = yield* docx.xmlInSteps(docx.main);
  const body = root.child("w:body");
  if (!body) throw new InputError("The template is damaged: it has no body.");
  yield* numberPlaces(docx);
  const extension = options.extension ?? usualExtension(docx);
  const lostMacros = extension === ".docx" && removeMacros(docx);
  const settings = detachDataSource(docx);
  const styles = new StyleSheet(docx.relatedXml("styles"));
  if (options.combined) {
    restartSections(docx, body, settings.isDirectory);
    spellOutNumbering(body, styles, docx.relatedXml("numbering"));
  }

  const ids = new Set<string>();
  const boundData = new BoundData(docx);
  const open = (name: string): XmlElement => {
    const part = docx.xml(name);
    boundData.read(part);
    exposeLinkTargets(docx, name);
    tameStrayFields(part.child("w:body") ?? part);
    unbindControls(part);
    markIds(part, ids);
    return part;
  };
  const notes: CompiledTemplate["notes"] = {};
  const noteContents = new Map<string, XmlElement>();
  for (const kind of NOTE_KINDS) {
    const name = docx.related(`${kind}s`);
    if (name === undefined) continue;
    const nodes = open(name).elements();
    const isSeparator = (node: XmlElement): boolean => (node.get("w:type") ?? "normal") !== "normal";
    for (const node of nodes) noteContents.set(`${kind} ${plainId(node.get("w:id"))}`, node);
    const separators =
      kind === "comment" || nodes.some(isSeparator) ? nodes.filter(isSeparator) : usualSeparators(kind);
    for (const node of separators) ids.add(`${kind}Separator ${plainId(node.get("w:id"))}`);
    notes[kind] = frameOf(name, docx.xml(name), separators);
  }

  const strays: Problem[] = [];
  const scanner = new StoryScanner({
    note: (kind, id) => noteContents.get(`${kind} ${id}`),
    onStray: (field, problem) => strays.push({ field, problem }),
  });
  const prepare = (story: Piece[]): Piece[] => withLabelsInLine(withRegions(withPlaceholderFields(story)));
  const stories = new Map<string, Piece[]>();
  const headersAndFooters = headerAndFooterParts(docx).map(({ id, kind, part }): HeaderOrFooter => {
    if (!stories.has(part)) stories.set(part, prepare(scanner.scan(open(part))));
    return { ...frameOf(part, docx.xml(part), []), kind, relationshipId: id, story: stories.get(part)! };
  });

  open(docx.main);
  const lastSection = body.elements("w:sectPr").map(serialize).join("");
  const beforeBody = root.elements().filter((node) => node !== body);
  const { head, tail } = frameOf(docx.main, root, beforeBody);
  const main = { name: docx.main, head: head + startTagOf(body), tail: `</w:body>${tail}` };
  const story = prepare(yield* scanner.scanInSteps(body));
  return {
    docx,
    extension,
    lostMacros,
    settings,
    styles,
    main,
    body: story,
    lastSection,
    headersAndFooters,
    notes,
    ids,
    boundData,
    strays,
  };
}

/** Word always writes these two, and LibreOffice loses count of the notes without them. */
function usualSeparators(kind: NoteKind): XmlElement[] {
  return ["separator", "continuationSeparator"].map((type, index) => {
    const paragraph = element("w:p", {}, [element("w:r", {}, [element(`w:${type}`)])]);
    return element(`w:${kind}`, { "w:type": type, "w:id": String(index - 1) }, [paragraph]);
  });
}

function frameOf(name: string, root: XmlElement, fixed: XmlElement[]): Frame {
  const head = XML_DECLARATION + startTagOf(root) + plainId(fixed.map(serialize).join(""));
  return { name, head, tail: `</${root.name}>` };
}

/** On opening, Word would put the bound value back over what was merged into a content control. */
function unbindControls(root: XmlElement): void {
  for (const binding of root.descendants("w:dataBinding")) {
    const content = binding.ancestor("w:sdt")?.descendants() ?? [];
    const kinds = content.map(kindOf);
    const hasPlaceholder = content
      .map((node) => (node.name === "w:t" ? node.text() : ""))
      .join("")
      .includes("{{");
    if (hasPlaceholder || kinds.includes("simpleField") || kinds.includes("fieldCharacter")) binding.remove();
  }
}
