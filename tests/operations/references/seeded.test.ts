import fc from "fast-check";
import { planSnapshot } from "../../../src/operations/run";
import { ticked } from "../../support/check-fix";
import { readSnapshot } from "../../support/snapshot";

// Documents are made whole, and then lose or renumber a part. A reference is broken if its number is gone, or if it
// shows a title or is a field and its number is now another part's. Nothing in the text betrays a bare number that
// has come to mean another clause.

const TITLES = "Delivery Payment Warranty Insurance Secrecy Liability Termination Notices Disputes".split(" ");
const WORDINGS = [
  { clause: "clause", figure: "Figure", say: (to) => `The duties of each side are subject to ${to} in all cases.` },
  { clause: "Section", figure: "Table", say: (to) => `Nothing in ${to} limits section 12 of the Sale of Goods Act.` },
  {
    clause: "article",
    figure: "Tableau",
    say: (to) => `Les délais qui sont dans le contrat (voir ${to}) sont fermes.`,
  },
  { clause: "Ziffer", figure: "Abbildung", say: (to) => `Die Frist nach ${to} gilt auch für den Käufer und ist fest.` },
];

function* documents(count: number) {
  const numbers = fc.sample(fc.nat({ max: 9999 }), { seed: 7, numRuns: count * 150, unbiased: true });
  const below = (limit: number) => numbers.pop()! % limit;
  for (let index = 0; index < count; index++) {
    const wording = WORDINGS[index % WORDINGS.length]!;
    const isAutomatic = below(2) === 0;
    const parts = TITLES.slice(0, 5 + below(5)).flatMap((title) => [
      { level: 0, title },
      ...Array.from({ length: 2 + below(3) }, () => [
        { level: 1 },
        ...Array.from({ length: below(3) === 0 ? 3 : 0 }, () => ({ level: 2 })),
      ]).flat(),
      { level: -1 },
    ]);
    const before = numbered(parts);
    const references = [
      ...parts.filter(({ level }) => level < 0),
      ...Array.from({ length: 30 }, () => parts[below(parts.length)]),
    ].map((part) => ({ part, isField: isAutomatic && part.level >= 0 && below(2) === 0 }));

    const victim = references[below(references.length)]!.part;
    const first = parts.indexOf(victim);
    const length = victim.level < 0 ? 1 : parts.slice(first + 1).findIndex(({ level }) => level <= victim.level) + 1;
    const left = parts.toSpliced(first, length);
    // Typed numbers stay as they were, unless someone renumbers them.
    const after =
      isAutomatic || below(2) === 0 ? numbered(left) : new Map(left.map((part) => [part, before.get(part)]));

    const lines = left.map((part) => {
      const number = after.get(part);
      if (part.level < 0) return `${wording.figure} ${number.slice(1)}: Plan ${parts.indexOf(part)}`;
      const text = part.title ?? wording.say(`Incoterm ${parts.indexOf(part)}`);
      if (isAutomatic) return `<p list="${part.level}"><bookmark name="b${parts.indexOf(part)}">${text}</bookmark></p>`;
      return `${[`${number}.`, number, number.slice(-3)][part.level]}\t${text}`;
    });
    const sentences = references.map(({ part, isField }) => {
      const number = before.get(part);
      const shown = isField ? `<field code="REF b${parts.indexOf(part)} \\w">${number}</field>` : number;
      const title = part.title ? ` (${part.title})` : "";
      return wording.say(
        part.level < 0 ? `${wording.figure} ${number.slice(1)}` : `${wording.clause} ${shown}${title}`,
      );
    });
    const isBroken = references.map(({ part, isField }) =>
      isField || part.title ? after.get(part) !== before.get(part) : ![...after.values()].includes(before.get(part)),
    );
    yield { lines: [...sentences, ...lines], isBroken };
  }
}

/** "2", "2.1" and "2.1(a)"; a caption is "#3". */
function numbered(parts) {
  let [clause, subclause, item, caption] = [0, 0, 0, 0];
  const next = ({ level }) => {
    if (level < 0) return `#${++caption}`;
    if (level === 2) return `${clause}.${subclause}(${"abc"[item++]})`;
    [clause, subclause, item] = level === 0 ? [clause + 1, 0, 0] : [clause, subclause + 1, 0];
    return level === 0 ? `${clause}` : `${clause}.${subclause}`;
  };
  return new Map<unknown, string>(parts.map((part) => [part, next(part)]));
}

test("95 of 100 references that a removal or renumbering breaks are found, and no sound one is reported", async () => {
  let [broken, found, falseAlarms] = [0, 0, 0];
  for (const { lines, isBroken } of documents(80)) {
    // A field whose bookmark is gone is a leftover.
    const { findings } = await planSnapshot(await readSnapshot(lines), ticked({ references: {}, leftovers: {} }));
    const reported = new Set(findings.map(({ place }) => place.paragraph));
    for (const [index, each] of isBroken.entries()) {
      if (each) broken++;
      if (each && reported.has(index)) found++;
      if (!each && reported.has(index)) falseAlarms++;
    }
  }
  expect(broken).toBeGreaterThan(150);
  expect(found / broken).toBeGreaterThanOrEqual(0.95);
  expect(falseAlarms).toBe(0);
});
