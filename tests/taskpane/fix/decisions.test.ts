import { untickedIn, withTicks } from "../../../src/taskpane/fix/decisions";
import { planOf } from "../../features/report/plan-of";

const TIDY = { whitespace: {}, blankLines: {} };
const paragraphsLeftOut = (plan, ticks) => [...untickedIn(plan, ticks)].map((id) => plan.changes[id].place.paragraph);

test("an untick holds with other options, and after edits elsewhere in the document", async () => {
  const lines = ["Same  text", "Same  text", "", "Other  text", "", "End"];
  const first = await planOf(lines, TIDY);
  const chosen = first.changes.filter(({ place }) => [1, 4].includes(place.paragraph));
  const ticks = withTicks(new Map(), first.snapshot, chosen, false);

  expect(paragraphsLeftOut(await planOf(lines, { whitespace: {} }), ticks)).toEqual([1]);
  expect(paragraphsLeftOut(await planOf(["A  new start", "", ...lines], TIDY), ticks)).toEqual([3, 6]);
});
