import type { Paragraph } from "../../core/snapshot";
import type { XmlElement } from "../../docx/xml/element";
import { can } from "../capabilities";
import type { DirectFormatting } from "../direct-formatting";
import type { LiveParagraph } from "../locate/stories";
import { untracked } from "../untracked";
import { wordLanguage } from "./languages";
import { setFont } from "./styles";

// Office.js removes all of a range's direct formatting or none, and the web not even that. But Word keeps only what
// differs from the style, so turning bold off under a style that lacks it removes the bold.

export const FONT_STAYS =
  "Word does not let add-ins take only a font, size or colour off text, so some new headings may keep theirs. " +
  "To drop them, fix a copy.";

const SWITCHES = { "w:b": "bold", "w:i": "italic", "w:u": "underline" } as const;
const NO_SWITCH = ["w:rFonts", "w:sz", "w:color"];

/** Call it while the paragraph still has its old style. */
export function clearFont({ paragraph, proxy }: LiveParagraph, formatting: DirectFormatting): void {
  const whole = untracked(proxy.getRange("Whole"));
  if (canReset(paragraph, formatting)) {
    untracked(whole.font).reset();
    // Whether a reset takes the language too is not documented.
    const language = paragraph.runs[0]?.format.language;
    if (language) whole.languageId = wordLanguage(language)!;
    return;
  }
  const { names } = formatting.sharedFont(paragraph.id);
  for (const [name, key] of Object.entries(SWITCHES)) if (names.includes(name)) setFont(whole, { [key]: false });
}

/** Whether `clearFont` leaves some of what the file host would drop. */
export function fontStays(paragraph: Paragraph, formatting: DirectFormatting): boolean {
  const { names } = formatting.sharedFont(paragraph.id);
  return !canReset(paragraph, formatting) && NO_SWITCH.some((name) => names.includes(name));
}

/** A reset would take nothing that has to stay. */
function canReset({ id, runs: shown, holds }: Paragraph, formatting: DirectFormatting): boolean {
  const [language, ...others] = new Set(shown.map(({ format }) => format.language));
  if (!can("resetFont") || holds.includes("revision") || others.length > 0) return false;
  if (language && !wordLanguage(language)) return false;
  const { runs, isShared } = formatting.sharedFont(id);
  // Google Docs marks every run as "not right to left".
  const mayGo = (node: XmlElement): boolean =>
    isShared(node) || node.name === "w:lang" || (node.name === "w:rtl" && node.get("w:val") === "0");
  return runs.every((run) => (run.child("w:rPr")?.elements() ?? []).every(mayGo));
}
