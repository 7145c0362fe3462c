import { FileHost } from "../../../src/docx/file-host";
import { checkDocument } from "../../../src/taskpane/fix/check";
import { Reviewer } from "../../../src/taskpane/fix/reviewer";
import { prepare } from "../../../src/taskpane/fix/runs";
import { untickedIn } from "../../../src/taskpane/fix/decisions";
import { sectionsOf } from "../../../src/taskpane/review/sections";
import { rowsOf } from "../../../src/taskpane/review/tree-nodes";
import { Store } from "../../../src/taskpane/shell/state/store";
import { buildDocx } from "../../support/markup";

const check = (lines) => checkDocument(new FileHost(buildDocx(lines)), { operations: {} }, {}, {});

test("the check opens on one row a kind, with suggestions apart and their reason", async () => {
  const review = await check([...Array(306).fill("It ends in a space. "), "Agreed [    ] on the day."]);
  const rows = rowsOf(sectionsOf({}, review, review.prepared.plan).nodes, (_, level) => level === 1);
  expect(rows.slice(0, 4).map(({ node }) => [node.label, node.detail || undefined])).toEqual([
    ["Clean up whitespace", undefined],
    ["306 trailing spaces", undefined],
    ["Suggestions", "made only if ticked"],
    ["1 repeated space", expect.stringContaining("box to tick")],
  ]);
});

test("a kind that counts terms also counts their places, so that the rows add up to the total", async () => {
  const lines = ["The Hive stands by the Hive.", "“Hive” means the box."];
  const prepared = await prepare(new FileHost(buildDocx(lines)), { operations: { terms: { enabled: true } } }, {});
  const [{ children }] = sectionsOf({}, { prepared, offers: [] }, prepared.plan).nodes;
  expect(children.map(({ label }) => label)).toEqual(["1 defined term (2 places)"]);
});

test("ticking one term marks that term alone, and unticking it takes tooltips out of the plan", async () => {
  const fixView = new Store({
    review: await check(["The Hive holds the Frame.", "“Hive” means the box.", "“Frame” means the rack."]),
  });
  const reviewer = new Reviewer({ fixView, tasks: { run: (_, work) => work({}) } });
  const review = () => fixView.get().review;
  const ofHive = ({ changes }) => changes.filter(({ subject }) => subject === "Hive");

  await reviewer.tick(review(), ofHive(review().offers[0].plan), true);
  const { plan } = review().prepared;
  const unticked = untickedIn(plan, reviewer.get().ticks);
  expect(plan.changes.map(({ id, subject }) => [subject, !unticked.has(id)])).toEqual([
    ["Hive", true],
    ["Frame", false],
  ]);

  await reviewer.tick(review(), ofHive(plan), false);
  expect(review().prepared.plan.changes).toEqual([]);
});
