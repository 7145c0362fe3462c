import { newDocument } from "../../docx/package/new-document";
import { StoryWriter } from "../../features/merge/serialize/story-writer";
import { parseNotation, toNotation } from "../../fields/notation";
import { type Piece, textPiece } from "../../fields/pieces";
import { openFiles } from "../browser/file-actions";
import { textFile } from "../shell/files/files";
import { documentOfText } from "../shell/files/new-document";
import type { Pane } from "../shell/state/pane";
import { NO_CHOICES } from "./choices";
import { mergeControllerOf } from "./merge-controller";

const MEMBERS = [
  "First name,Last name,Street,Flat,Town,Hives,Fee,Renewal",
  "Ada,Okafor,12 Clover Lane,,Ashby,3,36,2030-03-01",
  "Tomás,Reyes,4 Orchard Row,Flat 2,Millbrook,1,12,2030-04-15",
  "Mei,Lindqvist,The Old Forge,,Ashby,12,144,2030-03-20",
  "Ben,Hale,87 Heather Road,Top floor,Westcombe,0,0,2030-06-01",
];

const LETTER: [style: string, notation: string][] = [
  ["Title", "Valley Beekeepers"],
  ["Address", "«First_name» «Last_name»¶«Flat»¶«Street»¶«Town»"],
  ["Opening", "Dear «First_name»,"],
  ["Normal", 'Your membership comes up for renewal on {MERGEFIELD Renewal \\@ "dddd d MMMM yyyy"}.'],
  [
    "Normal",
    '{IF «Hives» = 0 "You keep no bees this year, so there is nothing to pay." ' +
      '"For your {MERGEFIELD Hives \\* CardText} hive{IF «Hives» > 1 "s"}, the fee is {MERGEFIELD Fee \\# "£0"}."}',
  ],
  ["Normal", 'We next meet at {FILLIN "Where is the next meeting?" \\d "the village hall"}. Do come.'],
  ["Opening", "With best wishes,↵The committee"],
];

const STYLES = {
  Normal: "",
  Title: '<w:pPr><w:spacing w:after="480"/></w:pPr><w:rPr><w:color w:val="17365D"/><w:sz w:val="48"/></w:rPr>',
  Address: '<w:pPr><w:spacing w:after="0"/></w:pPr>',
  Opening: '<w:pPr><w:spacing w:before="400"/></w:pPr>',
};

const DEFAULTS =
  '<w:docDefaults><w:rPrDefault><w:rPr><w:rFonts w:ascii="Arial" w:hAnsi="Arial"/><w:sz w:val="22"/></w:rPr>' +
  '</w:rPrDefault><w:pPrDefault><w:pPr><w:spacing w:after="160"/></w:pPr></w:pPrDefault></w:docDefaults>';

const PAGE =
  '<w:sectPr><w:pgSz w:w="11906" w:h="16838"/><w:pgMar w:top="1440" w:right="1440" w:bottom="1440" w:left="1440" ' +
  'w:header="708" w:footer="708" w:gutter="0"/></w:sectPr>';

function sampleLetter(): Uint8Array {
  const paragraphs = LETTER.map(([style, notation]) =>
    new StoryWriter()
      .story(showingNames(parseNotation(notation)))
      .replaceAll("<w:p>", `<w:p><w:pPr><w:pStyle w:val="${style}"/></w:pPr>`),
  );
  const styles = Object.entries(STYLES).map(
    ([name, look]) => `<w:style w:type="paragraph" w:styleId="${name}"><w:name w:val="${name}"/>${look}</w:style>`,
  );
  return newDocument({
    document: `<w:body>${paragraphs.join("")}${PAGE}</w:body>`,
    styles: DEFAULTS + styles.join(""),
  });
}

/** A field with no result would be invisible in the view of the template. */
function showingNames(pieces: Piece[]): Piece[] {
  return pieces.map((piece) => {
    if (piece.kind !== "field" || piece.result.length > 0) return piece;
    const [type, name] = toNotation(piece.code).split(" ");
    const label = type === "MERGEFIELD" ? name : type === "IF" ? "The fee, if there is one" : "Meeting place";
    return { ...piece, result: [textPiece(`«${label}»`)] };
  });
}

/** In a browser tab: opens a letter in place of the current file, and gives the Merge tab its data. */
export async function openMergeSample(pane: Pane): Promise<void> {
  const letter = { name: "Renewal letter.docx", bytes: sampleLetter() };
  await openFiles(pane, Promise.resolve([letter]));
  // The user may have chosen to keep a file with unsaved changes.
  if (pane.files.get().current?.bytes !== letter.bytes) return;
  const controller = mergeControllerOf(pane);
  controller.choose(NO_CHOICES);
  pane.activeTab.set("merge");
  await controller.load({ content: textFile("Members.csv", MEMBERS.join("\n")) });
}

/** In a browser tab, where the pane is shown only beside a file: opens a blank one, and turns to labels. */
export async function startLabels(pane: Pane): Promise<void> {
  await openFiles(pane, Promise.resolve([{ name: "Blank.docx", bytes: documentOfText("") }]));
  mergeControllerOf(pane).useLabels(true);
  pane.activeTab.set("merge");
}
