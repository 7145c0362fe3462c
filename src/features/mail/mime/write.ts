import { toBase64 } from "../../../core/helpers/bytes";
import type { Address } from "../addresses";
import { attachmentsOf, type Message } from "../message";
import { contentTypeOf } from "./content-types";
import { addressesValue, fileNameParameter, nameParameter, textValue } from "./headers";

// Our own writer, since the pane and the command line need the same one. nodemailer's needs Node's streams, and
// mimetext neither folds long headers nor escapes file names, and demands a sender, which a draft lacks.

export interface MimeOptions {
  /** A draft and a mailbox's own service take Bcc from the header. By SMTP, every recipient would see it there. */
  route: "draft" | "mailbox" | "smtp";
  from?: Address;
}

const CRLF = "\r\n";
const BYTES_A_LINE = 57;
const LINE_LENGTH = 76;
/** More than the headers of a message or of a part usually take. */
const HEADER_BYTES = 1000;

const utf8 = (text: string): Uint8Array => new TextEncoder().encode(text);

/** The message as an .eml file holds it: ASCII, in lines that end with CRLF. */
export function writeMime(message: Message, { route, from }: MimeOptions): Uint8Array {
  const { body } = message;
  const headers = Object.entries({
    // Outlook opens a file with this header as a message to send.
    "X-Unsent": route === "draft" ? "1" : "",
    From: addressesValue(from ? [from] : []),
    To: addressesValue(message.to),
    Cc: addressesValue(message.cc),
    Bcc: route === "smtp" ? "" : addressesValue(message.bcc),
    "Reply-To": addressesValue(message.replyTo),
    Subject: textValue(message.subject),
    // A draft gets these from the mail program, when it is sent.
    Date: route === "draft" ? "" : new Date().toUTCString().replace("GMT", "+0000"),
    "Message-ID": route === "smtp" ? messageId(from) : "",
    "MIME-Version": "1.0",
  }).flatMap(([name, value]) => (value ? `${name}: ${value}` : []));

  const pictures = body.pictures.map(({ id, name, bytes }) => filePart("inline", name, bytes, `Content-ID: <${id}>`));
  const html = multipart("related", [textPart("html", body.html), ...pictures], '; type="text/html"');
  const content = multipart("alternative", [textPart("plain", body.text), html]);
  const files = attachmentsOf(message).map(({ name, read }) => filePart("attachment", name, read()));
  return utf8([...headers, multipart("mixed", [content, ...files]), ""].join(CRLF));
}

/** A little more than `writeMime` would give, found without reading the attachments. */
export function mimeSize(message: Message): number {
  const { html, text, pictures } = message.body;
  const sizes = [utf8(html), utf8(text), ...pictures.map(({ bytes }) => bytes)].map(({ length }) => length);
  return [...sizes, ...attachmentsOf(message).map(({ size }) => size)]
    .map((size) => Math.ceil(size / BYTES_A_LINE) * (LINE_LENGTH + CRLF.length) + HEADER_BYTES)
    .reduce((sum, size) => sum + size, HEADER_BYTES);
}

function messageId(from: Address | undefined): string {
  const unique = Array.from(crypto.getRandomValues(new Uint32Array(4)), (number) => number.toString(36)).join("");
  return `<${unique}@${from?.address.split("@")[1] ?? "docfixer.invalid"}>`;
}

/** A lone part needs no wrapper. Every part is Base64, which cannot hold the boundary. */
function multipart(subtype: string, parts: string[], parameters = ""): string {
  if (parts.length === 1) return parts[0]!;
  const boundary = `=_${subtype}`;
  return [
    `Content-Type: multipart/${subtype}; boundary="${boundary}"${parameters}`,
    "",
    ...parts.flatMap((part) => [`--${boundary}`, part]),
    `--${boundary}--`,
  ].join(CRLF);
}

function textPart(subtype: string, text: string): string {
  return part([`Content-Type: text/${subtype}; charset=utf-8`], utf8(text.replaceAll("\n", CRLF)));
}

function filePart(disposition: string, name: string, bytes: Uint8Array, ...more: string[]): string {
  const type = `Content-Type: ${contentTypeOf(name)}${nameParameter(name)}`;
  return part([type, `Content-Disposition: ${disposition}${fileNameParameter(name)}`, ...more], bytes);
}

function part(headers: string[], bytes: Uint8Array): string {
  const lines = [...headers, "Content-Transfer-Encoding: base64", ""];
  const encoded = toBase64(bytes);
  for (let at = 0; at < encoded.length; at += LINE_LENGTH) lines.push(encoded.slice(at, at + LINE_LENGTH));
  return [...lines, ""].join(CRLF);
}
