import type { Steps } from "../../core/progress";
import type { Contents } from "./contents";
import type { Found, Kind } from "./kind";
import { addIns, template, thumbnail } from "./kinds/attachments";
import { camera } from "./kinds/camera";
import { customXml } from "./kinds/custom-xml";
import { hidden } from "./kinds/hidden";
import { history } from "./kinds/history";
import { paths } from "./kinds/paths";
import { names, properties, variables } from "./kinds/properties";
import { changes, comments } from "./kinds/review";
import { unused } from "./kinds/unused";

// What a file holds that its pages do not show. A clean copy and a letter that is attached to e-mail both lose it here.

/** In the order in which they are listed. */
export const KINDS = [
  names,
  comments,
  changes,
  hidden,
  paths,
  template,
  camera,
  properties,
  variables,
  customXml,
  unused,
  history,
  thumbnail,
  addIns,
] as const;

export type KindId = (typeof KINDS)[number]["id"];

/** What was found of one kind. */
export interface Holding {
  kind: Kind<KindId>;
  /** Each has a `text`. */
  found: Found[];
}

/** Finds every kind, and removes from the package those that `goes` is true of. Gives the kinds that it found. */
export function* removePrivateData(contents: Contents, goes: (kind: KindId) => boolean): Steps<Holding[]> {
  const inOrder = [...KINDS.filter(({ isContent }) => isContent), ...KINDS.filter(({ isContent }) => !isContent)];
  const listed = new Map<Kind, Found[]>();
  let hasRemoved = false;
  for (const [done, kind] of inOrder.entries()) {
    yield { step: "Looking through the file", done, total: KINDS.length };
    const found = [...kind.find(contents)];
    listed.set(
      kind,
      found.filter(({ text }) => text !== undefined),
    );
    if (found.length === 0 || !goes(kind.id)) continue;
    for (const { remove } of found) remove?.();
    hasRemoved = !kind.isContent;
    if (!kind.isContent) continue;
    contents.sweeper.sweep();
    yield* contents.read();
  }
  if (hasRemoved) contents.sweeper.sweep();
  return KINDS.map((kind) => ({ kind, found: listed.get(kind)! })).filter(({ found }) => found.length > 0);
}
