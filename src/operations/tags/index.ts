import { InputError } from "../../core/errors";
import { defineOperation } from "../../core/operation";
import { checkbox } from "../../core/options";
import { counted } from "../../core/report/report";
import type { Snapshot } from "../../core/snapshot";
import { detectTags } from "./detect";
import { isProtected, TagFinder } from "./find";
import { markStory } from "./mark";
import type { Tag } from "./pairing";

export { detectTags, type TagsInUse } from "./detect";

export const tags = defineOperation({
  id: "tags",
  label: "Highlight between tags",
  description: "Highlights notes between tags such as [[ ]], and deletes the tags unless you keep them.",
  purpose: "mark",
  kinds: {
    tagged: ["tagged passage", "tagged passages"],
    remark: ["remark", "remarks"],
    "empty-tags": ["empty pair of tags", "empty pairs of tags"],
    unmatched: ["unmatched tag", "unmatched tags"],
    "left-alone": ["tag left alone", "tags left alone"],
  },
  flag: "--tags <open> <close>",
  options: {
    open: { type: "text", default: "[[", label: "Opening tag" },
    close: { type: "text", default: "]]", label: "Closing tag" },
    color: {
      type: "highlight",
      default: "yellow",
      label: "Highlight",
      flag: "--tag-color <colour>",
      appliesWhen: (options) => !options.comments,
    },
    keepTags: checkbox("--keep-tags", "Keep the tags"),
    comments: checkbox("--tag-comments", "Make comments instead", {
      help: "The tagged remark leaves the text and becomes a comment on the word before it.",
    }),
    unmatchedColor: {
      type: "highlight",
      default: "red",
      label: "Highlight for unmatched tags",
      flag: "--unmatched-color <colour>",
      advanced: true,
    },
    spanParagraphs: checkbox("--tags-span-paragraphs", "A note may run over several paragraphs", {
      advanced: true,
      appliesWhen: (options) => options.open === options.close,
    }),
  },
  validate(options) {
    for (const option of ["open", "close"] as const) {
      const tag = options[option];
      if (tag.trim() === "") throw new InputError("A tag cannot be empty or only spaces.", { option });
      if (!/^[\p{L}\p{N}]$/u.test(tag)) continue;
      throw new InputError(`One letter or digit cannot be a tag: "${tag}" would be found all through the text.`, {
        option,
      });
    }
  },
  needs: ({ comments }) => (comments ? ["comments"] : []),

  create(context) {
    const { open, close, spanParagraphs } = context.options;
    const finder = new TagFinder(open, close, spanParagraphs);
    let byParagraph: Tag[][] = [];
    let occurs = false;
    return {
      paragraph(paragraph) {
        const found: Tag[] = [];
        for (const tag of finder.tagsIn(paragraph)) {
          occurs ||= finder.canBeAstray(tag) && context.inScope(tag);
          if (!isProtected(paragraph, tag)) found.push(tag);
          else if (finder.canBeAstray(tag)) {
            const message = "This tag was left alone: it is in a field's result or a locked content control.";
            context.finding(message, tag, { rule: "left-alone" });
          }
        }
        if (found.length > 0) byParagraph.push(found);
      },
      storyEnd(story) {
        if (byParagraph.length > 0) markStory(context, finder, story, byParagraph);
        byParagraph = [];
      },
      end() {
        if (finder.passedOver > 0) {
          const places = counted(finder.passedOver, "place");
          context.note(`In ${places}, ${open} ${close} is a box to tick, a citation or an omission, and was left.`);
        } else if (!occurs) context.note(occursNowhere(context.snapshot, finder));
      },
    };
  },
});

function occursNowhere(snapshot: Snapshot, { open, close }: TagFinder): string {
  const subject = open === close ? `The tag ${open} occurs` : `The tags ${open} and ${close} occur`;
  const used = detectTags(snapshot).find((each) => each.open !== open);
  const hint = used ? ` The document has ${used.open} ${used.close} in ${counted(used.count, "place")}.` : "";
  return `${subject} nowhere in the text that was searched.${hint}`;
}
