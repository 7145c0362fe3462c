import { loadDictionary } from "../../analysis/language";
import { defineOperation } from "../../core/operation";
import { choosePages, needsPages, PAGE_OPTIONS, validatePages } from "../shared/pages";

let joining: typeof import("./join") | undefined;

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
  async load(_, snapshot) {
    if (snapshot.paragraphs.some(({ text }) => /[-‐]\s*(?:\v|$)/.test(text))) await loadDictionary(snapshot);
    joining ??= await import(/* webpackChunkName: "join-lines" */ "./join");
  },
  create(context) {
    const pages = choosePages(context);
    return {
      storyEnd(story) {
        if (["body", "footnote", "endnote"].includes(story.kind)) joining!.joinLinesIn(story, context, pages);
      },
    };
  },
});
