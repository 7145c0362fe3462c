import type { Plan } from "../plan";
import { withActions } from "./actions/choose";
import { composeParagraphs, ifWanted } from "./compose";
import type { PlanParts } from "./parts";
import { placeAfter } from "./patch";

const IGNORED = "It is ignored.";
const BUILDS_ON_ONE = "It builds on a change that is left out.";

export function assemblePlan(parts: PlanParts): Plan {
  const { drafts: draftsById, document, review, dependants, ...data } = parts;
  const drafts = [...draftsById.values()].sort((a, b) => a.original.id - b.original.id);
  const withDependants = (excluded: Iterable<number>): Set<number> => {
    const all = new Set([...excluded, ...parts.leftOut.keys()]);
    for (const id of all) for (const dependant of dependants.get(id) ?? []) all.add(dependant);
    return all;
  };
  const leftOut = new Map([...withDependants([])].map((id) => [id, parts.leftOut.get(id) ?? BUILDS_ON_ONE]));
  const unticked = new Set([...parts.unticked, ...leftOut.keys()]);
  return {
    ...data,
    leftOut,
    unticked,
    withDependants,
    patch(excluded = unticked) {
      const unwanted = withDependants(excluded);
      const wanted = (id: number): boolean => !unwanted.has(id);
      return {
        paragraphs: composeParagraphs(drafts, wanted),
        document: document.flatMap((edit) => ifWanted(edit, wanted) ?? []),
        review: review.flatMap((edit) => ifWanted(edit, wanted) ?? []),
        changes: data.changes.map(({ id }) => id).filter(wanted),
        track: data.track,
      };
    },
    placeAfter: (place, applied) => placeAfter(data.snapshot, place, applied),
    withActions: (choices) => assemblePlan(withActions({ ...parts, leftOut }, choices)),
    without(ignored) {
      const gone = new Set(ignored);
      const changes = data.changes.filter((change) => gone.has(change));
      return assemblePlan({
        ...parts,
        findings: data.findings.filter((finding) => !gone.has(finding)),
        leftOut: new Map([...leftOut, ...changes.map(({ id }) => [id, IGNORED] as const)]),
      });
    },
  };
}
