import type { ParagraphEdit } from "../../core/edits";
import type { Paragraph } from "../../core/snapshot";
import { differences, type DirectFormatting, type Properties } from "../direct-formatting";
import type { LiveParagraph } from "../locate/stories";
import { untracked } from "../untracked";

// When a paragraph mark is deleted, Word may keep the formatting of the first paragraph or of the second. So the lines
// of a join are made alike beforehand, which also holds when someone accepts a tracked join later.

/** The paragraph formatting that add-ins can set, besides the style. */
export const PARAGRAPH_FORMAT = [
  "alignment",
  "leftIndent",
  "rightIndent",
  "firstLineIndent",
  "spaceBefore",
  "spaceAfter",
  "lineSpacing",
] as const;

/** The same in the file's words. */
const SETTABLE = /^w:(pStyle|jc|ind w:(left|right|start|end|firstLine|hanging)|spacing w:(before|after|line))$/;
const LINE_RULE = "w:spacing w:lineRule";

/** Add-ins set spacing as a bare number. That may turn "Exactly" into "Multiple", and "Auto" may win over it. */
const SPACING_WITH_RULE = [
  { rule: "autoSpaceBefore", key: "spaceBefore", inFile: "w:spacing w:before" },
  { rule: "autoSpaceAfter", key: "spaceAfter", inFile: "w:spacing w:after" },
  { rule: "lineRule", key: "lineSpacing", inFile: "w:spacing w:line" },
] as const;

export function compareLines(
  model: Paragraph,
  line: Paragraph,
  formatting: DirectFormatting,
): "alike" | "canBeMadeAlike" | "unlike" {
  const [wanted, present] = [formatting.ofParagraph(model.id), formatting.ofParagraph(line.id)];
  const ruleOf = (properties: Properties): string => properties.get(LINE_RULE) ?? "auto";
  const names = differences(wanted, present).filter((name) => name !== LINE_RULE || ruleOf(wanted) !== ruleOf(present));
  if (names.length === 0) return "alike";
  const mayBeReset = (name: string): boolean => model.style !== line.style && wanted.has(name);
  const needsRule = spacingToLeave(model, line).some(({ inFile }) => names.includes(inFile) || mayBeReset(inFile));
  return !needsRule && names.every((name) => SETTABLE.test(name)) ? "canBeMadeAlike" : "unlike";
}

/** Both need `style` and `PARAGRAPH_FORMAT` loaded. */
export function makeAlike({ proxy, paragraph }: LiveParagraph, model: LiveParagraph): void {
  // Setting a style may reset the rest.
  const isRestyled = proxy.style !== model.proxy.style;
  if (isRestyled) proxy.style = model.proxy.style;
  const left = spacingToLeave(model.paragraph, paragraph);
  for (const key of PARAGRAPH_FORMAT) {
    if (left.some((spacing) => spacing.key === key)) continue;
    if (isRestyled || proxy[key] !== model.proxy[key]) Object.assign(proxy, { [key]: model.proxy[key] });
  }
}

/** The spacing that must not be written on `line`. A line that gets the model's style loses the rules of its own. */
function spacingToLeave(model: Paragraph, line: Paragraph): (typeof SPACING_WITH_RULE)[number][] {
  return SPACING_WITH_RULE.filter(
    ({ rule }) => Boolean(model.layout?.[rule]) || (model.style === line.style && line.layout?.[rule]),
  );
}

export function formatsParagraph({ kind }: ParagraphEdit): boolean {
  return ["restyleParagraph", "clearIndent", "setFirstLineIndent", "setSpacing"].includes(kind);
}

/** A paragraph's "End" is before its mark, and "After" is behind it. */
export function paragraphMark(paragraph: Word.Paragraph): Word.Range {
  return untracked(untracked(paragraph.getRange("End")).expandTo(untracked(paragraph.getRange("After"))));
}
