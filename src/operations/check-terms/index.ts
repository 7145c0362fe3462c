import { defineOperation, onDemand } from "../../core/operation";
import { GLOSSARY_OPTION } from "../shared/glossary-option";

export const checkTerms = defineOperation({
  id: "checkTerms",
  label: "Defined terms and abbreviations",
  description: "Finds terms that are unused, undefined or defined twice, and abbreviations that are not spelt out.",
  purpose: "check",
  flag: "--check-terms",
  kinds: {
    unused: ["term that is never used", "terms that are never used"],
    "defined-twice": ["term defined twice", "terms defined twice"],
    undefined: ["term that is never defined", "terms that are never defined"],
    "defined-elsewhere": [
      "group of terms that may be defined elsewhere",
      "groups of terms that may be defined elsewhere",
    ],
    "lower-case": ["term in lower case", "terms in lower case"],
    "abbreviation-early": ["abbreviation used before it is spelt out", "abbreviations used before they are spelt out"],
    "abbreviation-two-ways": ["abbreviation spelt out in two ways", "abbreviations spelt out in two ways"],
    "abbreviation-unexplained": ["abbreviation that is never spelt out", "abbreviations that are never spelt out"],
    "abbreviation-list": ["missing list of abbreviations", "missing lists of abbreviations"],
  },
  options: {
    glossary: {
      ...GLOSSARY_OPTION,
      label: "Terms defined elsewhere",
      help: "They count beside the document's own.",
      advanced: true,
    },
  },
  ...onDemand(() => import(/* webpackChunkName: "check-terms" */ "./check")),
});
