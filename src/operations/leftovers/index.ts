import { defineOperation } from "../../core/operation";
import { KINDS } from "./kinds";

let checks: typeof import("./checks");

export const leftovers = defineOperation({
  id: "leftovers",
  label: "Leftovers",
  description: "Lists what drafting left behind: comments, tracked changes, placeholders and broken references.",
  purpose: "check",
  kinds: KINDS,
  flag: "--leftovers",
  options: {},
  async load() {
    checks = await import(/* webpackChunkName: "leftovers" */ "./checks");
  },
  create: (context) => checks.leftoversPass(context),
});
