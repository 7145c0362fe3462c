import { FileHost } from "../../src/docx/file-host";
import { planFor } from "../../src/operations/run";
import { WordHost } from "../../src/word/word-host";
import { SimulatedWord } from "../simulated-word";
import { buildDocx, showDocx } from "../support/markup";

export function openInWord(document: Uint8Array | string[], options = {}) {
  const original = Array.isArray(document) ? buildDocx(document) : document;
  const word = new SimulatedWord(original, options).install();
  return { original, word, host: new WordHost(), shown: (show?) => showDocx(word.bytes(), show) };
}

/** Opens the document and plans; `apply` does the rest. */
export async function planInWord(document: Uint8Array | string[], settings, options = {}) {
  const opened = openInWord(document, options);
  const { reading, plan } = await planFor(opened.host, settings);
  return {
    ...opened,
    reading,
    plan,
    apply: (applyOptions?) => opened.host.apply(reading, plan, applyOptions),
    /** What the file host makes of the same plan, without the changes that Word skipped. */
    async inFile({ skipped }) {
      const excluded = skipped.map(({ change }) => change);
      return (await new FileHost(reading.bytes).apply(reading, plan, { excluded })).bytes!;
    },
  };
}

export const reasons = ({ skipped }) => skipped.map(({ reason }) => reason);
