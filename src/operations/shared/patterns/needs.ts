import { PARAGRAPH_MARK } from "../../../core/edits";
import { sum } from "../../../core/helpers/collections";
import type { CharacterSet } from "./character-set";
import { type Pairs, pairsIn, WantedPair } from "./pairs";
import type { PatternNode } from "./syntax";

/** What a paragraph offers to a search. */
export interface Searchable {
  /** Its text between two paragraph marks. */
  framed: string;
  pairs: Pairs;
}

export function searchable(text: string): Searchable {
  const framed = PARAGRAPH_MARK + text + PARAGRAPH_MARK;
  return { framed, pairs: pairsIn(framed) };
}

/** What rules out most paragraphs without running a pattern on them. */
export interface Needs {
  /** The most paragraph marks that a match can take in. */
  marks: number;
  /** Each holds for one of the paragraphs that a match touches. The quick ones come first. */
  tests: ((paragraph: Searchable) => boolean)[];
}

/** Characters and word edges that follow one another in every match, with no paragraph mark inside. */
type Fragment = (CharacterSet | "wordStart" | "wordEnd")[];

/** These let through more than a word edge does, but are quick. */
const EDGES = { wordStart: "(?<![A-Za-z0-9])", wordEnd: "(?![A-Za-z0-9])" };

/** In a regular expression, a repeat without limit gets this many tries. */
const LONGEST_RUN = 32;
const MOST_TRIES = LONGEST_RUN ** 2;

export function needsOf(nodes: readonly PatternNode[], comparesGroups: boolean): Needs {
  const marks = marksIn(nodes);
  const fragments = fragmentsOf(nodes);
  const pairs = fragments.map(pairsOf).filter((wanted) => wanted.length > 0);
  pairs.sort((a, b) => a[0]!.breadth - b[0]!.breadth);
  // A fragment has no repeats, so its regular expression takes linear time.
  const expressions = fragments.filter(({ length }) => length > 1).map((fragment) => fragment.map(sourceOf).join(""));
  // Fragments say little about a pattern such as `<([a-z]@) \1>`.
  const whole = comparesGroups && marks === 0 ? boundedExpression(nodes) : undefined;
  return { marks, tests: [...pairs.map(pairTest), ...expressions.concat(whole ?? []).map(textTest)] };
}

function marksIn(nodes: readonly PatternNode[], inGroups = new Map<number, number>()): number {
  return sum(
    nodes.map((node) => {
      if (node.kind === "character") return node.set.takesMark ? 1 : 0;
      if (node.kind === "group") return inGroups.set(node.number, marksIn(node.nodes, inGroups)).get(node.number)!;
      if (node.kind !== "repeat") return node.kind === "sameAs" ? inGroups.get(node.number)! : 0;
      const marks = marksIn([node.node], inGroups);
      return marks && marks * node.max;
    }),
  );
}

function fragmentsOf(nodes: readonly PatternNode[]): Fragment[] {
  const fragments: Fragment[] = [[]];
  function add(node: PatternNode): void {
    const current = fragments.at(-1)!;
    if (node.kind === "group") node.nodes.forEach(add);
    else if (node.kind === "sameAs") fragments.push([]);
    else if (node.kind === "repeat") {
      for (let count = 0; count < node.min; count++) add(node.node);
      if (node.max === node.min) return;
      // However often a character is repeated, the last of them touches what follows.
      fragments.push(node.min > 0 && node.node.kind === "character" ? [node.node.set] : []);
    } else if (node.kind !== "character") current.push(node.kind);
    else {
      current.push(node.set);
      if (node.set.takesMark) fragments.push([node.set]);
    }
  }
  nodes.forEach(add);
  return fragments;
}

/** The narrowest first. */
function pairsOf(fragment: Fragment): WantedPair[] {
  const sets = fragment.filter((each) => typeof each !== "string");
  return sets
    .flatMap(({ units }, index) => (units === undefined ? [] : new WantedPair(units, sets[index + 1]?.units)))
    .sort((a, b) => a.breadth - b.breadth);
}

function pairTest(wanted: readonly WantedPair[]): Needs["tests"][number] {
  return ({ pairs }) => {
    for (const pair of wanted) if (!pair.mayBeIn(pairs)) return false;
    return true;
  };
}

function textTest(source: string): Needs["tests"][number] {
  const expression = new RegExp(source, "u");
  return ({ framed }) => expression.test(framed);
}

function sourceOf(part: Fragment[number]): string {
  return typeof part === "string" ? EDGES[part] : part.source;
}

/**
 * Matches wherever the pattern does, with few enough tries from each start to take linear time; otherwise undefined.
 * Its repeats are cut short, so it also matches any run that is too long for them.
 */
function boundedExpression(nodes: readonly PatternNode[]): string | undefined {
  const longRuns: string[] = [];
  let tries = 1;
  function translate(node: PatternNode): string {
    if (node.kind === "group") return `(${node.nodes.map(translate).join("")})`;
    if (node.kind === "sameAs") return `\\${node.number}`;
    if (node.kind !== "repeat") return sourceOf(node.kind === "character" ? node.set : node.kind);
    const repeated = translate(node.node);
    const most = Math.min(node.max, node.min + LONGEST_RUN - 1);
    // A regular expression forgets the groups inside a repeat at each round, which Word's patterns do not.
    tries *= node.node.kind === "character" ? most - node.min + 1 : Infinity;
    if (most < node.max) longRuns.push(`${repeated}{${most}}`);
    return `${repeated}{${node.min},${most}}`;
  }
  const source = nodes.map(translate).join("");
  return tries <= MOST_TRIES ? [source, ...longRuns].join("|") : undefined;
}
