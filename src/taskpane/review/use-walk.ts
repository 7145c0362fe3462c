import { useEffect, useMemo, useState } from "react";
import type { Finding } from "../../core/plan";
import type { Snapshot } from "../../core/snapshot";
import type { Entry } from "../../features/report/entries";
import { keyOf } from "../fix/decisions";
import { goToPlanned } from "../fix/places";
import type { Prepared } from "../fix/runs";
import { usePane } from "../shell/state/pane";
import type { Walk } from "./sections";
import type { Ticking } from "./ticking";

/** Where the user is. It is kept by content, since each new plan has entries of its own. */
export interface Position {
  /** The key of a walk. */
  walk: string;
  /** Without it the card is closed. "first" is the first step that has no answer yet. */
  step?: "first" | { key: string; index: number };
}

export interface Walking {
  walk: Walk;
  /** -1 while the card is closed. */
  index: number;
  entry?: Entry;
  /** Tells the entry from others, and stays the same from one plan to the next. */
  key?: string;
  keepTo(walk: string): void;
  /** By one step either way, and round again at the ends. */
  move(by: 1 | -1): void;
  /** Goes to an entry of the list, and keeps to its kind. */
  show(entry: Entry): void;
  /** Goes to the next step that is still open once these findings have been answered, or closes the card. */
  passOver(answered: readonly Finding[]): void;
  close(): void;
}

const keyOfEntry = (snapshot: Snapshot, { finding, changes }: Entry): string => keyOf(snapshot, finding ?? changes[0]!);

export function usePosition(): [Position, (position: Position) => void] {
  return useState<Position>({ walk: "all" });
}

/** Next and Back, which take the document's selection along. */
export function useWalk(
  prepared: Prepared,
  walks: readonly Walk[],
  ticking: Ticking,
  [position, setPosition]: ReturnType<typeof usePosition>,
): Walking {
  const pane = usePane();
  const { snapshot } = prepared.plan;
  const chosen = walks.find(({ key }) => key === position.walk);
  const walk = chosen ?? walks[0]!;
  const { steps } = walk;
  const step = chosen && position.step;
  const isOpen = ({ finding }: Entry): boolean => !ticking.answerTo(finding);
  const found = useMemo(() => {
    if (typeof step !== "object") return -1;
    const isIt = (entry?: Entry): boolean => !!entry && keyOfEntry(snapshot, entry) === step.key;
    const index = isIt(steps[step.index]) ? step.index : steps.findIndex(isIt);
    // What was ignored or put right has gone, and the next has taken its place.
    return index >= 0 ? index : Math.min(step.index, steps.length - 1);
  }, [snapshot, step, steps]);
  const index = step === "first" ? Math.max(0, steps.findIndex(isOpen)) : found;
  const entry = steps[index];
  const key = entry && keyOfEntry(snapshot, entry);

  useEffect(() => {
    if (entry?.place) void goToPlanned(pane, prepared, entry.place);
    // eslint-disable-next-line react-hooks/exhaustive-deps -- a new plan for the same place must not move the cursor
  }, [key, position]);

  const goTo = (to: Walk, at: number): void =>
    setPosition({ walk: to.key, step: at < 0 ? undefined : { key: keyOfEntry(snapshot, to.steps[at]!), index: at } });
  return {
    walk,
    index,
    entry,
    key,
    keepTo: (to) => setPosition({ walk: to, step: "first" }),
    move: (by) => goTo(walk, ((by < 0 ? Math.max(index, 0) : index) + by + steps.length) % steps.length),
    show(wanted) {
      const isIn = (each: Walk): boolean => each.steps.includes(wanted);
      const to = walk !== walks[0] && isIn(walk) ? walk : walks.slice(1).find(isIn);
      if (to) goTo(to, to.steps.indexOf(wanted));
      else if (wanted.place) void goToPlanned(pane, prepared, wanted.place);
    },
    passOver(answered) {
      const done = new Set<Finding | undefined>(answered);
      const isNext = (each: Entry): boolean => isOpen(each) && !done.has(each.finding);
      const later = steps.findIndex((each, at) => at > index && isNext(each));
      goTo(walk, later >= 0 ? later : steps.findIndex(isNext));
    },
    close: () => goTo(walk, -1),
  };
}
