import type { Contents } from "../../docx/private-data/contents";
import { dropRelated } from "../../docx/private-data/kinds/properties";
import type { CleanOptions } from "./options";

/** Renames the authors of the comments and changes that stay, and takes their dates off. Gives the former names. */
export function reviseAuthors(contents: Contents, { renameAuthors: name, dropDates }: CleanOptions): string[] {
  if (name === undefined && !dropDates) return [];
  const former = new Set<string>();
  const initials = name?.match(/(?<!\S)\p{L}/gu)?.join("") ?? "";
  for (const node of contents.namedLike(/^w(14)?:/).filter((each) => each.get("w:author") !== undefined)) {
    const attributes: Record<string, string | undefined> = { ...node.attributes };
    if (name !== undefined) {
      former.add(attributes["w:author"]!);
      attributes["w:author"] = name;
      attributes["w:initials"] &&= initials;
    }
    for (const key of Object.keys(attributes)) if (dropDates && /:date(Utc)?$/.test(key)) attributes[key] = undefined;
    // The schema wants a date on the start of a move.
    if (dropDates && /^w:move\w+RangeStart$/.test(node.name)) attributes["w:date"] = "1900-01-01T00:00:00Z";
    contents.touch(node).attributes = attributes;
  }
  // Reactions and assigned tasks have names and dates of their own, and Word does without them.
  dropRelated(contents, /^(commentsExtensible|documenttasks)$/);
  if (name !== undefined) dropRelated(contents, /^people$/);
  contents.sweeper.sweep();
  return [...former];
}
