import { toBase64 } from "../../../core/helpers/bytes";
import { DocxPackage } from "../../../docx/package/docx-package";
import type { Body } from "../message";
import { contentTypeOf } from "../mime/content-types";
import type { Paragraph } from "./blocks";
import { htmlOf } from "./html";
import { plainTextOf } from "./plain-text";
import { readLetter } from "./read-letter";

/** Adds to `notes` whatever the letter has and a message cannot show. */
export function bodyOfLetter(bytes: Uint8Array, notes: Set<string>): Body {
  const { blocks, pictures } = readLetter(DocxPackage.open(bytes), notes);
  return { html: htmlOf(blocks), text: plainTextOf(blocks), pictures };
}

export function bodyOfText(given: string): Body {
  const text = given.replace(/\r\n?/g, "\n").trim();
  const paragraphs = text.split(/\n{2,}/).map((each): Paragraph => ({
    kind: "paragraph",
    content: [{ text: each, format: { tags: [], css: {} } }],
    css: { margin: "0 0 1em", "font-family": "Calibri,Arial,sans-serif", "font-size": "11pt" },
  }));
  return { html: htmlOf(paragraphs), text: `${text}\n`, pictures: [] };
}

/** The HTML with its pictures inside it, for a preview. */
export function standaloneHtml({ html, pictures }: Body): string {
  const sources = new Map(
    pictures.map(({ id, name, bytes }) => [id, `data:${contentTypeOf(name)};base64,${toBase64(bytes)}`]),
  );
  return html.replace(/<img src="cid:([^"]+)"/g, (_, id: string) => `<img src="${sources.get(id)}"`);
}
