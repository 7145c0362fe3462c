import fc from "fast-check";
import { FileHost } from "../../../src/docx/file-host";
import { PatternError } from "../../../src/operations/shared/patterns/codes";
import { passagesOf } from "../../../src/operations/shared/patterns/passages";
import { Pattern } from "../../../src/operations/shared/patterns/pattern";
import { PatternRow } from "../../../src/operations/shared/patterns/rows";
import { parsePattern } from "../../../src/operations/shared/patterns/syntax";
import { isWordCharacterAt } from "../../../src/text/words";
import { buildDocx } from "../../support/markup";

/** The plain way: every choice from every start, with nothing remembered, foreseen or skipped. */
function plainMatches(source: string, text: string) {
  const { nodes, groupCount } = parsePattern(source);
  const all = ([node, ...rest], state, isRepeated, then) =>
    node ? one(node, state, isRepeated, (next) => all(rest, next, isRepeated, then)) : then(state);
  function one(node, state, isRepeated, then) {
    const { at, groups } = state;
    if (node.kind === "character") {
      const taken = new RegExp(`^${node.set.source}`, "u").exec(text.slice(at, at + 4))?.[0];
      const runsOn = state.runsOn || (isRepeated && node.set.isOpen && taken === "\n");
      return taken && then({ at: at + taken.length, groups, runsOn });
    }
    if (node.kind === "group") {
      const close = (next) => then({ ...next, groups: next.groups.with(node.number, { start: at, end: next.at }) });
      return all(node.nodes, state, isRepeated, close);
    }
    if (node.kind === "sameAs") {
      const copy = text.slice(groups[node.number].start, groups[node.number].end);
      return text.startsWith(copy, at) && then({ ...state, at: at + copy.length });
    }
    if (node.kind === "repeat") {
      const fewer = { ...node, min: node.min - 1, max: node.max - 1 };
      const goOn = (next) => (node.min > 0 || next.at > at) && one(fewer, next, true, then);
      const again = () => node.max > 0 && one(node.node, state, true, goOn);
      return node.min > 0 ? again() : node.takesMost ? again() || then(state) : then(state) || again();
    }
    const [inside, outside] = node.kind === "wordStart" ? [at, at - 1] : [at - 1, at];
    return isWordCharacterAt(text, inside) && !isWordCharacterAt(text, outside) && then(state);
  }
  const matches = [];
  for (let start = 0; start < text.length;) {
    const empty = Array(groupCount + 1).fill({ start: 0, end: 0 });
    const found = all(nodes, { at: start, groups: empty, runsOn: false }, false, (state) => state);
    const span = { start, end: found?.at };
    if (found) matches.push({ ...span, groups: found.groups.with(0, span), runsOn: found.runsOn });
    start = found ? found.at : start + (text.codePointAt(start) > 0xffff ? 2 : 1);
  }
  return matches;
}

const oneOf = (choices: string) => fc.constantFrom(...choices.split("|"));
const joined = (part, minLength, maxLength) => fc.array(part, { minLength, maxLength }).map((parts) => parts.join(""));
const glued = (...parts) => fc.tuple(...parts).map((each) => each.join(""));
const COUNT = oneOf("||||@|{1,}|{2}|{0,1}|{1,2}");
const ITEM = fc.oneof(
  { weight: 3, arbitrary: glued(oneOf("a|b|B|1| |,|é|😀|^13|^2|?|[a-z]|[!a]|[!^13]|[ ,^13]|^$"), COUNT) },
  oneOf("<|>|*"),
);
const isValid = (source: string) => {
  try {
    return !!new Pattern(source);
  } catch (error) {
    if (error instanceof PatternError) return false;
    throw error;
  }
};
const PATTERN = joined(
  fc.oneof(
    ITEM,
    ITEM,
    glued(
      joined(ITEM, 1, 3).map((items) => `(${items})`),
      COUNT,
    ),
    glued(oneOf("\\1|\\2"), COUNT),
  ),
  1,
  4,
).filter(isValid);
const LETTERS = "a|a|b|B|1| | |,|é|e\u0301|😀";

test("the matcher finds what the plain way finds", () =>
  fc.assert(
    fc.property(PATTERN, joined(oneOf(`${LETTERS}|\n`), 4, 12), (source, text) => {
      expect(new Pattern(source).find(text)).toEqual(plainMatches(source, text));
    }),
    { seed: 1, numRuns: 1500 },
  ));

test("leaping to where a group's text comes again misses nothing", () => {
  const repeated = glued(
    oneOf("|^13|<"),
    oneOf("(*^13)|(<*>)|(?*)|([!^13]@^13)|([!^13]{1,})|([a-z ]@)|(<*> <*>)|(a*,){2}|(<[a-z]@>)|((b*) (a*))"),
    oneOf("|| |?|é|[ ,]@|^13{0,2}|*|[!^13]@|(*)|*,*"),
    oneOf("\\1|\\1|\\1>|\\1@|\\1{0,1},|(\\1^13){1,}|\\1*\\1|\\2|\\1 \\2"),
  ).filter(isValid);
  const phrase = oneOf(
    "a tall mast and a sail|a tall mast and a flag|bow and stern, aft|😀 ashore at last|by the harbour wall",
  );
  const text = joined(glued(phrase, oneOf("| | |, |\n|\n|\n\n|e\u0301|😀")), 2, 5);
  fc.assert(
    fc.property(repeated, text, (source, text) => {
      expect(new Pattern(source).find(text, { steps: Infinity })).toEqual(plainMatches(source, text));
    }),
    { seed: 2, numRuns: 200 },
  );
});

test("the paragraphs that a row skips hold none of its matches", async () => {
  const text = joined(oneOf(`${LETTERS}|<note>a</note>`), 0, 5);
  const wrappers = oneOf(
    '§|§|§|§|§|§|<p mark="del">§</p>|<p section="nextPage">§</p>|<table><tr><td>§</td></tr></table>',
  );
  const block = fc.tuple(wrappers, text).map(([wrapper, inside]) => wrapper.replace("§", inside));
  const { snapshot } = await new FileHost(buildDocx(fc.sample(block, { seed: 3, numRuns: 80 }))).read();
  const everything = passagesOf(snapshot, { tests: [], marks: 0 });
  const shown = ({ joined, offset, match }) => [offset + match.start, offset + match.end, joined.places(match)];
  fc.assert(
    fc.property(PATTERN, (first) => {
      const pattern = new Pattern(first);
      const plain = everything.flatMap((each) =>
        pattern.find(each.searched).map((match) => ({ ...each, joined: each.join(), match })),
      );
      const found = new PatternRow({ first, second: "", line: 1 }, false).matchesIn(snapshot);
      expect(found.map(shown)).toEqual(plain.map(shown));
    }),
    { seed: 4, numRuns: 600 },
  );
});

test("a repeated word is found however long it is", async () => {
  const word = "ab".repeat(40);
  const { snapshot } = await new FileHost(buildDocx(["no", `${word} ${word}`, "no", "no", "so so"])).read();
  const row = new PatternRow({ first: "<([a-z]@) \\1>", second: "", line: 1 }, false);
  expect(row.matchesIn(snapshot).map(({ match }) => match.end - match.start)).toEqual([161, 5]);
});

test("a row is run only near the paragraphs that have what it needs", async () => {
  const { snapshot } = await new FileHost(buildDocx(["a", "b 1", "c", "d 1-2", "e", "f", "g-"])).read();
  const searched = (source) => passagesOf(snapshot, new Pattern(source).needs).map((each) => each.searched);
  expect(["[0-9]@-[0-9]", "-^13[A-Z]", "\\(*\\)"].map(searched)).toEqual([["c\nd 1-2\n"], [], []]);
});

describe("repeats are found within the budget, even where a long part of the text comes twice", () => {
  const line = (index: number) => Array.from({ length: 150 }, (_, word) => `w${index}x${word}`).join(" ") + ".\n";
  const lines = (from: number) => Array.from({ length: 10 }, (_, index) => line(from + index)).join("");
  const text = `${lines(0)}${lines(10)}${lines(0)}So be it, be it so.\n${line(30)}${line(30)}Row on row on.\nup up\n`;
  test.each([
    ["(*^13)\\1", [line(30)]],
    ["([!^13]{1,}^13)\\1@", [line(30)]],
    ["(<*>) \\1>", ["up"]],
    ["(<*>)[ ,]@\\1>", ["be it", "up"]],
    ["^13(w30[!^13]@^13)*\\1", [line(30)]],
  ])("%s", (source, expected) =>
    expect(new Pattern(source).find(text).map(({ groups }) => text.slice(groups[1].start, groups[1].end))).toEqual(
      expected,
    ),
  );
});
