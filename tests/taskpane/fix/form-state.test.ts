import { FormState, keywordListOf } from "../../../src/taskpane/fix/form-state";
import { isInUse, presetSettingsOf, withPreset } from "../../../src/taskpane/presets/preset-settings";
import { Notices } from "../../../src/taskpane/shell/notices";

const OWN = { operations: { keywords: { enabled: true, options: { list: "mine" } }, tags: { enabled: true } } };

function formWith(carried) {
  const saveOptions = jest.fn();
  const notices = new Notices();
  const form = new FormState({
    storage: { loadOptions: () => OWN, saveOptions },
    documentStorage: { load: () => ({ problems: [], ...carried }) },
    notices,
    showStorageProblems() {},
  });
  return { form, saveOptions, notices };
}

beforeAll(() => jest.useFakeTimers());

test("a document's preset and keywords fill the form, but only the user's own edits are remembered", () => {
  const preset = { name: "Theirs", settings: { operations: { whitespace: { enabled: true } } } };
  const { form, saveOptions, notices } = formWith({ preset, keywords: "theirs" });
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
