import { counted } from "../../../core/report/report";
import { isSimple, type FieldMarks } from "../../model/marks";
import type { Relationship } from "../../package/docx-package";
import { relationshipsPartOf } from "../../package/part-names";
import type { XmlElement } from "../../xml/element";
import { localName } from "../../xml/namespaces";
import type { Contents } from "../contents";
import type { Found, Kind } from "../kind";
import { ABSOLUTE_FOLDER, FOLDER, readablePath, WHOLE_PATH } from "../local-paths";
import { propertyElements } from "./properties";

/** Drawings, old-style shapes and links, and the attributes in which Word notes where a picture came from. */
const DESCRIBED = /:(docPr|cNvPr)$|^v:|^w:hyperlink$/;
const DESCRIPTIONS = ["name", "descr", "title", "alt", "o:title", "o:href", "o:althref", "src", "href", "w:tooltip"];
const FIELDS_WITH_PATHS = /^(HYPERLINK|INCLUDE\w*|IMPORT|LINK|RD|DATABASE|DDE\w*)$/;
const LINKED: Record<string, string> = {
  hyperlink: "A link leads to",
  image: "A picture is linked to",
  oleObject: "A chart or object is linked to",
};

export const paths: Kind<"paths"> = {
  id: "paths",
  label: "Local paths",
  summary: (listed) => counted(listed.length, "local path"),
  *find(contents) {
    // Word writes a picture's path two or three times.
    const listed = new Set<string | undefined>();
    for (const find of [inDescriptions, inRelationships, inFields, inProperties]) {
      for (const found of find(contents)) {
        yield listed.has(found.text) ? { remove: found.remove } : found;
        listed.add(found.text);
      }
    }
  },
};

/** The whole path goes, since a file's name is no description. */
function* inDescriptions(contents: Contents): Generator<Found> {
  for (const node of contents.namedLike(DESCRIBED)) {
    for (const [name, value] of Object.entries(node.attributes)) {
      const found = DESCRIPTIONS.includes(name) ? value.match(WHOLE_PATH) : null;
      if (!found) continue;
      const remove = (): void => {
        const rest = value.replace(WHOLE_PATH, "").trim();
        contents.touch(node).set(name, rest || (name === "name" ? "" : undefined));
        // An old-style shape can carry a zipped copy of the new-style one, paths and all.
        for (const each of node.ancestor("w:r")?.descendants() ?? [])
          if (each.get("o:gfxdata")) each.set("o:gfxdata", undefined);
      };
      const what = node.name === "w:hyperlink" ? "A link’s tip shows" : "A picture came from";
      yield { text: `${what} ${readablePath(found[0])}`, values: [...found], remove };
    }
  }
}

/** The file's name stays, so the link still works if that file is sent along. */
function* inRelationships({ docx, parts }: Contents): Generator<Found> {
  for (const [root, part] of parts) {
    // Those of the settings are the template and the data source.
    for (const relationship of root.name === "w:settings" ? [] : docx.relationships(part)) {
      const { type, target, node } = relationship;
      const name = isPrivate(relationship) ? target.split(/[\\/]|%5C/i).at(-1)! || "." : target;
      if (name === target) continue;
      const remove = (): void => {
        docx.edit(relationshipsPartOf(part));
        node.set("Target", name);
      };
      const path = readablePath(target);
      yield { text: `${LINKED[type] ?? "The document is linked to"} ${path}`, values: [path], remove };
    }
  }
}

/** A chart's workbook in a cloud folder counts too: its address is not there to be followed. */
function isPrivate({ external, type, target }: Relationship): boolean {
  const path = target.replace(/%5C/gi, "\\").replace(/^mhtml:/, "");
  return external && (type === "oleObject" || /^[\\/]/.test(path) || path.search(FOLDER) === 0);
}

function* inFields(contents: Contents): Generator<Found> {
  for (const { marks, type } of contents.fields) {
    // Reference managers store data of their own, in which a backslash seldom starts a path.
    const pattern = type === "ADDIN" ? ABSOLUTE_FOLDER : FIELDS_WITH_PATHS.test(type) ? FOLDER : undefined;
    const folders = pattern && ownCode(marks).match(pattern);
    if (!folders) continue;
    const text = `${/^[AEIOU]/.test(type) ? "An" : "A"} ${type} field names ${readablePath(folders[0].replaceAll("\\\\", "\\"))}`;
    yield { text, values: [...folders], remove: () => cutFromCode(contents, marks, pattern) };
  }
}

/** Without the fields that are nested in it. */
function ownCode(marks: FieldMarks): string {
  return isSimple(marks) ? marks.code : marks.codeElements.map((node) => node.text()).join("");
}

/** A match can reach over several of the runs that hold the code. */
function cutFromCode(contents: Contents, marks: FieldMarks, pattern: RegExp): void {
  contents.touch(marks.begin);
  if (isSimple(marks)) return void marks.begin.set("w:instr", marks.code.replace(pattern, ""));
  // No XML holds this character.
  const masked = ownCode(marks).replace(pattern, (folder) => "\0".repeat(folder.length));
  let start = 0;
  for (const node of marks.codeElements) {
    const end = start + node.text().length;
    node.set("xml:space", "preserve").setChildren([masked.slice(start, end).replaceAll("\0", "")]);
    start = end;
  }
}

function* inProperties(contents: Contents): Generator<Found> {
  const isBase = (node: XmlElement): boolean => localName(node) === "HyperlinkBase" && node.text().search(FOLDER) >= 0;
  for (const node of propertyElements(contents).filter(isBase)) {
    yield { text: `Links start from ${node.text()}`, values: [node.text()], remove: () => contents.remove(node) };
  }
}
