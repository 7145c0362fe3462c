import { areInOneContainer, type FieldMarks, pairMarks } from "../../../docx/model/marks";
import { element, type XmlElement } from "../../../docx/xml/element";

/** A field that is deleted, or ends outside its cell or control, is written as it is. Two kinds must not be. */
export function tameStrayFields(story: XmlElement): void {
  for (const field of pairMarks(story.children).fields) {
    const { begin, end, isDeleted, code, codeElements } = field;
    if (end && !isDeleted && areInOneContainer([begin, end])) continue;
    if (/^\s*TOC\b/i.test(code) && !isDeleted) endInsideControl(field);
    // Its code may hold a path and a password.
    if (/^\s*DATABASE\b/i.test(code)) codeElements.forEach((node, at) => node.setChildren(at ? [] : [" DATABASE "]));
  }
}

/** A table of contents often ends just after the content control that holds its entries. */
function endInsideControl({ begin, end }: FieldMarks): void {
  const content = begin.ancestor("w:p")?.parent;
  const last = content?.name === "w:sdtContent" ? content.elements("w:p").at(-1) : undefined;
  if (!last || !end || end.ancestor("w:p")?.parent !== content!.parent!.parent) return;
  end.remove();
  last.append(element("w:r", {}, [end]));
}
