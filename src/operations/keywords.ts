import { hasComment, hasFormat, runsIn } from "../core/document/paragraph";
import { whyUntouchable } from "../core/document/protection";
import { styleNamed } from "../core/document/styles";
import type { DocumentEdit, Edit } from "../core/edits";
import { InputError } from "../core/errors";
import { defineOperation } from "../core/operation";
import type { CharacterFormat, Place, Snapshot } from "../core/snapshot";
import { Matcher } from "../text/matcher";
import { describeList, isPlainList, patternsOption, readSearchList } from "./shared/list-search";
import { patternHits } from "./shared/patterns/hits";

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
    bold: { type: "boolean", default: false, label: "Bold", flag: "--keyword-bold" },
    italic: { type: "boolean", default: false, label: "Italic", flag: "--keyword-italic" },
    color: { type: "color", default: "", label: "Text colour", flag: "--keyword-text-color <rrggbb>", advanced: true },
    comment: {
      type: "text",
      default: "",
      label: "Comment on every keyword",
      flag: "--keyword-comment <text>",
      advanced: true,
    },
    matchCase: {
      type: "boolean",
      default: false,
      label: "Match case",
      flag: "--keyword-match-case",
      advanced: true,
      appliesWhen: isPlainList,
    },
    wholeWords: {
      type: "boolean",
      default: true,
      label: "Whole words only",
      flag: "--no-keyword-whole-words",
      advanced: true,
      appliesWhen: isPlainList,
    },
    patterns: patternsOption("--keyword-patterns"),
    createStyle: {
      type: "boolean",
      default: false,
      label: "Create the style, in bold, if the document lacks it",
      flag: "--create-keyword-style",
      advanced: true,
      appliesWhen: (options) => options.style !== "",
    },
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
        return context.finding("This keyword was left alone: it is in a field's result, which Word rewrites.", place, {
          rule: "left",
        });
      }
      const comment = ownComment || options.comment.trim();
      const format = comment || Object.keys(chosen).length > 0 ? chosen : FALLBACK_FORMAT;
      const edits: Edit[] = hasFormat(paragraph, place, format) ? [] : [{ kind: "format", ...place, format }];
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

    if (rows) {
      return {
        storyEnd(story) {
          for (const { places, entry, doubt } of patternHits(snapshot, story, rows)) {
            for (const place of places) if (place.start < place.end) mark(place, entry.second, doubt);
          }
        },
      };
    }
    const matcher = new Matcher(
      entries.map(({ first, second }) => ({ text: first, matchCase, value: second })),
      { wholeWords, looseCharacters: true },
    );
    return {
      paragraph({ id, text }) {
        for (const { start, end, value } of matcher.find(text)) mark({ paragraph: id, start, end }, value);
      },
    };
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
