import { serializePreset } from "../../../src/operations/presets";
import { FormState, keywordListOf } from "../../../src/taskpane/fix/form-state";
import { isInUse, presetSettingsOf, withPreset, withPresetInForm } from "../../../src/taskpane/presets/preset-settings";
import { Notices } from "../../../src/taskpane/shell/state/notices";

const OWN = { operations: { keywords: { enabled: true, options: { list: "mine" } }, tags: { enabled: true } } };

function formWith(carried) {
  const saveOptions = jest.fn();
  const notices = new Notices();
  const pane = { documentStorage: { loadValue: (key) => carried[key] }, notices, showStorageProblems() {} };
  const form = new FormState(pane, { loadOptions: () => OWN, saveOptions }, () => {});
  return { form, saveOptions, notices };
}

beforeAll(() => jest.useFakeTimers());

test("a document's preset and keywords fill the form, but only the user's own edits are remembered", () => {
  const preset = { name: "Theirs", settings: { operations: { whitespace: { enabled: true } } } };
  const { form, saveOptions, notices } = formWith({ preset: serializePreset(preset), keywords: "theirs" });
  expect([keywordListOf(form.get()), form.get().operations.tags]).toEqual(["theirs", undefined]);
  form.setEnabled("blankLines", true);
  jest.runAllTimers();
  const remembered = { operations: { ...OWN.operations, blankLines: { enabled: true } } };
  expect(saveOptions.mock.calls).toEqual([[remembered]]);
  notices.get()[0].action.run();
  expect(form.get()).toEqual(remembered);
});

test("a preset switches the rest off and loses no typed list", () => {
  const preset = { operations: { keywords: { enabled: true, options: { bold: true } } } };
  const settings = withPreset(OWN, preset);
  expect(settings.operations).toEqual({
    tags: { enabled: false },
    keywords: { enabled: true, options: { bold: true, list: "mine" } },
  });
  expect([isInUse(OWN, preset), isInUse(settings, preset)]).toEqual([false, true]);
});

test("a saved preset holds no list of an operation that is off", () => {
  const form = { operations: { ...OWN.operations, keywords: { enabled: false, options: { list: "private" } } } };
  expect(Object.keys(presetSettingsOf(form).operations)).toEqual(["tags"]);
});

test("editing an option switches its operation on, and there is one set of pages", () => {
  const { form } = formWith({});
  form.setOption("blankLines", "pages", "2");
  const options = { pages: "2", pageMode: "include" };
  expect(form.get().operations.blankLines).toEqual({ enabled: true, options });
  expect(form.get().operations.joinLines).toEqual({ enabled: false, options });
});

test.each([
  ["names no pages", undefined, { pages: "3-5", pageMode: "exclude" }],
  ["was saved with none", { pages: "", pageMode: "include" }, { pages: "3-5", pageMode: "exclude" }],
  ["has its own", { pages: "1", pageMode: "include" }, { pages: "1", pageMode: "include" }],
])("a typed page range, and a preset that %s", (_, options, expected) => {
  const form = { operations: { blankLines: { enabled: true, options: { pages: "3-5", pageMode: "exclude" } } } };
  const preset = { operations: { blankLines: { enabled: true, options } } };
  expect(withPresetInForm(form, preset).operations.blankLines.options).toEqual(expected);
});
