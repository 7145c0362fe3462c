import { defineOperation, onDemand } from "../../core/operation";
import { checkbox, type OptionValues } from "../../core/options";
import { GLOSSARY_OPTION } from "../shared/glossary-option";

const isAdding = (options: OptionValues): boolean => !options.remove;

export const terms = defineOperation({
  id: "terms",
  label: "Term tooltips",
  description: "Shows each glossary term's definition on hover.",
  purpose: "mark",
  flag: "--terms",
  kinds: {
    tooltip: ["defined term", "defined terms"],
    comment: ["term explained in comments", "terms explained in comments"],
    removed: ["old tooltip", "old tooltips"],
    bookmarks: ["set of unused bookmarks", "sets of unused bookmarks"],
    shortened: ["shortened definition", "shortened definitions"],
    "defined-twice": ["term defined twice", "terms defined twice"],
    "no-definition": ["term without a definition", "terms without a definition"],
    address: ["term inside an address", "terms inside addresses"],
    list: ["remark on the glossary", "remarks on the glossary"],
  },
  options: {
    glossary: {
      ...GLOSSARY_OPTION,
      help: "Leave it empty to use the document's own definitions.",
      enables: true,
      appliesWhen: isAdding,
    },
    abbreviations: checkbox("--abbreviations", "Abbreviations too", {
      help: "Those that the text spells out, as in “mean sea level (MSL)”.",
      appliesWhen: isAdding,
    }),
    plurals: checkbox("--plurals", "Match plurals too", { appliesWhen: isAdding }),
    firstUseOnly: checkbox("--first-use-only", "First use only", { appliesWhen: isAdding }),
    comments: checkbox("--term-comments", "Comments instead of tooltips", { appliesWhen: isAdding }),
    except: {
      type: "list",
      default: "",
      placeholder: "One term a line",
      label: "Terms to leave out",
      flag: "--except-terms <file>",
      advanced: true,
      appliesWhen: isAdding,
    },
    remove: checkbox("--remove-tooltips", "Remove tooltips", {
      help: "Takes out the tooltips that DocumentFixer added, and no other links.",
      enables: true,
    }),
  },
  needs: ({ comments, remove }) => [comments && !remove ? "comments" : "tooltips"],

  ...onDemand(() => import(/* webpackChunkName: "terms" */ "./mark-terms")),
});
