import { ticked } from "../support/check-fix";
import { planInWord } from "./in-word";

const tip = (text) => `<tip text="a right">${text}</tip>`;

test("direct formatting that Word drops with the Hyperlink style is put back, and nothing else is set", async () => {
  const run = await planInWord(
    ["A <b>lien</b>, a lien, a <b>lien</b>."],
    ticked({ terms: { glossary: "lien = a right" } }),
    { ownLibrary: true },
  );
  const style = Object.getOwnPropertyDescriptor(Word.Range.prototype, "style")!;
  Object.defineProperty(Word.Range.prototype, "style", {
    ...style,
    set(name) {
      style.set!.call(this, name);
      this.font.bold = false;
    },
  });
  expect((await run.apply()).undoSteps).toBe(2);
  expect(run.shown()).toEqual([`A ${tip("<b>lien</b>")}, a ${tip("lien")}, a ${tip("<b>lien</b>")}.`]);
});
