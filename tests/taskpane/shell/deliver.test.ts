import { readZip } from "../../../src/docx/package/zip";
import { deliver } from "../../../src/taskpane/shell/files/deliver";
import { textFile } from "../../../src/taskpane/shell/files/files";
import { zipOf } from "../../../src/taskpane/shell/files/zip-files";
import { Notices } from "../../../src/taskpane/shell/state/notices";
import { showDocx } from "../../support/markup";

function setUp(platform) {
  const click = jest.fn();
  const openDocument = jest.fn();
  Object.assign(globalThis, {
    Office: { context: { platform } },
    document: { createElement: () => ({ click }) },
    location: { origin: "https://example.org", pathname: "/taskpane.html" },
  });
  return { click, openDocument, pane: { word: platform && { openDocument }, notices: new Notices() } };
}

beforeAll(() => jest.useFakeTimers());

test.each([
  [undefined, "a.docx", true, "download"],
  ["PC", "a.docx", false, "download"],
  ["PC", "a.docx", true, "new document"],
  ["OfficeOnline", "a.zip", true, "download"],
  ["Mac", "a.docx", false, "new document"],
  ["Mac", "a.txt", false, "new document"],
  ["iOS", "a.json", false, "new document"],
])("on %s, %s (open: %s) leaves as a %s", async (platform, name, open, way) => {
  const { pane, click, openDocument } = setUp(platform);
  await deliver(pane, textFile(name, "text"), { open });
  expect([click.mock.calls.length, openDocument.mock.calls.length]).toEqual(way === "download" ? [1, 0] : [0, 1]);
});

test("text that cannot be downloaded stays text in the new document", async () => {
  const { pane, openDocument } = setUp("Mac");
  await deliver(pane, textFile("a.txt", "R&D\r\nlast"));
  expect(showDocx(openDocument.mock.calls[0][0])).toEqual(["R&amp;D", "last"]);
});

test("a zip on a Mac is refused, with the way round", async () => {
  await expect(deliver(setUp("Mac").pane, textFile("a.zip", ""))).rejects.toThrow("https://example.org/taskpane.html");
});

test("files of one name are numbered in a zip", () => {
  const { bytes } = zipOf(
    "all.zip",
    ["a.docx", "A.docx", "a.docx"].map((name) => textFile(name, name)),
  );
  expect(readZip(bytes).map(({ name }) => name)).toEqual(["a.docx", "A (2).docx", "a (3).docx"]);
});
