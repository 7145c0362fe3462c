import { groupBy } from "../../core/helpers/collections";
import type { Change, Finding, Plan } from "../../core/plan";
import { buildReport, counted } from "../../core/report/report";
import type { Settings } from "../../core/settings";
import { entriesOf, inDocumentOrder, type Entry } from "../../features/report/entries";
import { countOf, kindsOfChanges, kindsOfFindings, type Kind } from "../../features/report/kinds";
import { LOCALES } from "../../languages/locales";
import { typography } from "../../operations/typography";
import { IN_FORM_ORDER } from "../fix/form/purposes";
import { valuesOf } from "../fix/form-state";
import { kindOf } from "../fix/kind-names";
import { entriesWithout } from "../fix/listing";
import { CONSISTENCY, isTaken } from "../fix/reviewer";
import { changesOnOffer, type Offer, type Review } from "../fix/runs";
import type { Pane } from "../shell/state/pane";
import { commandsOfKind } from "./kind-commands";
import { spellingSection } from "./spelling-section";
import { entriesUnder, nodeOfEntries, nodeOfKind, type TreeNode } from "./tree-nodes";

/** What Next and Back can keep to. */
export interface Walk {
  key: string;
  label: string;
  /** In document order. */
  steps: Entry[];
}

export interface Sections {
  /** The headings of the review, each with its rows. */
  nodes: TreeNode[];
  /** Everything, and then each kind. */
  walks: Walk[];
  /** About the run as a whole, such as how a list was read or what could not be searched. */
  notes: string[];
}

/** An operation with more starts folded in the check, so that what follows it stays in sight. */
const MOST_KINDS_SHOWN = 4;

const BLOCKING = { label: "Put right before sending", isBlocking: true };
const SUGGESTIONS = { label: "Suggestions", detail: "made only if ticked" };
const FINDINGS = { label: "To look at", detail: "for you to decide" };
const OFFERS = { label: "Extras", detail: "done only if ticked" };

/** `plan` is the review's, without what is ignored. `openCard` shows the first of a kind that is still undecided. */
export function sectionsOf(pane: Pane, review: Review, plan: Plan, openCard: (kind: string) => void): Sections {
  const { settings, isCheck } = review.prepared;
  const { offers } = review;
  const blocks = (item: Change | Finding): boolean => isCheck === true && kindOf(item)?.[2]?.blocks === true;
  const onlySuggest = offers.filter((offer) => changesOnOffer(offer.plan)[0]?.doubt).map(({ operation }) => operation);
  const bySection = groupBy(entriesWithout(review.prepared.plan, plan.leftOut), ({ changes: [change], reason }) => {
    const { operation } = change!;
    if (operation === CONSISTENCY || onlySuggest.includes(operation)) return operation;
    return blocks(change!) ? "blocking" : reason === undefined ? operation : "suggestions";
  });
  const entriesIn = (key: string): Entry[] => bySection.get(key) ?? [];
  const findings = groupBy(plan.findings, (finding) => {
    if (!finding.place && !finding.subject) return "notes";
    return finding.operation === CONSISTENCY && finding.subject ? CONSISTENCY : blocks(finding) ? "blocking" : "other";
  });
  const changeRows = (key: string): TreeNode[] =>
    kindsOfChanges(entriesIn(key), IN_FORM_ORDER).map((kind) => nodeOfKind(key, kind));
  const findingRows = (key: "blocking" | "other"): TreeNode[] =>
    kindsOfFindings(findings.get(key) ?? [], IN_FORM_ORDER).map((kind) => {
      const node = nodeOfKind(`${key} findings`, asLeftAlone(kind));
      return { ...node, commands: commandsOfKind(pane, review, kind, () => openCard(node.key)) };
    });

  const listedByKind = IN_FORM_ORDER.filter(
    ({ id }) => id !== CONSISTENCY && !offers.some(({ operation }) => operation === id),
  );
  const sure = listedByKind.flatMap(({ id, label }) => {
    const changes = entriesIn(id).flatMap((entry) => entry.changes);
    const rows = changeRows(id);
    const startsFolded = isCheck && rows.length > MOST_KINDS_SHOWN;
    const details = [
      startsFolded && counted(countOf(changes), "change"),
      id === typography.id && conventionsIn(settings),
    ];
    return section(id, { label, detail: details.filter(Boolean).join(", "), changes, startsFolded }, rows);
  });
  const planned = [
    ...section("blocking", BLOCKING, [...findingRows("blocking"), ...changeRows("blocking")]),
    ...sure,
    ...section("suggestions", SUGGESTIONS, changeRows("suggestions")),
    ...spellingSection(pane, review, entriesIn(CONSISTENCY), findings.get(CONSISTENCY) ?? []),
    ...section("findings", FINDINGS, findingRows("other")),
  ];
  const offered = offers.map((offer) =>
    nodeOfOffer(offer, isTaken(review, offer) ? entriesIn(offer.operation) : entriesOnOffer(offer.plan)),
  );
  // The list of walks has no headings to tell "24 empty lines" from the 24 that are only suggested.
  const named = ({ key, children }: TreeNode): readonly TreeNode[] =>
    key === "suggestions" ? children!.map((row) => ({ ...row, label: `Suggested: ${row.label}` })) : children!;
  const kinds = [...planned.flatMap(named), ...offered];
  const walkOf = (key: string, label: string, nodes: TreeNode[]): Walk => {
    return { key, label, steps: [...entriesUnder(nodes)].filter(({ place }) => place).sort(inDocumentOrder) };
  };
  const taken = offered.filter((_, index) => isTaken(review, offers[index]!));
  const { notes } = buildReport({ ...plan, changes: [], findings: [] });
  return {
    nodes: [...planned, ...section("offers", OFFERS, offered)],
    walks: [
      walkOf("all", "Everything", [...planned, ...taken]),
      ...kinds.map((node) => walkOf(node.key, node.label!, [node])).filter(({ steps }) => steps.length > 0),
    ],
    notes: [...new Set([...notes, ...(findings.get("notes") ?? []).map(({ message }) => message)])],
  };
}

/** Typography's findings go by the names of its corrections, so "5 ellipses" alone would read as one. */
function asLeftAlone(kind: Kind): Kind {
  return kind.operation === typography.id ? { ...kind, label: `${kind.label}, not corrected` } : kind;
}

/** The check chooses the language by itself, so it has to say which. */
function conventionsIn(settings: Settings): string {
  return LOCALES.get(String(valuesOf(typography, settings).locale))!
    .name.replace("United States", "US")
    .replace("United Kingdom", "UK");
}

export function section(key: string, heading: Omit<TreeNode, "key">, children: TreeNode[]): TreeNode[] {
  return children.length > 0 ? [{ key, ...heading, children }] : [];
}

function entriesOnOffer(plan: Plan): Entry[] {
  return entriesOf(plan.snapshot, changesOnOffer(plan), plan.patch([]));
}

function nodeOfOffer({ operation, label, action }: Offer, entries: Entry[]): TreeNode {
  return { ...nodeOfEntries(`offer ${operation}`, entries), label, detail: action, common: undefined };
}
