import { defineOperation, onDemand } from "../../core/operation";

export const consistency = defineOperation({
  id: "consistency",
  label: "Check consistency",
  description:
    "Finds words that are written in two ways, such as e-mail and email, and list items and headings unlike the others.",
  purpose: "check",
  kinds: {
    hyphenation: ["word hyphenated two ways", "words hyphenated two ways"],
    spelling: ["British or American spelling", "British or American spellings"],
    ise: ["word in -ise or -ize", "words in -ise or -ize"],
    accent: ["word accented two ways", "words accented two ways"],
    name: ["name spelt two ways", "names spelt two ways"],
    "list-item": ["list item unlike the others", "list items unlike the others"],
    heading: ["heading capitalised unlike the others", "headings capitalised unlike the others"],
  },
  flag: "--consistency",
  options: {
    // Set by the review, for one preview: see choices.ts.
    prefer: { type: "text", default: "", label: "Chosen forms", advanced: true, appliesWhen: () => false },
  },
  ...onDemand(() => import("./check")),
});
