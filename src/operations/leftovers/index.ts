import { defineOperation, onDemand } from "../../core/operation";
import { KINDS } from "./kinds";

export const leftovers = defineOperation({
  id: "leftovers",
  label: "Leftovers",
  description: "Lists what drafting left behind: comments, tracked changes, placeholders and broken references.",
  purpose: "check",
  kinds: KINDS,
  flag: "--leftovers",
  options: {},
  ...onDemand(() => import(/* webpackChunkName: "leftovers" */ "./checks")),
});
