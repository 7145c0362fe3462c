import { runLarge } from "../../src/word/run-large";
import { openInWord } from "./in-word";

const settled = () => new Promise((done) => setTimeout(done));

test("objects are released without a scan of the batch for each", async () => {
  openInWord(["a"], { ownLibrary: true });
  const { prototype } = OfficeExtension.ClientRequestBase;
  const scan = prototype._removeKeepReferenceAction;
  let scanned = 0;
  prototype._removeKeepReferenceAction = function (id) {
    scanned += this.m_actions.length;
    scan.call(this, id);
  };
  const release = jest.spyOn(Word.Document.prototype, "_RemoveReference");
  await runLarge(async ({ document }) => {
    for (let count = 0; count < 200; count++) document.getSelection();
  });
  await settled();
  expect(release).toHaveBeenCalledTimes(200);
  expect(scanned).toBe(0);
});

test("edits that were queued before an error are not sent with the release", async () => {
  const { shown } = openInWord(["a"]);
  const failing = runLarge(async ({ document }) => {
    document.body.insertText("b", "End");
    throw new Error("stop");
  });
  await expect(failing).rejects.toThrow("stop");
  await settled();
  expect(shown()).toEqual(["a"]);
});
