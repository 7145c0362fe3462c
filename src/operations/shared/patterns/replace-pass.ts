import { runAt } from "../../../core/document/paragraph";
import { type Edit, PARAGRAPH_MARK } from "../../../core/edits";
import type { OperationContext, Pass } from "../../../core/operation";
import type { JoinedReplacement, JoinedText } from "../../../core/planner/joins";
import { showInvisible } from "../../../core/report/report";
import type { Run, Snapshot, Span } from "../../../core/snapshot";
import { describeRow, formatterFor } from "../given-format";
import { replacementGuard } from "../replacement-guard";
import { type Rewrite, rewritesOf } from "./differences";
import { whyDoubtful } from "./doubts";
import { isAnchored, whyNotMoved } from "./obstacles";
import type { PatternRow } from "./rows";

/** More than any length of text, so that a group which cannot be moved is the one that stays. */
const ANCHORED = 1e9;

/** One row of a replace list. Each row is a pass of its own, and so sees what the rows above it did. */
export function replacePass(row: PatternRow, context: OperationContext): Pass {
  const { snapshot, change, finding } = context;
  const { first, second, line } = row.entry;
  const summary = `Line ${line}: ${describeRow(row.entry, showInvisible(first, true), showInvisible(second, true))}`;
  const formatter = formatterFor(row.entry, context);
  const guard = replacementGuard(snapshot);
  const literal = first.replace(/\[[^\]]*\]@?|\^.|\\(?!\\)|[()]|(?<!\\)@/g, "");
  const whyNotEdited = (edit: Edit): string | undefined => (edit.kind === "replace" ? guard(edit, literal) : undefined);
  return {
    end() {
      for (const { joined, match } of row.matchesIn(snapshot)) {
        const worth = (group: Span): number =>
          group.end - group.start + (isAnchored(snapshot, joined, group) ? ANCHORED : 0);
        const rewrites = rewritesOf(joined.text, match, row.replacement!, worth);
        const edits = rewrites.flatMap((each) => joined.edits(replacementOf(snapshot, joined, each)));
        const formats = row.entry.given ? formatter(joined.places(match), edits) : [];
        if (edits.length + formats.length === 0) continue;
        const moved = rewrites.flatMap(({ insertions }) =>
          insertions.flatMap((each) => ("copyOf" in each ? each.copyOf : [])),
        );
        const obstacle = whyNotMoved(snapshot, joined, match, moved) ?? edits.map(whyNotEdited).find(Boolean);
        if (obstacle || typeof formats === "string") {
          const message = `The pattern on line ${line} was not applied here: ${obstacle ?? formats}.`;
          finding(message, joined.places(match)[0], { rule: "left" });
          continue;
        }
        const doubt = whyDoubtful(context, joined, { match, edits, moves: moved.length > 0 });
        const typed = doubt ? withSpacesAtJoins(snapshot, edits) : edits;
        change({ rule: "replaced", summary, doubt, edits: [...typed, ...formats] });
      }
    },
  };
}

/**
 * A suggestion that only joins relies on a space at the line's end or start, which a sure change may trim meanwhile. It
 * types that space again, so that it is then withdrawn and glues no words together.
 */
function withSpacesAtJoins({ paragraphs }: Snapshot, edits: Edit[]): Edit[] {
  const [join, ...others] = edits;
  if (join?.kind !== "joinNext" || others.length > 0) return edits;
  const edges = [
    { paragraph: join.paragraph, start: paragraphs[join.paragraph]!.text.length - 1 },
    { paragraph: join.paragraph + 1, start: 0 },
  ];
  const space = edges.find(({ paragraph, start }) => paragraphs[paragraph]?.text[start] === " ");
  return space ? [{ kind: "replace", ...space, end: space.start + 1, text: " " }, join] : edits;
}

function replacementOf(snapshot: Snapshot, joined: JoinedText, { start, end, insertions }: Rewrite): JoinedReplacement {
  const runOf = (at: number): Run | undefined => {
    const place = joined.places({ start: at, end: at + 1 })[0];
    return place && runAt(snapshot.paragraphs[place.paragraph]!, place.start);
  };
  // Left to itself, new text is formatted like the first character that it replaces, or the one before it.
  const usual = runOf(start < end ? start : Math.max(0, start - 1));
  const replacement = { start, end, text: "", copies: [] as (Span & { offset: number })[] };
  for (const insertion of insertions) {
    const offset = replacement.text.length;
    if ("copyOf" in insertion) {
      replacement.copies.push({ ...insertion.copyOf, offset });
      replacement.text += joined.text.slice(insertion.copyOf.start, insertion.copyOf.end);
      continue;
    }
    const { text, like } = insertion;
    const model = runOf(like);
    replacement.text += text;
    if (!model || model === usual || model.object || model.link) continue;
    for (let index = 0; index < text.length; index++) {
      if (text[index] !== PARAGRAPH_MARK)
        replacement.copies.push({ start: like, end: like + 1, offset: offset + index });
    }
  }
  return replacement;
}
