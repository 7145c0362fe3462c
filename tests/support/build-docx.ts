import { zipSync, strToU8 } from "fflate";
import { XmlElement } from "../../src/docx/xml/element";
import { escapeAttribute, escapeText } from "../../src/docx/xml/escape";
import { namespaceUri } from "../../src/docx/xml/namespaces";
import { parseXml } from "../../src/docx/xml/parse";

export interface Extras {
  header?: string[];
  footer?: string[];
  /** Raw children of w:settings and further children of w:styles. */
  settings?: string;
  styles?: string;
}

const PREFIXES = ["w", "r", "m", "a", "wp", "pic", "mc", "v", "wps"] as const;
const XMLNS = PREFIXES.map((prefix) => `xmlns:${prefix}="${namespaceUri(prefix)}"`).join(" ");
const PACKAGE = "http://schemas.openxmlformats.org/package/2006";
const SIGNED = 'w:author="Reviewer" w:date="2025-03-01T09:00:00Z"';
const GIF = Uint8Array.from(atob("R0lGODlhAQABAIAAAAAAAP///yH5BAEAAAAALAAAAAABAAEAAAIBRAA7"), (c) => c.charCodeAt(0));

const STYLES = [
  ["paragraph", "Normal", ""],
  ["paragraph", "heading 1", '<w:pPr><w:outlineLvl w:val="0"/></w:pPr><w:rPr><w:b/></w:rPr>'],
  ["paragraph", "heading 2", '<w:pPr><w:outlineLvl w:val="1"/></w:pPr><w:rPr><w:b/></w:rPr>'],
  ["paragraph", "Quote", "<w:rPr><w:i/></w:rPr>"],
  ["paragraph", "Code", ""],
  ["character", "Strong", "<w:rPr><w:b/></w:rPr>"],
  ["character", "Emphasis", "<w:rPr><w:i/></w:rPr>"],
  ["character", "HTML Code", ""],
];
/** Ids differ from names, as they do in a Word of another language. */
const styleId = (name) => `S-${name.toLowerCase().replaceAll(" ", "")}`;

/** In the schema's order. */
const FORMATS = {
  style: (node) => `<w:rStyle w:val="${styleId(node.get("name"))}"/>`,
  b: () => "<w:b/>",
  i: () => "<w:i/>",
  caps: () => "<w:smallCaps/>",
  noproof: () => "<w:noProof/>",
  hidden: () => "<w:vanish/>",
  color: (node) => `<w:color w:val="${node.get("c")}"/>`,
  size: (node) => `<w:sz w:val="${node.get("c")}"/>`,
  hl: (node) => `<w:highlight w:val="${node.get("c")}"/>`,
  u: () => '<w:u w:val="single"/>',
  sup: () => '<w:vertAlign w:val="superscript"/>',
  sub: () => '<w:vertAlign w:val="subscript"/>',
  lang: (node) => `<w:lang w:val="${node.get("c")}"/>`,
};
const BLOCKS = ["p", "table", "block-control"];

export function buildDocx(lines: string[], extras: Extras = {}): Uint8Array {
  let lastId = 0;
  let part = "document";
  const relationships: Record<string, string> = {};
  const stored = { footnotes: "", endnotes: "", comments: "" };
  const attribute = (node, name) => escapeAttribute(node.get(name) ?? "");
  const has = (node, name) => node.get(name) !== undefined;
  const relate = (type, target, mode = "") => {
    const relationship = `<Relationship Id="rId${++lastId}" Type="${namespaceUri("r")}/${type}" Target="${target}"${mode}/>`;
    relationships[part] = (relationships[part] ?? "") + relationship;
    return `rId${lastId}`;
  };
  const within = (name, build) => {
    const outer = part;
    part = name;
    const xml = build();
    part = outer;
    return xml;
  };

  const run = (content, marks) => {
    const properties = Object.keys(FORMATS)
      .map((name) => (marks[name] ? FORMATS[name](marks[name]) : ""))
      .join("");
    return `<w:r>${properties && `<w:rPr>${properties}</w:rPr>`}${content}</w:r>`;
  };
  const text = (value, marks) => {
    const name = marks.del ? "w:delText" : "w:t";
    const piece = (each) =>
      ({ "\t": "<w:tab/>", "\v": "<w:br/>" })[each] ?? `<${name} xml:space="preserve">${escapeText(each)}</${name}>`;
    return run(
      value
        .split(/([\t\v])/)
        .filter(Boolean)
        .map(piece)
        .join(""),
      marks,
    );
  };
  const controlProperties = (node) =>
    `<w:sdtPr><w:tag w:val="${attribute(node, "tag")}"/><w:id w:val="${++lastId}"/>` +
    `${has(node, "lock") ? '<w:lock w:val="contentLocked"/>' : ""}${has(node, "prompt") ? "<w:showingPlcHdr/>" : ""}${has(node, "plain") ? "<w:text/>" : ""}</w:sdtPr>`;
  const drawing = (uri, data) =>
    `<w:drawing><wp:inline><wp:extent cx="1200000" cy="400000"/><wp:docPr id="${++lastId}" name="Shape ${lastId}"/>` +
    `<a:graphic><a:graphicData uri="${uri}">${data}</a:graphicData></a:graphic></wp:inline></w:drawing>`;

  const inline = (nodes, marks = {}) =>
    nodes.map((node) => (typeof node === "string" ? text(node, marks) : inlineElement(node, marks))).join("");
  const inlineElement = (node, marks) => {
    const id = ++lastId;
    const inner = () => inline(node.children, { ...marks, [node.name]: node });
    const fieldCharacter = (type) => run(`<w:fldChar w:fldCharType="${type}"/>`, marks);
    const note = (kind) => {
      const content = within(`${kind}s`, () => blocks(node.children));
      stored[`${kind}s`] += `<w:${kind} w:id="${id}">${content}</w:${kind}>`;
      return run(`<w:${kind}Reference w:id="${id}"/>`, marks);
    };
    if (node.name in FORMATS) return inner();
    switch (node.name) {
      case "split":
        return "";
      case "ins":
      case "del":
        return `<w:${node.name} w:id="${id}" ${SIGNED}>${inner()}</w:${node.name}>`;
      case "link":
        return `<w:hyperlink r:id="${relate("hyperlink", attribute(node, "href"), ' TargetMode="External"')}">${inner()}</w:hyperlink>`;
      case "tip":
        return `<w:hyperlink w:anchor="_top" w:tooltip="${attribute(node, "text")}">${inner()}</w:hyperlink>`;
      case "bookmark":
        return `<w:bookmarkStart w:id="${id}" w:name="${attribute(node, "name")}"/>${inner()}<w:bookmarkEnd w:id="${id}"/>`;
      case "control":
        return `<w:sdt>${controlProperties(node)}<w:sdtContent>${inner()}</w:sdtContent></w:sdt>`;
      case "comment":
        stored.comments += `<w:comment w:id="${id}" ${SIGNED}><w:p>${text(node.get("text"), {})}</w:p></w:comment>`;
        return `<w:commentRangeStart w:id="${id}"/>${inner()}<w:commentRangeEnd w:id="${id}"/>${run(`<w:commentReference w:id="${id}"/>`, {})}`;
      case "field": {
        const code = run(`<w:instrText xml:space="preserve"> ${escapeText(node.get("code"))} </w:instrText>`, marks);
        return fieldCharacter("begin") + code + fieldCharacter("separate") + inner() + fieldCharacter("end");
      }
      case "note":
        return note("footnote");
      case "endnote":
        return note("endnote");
      case "box": {
        const content = () => `<w:txbxContent>${blocks(node.children)}</w:txbxContent>`;
        const shape = `<wps:wsp><wps:cNvSpPr txBox="1"/><wps:spPr/><wps:txbx>${content()}</wps:txbx><wps:bodyPr/></wps:wsp>`;
        const fallback = `<w:pict><v:shape style="width:94pt;height:31pt"><v:textbox>${content()}</v:textbox></v:shape></w:pict>`;
        const choice = `<mc:Choice Requires="wps">${drawing(namespaceUri("wps"), shape)}</mc:Choice>`;
        return run(`<mc:AlternateContent>${choice}<mc:Fallback>${fallback}</mc:Fallback></mc:AlternateContent>`, marks);
      }
      case "img": {
        const names = `<pic:nvPicPr><pic:cNvPr id="${id}" name="dot"/><pic:cNvPicPr/></pic:nvPicPr>`;
        const fill = `<pic:blipFill><a:blip r:embed="${relate("image", "media/dot.gif")}"/></pic:blipFill>`;
        return run(drawing(namespaceUri("pic"), `<pic:pic>${names}${fill}<pic:spPr/></pic:pic>`), marks);
      }
      case "math":
        return "<m:oMath><m:r><m:t>x=1</m:t></m:r></m:oMath>";
      case "pagebreak":
        return run('<w:br w:type="page"/>', marks);
      case "newpage":
        return run("<w:lastRenderedPageBreak/>", marks);
    }
    throw new Error(`Unknown markup <${node.name}>`);
  };

  const paragraph = (node) => {
    const spacing = [
      ...["before", "after", "line"].map((name) => (has(node, name) ? ` w:${name}="${node.get(name) * 20}"` : "")),
      has(node, "rule") ? ` w:lineRule="${node.get("rule")}"` : "",
      has(node, "auto") ? ` w:${node.get("auto")}Autospacing="1"` : "",
    ].join("");
    const properties = [
      has(node, "style") && `<w:pStyle w:val="${styleId(node.get("style"))}"/>`,
      has(node, "newpage") && "<w:pageBreakBefore/>",
      has(node, "list") && `<w:numPr><w:ilvl w:val="${node.get("list") || 0}"/><w:numId w:val="1"/></w:numPr>`,
      has(node, "border") && '<w:pBdr><w:bottom w:val="single" w:sz="4"/></w:pBdr>',
      spacing && `<w:spacing${spacing}/>`,
      has(node, "indent") && '<w:ind w:left="720"/>',
      has(node, "mark") && `<w:rPr><w:${node.get("mark")} w:id="${++lastId}" ${SIGNED}/></w:rPr>`,
      has(node, "section") && `<w:sectPr><w:type w:val="${node.get("section")}"/></w:sectPr>`,
    ]
      .filter(Boolean)
      .join("");
    return `<w:p>${properties && `<w:pPr>${properties}</w:pPr>`}${inline(node.children)}</w:p>`;
  };
  const block = (node) => {
    if (node.name === "p") return paragraph(node);
    if (node.name === "block-control")
      return `<w:sdt>${controlProperties(node)}<w:sdtContent>${blocks(node.children)}</w:sdtContent></w:sdt>`;
    const grid = node
      .child("tr")
      .elements()
      .map(() => '<w:gridCol w:w="2400"/>')
      .join("");
    const row = (tr) =>
      `<w:tr>${tr
        .elements()
        .map((td) => `<w:tc>${blocks(td.children)}</w:tc>`)
        .join("")}</w:tr>`;
    return `<w:tbl><w:tblPr/><w:tblGrid>${grid}</w:tblGrid>${node.elements().map(row).join("")}</w:tbl>`;
  };
  const blocks = (nodes) =>
    BLOCKS.includes(nodes[0]?.name) ? nodes.map(block).join("") : paragraph(new XmlElement("p").setChildren(nodes));
  const story = (each: string[]) => each.map((line) => blocks(parseXml(`<line>${line}</line>`).children)).join("");

  const body = story(lines);
  const style = ([type, name, xml]) =>
    `<w:style w:type="${type}"${name === "Normal" ? ' w:default="1"' : ""} w:styleId="${styleId(name)}"><w:name w:val="${name}"/>${xml}</w:style>`;
  const levels = ["decimal %1.", "decimal %1.%2", "lowerLetter (%3)"].map((each, index) => {
    const [format, text] = each.split(" ");
    return `<w:lvl w:ilvl="${index}"><w:start w:val="1"/><w:numFmt w:val="${format}"/><w:lvlText w:val="${text}"/></w:lvl>`;
  });
  const list = `<w:abstractNum w:abstractNumId="0">${levels.join("")}</w:abstractNum><w:num w:numId="1"><w:abstractNumId w:val="0"/></w:num>`;
  const parts: Record<string, string | undefined> = {
    header: extras.header && within("header", () => story(extras.header!)),
    footer: extras.footer && within("footer", () => story(extras.footer!)),
    styles: STYLES.map(style).join("") + (extras.styles ?? ""),
    numbering: lines.some((line) => line.includes(" list=")) ? list : undefined,
    settings: extras.settings,
    ...stored,
  };
  const names = Object.keys(parts).filter((name) => parts[name]);
  const references = names.map((name) => {
    const id = relate(name, `${name}.xml`);
    return name === "header" || name === "footer" ? `<w:${name}Reference w:type="default" r:id="${id}"/>` : "";
  });
  parts.document = `<w:body>${body}<w:sectPr>${references.join("")}<w:pgSz w:w="11906" w:h="16838"/></w:sectPr></w:body>`;
  return zipParts(["document", ...names], parts, relationships);
}

function zipParts(names: string[], parts, relationships: Record<string, string>): Uint8Array {
  const override = (name) =>
    `<Override PartName="/word/${name}.xml" ContentType="application/vnd.openxmlformats-officedocument.wordprocessingml.${name === "document" ? "document.main" : name}+xml"/>`;
  const relationshipsPart = (xml) => strToU8(`<Relationships xmlns="${PACKAGE}/relationships">${xml}</Relationships>`);
  const files = {
    "[Content_Types].xml": strToU8(
      `<Types xmlns="${PACKAGE}/content-types"><Default Extension="gif" ContentType="image/gif"/>` +
        `<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>${names.map(override).join("")}</Types>`,
    ),
    "_rels/.rels": relationshipsPart(
      `<Relationship Id="rId1" Type="${namespaceUri("r")}/officeDocument" Target="word/document.xml"/>`,
    ),
  };
  for (const name of names) {
    const root = { header: "hdr", footer: "ftr" }[name] ?? name;
    files[`word/${name}.xml`] = strToU8(
      `<?xml version="1.0" encoding="UTF-8"?><w:${root} ${XMLNS}>${parts[name]}</w:${root}>`,
    );
    if (relationships[name]) files[`word/_rels/${name}.xml.rels`] = relationshipsPart(relationships[name]);
    if (relationships[name]?.includes("dot.gif")) files["word/media/dot.gif"] = GIF;
  }
  return zipSync(files, { level: 1, mtime: "2025-03-01" });
}
