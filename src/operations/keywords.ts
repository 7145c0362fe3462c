import { hasComment, hasFormat, runsIn } from "../core/document/paragraph";
import { whyUntouchable } from "../core/document/protection";
import { styleNamed } from "../core/document/styles";
import { type DocumentEdit, type Edit, formatting } from "../core/edits";
import { InputError } from "../core/errors";
import { defineOperation } from "../core/operation";
import { checkbox } from "../core/options";
import type { CharacterFormat, Place, Snapshot } from "../core/snapshot";
import { Matcher } from "../text/matcher";
import { visitHits } from "./shared/list-hits";
import { describeList, isPlainList, patternsOption, readSearchList } from "./shared/list-search";

/** For a keyword that would otherwise get nothing at all. */
const FALLBACK_FORMAT: CharacterFormat = { highlight: "yellow" };

export const keywords = defineOperation({
  id: "keywords",
  label: "Keyword styling",
  description: "Formats or comments on every word from a list.",
  purpose: "mark",
  kinds: { keyword: ["use of a keyword", "uses of keywords"], left: ["keyword left alone", "keywords left alone"] },
  flag: "--keywords <list>",
  options: {
    list: {
      type: "list",
      default: "",
      placeholder: "One keyword a line",
      label: "Keywords",
      help: "A second column is that keyword's own comment. With no formatting chosen, keywords turn yellow.",
      describe: (values) => describeList(values, "keywords"),
    },
    style: {
      type: "style",
      default: "",
      styleType: "character",
      label: "Character style",
      flag: "--keyword-style <name>",
    },
    highlight: { type: "highlight", default: "", label: "Highlight", flag: "--keyword-color <colour>" },
    bold: checkbox("--keyword-bold", "Bold"),
    italic: checkbox("--keyword-italic", "Italic"),
    color: { type: "color", default: "", label: "Text colour", flag: "--keyword-text-color <rrggbb>", advanced: true },
    comment: {
      type: "text",
      default: "",
      label: "Comment on every keyword",
      flag: "--keyword-comment <text>",
      advanced: true,
    },
    matchCase: checkbox("--keyword-match-case", "Match case", { advanced: true, appliesWhen: isPlainList }),
    wholeWords: checkbox("--no-keyword-whole-words", "Whole words only", { advanced: true, appliesWhen: isPlainList }),
    patterns: patternsOption("--keyword-patterns"),
    createStyle: checkbox("--create-keyword-style", "Create the style, in bold, if the document lacks it", {
      advanced: true,
      appliesWhen: (options) => options.style !== "",
    }),
  },
  validate: (options) => void readSearchList(options, "keywords"),
  needs: ({ comment, list }) => (comment.trim() || /\t[^\S\n]*\S/.test(list) ? ["comments"] : []),

  create(context) {
    const { options, snapshot } = context;
    const { entries, warnings, rows } = readSearchList(options, "keywords");
    for (const warning of warnings) context.finding(`Keyword list: ${warning}`);
    const { style, shared } = characterStyle(snapshot, options.style.trim(), options.createStyle);
    const { highlight, bold, italic, color, matchCase, wholeWords } = options;
    const chosen: CharacterFormat = Object.fromEntries(
      Object.entries({ style, highlight, bold, italic, color }).filter(([, value]) => value),
    );

    function mark(place: Place, ownComment: string, doubt?: string): void {
      const paragraph = snapshot.paragraphs[place.paragraph]!;
      if (runsIn(paragraph, place).some((run) => run.protectedAs === "field")) {
        const message = "This keyword was left alone: it is in a field's result, which Word rewrites.";
        return context.finding(message, place, { rule: "left" });
      }
      const comment = ownComment || options.comment.trim();
      const format = comment || Object.keys(chosen).length > 0 ? chosen : FALLBACK_FORMAT;
      const edits: Edit[] = hasFormat(paragraph, place, format) ? [] : [formatting(place, format)];
      const actions = edits.length > 0 ? ["formatted"] : [];
      if (comment && !hasComment(paragraph, place, comment)) {
        const edit: Edit = { kind: "comment", ...place, text: comment };
        const obstacle = whyUntouchable(snapshot, edit);
        if (obstacle) context.finding(`This keyword got no comment, because ${obstacle}.`, place, { rule: "left" });
        else actions.push(`commented: ${comment}`);
        if (!obstacle) edits.push(edit);
      }
      context.change({ summary: `Keyword ${actions.join(" and ")}`, rule: "keyword", doubt, edits, shared });
    }

    const words = rows ? [] : entries.map((value) => ({ text: value.first, matchCase, value }));
    const matcher = new Matcher(words, { wholeWords, looseCharacters: true });
    return visitHits(snapshot, rows, matcher.find.bind(matcher), (hits) => {
      for (const { places, entry, doubt } of hits) {
        for (const place of places) if (place.start < place.end) mark(place, entry.second, doubt);
      }
    });
  },
});

/** The style's name as the document spells it, and the edit that creates it if need be. */
function characterStyle(
  snapshot: Snapshot,
  name: string,
  mayCreate: boolean,
): { style: string; shared: DocumentEdit[] } {
  const style = styleNamed(snapshot, name);
  if (name === "" || style?.type === "character") return { style: name && style!.name, shared: [] };
  if (!style && mayCreate) return { style: name, shared: [{ kind: "createStyle", name, format: { bold: true } }] };

  const names = snapshot.styles.filter(({ type }) => type === "character").map((each) => each.name);
  const problem = style
    ? `"${style.name}" is a ${style.type} style, which would restyle more than the keyword.`
    : `The document has no style named "${name}".`;
  const choices = names.length > 0 ? ` (${names.slice(0, 12).join(", ")})` : "";
  throw new InputError(`${problem} Choose a character style${choices}, or create one.`, { option: "style" });
}
