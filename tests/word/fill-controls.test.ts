import { openInWord } from "./in-word";

const around = (text) => `<bookmark name="A"><control tag="C">${text}</control></bookmark>`;
const within = (text) => `<control tag="C"><bookmark name="A">${text}</bookmark></control>`;

test.each([around, within])("a filled control keeps its bookmark: %p", async (markup) => {
  const { host, shown } = openInWord([markup("old"), '<field code="REF A">old</field>']);
  await host.fill({ values: { C: "new" } });
  expect(shown()).toEqual([within("new"), '<field code="REF A">new</field>']);
});

test("where the bookmark could not be set again, the control is left for a copy", async () => {
  const { host, shown } = openInWord([within("old")], { platform: "2019" });
  const { report } = await host.fill({ values: { C: "new" } });
  expect(report.skipped).toMatchObject([{ reason: expect.stringMatching(/bookmark/), possibleOnCopy: true }]);
  expect(shown()).toEqual([within("old")]);
});
