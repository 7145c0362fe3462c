import { joinBytes } from "../../core/helpers/bytes";
import { XmlElement, type XmlNode } from "./element";
import { escapeText } from "./escape";

export const XML_DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\r\n';

const CHUNK_LENGTH = 1 << 17;

export function serialize(node: XmlNode): string {
  if (typeof node === "string") return escapeText(node);
  if (!(node instanceof XmlElement)) return node.source;
  const { name, attributeSource, children } = node;
  if (children.length === 0) return `<${name}${attributeSource}/>`;
  let xml = `<${name}${attributeSource}>`;
  for (let index = 0; index < children.length; index++) xml += serialize(children[index]!);
  return `${xml}</${name}>`;
}

export function startTagOf(node: XmlElement): string {
  return `<${node.name}${node.attributeSource}>`;
}

export function encodePart(root: XmlElement): Uint8Array {
  return joinBytes([...encodeInChunks(root)]);
}

/** A whole part as UTF-8, piece by piece, so that a long body is never one string or one long wait. */
export function* encodeInChunks(root: XmlElement): Generator<Uint8Array> {
  const encoder = new TextEncoder();
  let pending = XML_DECLARATION;
  function* write(nodes: XmlNode[]): Generator<Uint8Array> {
    for (const node of nodes) {
      if (node instanceof XmlElement && (node === root || node.name === "w:body")) {
        pending += startTagOf(node);
        yield* write(node.children);
        pending += `</${node.name}>`;
      } else {
        pending += serialize(node);
      }
      if (pending.length < CHUNK_LENGTH) continue;
      yield encoder.encode(pending);
      pending = "";
    }
  }
  yield* write(root.parent?.name === "" ? root.parent.children : [root]);
  yield encoder.encode(pending);
}
