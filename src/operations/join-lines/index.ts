import { defineOperation, onDemand } from "../../core/operation";
import { needsPages, PAGE_OPTIONS, validatePages } from "../shared/pages";

export const joinLines = defineOperation({
  id: "joinLines",
  label: "Join broken lines",
  description: "Rejoins text pasted from a PDF or an e-mail with a break after every line.",
  purpose: "tidy",
  kinds: {
    "broken-line": ["broken line", "broken lines"],
    hyphen: ["hyphen at a line's end", "hyphens at line ends"],
    pages: ["note on page numbers", "notes on page numbers"],
  },
  flag: "--join-lines",
  options: PAGE_OPTIONS,
  validate: validatePages,
  needs: needsPages,
  ...onDemand(() => import(/* webpackChunkName: "join-lines" */ "./join")),
});
