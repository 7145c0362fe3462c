import { isProse } from "../../analysis/prose";
import { type Role, roleOf } from "../../analysis/roles";
import type { OperationContext } from "../../core/operation";
import type { Paragraph, Place, Snapshot } from "../../core/snapshot";

/** Prepares one kind of slip's check for a document. */
export type SlipCheck = (context: OperationContext) => (paragraph: Paragraph) => void;

const UNCHECKED: Role[] = ["code", "contents", "typed table"];

/** It is no code, address or field, and no columns meet there. This is slow, so ask it last. */
export function isWording(snapshot: Snapshot, place: Place): boolean {
  return isProse(snapshot, place) && !UNCHECKED.includes(roleOf(snapshot, snapshot.paragraphs[place.paragraph]!));
}
