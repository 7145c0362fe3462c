import { DocxPackage } from "../../../src/docx/package/docx-package";
import { serializePreset } from "../../../src/operations/presets";
import { carriedByFile, fileWithSettings, settingsOfFile } from "../../../src/taskpane/storage/file-settings";
import { buildDocx } from "../../support/markup";
import { validationErrors } from "../../validity/validator";
import { ADD_IN_PART, withAddInSettings } from "./add-in-settings";

const PRESET = { name: "Mine", settings: { operations: { blankLines: { enabled: true } } } };
const KEYWORDS = 'one & "two"\n<three>';
const fileWith = (settings, encode?) => DocxPackage.open(withAddInSettings(buildDocx(["text"]), settings, encode));

test.each([
  [
    "a preset and keywords",
    { "DocumentFixer.preset": serializePreset(PRESET), "DocumentFixer.keywords": KEYWORDS },
    { preset: PRESET, keywords: KEYWORDS },
  ],
  ["another add-in's settings", { preset: "theirs", keywords: "theirs" }, {}],
])("a file with %s", (_, settings, carried) => {
  expect(carriedByFile(fileWith(settings))).toEqual({ ...carried, problems: [] });
});

test("a value that is not JSON is reported", () => {
  const { problems, ...carried } = carriedByFile(fileWith({ "DocumentFixer.keywords": "{" }, String));
  expect([carried, problems]).toEqual([{}, [expect.stringContaining("could not be read")]]);
});

test("a damaged part does not keep the file from opening", () => {
  const docx = fileWith({});
  docx.put(ADD_IN_PART, Buffer.from("<we:webextension"));
  expect(carriedByFile(docx)).toEqual({ problems: [] });
});

test("settings go into one valid part of our own, beside another add-in's, and keep our other settings", async () => {
  const theirs = withAddInSettings(buildDocx(["text"]), { theirs: 1 });
  const twice = fileWithSettings(fileWithSettings(theirs, { ignored: 1, keywords: KEYWORDS }), { ignored: 2 });
  expect(settingsOfFile(twice)).toEqual({ ignored: 2, keywords: KEYWORDS });
  const [before, after] = [theirs, twice].map((bytes) => DocxPackage.open(bytes));
  expect(after.bytes(ADD_IN_PART)).toEqual(before.bytes(ADD_IN_PART));
  expect(after.names().filter((name) => /webextension\d/.test(name))).toHaveLength(2);
  expect(await validationErrors(twice)).toEqual([]);
});
