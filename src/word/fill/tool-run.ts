import { InputError } from "../../core/errors";
import { type Monitor, throwIfCancelled } from "../../core/progress";
import { PACKAGE_NAMESPACE, WORD_CONTENT_TYPE } from "../../docx/package/docx-package";
import { element, type XmlElement } from "../../docx/xml/element";
import { isStrict, namespaceUri } from "../../docx/xml/namespaces";
import { serialize } from "../../docx/xml/serialize";
import type { Fragment } from "../../tools/fragment";
import type { ToolResult } from "../../tools/tool";
import { writeTraced } from "../write/traced";
import { beforeWriting, failureMessage, type Step } from "./steps";

/** What a tool did in the open document. */
export interface ToolOutcome extends Omit<ToolResult, "bytes"> {
  undoSteps: number;
  /** Set where Word could not do it, or not all of it. It does the same on the file. */
  copy?(): Promise<ToolResult>;
}

export function onlyOnCopy(reason: string, copy: () => Promise<ToolResult>): ToolOutcome {
  return { summary: `${reason} Nothing was changed.`, notes: [], undoSteps: 0, copy };
}

/** Finds with `locate`, and makes the steps that it returns in one sync. Returns how many there were. */
export function runSteps(monitor: Monitor, locate: (context: Word.RequestContext) => Promise<Step[]>): Promise<number> {
  return Word.run(async (context) => {
    const steps = await beforeWriting(locate(context));
    throwIfCancelled(monitor);
    if (steps.length === 0) return 0;
    const traced = await writeTraced(context, steps);
    if (traced.error !== undefined) throw new InputError(failureMessage(traced, steps.length));
    return steps.length;
  });
}

/** For `insertOoxml`. The styles go along, or Word would drop the references to them. */
export function ooxmlOf({ paragraphs, root, styles }: Fragment): string {
  const part = (name: string, type: string, content: XmlElement): XmlElement =>
    element("pkg:part", { "pkg:name": name, "pkg:contentType": type }, [element("pkg:xmlData", {}, [content])]);
  const relating = (name: string, type: string, target: string): XmlElement =>
    part(
      name,
      "application/vnd.openxmlformats-package.relationships+xml",
      element("Relationships", { xmlns: `${PACKAGE_NAMESPACE}/relationships` }, [
        element("Relationship", { Id: "rId1", Type: `${namespaceUri("r", isStrict(root))}/${type}`, Target: target }),
      ]),
    );
  const document = root.shell().append(element("w:body", {}, paragraphs));
  const parts = [
    relating("/_rels/.rels", "officeDocument", "word/document.xml"),
    part("/word/document.xml", `${WORD_CONTENT_TYPE}.document.main+xml`, document),
    styles && relating("/word/_rels/document.xml.rels", "styles", "styles.xml"),
    styles && part("/word/styles.xml", `${WORD_CONTENT_TYPE}.styles+xml`, styles.clone()),
  ];
  return serialize(element("pkg:package", { "xmlns:pkg": namespaceUri("pkg") }, parts));
}
