import fc from "fast-check";
import { paragraphsOf } from "../../src/core/document/paragraph";
import { JoinedText } from "../../src/core/planner/joins";
import { paragraphsAfter } from "../../src/core/planner/patch";
import { FileHost } from "../../src/docx/file-host";
import { buildDocx, showDocx } from "../support/markup";
import { planOf } from "../support/propose";
import { runs } from "../support/runs";

const bodyOf = (snapshot) => new JoinedText(paragraphsOf(snapshot, snapshot.stories[0]));

/** A pass that replaces each match. In `replacement`, $1 is a copy of the first group. */
const replacing =
  (pattern: RegExp, replacement: string, doubt?: string) =>
  ({ snapshot, change }) => {
    const body = bodyOf(snapshot);
    for (const match of body.text.matchAll(new RegExp(pattern, "dg"))) {
      let text = "";
      const copies: any[] = [];
      for (const part of replacement.split(/(\$\d)/)) {
        const [start, end] = (part[0] === "$" && match.indices![part[1]]) || [];
        if (start !== undefined) copies.push({ offset: text.length, start, end });
        text += start === undefined ? part : body.text.slice(start, end);
      }
      const edits = body.edits({ start: match.index, end: match.index + match[0].length, text, copies });
      change({ summary: "Replaced", doubt, edits });
    }
  };

/** A pass that makes an edit on the first place where `text` is. */
const editing =
  (text: string, edit) =>
  ({ snapshot, change }) => {
    const paragraph = snapshot.paragraphs.find((each) => (text ? each.text.includes(text) : each.text === ""));
    const start = paragraph.text.indexOf(text);
    const span = /Paragraph|Spacing/.test(edit.kind) ? {} : { start, end: start + text.length };
    change({ summary: "Edited", edits: [{ paragraph: paragraph.id, ...span, ...edit }] });
  };

async function planned(body: string[], passes, settings = {}) {
  const host = new FileHost(buildDocx(body));
  const reading = await host.read();
  const plan = planOf(reading.snapshot, passes, settings);
  const bytes = async (excluded?) => (await host.apply(reading, plan, { excluded })).bytes!;
  return { plan, bytes, result: async (excluded?) => showDocx(await bytes(excluded)) };
}

const join = replacing(/\n(?=.)/, " ");
const split = replacing(/\v/, "\n");

test.each([
  [
    "the first line's style holds",
    ['<p style="Quote" indent="">a</p>', "b", "c"],
    [join],
    ['<p style="Quote" indent="">a b c</p>'],
  ],
  ["an empty line gives no style", ['<p style="Quote"></p>', "a"], [replacing(/^\n/, "")], ["a"]],
  [
    "a mark that stays keeps its style",
    ["a", "", '<p style="Quote">b</p>'],
    [replacing(/\n\n/, "\n")],
    ["a", '<p style="Quote">b</p>'],
  ],
  ["the section's end stays", ["a", '<p section="nextPage">b</p>', ""], [join], ['<p section="nextPage">a b</p>', ""]],
  [
    "notes, comments and bookmarks stay",
    ['<comment text="c">a</comment><note>n</note>', 'b <bookmark name="m"><b>c</b></bookmark>'],
    [join],
    ['<comment text="c">a</comment><note>n</note> b <bookmark name="m"><b>c</b></bookmark>'],
  ],
  [
    "both halves keep the style",
    ['<p style="Quote">a\v<b>b\vc</b></p>'],
    [split],
    ["a", "<b>b</b>", "<b>c</b>"].map((text) => `<p style="Quote">${text}</p>`),
  ],
  [
    "the last half ends the section",
    ['<p section="nextPage">a\vb</p>', ""],
    [split],
    ["a", '<p section="nextPage">b</p>', ""],
  ],
  ["the last mark can end a match", ["a ", "b "], [replacing(/ \n/, "\n")], ["a", "b"]],
  [
    "a new paragraph is like the one above",
    ["a", '<p style="Quote">b</p>'],
    [replacing(/(?<=a)\n/, "\n\n")],
    ["a", "", '<p style="Quote">b</p>'],
  ],
  ["a split can be joined again", ["a\vb", "c"], [split, join], ["a b c"]],
  [
    "moved text keeps its formatting",
    ["<b>1<i>2</i></b> <i>May</i>"],
    [replacing(/(\d+) (\w+)/, "$2, $1")],
    ["<i>May</i><b>, 1<i>2</i></b>"],
  ],
  [
    "and when it moves again",
    ["x <b>a</b>", "<i>b</i>"],
    [replacing(/ (a)\n(b)/, " $2\n$1"), replacing(/(x) (b)/, "$2$1"), replacing(/a/, "A")],
    ["<i>b</i>x", "<b>A</b>"],
  ],
  [
    "and what an earlier change gave it",
    ["a b"],
    [editing("b", { kind: "format", format: { bold: true } }), replacing(/(a) (b)/, "$2 $1")],
    ["<b>b</b> a"],
  ],
  [
    "a format reaches over a join",
    ["x a", "b y"],
    [join, editing("a b", { kind: "format", format: { bold: true } })],
    ["x <b>a b</b> y"],
  ],
  [
    "a joined paragraph is restyled",
    ["a", "b"],
    [join, editing("a b", { kind: "restyleParagraph", style: "Quote" })],
    ['<p style="Quote">a b</p>'],
  ],
  [
    "a joined paragraph is deleted",
    ["a", "b", "c"],
    [replacing(/\n(?=b)/, " "), editing("a b", { kind: "deleteParagraph" })],
    ["c"],
  ],
  ["a first half is deleted", ["\va"], [split, editing("", { kind: "deleteParagraph" })], ["a"]],
  [
    "a last half is deleted",
    ["a\v", '<p style="Quote">b</p>'],
    [split, editing("", { kind: "deleteParagraph" })],
    ["a", '<p style="Quote">b</p>'],
  ],
  [
    "a text box's copy follows",
    ["<box><p>a\vb</p><p>c</p></box>"],
    [
      editing("\v", { kind: "replace", text: "\n" }),
      ({ change }) => change({ summary: "", edits: [{ kind: "joinNext", paragraph: 2 }] }),
    ],
    ["<box><p>a</p><p>bc</p></box>"],
  ],
])("%s", async (_, body, passes, expected) => {
  const { plan, result } = await planned(body, passes);
  expect(plan.findings).toEqual([]);
  expect(await result()).toEqual(expected);
  const tracked = await (await planned(body, passes, { track: true })).bytes();
  expect(showDocx(tracked, { revisions: "accept" })).toEqual(expected);
  expect(showDocx(tracked, { revisions: "reject" })).toEqual(body);
});

test("a comment over a join is one comment", async () => {
  const { bytes } = await planned(["x a", "b y"], [join, editing("a b", { kind: "comment", text: "c" })]);
  expect(showDocx(await bytes())).toEqual(['x <comment text="c">a b</comment> y']);
  const [{ seams }] = (await new FileHost(await bytes()).read()).snapshot.paragraphs;
  expect(seams.map(({ offset }) => offset)).toEqual([2, 5, 5]);
});

test.each([
  [["a", "<table><tr><td>b</td></tr></table>", ""], join, /a table follows|last paragraph of its cell/],
  [['<p section="nextPage">a</p>', "b"], join, /section/],
  [["a", '<block-control tag="t">b</block-control>', "c"], join, /content control/],
  [['<link href="http://a.example/">a\vb</link>'], split, /inside a link/],
  [['<control tag="t">a\vb</control>'], split, /inside a content control/],
  [['a<control tag="t">b</control>'], replacing(/(?=b)/, "\n"), /inside a content control/],
])("%j is left, and reported", async (body, pass, reason) => {
  const { plan } = await planned(body, [pass]);
  expect(plan.changes).toEqual([]);
  expect(plan.findings[0].message).toMatch(reason);
});

test("what reaches over a join goes when the join is unticked", async () => {
  const { result } = await planned(
    ["a ", "b c"],
    [replacing(/\n(?=.)/, ""), replacing(/a b/, "x"), replacing(/c/, "y")],
  );
  expect(await result()).toEqual(["x y"]);
  expect(await result([0])).toEqual(["a ", "b y"]);
});

test("suggestions follow their text through joins and splits", async () => {
  const passes = [replacing(/\n(?=d)/, " ", "Doubt."), replacing(/c/, "C", "Doubt."), replacing(/\n(?=b)/, " "), split];
  const { result } = await planned(["a", "b\vc", "d"], passes);
  expect(await result()).toEqual(["a b", "c", "d"]);
  expect(await result([])).toEqual(["a b", "C d"]);
});

test("later passes see stories, bookmarks and pages under the new numbers", async () => {
  let seen;
  const body = ["a", '<newpage/>b <bookmark name="m">c</bookmark>\vd<note>n</note>', "e"];
  await planned(body, [
    replacing(/\n(?=b)/, " "),
    replacing(/\n(?=e)/, " "),
    split,
    ({ snapshot }) => (seen = structuredClone(snapshot)),
  ]);
  expect(seen.paragraphs).toMatchObject([
    { id: 0, text: "a b c", page: 1, pageStarts: [2] },
    { id: 1, text: "d\uFFFC e", page: 2 },
    { id: 2, text: "n" },
  ]);
  expect(seen.stories).toMatchObject([{ paragraphs: { start: 0, end: 2 } }, { paragraphs: { start: 2, end: 3 } }]);
  expect(seen.bookmarks[0].start).toEqual({ paragraph: 0, offset: 4 });
});

test.each([
  [["one", "two three"], [replacing(/\ntwo/, "-")], { lead: "one", from: "\ntwo", to: "-", trail: " three" }],
  [["one two", "three four"], [join], { lead: "one two", from: "\n", to: " ", trail: "three four" }],
  [
    ["a", "", "", "b"],
    [[{ edits: [1, 2].map((paragraph) => ({ kind: "deleteParagraph", paragraph })) }]],
    { lead: "a\n", from: "\n\n", to: "", trail: "b" },
  ],
])("the excerpt of a change to %j", async (body, passes, excerpt) =>
  expect((await planned(body, passes)).plan.changes[0].excerpt).toEqual(excerpt),
);

test("random joins and splits give what plain slicing gives, in later passes, the patch and the file", async () => {
  const edit = fc.record({
    gap: fc.integer({ min: 1, max: 5 }),
    length: fc.nat(4),
    text: fc.stringMatching(/^[A-Z\n\n]{0,3}$/),
  });
  const mark = fc.constantFrom("\n", "", "X\n", "\n\n", "Y");
  const edits = fc.array(
    fc.tuple(edit, fc.option(mark)).map(([each, text]) => ({ ...each, text: text ?? each.text })),
    { maxLength: 5 },
  );
  const body = ["ab<b>cd</b>", "", '<p style="Quote">e<ins>fg</ins></p>', "h<del>xx</del>ij", "k", "lm<split/>no"];
  const host = new FileHost(buildDocx(body));
  const reading = await host.read();
  const original = bodyOf(reading.snapshot).text;
  const read = async (bytes) => (await new FileHost(bytes).read()).snapshot;

  await fc.assert(
    fc.asyncProperty(
      fc.array(edits, { minLength: 1, maxLength: 4 }),
      fc.boolean(),
      fc.nat(5),
      async (recipes, track, untick) => {
        let expected = original;
        const pass = (recipe) => (context) => {
          const joined = bodyOf(context.snapshot);
          expect(joined.text).toBe(expected);
          let end = -1;
          const made = recipe
            .map(({ gap, length, text }) => ({ start: (end += gap), end: (end += length), text }))
            .filter((each) => each.end < expected.length && context.change({ summary: "", edits: joined.edits(each) }));
          expected = made.reduceRight(
            (text, each) => text.slice(0, each.start) + each.text + text.slice(each.end),
            expected,
          );
        };
        const plan = planOf(reading.snapshot, [...recipes, []].map(pass), { track });
        const { bytes } = await host.apply(reading, plan);
        const plain = (lines) => lines.map((line) => line.replace(/<[^>]*>/g, "") + "\n").join("");
        expect(plain(showDocx(bytes!, { revisions: "accept" }))).toBe(expected);
        for (const { text } of paragraphsAfter(reading.snapshot, plan.patch()))
          expect(expected.split("\n")).toContain(text);

        // Each original letter is there once, so it shows whether its place is followed.
        const after = await read(bytes);
        for (const { id, text } of reading.snapshot.paragraphs) {
          for (const [start, letter] of [...text].entries()) {
            const place = plan.placeAfter({ paragraph: id, start, end: start + 1 }, plan.patch());
            if (expected.includes(letter))
              expect(after.paragraphs[place.paragraph].text.slice(place.start, place.end)).toContain(letter);
          }
        }

        if (!track) return expect(plan.patch(plan.changes.map(({ id }) => id)).paragraphs).toEqual([]);
        const partly = (await host.apply(reading, plan, { excluded: [untick] })).bytes!;
        expect(showDocx(partly, { revisions: "reject" })).toEqual(showDocx(reading.bytes, { revisions: "reject" }));
      },
    ),
    { seed: 14, numRuns: runs(40) },
  );
});

test.each([undefined, "Doubt."])(
  "a suggested join never reaches past a paragraph that is deleted (doubt: %s)",
  async (doubt) => {
    const joining = { doubt: "Doubt.", edits: [{ kind: "joinNext", paragraph: 0 }] };
    const deleting = { doubt, edits: [{ kind: "deleteParagraph", paragraph: 1 }] };
    const { result } = await planned(["a", "", "b"], [[joining], [deleting]]);
    expect(await result([])).toEqual(["a", "b"]);
  },
);

test("the space that was set below a line stays when a suggestion joins it to the line above", async () => {
  const spacing = editing("c", { kind: "setSpacing", side: "after", points: 12 });
  const { result } = await planned(["a", "b", "c"], [replacing(/\n(?=.)/, " ", "Doubt."), spacing]);
  expect(await result()).toEqual(["a", "b", '<p after="12">c</p>']);
  expect(await result([])).toEqual(['<p after="12">a b c</p>']);
});
