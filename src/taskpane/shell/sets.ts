/** A copy of `set` with the items put in or taken out. */
export function withMembers<Item>(set: ReadonlySet<Item>, items: readonly Item[], isMember: boolean): Set<Item> {
  const changed = new Set(set);
  for (const item of items) {
    if (isMember) changed.add(item);
    else changed.delete(item);
  }
  return changed;
}
