import type { Link } from "../../core/snapshot";

/** The underscore hides a bookmark. Documents carry these names, so the prefix never changes. */
export const BOOKMARK_PREFIX = "_DocFixerTerm_";

export function isOurBookmark(name: string | undefined): boolean {
  return name?.toLowerCase().startsWith(BOOKMARK_PREFIX.toLowerCase()) ?? false;
}

/** It is a term's tooltip, and no link of the author's. */
export function isOurLink(link: Link): boolean {
  return !link.address && isOurBookmark(link.bookmark);
}
