import { DocxPackage } from "../../src/docx/package/docx-package";
import { toggle } from "../../src/docx/model/formatting";
import type { XmlElement } from "../../src/docx/xml/element";

export interface ShowOptions {
  /** How tracked changes are shown: as <ins> and <del> (the default), or accepted, or rejected. */
  revisions?: "show" | "accept" | "reject";
  /** Also show bookmarks whose names start with an underscore. */
  hiddenBookmarks?: boolean;
}

/** Outermost first. */
const NESTING =
  "control field bookmark comment link tip ins del hl style color size lang b i u caps sup sub noproof hidden".split(
    " ",
  );
const STYLES_WORD_ADDS = /^(Hyperlink|annotation reference|(foot|end)note reference)$/i;

const escaped = (text: string) => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;");
const quoted = (name: string, value = "") => ` ${name}="${escaped(value).replaceAll('"', "&quot;")}"`;

/**
 * A .docx as the lines that `buildDocx` takes, then "header: …" and "footer: …" lines. It does not use the product's
 * reader. Equal documents give equal lines, however their runs are split.
 */
export function showDocx(bytes: Uint8Array, { revisions = "show", hiddenBookmarks }: ShowOptions = {}): string[] {
  const docx = DocxPackage.open(bytes);
  const byId = (type, id = "w:id") =>
    new Map(
      docx
        .relatedXml(type)
        ?.elements()
        .map((node) => [node.get(id), node]),
    );
  const stored = {
    footnote: byId("footnotes"),
    endnote: byId("endnotes"),
    comment: byId("comments"),
    style: byId("styles", "w:styleId"),
  };
  const styleName = (id) => stored.style.get(id)?.value("w:name") ?? id;
  const addresses = new Map(
    docx.names().flatMap((name) =>
      docx
        .relationships(name)
        .filter((each) => each.external)
        .map((each) => [each.id, each.target]),
    ),
  );
  const gone = { accept: "w:del", reject: "w:ins" }[revisions];
  const effective = (properties) =>
    (revisions === "reject" && properties?.child(`${properties.name}Change`)?.elements()[0]) || properties;

  const story = (root: XmlElement): string[] => {
    const ranges = new Map<string, { kind: string; attributes: string; used?: boolean }>();
    const fields: { code: string; inResult: boolean; used?: boolean }[] = [];
    let pieces: { text: string; marks: Record<string, string> }[] = [];

    const add = (text, own) => {
      const marks = { ...own };
      for (const range of ranges.values()) marks[range.kind] = range.attributes;
      for (const each of [...ranges.values(), ...fields]) each.used = true;
      pieces.push({ text, marks: { ...marks, ...(fields[0] && fieldMark(fields[0].code)) } });
    };
    const runMarks = (run) => {
      const properties = effective(run.child("w:rPr"));
      const marks = {};
      for (const [mark, name] of Object.entries({
        b: "b",
        i: "i",
        caps: "smallCaps",
        noproof: "noProof",
        hidden: "vanish",
      })) {
        if (toggle(properties, `w:${name}`)) marks[mark] = "";
      }
      for (const [mark, name] of Object.entries({ hl: "highlight", color: "color", size: "sz", lang: "lang" })) {
        const value = properties?.value(`w:${name}`);
        if (value && value !== "none" && value !== "auto") marks[mark] = quoted("c", value);
      }
      if ((properties?.value("w:u") ?? "none") !== "none") marks["u"] = "";
      const position = { superscript: "sup", subscript: "sub" }[properties?.value("w:vertAlign")];
      if (position) marks[position] = "";
      const style = properties?.value("w:rStyle");
      if (style && !STYLES_WORD_ADDS.test(styleName(style))) marks["style"] = quoted("name", styleName(style));
      return marks;
    };
    const runChild = (node, marks) => {
      const type = node.get("w:fldCharType");
      if (type === "begin") return fields.push({ code: "", inResult: false });
      if (type === "separate") return (fields.at(-1)!.inResult = true);
      if (type === "end" && fields.length > 0 && !fields.at(-1)!.used) add("", marks);
      if (type === "end") return fields.pop();
      if (/^w:(i|delI)nstrText$/.test(node.name)) return (fields.at(-1)!.code += node.text());
      const text = content(node);
      if (text && fields.every((field) => field.inResult)) add(text, marks);
    };
    const content = (node): string | undefined => {
      const [, noteKind] = /^w:(footnote|endnote)Reference$/.exec(node.name) ?? [];
      if (noteKind) return nested(noteKind === "footnote" ? "note" : "endnote", stored[noteKind].get(node.get("w:id")));
      if (node.name === "w:t" || node.name === "w:delText") return escaped(node.text());
      if (node.name === "w:br") return node.get("w:type") === "page" ? "<pagebreak/>" : "\v";
      if (!["w:drawing", "w:pict", "mc:AlternateContent"].includes(node.name)) {
        return { "w:tab": "\t", "w:noBreakHyphen": "\u2011", "w:softHyphen": "\u00AD" }[node.name];
      }
      // A fallback copy that is out of step shows as a second box.
      return [...new Set(node.descendants("w:txbxContent").map((box) => nested("box", box)))].join("") || "<img/>";
    };
    const nested = (name, node) => `<${name}>${together(story(node))}</${name}>`;

    const inline = (parent, marks) => {
      for (const node of parent.elements()) {
        const key = node.name.replace(/Start|End/, "") + node.get("w:id");
        if (node.name === "w:r") for (const child of node.elements()) runChild(child, { ...marks, ...runMarks(node) });
        else if (node.name === "w:ins" || node.name === "w:del") {
          if (node.name !== gone) inline(node, gone ? marks : { ...marks, [node.name.slice(2)]: "" });
        } else if (node.name === "w:hyperlink") {
          const tip = node.get("w:tooltip");
          inline(node, {
            ...marks,
            ...(tip ? { tip: quoted("text", tip) } : { link: quoted("href", addresses.get(node.get("r:id"))) }),
          });
        } else if (node.name === "w:fldSimple") inline(node, { ...marks, ...fieldMark(node.get("w:instr")) });
        else if (node.name === "w:sdt")
          inline(node.child("w:sdtContent"), { ...marks, control: controlAttributes(node) });
        else if (node.name === "m:oMath") add("<math/>", marks);
        else if (node.name === "w:bookmarkStart" && (hiddenBookmarks || !node.get("w:name").startsWith("_"))) {
          ranges.set(key, { kind: "bookmark", attributes: quoted("name", node.get("w:name")) });
        } else if (node.name === "w:commentRangeStart") {
          const lines = stored.comment
            .get(node.get("w:id"))!
            .descendants("w:p")
            .map((line) => line.text());
          ranges.set(key, { kind: "comment", attributes: quoted("text", lines.join("\n")) });
        } else if (ranges.has(key)) {
          if (!ranges.get(key)!.used) add("", marks);
          ranges.delete(key);
        }
      }
    };
    const paragraph = (node): string[] => {
      inline(node, {});
      const stated = node.child("w:pPr");
      const marks = ["ins", "del"].filter((name) => stated?.child("w:rPr")?.child(`w:${name}`));
      if (marks.some((name) => `w:${name}` === gone)) return [];
      const mark = marks.join(" ");
      const properties = effective(stated);
      const style = properties?.value("w:pStyle") && styleName(properties.value("w:pStyle"));
      const attributes = [
        style && style !== "Normal" && quoted("style", style),
        properties?.child("w:numPr") && quoted("list"),
        properties?.child("w:pBdr") && quoted("border"),
        Object.values(properties?.child("w:ind")?.attributes ?? {}).some(Number) && quoted("indent"),
        ...["before", "after"].map((side) => {
          const twips = Number(properties?.child("w:spacing")?.get(`w:${side}`));
          return twips > 0 && quoted(side, String(twips / 20));
        }),
        toggle(properties, "w:pageBreakBefore") && quoted("newpage"),
        mark && !gone && quoted("mark", mark),
        stated?.child("w:sectPr") && quoted("section", stated.child("w:sectPr").value("w:type") ?? "nextPage"),
      ]
        .filter(Boolean)
        .join("");
      const text = nest(pieces, 0);
      pieces = [];
      return [attributes ? `<p${attributes}>${text}</p>` : text];
    };
    const blocks = (parent): string[] =>
      parent.elements().flatMap((node) => {
        const row = (tr) =>
          `<tr>${tr
            .elements("w:tc")
            .map((cell) => `<td>${together(blocks(cell))}</td>`)
            .join("")}</tr>`;
        if (node.name === "w:tbl") return `<table>${node.elements("w:tr").map(row).join("")}</table>`;
        if (node.name !== "w:sdt") return node.name === "w:p" ? paragraph(node) : [];
        return `<block-control${controlAttributes(node)}>${together(blocks(node.child("w:sdtContent")))}</block-control>`;
      });
    return blocks(root);
  };

  const margins = ["header", "footer"].flatMap((kind) =>
    docx
      .relationships(docx.main)
      .filter(({ type }) => type === kind)
      .flatMap(({ target }) => story(docx.xml(target)).map((line) => `${kind}: ${line}`)),
  );
  return [...story(docx.xml(docx.main).child("w:body")!), ...margins];
}

function together(lines: string[]): string {
  return lines.length === 1
    ? lines[0]
    : lines.map((line) => (/^<(p |table|block-)/.test(line) ? line : `<p>${line}</p>`)).join("");
}

function controlAttributes(control: XmlElement): string {
  const properties = control.child("w:sdtPr");
  return (
    quoted("tag", properties?.value("w:tag")) +
    (properties?.child("w:lock") ? quoted("lock") : "") +
    (properties?.child("w:text") ? quoted("plain") : "")
  );
}

function fieldMark(code: string): Record<string, string> {
  const tip = /^\s*HYPERLINK.*\\o "((?:\\.|[^"\\])*)"/.exec(code)?.[1];
  return tip ? { tip: quoted("text", tip.replace(/\\(.)/g, "$1")) } : { field: quoted("code", code.trim()) };
}

function nest(pieces, depth: number): string {
  if (depth === NESTING.length) return pieces.map(({ text }) => text).join("");
  const name = NESTING[depth];
  let markup = "";
  for (let start = 0, end = 0; start < pieces.length; start = end) {
    const attributes = pieces[start].marks[name];
    while (end < pieces.length && pieces[end].marks[name] === attributes) end++;
    const inner = nest(pieces.slice(start, end), depth + 1);
    markup += attributes === undefined ? inner : `<${name}${attributes}>${inner}</${name}>`;
  }
  return markup;
}
