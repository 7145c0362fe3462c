import { FileHost } from "../../../src/docx/file-host";
import { checkDocument } from "../../../src/taskpane/fix/check";
import { apply, prepare } from "../../../src/taskpane/fix/runs";
import { buildDocx, showDocx } from "../../support/markup";
import { openInWord } from "../../word/in-word";

function checkProtected(restriction) {
  const settings = `<w:documentProtection ${restriction} w:enforcement="1"/>`;
  const host = new FileHost(buildDocx(["One  two.", "", "Three."], { settings }));
  return checkDocument(host, { operations: {} }, {}, {});
}

test("a restriction on formatting leaves out what needs formatting, says so, and lets the rest be applied", async () => {
  const { prepared, refusal, omission } = await checkProtected('w:formatting="1"');
  expect([refusal, omission]).toEqual([undefined, expect.stringContaining("left out “Remove excess line breaks”.")]);
  const { outcome } = await apply(prepared, prepared.plan.unticked, {});
  expect(showDocx(outcome.bytes)).toEqual(["One two.", "", "Three."]);
});

test("a read-only document is checked in full, but only to be looked at", async () => {
  const { prepared, refusal } = await checkProtected('w:edit="readOnly" w:formatting="1"');
  expect(refusal).toContain("read-only");
  expect(prepared.plan.changes.map(({ operation }) => operation)).toEqual(["whitespace", "blankLines"]);
});

const check = (lines) => checkDocument(new FileHost(buildDocx(lines)), { operations: {} }, {}, {});

test.each([
  ["Please write to [Client name] today.", []],
  ["The hive is full. [[Is that so in May?]]", ["tags"]],
])("what is offered for “%s”", async (line, offered) => {
  expect((await check([line])).offers.map(({ operation }) => operation)).toEqual(offered);
});

test("a tracked change says what it deletes, which its excerpt cannot show", async () => {
  const { prepared } = await check(["It costs <del>ten</del><ins>twelve</ins> pounds."]);
  expect(prepared.plan.findings[0].message).toContain("which delete “ten”");
});

test("in Word, Run plans on the pages that Preview does", async () => {
  const { host } = openInWord(["One.", "", "Two.", "", "Three."], { pageStarts: [2, 4] });
  const { reading } = await prepare(host, { operations: { blankLines: { enabled: true } } }, {});
  expect(reading.snapshot.pages).toEqual({ count: 3, estimated: false });
});

test.each([
  ["Send it today. [[Check the date]]", ["tags"]],
  ["Send it to [Client name] today.", []],
])("highlighting is offered for a note, but not for a gap: %s", async (text, offered) => {
  const { offers } = await checkDocument(new FileHost(buildDocx([text])), { operations: {} }, {}, {});
  expect(offers.map(({ operation }) => operation)).toEqual(offered);
});
