import { defineOperation } from "../../core/operation";

let checking: typeof import("./check");

const BLOCKS = { blocks: true };

export const proofread = defineOperation({
  id: "proofread",
  label: "Slips",
  description: "Finds doubled words and punctuation, impossible dates, and words and figures that disagree.",
  purpose: "check",
  flag: "--proofread",
  kinds: {
    word: ["doubled word", "doubled words"],
    punctuation: ["doubled punctuation mark", "doubled punctuation marks"],
    figures: ["number whose words and figures disagree", "numbers whose words and figures disagree", BLOCKS],
    date: ["date that does not exist", "dates that do not exist", BLOCKS],
    weekday: ["date on the wrong weekday", "dates on the wrong weekday", BLOCKS],
    ligature: ["ligature left by a PDF", "ligatures left by a PDF"],
  },
  options: {},
  async load() {
    checking = await import(/* webpackChunkName: "proofread" */ "./check");
  },
  create: (context) => checking.proofreadPass(context),
});
