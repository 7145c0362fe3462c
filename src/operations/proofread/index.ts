import { defineOperation, onDemand } from "../../core/operation";
import { BLOCKS } from "../../core/plan";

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
  ...onDemand(() => import(/* webpackChunkName: "proofread" */ "./check")),
});
