import { groupBy } from "../../core/helpers/collections";
import { formatCount } from "../../core/helpers/strings";
import type { Change, Finding } from "../../core/plan";
import { counted } from "../../core/report/report";
import { kindKey, wordOf } from "../../core/review/ignore-list";
import type { Ignorable, IgnoredEntry } from "../../core/review/ignored";
import { verdictOf } from "../../core/review/verdict";
import { entryOfFinding, type Entry } from "../../features/report/entries";
import { countOf } from "../../features/report/kinds";
import { fixOf } from "../fix/fix-controller";
import { kindOf, nameOfKind } from "../fix/kind-names";
import type { Review } from "../fix/runs";
import type { Pane } from "../shell/state/pane";
import { quotedWord } from "./ignore-links";
import { section } from "./sections";
import type { TreeNode } from "./tree-nodes";
import { blockersOf } from "./verdict-text";

// What follows the findings in a review: the file's hidden data, and what is ignored.

export function showCleanCopy({ fixView, notices }: Pane, caution?: string): void {
  notices.clear();
  fixView.set({ name: "clean", from: fixView.get(), caution });
}

/** For someone who takes the last step early: the copy is of the document as it is now. */
function cautionFor(pane: Pane, { prepared, refusal }: Review): string {
  const { plan, excluded } = fixOf(pane).reviewer.decided(prepared);
  const waiting = refusal ? 0 : countOf(plan.changes.filter(({ id }) => !excluded.has(id)));
  const verdict = verdictOf(plan);
  return [
    waiting > 0 && `You have not pressed Apply, so the copy will lack ${counted(waiting, "change")}.`,
    !verdict.ready && `The document still has ${blockersOf(verdict)}.`,
  ]
    .filter(Boolean)
    .join(" ");
}

export function privateDataSection(pane: Pane, review: Review): TreeNode[] {
  const { privateData } = review;
  if (!privateData) return [];
  const buttons = [{ label: "Make a clean copy", run: () => showCleanCopy(pane, cautionFor(pane, review)) }];
  const row = {
    key: "private data",
    label: "Hidden and personal data",
    detail: privateData,
    commands: () => ({ buttons }),
  };
  return section("last step", { label: "Last step", detail: "once the rest is applied" }, [row]);
}

/** Each thing that the document ignores, to be looked at and taken back. */
export function ignoredSection(pane: Pane, entries: readonly IgnoredEntry[]): TreeNode[] {
  if (entries.length === 0) return [];
  const { reviewer } = fixOf(pane);
  const row = (some: readonly IgnoredEntry[], node: Omit<TreeNode, "key">, key = some[0]!.key): TreeNode => {
    const run = (): void => reviewer.takeBack(some.map((entry) => entry.key));
    return { key, isIgnored: true, commands: () => ({ buttons: [{ label: "Take back", run }] }), ...node };
  };
  // A kind can be named from its key. Words and places are stored as hashes, and known only by what they match.
  const known = groupBy(entries, ({ reach, items }) => (reach === "kind" || items.length > 0 ? reach : "gone"));
  const [kinds = [], words = [], places = [], gone = []] = ["kind", "word", "one", "gone"].map((each) =>
    known.get(each as "gone"),
  );
  const found = ({ items }: IgnoredEntry): string => counted(items.length, "place");
  const rows = [
    ...kinds.map((entry) => row([entry], { label: `All ${nameOfKind(kindIn(entry))}`, detail: found(entry) })),
    ...words.map((entry) => row([entry], { label: `${quotedWord(wordIn(entry))} everywhere`, detail: found(entry) })),
    ...[...groupBy(places, ({ items }) => kindKey(items[0]!))].map(([kind, ofKind]) => {
      const [one, several] = kindOf(ofKind[0]!.items[0]!) ?? ["other place", "other places"];
      const label = `${formatCount(ofKind.length)} ${ofKind.length === 1 ? one : several}`;
      const children = ofKind.map((entry) => row([entry], { entry: entryOf(entry.items[0]!) }));
      return row(ofKind, { label, children, startsFolded: true }, `ignored ${kind}`);
    }),
  ];
  const count = formatCount(entries.length - gone.length);
  if (gone.length > 0)
    rows.push(row(gone, { label: `${formatCount(gone.length)} that this check did not come across` }, "gone"));
  if (kinds.length + words.length > 0) {
    const action = (): void => ignoreEverywhere(pane, words.map(wordIn), kinds.map(kindIn));
    rows.push({ key: "ignore everywhere", label: "Ignore these words and kinds in every document", action });
  }
  return section("ignored", { label: "Ignored", detail: `${count} in this document`, startsFolded: true }, rows);
}

const kindIn = ({ key }: IgnoredEntry): string => key.slice("kind:".length);
const wordIn = ({ items }: IgnoredEntry): string => wordOf(items[0]!)!;

function entryOf(item: Ignorable): Entry {
  if (!("summary" in item)) return entryOfFinding(item as Finding);
  const { summary, place, excerpt } = item as Change;
  return { changes: [], message: `Not made: ${summary}`, place, excerpt };
}

function ignoreEverywhere(pane: Pane, words: string[], kinds: string[]): void {
  const joined = (own: string[] = [], more: string[]): string[] => [...new Set([...own, ...more])];
  fixOf(pane).form.change(({ ignore, ...settings }) => ({
    ...settings,
    ignore: { ...ignore, words: joined(ignore?.words, words), kinds: joined(ignore?.kinds, kinds) },
  }));
  pane.notices.show("success", "They are now listed at the end of All options. Save a preset there to share them.");
}
