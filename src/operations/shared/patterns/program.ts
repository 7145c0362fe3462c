import type { CharacterSet } from "./character-set";
import { PatternError } from "./codes";
import type { PatternNode } from "./syntax";

/** A pattern as a list of instructions, each of which leads on to the next unless it says otherwise. */
export type Instruction =
  /** Takes one character. `runsOn` is for a repeated open set, such as `*`, which may stray into the next paragraph. */
  | { op: "take"; set: CharacterSet; runsOn: boolean }
  | { op: "wordStart" | "wordEnd" | "done" }
  /** Notes the position in a slot: 2n for the start of group n, and 2n + 1 for its end. */
  | { op: "note"; slot: number }
  /** An optional one fails for an empty group, which it could otherwise repeat for ever. */
  | { op: "sameAs"; group: number; isOptional: boolean }
  | { op: "jump"; to: number }
  | Choice;

/** Goes on at `first`, and comes back for `second` if that fails. The larger of the two is the end of the repeat. */
export interface Choice {
  op: "choose";
  first: number;
  second: number;
  /** What `first` takes first, if that is known. */
  opening?: CharacterSet;
  /** A `\1` may follow whose group has begun, so a failure here says nothing about the next try at the same place. */
  dependsOnGroups: boolean;
}

/** Counts are written out, so nested ones multiply. */
const MOST_INSTRUCTIONS = 2000;

/** Every instruction gets every field, so that JavaScript engines treat them all alike, which is faster. */
const ALL_FIELDS = {
  op: "done",
  set: undefined,
  runsOn: false,
  slot: 0,
  group: 0,
  isOptional: false,
  to: 0,
  first: 0,
  second: 0,
  opening: undefined,
  dependsOnGroups: false,
};

export function compile(nodes: readonly PatternNode[]): Instruction[] {
  const program: Instruction[] = [];

  function emit(node: PatternNode, isRepeated: boolean, isOptional = false): void {
    if (program.length > MOST_INSTRUCTIONS) throw new PatternError("its counts multiply to more than can be searched");
    if (node.kind === "character") program.push({ op: "take", set: node.set, runsOn: node.set.isOpen && isRepeated });
    else if (node.kind === "group") {
      program.push({ op: "note", slot: 2 * node.number });
      for (const inner of node.nodes) emit(inner, isRepeated);
      program.push({ op: "note", slot: 2 * node.number + 1 });
    } else if (node.kind === "repeat") emitRepeat(node);
    else program.push(node.kind === "sameAs" ? { op: "sameAs", group: node.number, isOptional } : { op: node.kind });
  }

  function emitRepeat({ node, min, max, takesMost }: PatternNode & { kind: "repeat" }): void {
    for (let count = 0; count < min; count++) emit(node, true);
    const choices: number[] = [];
    for (let count = min; count < (max === Infinity ? min + 1 : max); count++) {
      // A place for the choice, which can be filled in once the end of the repeat is known.
      choices.push(program.push({ op: "done" }) - 1);
      emit(node, true, true);
    }
    if (max === Infinity) program.push({ op: "jump", to: choices[0]! });
    for (const at of choices) {
      const [first, second] = takesMost ? [at + 1, program.length] : [program.length, at + 1];
      program[at] = { op: "choose", first, second, dependsOnGroups: false };
    }
  }

  for (const node of nodes) emit(node, false);
  program.push({ op: "done" });
  markDependentChoices(program);
  for (const each of program) if (each.op === "choose") each.opening = openingAt(program, each.first);
  return program.map((instruction) => Object.assign({ ...ALL_FIELDS }, instruction));
}

/** The set that is sure to take the next character from that instruction on, if there is one. */
export function openingAt(program: readonly Instruction[], index: number): CharacterSet | undefined {
  const instruction = program[index]!;
  if (instruction.op === "take") return instruction.set;
  return ["note", "wordStart", "wordEnd"].includes(instruction.op) ? openingAt(program, index + 1) : undefined;
}

/** Those from a compared group's start to its `\1`, and to the end of any repeat that leads back there. */
function markDependentChoices(program: readonly Instruction[]): void {
  for (const [index, comparison] of program.entries()) {
    if (comparison.op !== "sameAs") continue;
    let start = program.findIndex((each) => each.op === "note" && each.slot === 2 * comparison.group);
    let end = index;
    for (const [at, each] of program.entries()) {
      if (each.op === "jump" && each.to <= end && at >= start)
        [start, end] = [Math.min(start, each.to), Math.max(end, at)];
    }
    for (const each of program.slice(start, end)) if (each.op === "choose") each.dependsOnGroups = true;
  }
}
