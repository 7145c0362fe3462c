import { remembered } from "../helpers/collections";
import type { Snapshot } from "../snapshot";

const known = new WeakMap<Snapshot, Map<unknown, unknown>>();

/** Something that several operations need to know about a document. It is worked out when first asked for, and once. */
export function defineFact<Fact>(workOut: (snapshot: Snapshot) => Fact): (snapshot: Snapshot) => Fact {
  return (snapshot) => {
    let facts = known.get(snapshot);
    if (!facts) known.set(snapshot, (facts = new Map()));
    if (!facts.has(workOut)) facts.set(workOut, workOut(snapshot));
    return facts.get(workOut) as Fact;
  };
}

/** A fact about each of a document's paragraphs, say, that is worked out only for those asked about. */
export function defineFactAbout<Subject, Fact>(
  workOut: (snapshot: Snapshot, subject: Subject) => Fact,
): (snapshot: Snapshot, subject: Subject) => Fact {
  const factsOf = defineFact(() => new Map<Subject, Fact>());
  return (snapshot, subject) => remembered(factsOf(snapshot), subject, () => workOut(snapshot, subject));
}

/** A fact that no edit changes, such as the document's language. It is worked out once, from the document as it was read. */
export function defineLastingFact<Fact>(workOut: (snapshot: Snapshot) => Fact): (snapshot: Snapshot) => Fact {
  const fact = defineFact(workOut);
  return (snapshot) => fact(snapshot.original ?? snapshot);
}

/** For the planner, whose snapshot follows the changes of each pass. */
export function forgetFacts(snapshot: Snapshot): void {
  known.delete(snapshot);
}
