import type { Plan } from "../../core/plan";
import { buildReport, counted } from "../../core/report/report";
import type { Settings } from "../../core/settings";
import { entriesOf, inDocumentOrder, type Entry } from "../../features/report/entries";
import { countOf, groupBy, kindsOfChanges, kindsOfFindings, type Kind } from "../../features/report/kinds";
import { LOCALES } from "../../languages/locales";
import { typography } from "../../operations/typography";
import { IN_FORM_ORDER } from "../fix/form/purposes";
import { valuesOf } from "../fix/form-state";
import { CONSISTENCY, isTaken } from "../fix/reviewer";
import type { Offer, Review } from "../fix/runs";
import type { Pane } from "../shell/state/pane";
import { spellingSection } from "./spelling-section";
import { entriesUnder, nodeOfEntries, nodeOfKind, type TreeNode } from "./tree-nodes";

export interface Sections {
  /** The headings of the review, each with its rows. */
  nodes: TreeNode[];
  /** What Next and Back go through, in document order. */
  steps: Entry[];
  /** About the run as a whole, such as how a list was read or what could not be searched. */
  notes: string[];
}

/** An operation with more starts folded in the check, so that what follows it stays in sight. */
const MOST_KINDS_SHOWN = 4;

const SUGGESTIONS = { label: "Suggestions", detail: "made only if ticked" };
const FINDINGS = { label: "To look at", detail: "left for you to put right" };
const MARKING = { label: "Marking", detail: "done only if ticked" };

export function sectionsOf(pane: Pane, review: Review): Sections {
  const { plan, settings, isCheck } = review.prepared;
  const { offers } = review;
  const bySection = groupBy(entriesOf(plan.snapshot, plan.changes, plan.patch([])), ({ changes: [change], reason }) =>
    reason === undefined || change!.operation === CONSISTENCY ? change!.operation : "suggestions",
  );
  const entriesIn = (key: string): Entry[] => bySection.get(key) ?? [];

  const listedByKind = IN_FORM_ORDER.filter(
    ({ id }) => id !== CONSISTENCY && !offers.some(({ operation }) => operation === id),
  );
  const sure = listedByKind.flatMap(({ id, label }) => {
    const changes = entriesIn(id).flatMap((entry) => entry.changes);
    const kinds = kindsOfChanges(entriesIn(id), IN_FORM_ORDER);
    const startsFolded = isCheck && kinds.length > MOST_KINDS_SHOWN;
    const details = [
      startsFolded && counted(countOf(changes), "change"),
      id === typography.id && conventionsIn(settings),
    ];
    return section(id, { label, detail: details.filter(Boolean).join(", "), changes, startsFolded }, kinds);
  });
  const general = plan.findings.filter(({ place, rule }) => !place && !rule);
  const findings = plan.findings.filter(
    (finding) => !general.includes(finding) && (finding.operation !== CONSISTENCY || !finding.subject),
  );
  const { notes } = buildReport({ ...plan, changes: [], findings: [] });
  const planned = [
    ...sure,
    ...section("suggestions", SUGGESTIONS, kindsOfChanges(entriesIn("suggestions"), IN_FORM_ORDER)),
    ...spellingSection(pane, review, entriesIn(CONSISTENCY)),
    ...section("findings", FINDINGS, kindsOfFindings(findings, IN_FORM_ORDER).map(asLeftAlone)),
  ];
  const marking = offers.map((offer) =>
    nodeOfOffer(offer, isTaken(review, offer) ? entriesIn(offer.operation) : sureEntriesOf(offer.plan)),
  );
  const steps = [...entriesUnder(planned), ...offers.flatMap(({ operation }) => entriesIn(operation))];
  return {
    nodes: marking.length > 0 ? [...planned, { key: "marking", ...MARKING, children: marking }] : planned,
    steps: steps.filter(({ place }) => place).sort(inDocumentOrder),
    notes: [...new Set([...notes, ...general.map(({ message }) => message)])],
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

function section(key: string, heading: Omit<TreeNode, "key">, kinds: Kind[]): TreeNode[] {
  return kinds.length > 0 ? [{ key, ...heading, children: kinds.map((kind) => nodeOfKind(key, kind)) }] : [];
}

function sureEntriesOf(plan: Plan): Entry[] {
  const changes = plan.changes.filter(({ doubt }) => doubt === undefined);
  return entriesOf(plan.snapshot, changes, plan.patch());
}

function nodeOfOffer({ operation, label, action }: Offer, entries: Entry[]): TreeNode {
  return { ...nodeOfEntries(`marking ${operation}`, entries), label, detail: action, common: undefined };
}
