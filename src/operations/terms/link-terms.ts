import type { Term, Use } from "../../analysis/glossary";
import type { MarkEdit } from "../../core/edits";
import { remembered, sum } from "../../core/helpers/collections";
import type { OperationContext, Pass } from "../../core/operation";
import type { Paragraph, Place } from "../../core/snapshot";
import { isOurBookmark } from "../shared/tooltip-links";
import {
  doubtAbout,
  LONGEST_TIP,
  oneLine,
  ourTooltips,
  type Target,
  targetOf,
  type Tooltip,
  unlinking,
} from "./tooltips";

/** The uses of terms in a paragraph. `mark` says whether a use shows its definition. */
export type VisitUses = (paragraph: Paragraph, mark: (use: Use) => boolean) => void;

/** Brings our tooltips into line with the uses: adds, updates and removes. With no uses, all of them go. */
export function linkTerms(context: OperationContext, visitUses: VisitUses): Pass[] {
  const { snapshot } = context;
  const ours = snapshot.bookmarks.filter(({ name }) => isOurBookmark(name));
  const bookmarks = new Map(ours.map(({ name, start }) => [name, start.paragraph]));
  const targets = new Map<Term, Target>();

  const targetFor = (entry: Term, use: Place): Target => {
    const known = targets.get(entry);
    if (known) return known;
    const message = `The definition of "${entry.term}" is too long for a tooltip and was shortened.`;
    if (oneLine(entry.definition).length > LONGEST_TIP)
      context.finding(message, use, { rule: "shortened", subject: entry.term });
    return targetOf(entry, use, snapshot, bookmarks);
  };

  const link = (paragraph: Paragraph): void => {
    const existing = ourTooltips(paragraph).reverse();
    const remove = (tooltip: Tooltip): boolean =>
      context.change({ summary: "Tooltip removed", rule: "removed", edits: [unlinking(tooltip)] });
    let lastTaken: Tooltip | undefined;
    visitUses(paragraph, ({ start, end, value: entry }) => {
      const place = { paragraph: paragraph.id, start, end };
      while (existing.length > 0 && existing.at(-1)!.end <= start) remove(existing.pop()!);
      // An old tooltip that covered two terms must go before either is linked.
      const inTheWay = lastTaken && lastTaken.end > start ? [lastTaken] : [];
      while (existing.length > 0 && existing.at(-1)!.start < end) inTheWay.push((lastTaken = existing.pop()!));

      const target = targetFor(entry, place);
      const { bookmark, tip, shared } = target;
      const covered = inTheWay.filter(({ link }) => link.bookmark === bookmark && link.tip === tip);
      const isCurrent =
        covered.length === inTheWay.length &&
        covered[0]?.start === start &&
        sum(covered.map((each) => each.end - each.start)) === end - start;
      const isMarked =
        (isCurrent && shared.length === 0) ||
        context.change({
          summary: `Tooltip ${inTheWay.length > 0 ? "updated" : "added"}: ${tip}`,
          rule: "tooltip",
          subject: entry.term,
          doubt: doubtAbout(entry),
          edits: [{ kind: "link", ...place, bookmark, tip }],
          shared: [...inTheWay.map(sharedUnlinking), ...shared],
        });
      if (isMarked) targets.set(entry, target);
      return isMarked;
    });
    existing.reverse().forEach(remove);
  };

  const unlinkings = new Map<Tooltip, MarkEdit>();
  const sharedUnlinking = (tooltip: Tooltip): MarkEdit => remembered(unlinkings, tooltip, unlinking);

  const removeUnusedBookmarks = (): void => {
    if (bookmarks.size === 0) return;
    const used = new Set(snapshot.paragraphs.flatMap(({ runs }) => runs.flatMap(({ link }) => link?.bookmark ?? [])));
    context.change({
      summary: "Hidden bookmarks that no tooltip uses removed",
      rule: "bookmarks",
      edits: [...bookmarks.keys()].filter((name) => !used.has(name)).map((name) => ({ kind: "removeBookmark", name })),
    });
  };

  return [{ paragraph: link }, { end: removeUnusedBookmarks }];
}
