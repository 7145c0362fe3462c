import { toggle } from "../model/formatting";
import { type FieldMarks, isSimple } from "../model/marks";
import type { StyleSheet } from "../model/styles";
import { Walker } from "../model/walk";
import type { XmlElement } from "../xml/element";
import { type Contents, fieldOf } from "./contents";
import { wordsIn } from "./kind";

/** Hidden content with nothing visible in between, within one paragraph. */
export interface HiddenPassage {
  nodes: XmlElement[];
  words: string;
  /** Those of the fields in it. */
  codes: string[];
  /** A visible field takes its text from here, as a running header does from a hidden short title. */
  isShownByField?: boolean;
}

/** These are hidden by nature, and numbers, tables of contents and indexes are built from them. */
const FIELDS_THAT_STAY = /^(XE|TC|TA|SEQ|LISTNUM|AUTONUM\w*)$/;

/** For a run or paragraph mark whose own properties are `own`. */
export function isHidden(styles: StyleSheet, own: XmlElement | undefined, paragraph: XmlElement | undefined): boolean {
  const direct = toggle(own, "w:vanish");
  if (direct !== undefined) return direct;
  const byStyle = (properties?: XmlElement, within?: XmlElement): boolean =>
    toggle(styles.runProperty(properties, within, "w:vanish")?.parent, "w:vanish") === true;
  if (!byStyle(own, paragraph)) return false;
  // It is a toggle: a character style and a paragraph style that both hide cancel out (ECMA-376 §17.7.3).
  const characterStyle = own?.value("w:rStyle");
  return !(characterStyle && styles.facts(characterStyle).hidden && byStyle(undefined, paragraph));
}

export function hiddenPassages(contents: Contents): HiddenPassage[] {
  if (contents.named("w:vanish").length === 0) return [];
  const passages = contents.stories.flatMap((story) => passagesIn(story, contents.stylesOf(story)));
  const shownFields = contents.fields.filter(({ marks }) => !isRunHidden(marks.begin, contents.stylesOf(marks.begin)));
  const results = new Set(shownFields.filter(({ type }) => type === "REF").map(({ result }) => result.trim()));
  const styleNames = new Set(
    shownFields.filter(({ type }) => type === "STYLEREF").map(({ argument }) => argument.toLowerCase()),
  );
  for (const passage of passages.filter(({ words }) => words.trim() !== "")) {
    const isNamedStyle = stylesMarking(passage, contents).some((name) => styleNames.has(name.toLowerCase()));
    passage.isShownByField = isNamedStyle || (results.has(passage.words.trim()) && isBookmarked(passage));
  }
  return passages;
}

/** A REF field needs a bookmark, and so is not the source of its own hidden result. */
function isBookmarked({ nodes }: HiddenPassage): boolean {
  return nodes[0]!.ancestor("w:p")?.child("w:bookmarkStart") !== undefined;
}

/** The names of the styles that are on just this text: its character style, and that of a paragraph that it fills. */
function stylesMarking({ nodes, words }: HiddenPassage, contents: Contents): string[] {
  const first = nodes[0]!;
  const paragraph = first.ancestor("w:p");
  const isWhole = paragraph !== undefined && wordsIn(paragraph).trim() === words.trim();
  const ids = [first.parent?.child("w:rPr")?.value("w:rStyle"), isWhole && paragraph.child("w:pPr")?.value("w:pStyle")];
  return ids.flatMap((id) => (id ? contents.stylesOf(first).facts(id).name : []));
}

/** For something in a run, or a simple field, which is hidden if all its runs are. */
function isRunHidden(node: XmlElement, styles: StyleSheet): boolean {
  const runs = node.parent?.name === "w:r" ? [node.parent] : node.descendants("w:r");
  return runs.length > 0 && runs.every((run) => isHidden(styles, run.child("w:rPr"), run.ancestor("w:p")));
}

function passagesIn(story: XmlElement, styles: StyleSheet): HiddenPassage[] {
  const passages: HiddenPassage[] = [];
  let open: HiddenPassage | undefined;
  /** The fields that stay and whose code is being read. Without all of it, they would be broken. */
  const inKeptCode = new Set<FieldMarks>();
  const going = new Set<FieldMarks>();

  const add = (node: XmlElement, words = ""): HiddenPassage => {
    if (!open) passages.push((open = { nodes: [], words: "", codes: [] }));
    open.nodes.push(node);
    open.words += words;
    return open;
  };
  const meet = (node: XmlElement, words?: string): void => {
    if (inKeptCode.size > 0 || (node.name === "w:t" && words === "")) return;
    if (node.parent?.name === "w:r" && isRunHidden(node, styles)) add(node, words);
    else open = undefined;
  };
  const goes = (field: FieldMarks): boolean =>
    inKeptCode.size === 0 &&
    [field.begin, field.separate, field.end].every((mark) => !mark || isRunHidden(mark, styles)) &&
    !FIELDS_THAT_STAY.test(fieldOf(field).type);

  new Walker(story.children).walk(story.children, {
    text: (text, node) => meet(node, text),
    object(node, kind) {
      if (kind !== "object") return;
      const inEquation = node.name.startsWith("m:") ? node.descendants("m:r") : [];
      const hidden = inEquation.filter((run) => isHidden(styles, run.child("w:rPr"), run.ancestor("w:p")));
      if (hidden.length === 0) meet(node);
      else if (hidden.length === inEquation.length) add(node, wordsIn(node));
      else for (const run of hidden) add(run, wordsIn(run));
    },
    field(edge, field, node) {
      if (edge === "begin" && goes(field)) going.add(field);
      if (going.has(field)) {
        if (node && edge === "begin") add(node).codes.push(field.code);
        else if (node) add(node);
      } else if (edge === "begin" && !isSimple(field)) inKeptCode.add(field);
      else inKeptCode.delete(field);
    },
    code: (node, field) => void (field && going.has(field) && add(node)),
    leave: (_, kind) => void (kind === "paragraph" && (open = undefined)),
  });
  return passages;
}
