import { newDocument } from "../../docx/package/new-document";
import { runXml } from "../shell/files/new-document";

const italic = (text: string): string => runXml(text, "<w:i/>");
const bold = (text: string): string => runXml(text, "<w:b/>");
const NOTE_MARK = '<w:rPr><w:rStyle w:val="FootnoteReference"/></w:rPr>';
const NOTE = `<w:r>${NOTE_MARK}<w:footnoteReference w:id="1"/></w:r>`;
const COMMENT_MARK = '<w:r><w:commentReference w:id="0"/></w:r>';

/** Each part is plain text, or the XML of a run. */
function paragraph(style: string, ...parts: string[]): string {
  const runs = parts.map((part) => (part.startsWith("<w:r>") ? part : runXml(part)));
  return `<w:p><w:pPr><w:pStyle w:val="${style}"/></w:pPr>${runs.join("")}</w:p>`;
}

const text = (...parts: string[]): string => paragraph("Normal", ...parts);
const heading = (title: string): string => paragraph("Heading1", title);
const EMPTY = "<w:p/>";

function table(rows: string[][]): string {
  const widths = [2000, 7000];
  const borders = ["top", "bottom", "insideH"].map((side) => `<w:${side} w:val="single" w:sz="4" w:color="BFBFBF"/>`);
  const cell = (content: string, column: number): string =>
    `<w:tc><w:tcPr><w:tcW w:w="${widths[column]}" w:type="dxa"/></w:tcPr>${paragraph("TableText", content)}</w:tc>`;
  return (
    `<w:tbl><w:tblPr><w:tblW w:w="9000" w:type="dxa"/><w:tblBorders>${borders.join("")}</w:tblBorders></w:tblPr>` +
    `<w:tblGrid>${widths.map((width) => `<w:gridCol w:w="${width}"/>`).join("")}</w:tblGrid>` +
    `${rows.map((row) => `<w:tr>${row.map(cell).join("")}</w:tr>`).join("")}</w:tbl>`
  );
}

function style(type: "paragraph" | "character", name: string, formatting: string, spacing = ""): string {
  const id = name.replace(/(?:^| )(\w)/g, (_, letter: string) => letter.toUpperCase());
  const isDefault = name === "Normal" ? ' w:default="1"' : "";
  return (
    `<w:style w:type="${type}"${isDefault} w:styleId="${id}"><w:name w:val="${name}"/><w:qFormat/>` +
    `${spacing && `<w:pPr>${spacing}</w:pPr>`}<w:rPr>${formatting}</w:rPr></w:style>`
  );
}

const STYLES = [
  '<w:docDefaults><w:rPrDefault><w:rPr><w:rFonts w:ascii="Arial" w:hAnsi="Arial"/><w:sz w:val="21"/>',
  "</w:rPr></w:rPrDefault>",
  '<w:pPrDefault><w:pPr><w:spacing w:after="140" w:line="269" w:lineRule="auto"/></w:pPr></w:pPrDefault></w:docDefaults>',
  style("paragraph", "Normal", ""),
  style("paragraph", "Title", '<w:color w:val="17365D"/><w:sz w:val="48"/>'),
  style(
    "paragraph",
    "heading 1",
    '<w:b/><w:color w:val="1F4E79"/><w:sz w:val="28"/>',
    '<w:keepNext/><w:spacing w:before="240" w:after="80"/><w:outlineLvl w:val="0"/>',
  ),
  style("paragraph", "Table Text", "", '<w:spacing w:before="40" w:after="40"/>'),
  style("paragraph", "Small Print", '<w:color w:val="595959"/><w:sz w:val="18"/>'),
  style("paragraph", "Old Tip", "<w:i/>"),
  style("paragraph", "Tip", '<w:color w:val="1F4E79"/>', '<w:shd w:val="clear" w:color="auto" w:fill="DEEAF6"/>'),
  style("character", "footnote reference", '<w:vertAlign w:val="superscript"/>'),
  style("character", "Strong", "<w:b/>"),
  style("character", "Safety", '<w:b/><w:color w:val="C00000"/>'),
];

const BODY = [
  paragraph("Title", "A first season with bees"),
  text('This draft has the usual faults:  doubled spaces, "straight quotes", stray remarks and empty lines...'),
  EMPTY,
  EMPTY,
  heading("Opening the hive"),
  text(
    "  Choose a warm, still day -- the colony is calmer then. Put on your veil and gloves, light the smoker, and lift ",
    "off the super before you look for the ",
    italic("queen"),
    ". [[Add a photograph of the smoker.]]",
  ),
  text(
    "Don't hurry. Hold each frame over the hive , so that nothing falls in the grass, and check that the brood is even.",
    NOTE,
    " Scrape off any propolis with the hive-tool.  ",
  ),
  EMPTY,
  paragraph("OldTip", "If you get a sting, walk away slowly and scrape it out. Never pinch it."),
  heading("Through the summer"),
  text(
    "Inspect weekly, between 10:30 and 16:00. A crowded colony will raise a new queen and swarm, so add a super ",
    bold("before"),
    " the brood box is full. [[Is weekly too often in a cold year?]] Record each visit at https://example.org/hive--log.",
  ),
  // Pasted from an e-mail, with a paragraph mark after every line.
  text("A neighbour wrote to me last June that a swarm will often hang from a low branch for"),
  text("a day or two while its scouts look for a new home, and that it can then be shaken into"),
  text("a box and carried back, so long as you work slowly and leave the box in the shade until"),
  text("the evening."),
  EMPTY,
  EMPTY,
  heading("Before the winter"),
  text(
    "Judge the honey by its colour, and leave enough for the cold months: TODO give the weight. A dark colour is no ",
    "fault, but the color of the comb shows its age. Send questions by email; we answer each email, though an e-mail ",
    "in August may have to wait. [[This remark was never closed.",
  ),
  paragraph("Heading1", "Glossary", COMMENT_MARK),
  table([
    [bold("Term"), bold("Definition")],
    ["brood", "The eggs, larvae and pupae of a colony."],
    ["nucleus", "A small colony on a few frames."],
    ["propolis", "Resin that bees gather to seal gaps."],
    ["super", "A box of frames in which bees store honey."],
    ["swarm", "To leave the hive in a body, with the old queen."],
  ]),
  paragraph("SmallPrint", ""),
  '<w:sectPr><w:headerReference w:type="default" r:id="header"/><w:pgSz w:w="11906" w:h="16838"/>',
  '<w:pgMar w:top="1440" w:right="1440" w:bottom="1440" w:left="1440" w:header="708" w:footer="708" w:gutter="0"/>',
  "</w:sectPr>",
];

/** A page with something for every operation to do, and a few things that none may touch. */
export function sampleDocument(): Uint8Array {
  return newDocument({
    document: `<w:body>${BODY.join("")}</w:body>`,
    styles: STYLES.join(""),
    header: paragraph("SmallPrint", "The beginner's handbook  [[second draft]]"),
    comments: `<w:comment w:id="0" w:author="Editor">${text("Should this come first?")}</w:comment>`,
    footnotes: `<w:footnote w:id="1">${paragraph(
      "SmallPrint",
      `<w:r>${NOTE_MARK}<w:footnoteRef/></w:r>`,
      " Patchy brood can mean that the queen's failing.",
    )}</w:footnote>`,
  });
}
