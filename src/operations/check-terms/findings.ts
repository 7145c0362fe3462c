import type { OperationContext } from "../../core/operation";
import type { Place } from "../../core/snapshot";

export interface Fault {
  subject: string;
  place: Place;
  message: string;
}

/** By rule: what many faults are called together, the advice on them, and their rule if it is another. */
const HABITS = {
  unused: ["terms are defined but never used", "Unless another document uses them, delete their definitions."],
  "defined-twice": [
    "terms are defined a second time, in other words",
    "Unless each part has definitions of its own, keep one list.",
  ],
  // A schedule leans on its contract's definitions.
  undefined: [
    "phrases are used like defined terms but are not defined here",
    "If another document defines them, give it as the glossary.",
    "defined-elsewhere",
  ],
  "abbreviation-early": ["abbreviations are used before they are spelt out", "Spell each out where it is first used."],
  "abbreviation-two-ways": ["abbreviations are spelt out in two ways", "Use one wording for each."],
  "abbreviation-unexplained": [
    "abbreviations are never spelt out",
    "Unless its readers know them, add a list of abbreviations.",
    "abbreviation-list",
  ],
} as const;

/** A finding for each fault. More than `most` of one kind are a habit, and one decision, so they become one finding. */
export function reportFaults(context: OperationContext, rule: keyof typeof HABITS, faults: Fault[], most = 6): void {
  const shown = faults.filter(({ place }) => context.inScope(place));
  const subjects = [...new Set(shown.map(({ subject }) => subject))];
  if (subjects.length > most) {
    const [says, advice, together = rule] = HABITS[rule];
    return context.finding(`${subjects.length} ${says}: ${subjects.join(", ")}. ${advice}`, shown[0]!.place, {
      rule: together,
    });
  }
  for (const { subject, place, message } of shown) context.finding(message, place, { rule, subject });
}
