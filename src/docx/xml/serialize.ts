import { joinBytes } from "../../core/bytes";
import { XmlElement, type XmlNode } from "./element";
import { escapeText } from "./escape";

export const XML_DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\r\n';

const CHUNK_LENGTH = 1 << 16;

export function serialize(node: XmlNode): string {
  if (typeof node === "string") return escapeText(node);
  if (!(node instanceof XmlElement)) return node.source;
  if (node.children.length === 0) return `<${node.name}${node.attributeSource}/>`;
  let xml = `<${node.name}${node.attributeSource}>`;
  for (const child of node.children) xml += serialize(child);
  return `${xml}</${node.name}>`;
}

/** A whole part as UTF-8, encoded piece by piece so that a long body is never one string. */
export function encodePart(root: XmlElement): Uint8Array {
  const encoder = new TextEncoder();
  const chunks: Uint8Array[] = [];
  let pending = XML_DECLARATION;
  const write = (node: XmlNode): void => {
    if (node instanceof XmlElement && (node === root || node.name === "w:body")) {
      pending += `<${node.name}${node.attributeSource}>`;
      node.children.forEach(write);
      pending += `</${node.name}>`;
    } else {
      pending += serialize(node);
    }
    if (pending.length < CHUNK_LENGTH) return;
    chunks.push(encoder.encode(pending));
    pending = "";
  };
  (root.parent?.name === "" ? root.parent.children : [root]).forEach(write);
  return joinBytes([...chunks, encoder.encode(pending)]);
}
