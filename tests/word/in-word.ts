import { FileHost } from "../../src/docx/file-host";
import { planFor } from "../../src/operations/run";
import { WordHost } from "../../src/word/word-host";
import { SimulatedWord } from "../simulated-word";
import { choicesFor } from "../support/act";
import { buildDocx, showDocx } from "../support/markup";
import { planOf } from "../support/propose";

export function openInWord(document: Uint8Array | string[], { thresholds, ...options }: any = {}) {
  const original = Array.isArray(document) ? buildDocx(document) : document;
  const word = new SimulatedWord(original, options).install();
  return { original, word, host: new WordHost(thresholds), shown: (show?) => showDocx(word.bytes(), show) };
}

/** Opens the document and plans; `apply` does the rest. */
export async function planInWord(document: Uint8Array | string[], settings, options = {}) {
  const opened = openInWord(document, options);
  return runOf(opened, await planFor(opened.host, settings));
}

/** The same, with the findings' actions chosen as `choicesFor` takes them. */
export async function actInWord(document: Uint8Array | string[], settings, wishes, options = {}) {
  const opened = openInWord(document, options);
  const { reading, plan } = await planFor(opened.host, settings);
  const choices = typeof wishes === "function" ? wishes(plan) : choicesFor(plan, wishes);
  return runOf(opened, { reading, plan: plan.withActions(choices) });
}

/** The same without an operation: each list of edits is one change. */
export function proposeInWord(document: Uint8Array | string[], changes, options = {}) {
  return passesInWord(document, [changes.map((edits) => ({ edits }))], options);
}

export async function passesInWord(document: Uint8Array | string[], passes, { track = false, ...options } = {}) {
  const opened = openInWord(document, options);
  const reading = await opened.host.read();
  return runOf(opened, { reading, plan: planOf(reading.snapshot, passes, { track }) });
}

function runOf(opened, { reading, plan }) {
  opened.word.resetCounters();
  return {
    ...opened,
    reading,
    plan,
    apply: (applyOptions?) => opened.host.apply(reading, plan, applyOptions),
    /** What the file host makes of the same plan, without the changes that Word skipped. */
    async inFile({ skipped }) {
      const excluded = [...plan.unticked, ...skipped.map(({ change }) => change)];
      return (await new FileHost(reading.bytes).apply(reading, plan, { excluded })).bytes!;
    },
  };
}

export const reasons = ({ skipped }) => skipped.map(({ reason }) => reason);

/** As a report counts them: a run of two empty lines is two. */
export const changesMade = (plan, applied) => applied.reduce((sum, id) => sum + (plan.changes[id].count ?? 1), 0);
