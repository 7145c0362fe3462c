import type { DocxPackage } from "./package/docx-package";
import { folderOf } from "./package/part-names";
import { element, type XmlElement } from "./xml/element";
import { localName, namespaceUri } from "./xml/namespaces";

// Word keeps each add-in's settings in a part of its own, with each value as JSON (MS-OWEXML).

/** Begins the name of each of our settings. */
export const SETTING_PREFIX = "DocumentFixer.";

/** By name, without the prefix. */
export type AddInSettings = Readonly<Record<string, unknown>>;

/** As in manifest.xml. Word hands a part to the add-in that it names. */
const ADD_IN = {
  id: "8c2773ac-b37d-4821-9224-21a53c9e6c25",
  version: "1.0.0.0",
  store: "developer",
  storeType: "Registry",
};
const PART_ID = "{6B1F0E52-7C4D-4A39-9D58-2E0A41C7B6F3}";
const ADD_IN_PART = /(^|\/)webextension\d*\.xml$/i;
const NAMESPACES = "http://schemas.microsoft.com/office/webextensions";
const RELATIONSHIPS = "http://schemas.microsoft.com/office/2011/relationships";

/** A value that is not JSON reads as false, which no setting can be. */
export function readAddInSettings(docx: DocxPackage): AddInSettings {
  const properties = addInParts(docx).flatMap((part) => ourProperties(docx.xml(part)));
  return Object.fromEntries(
    properties.map((node) => [node.get("name")!.slice(SETTING_PREFIX.length), parsed(node.get("value"))]),
  );
}

/** Our other settings stay, as do those of other add-ins. */
export function writeAddInSettings(docx: DocxPackage, settings: AddInSettings): void {
  const ours = addInParts(docx).filter((part) => isOurs(docx.xml(part)));
  for (const part of ours.length > 0 ? ours : [addOurPart(docx)]) {
    const root = docx.edit(part);
    const named = (local: string): string => root.name.replace(localName(root), local);
    const properties = root.child(named("properties"));
    for (const [key, value] of Object.entries(settings)) {
      const name = SETTING_PREFIX + key;
      for (const old of ourProperties(root)) if (old.get("name") === name) old.remove();
      properties?.append(element(named("property"), { name, value: JSON.stringify(value) }));
    }
  }
}

function addInParts(docx: DocxPackage): string[] {
  return docx.names().filter((name) => {
    try {
      return ADD_IN_PART.test(name) && docx.xml(name);
    } catch {
      // The damaged part may be any add-in's, and the document can be fixed without it.
      return false;
    }
  });
}

function ourProperties(root: XmlElement): XmlElement[] {
  return root
    .descendants()
    .filter((node) => localName(node) === "property" && node.get("name")?.startsWith(SETTING_PREFIX));
}

function isOurs(root: XmlElement): boolean {
  return ourProperties(root).length > 0 || root.elements().some((node) => node.get("id")?.toLowerCase() === ADD_IN.id);
}

/** Word reaches the part through a task pane, which is marked as closed so that nothing opens for the recipient. */
function addOurPart(docx: DocxPackage): string {
  const folder = `${folderOf(docx.main)}webextensions/`;
  const part = docx.freeName(`${folder}webextension1.xml`);
  const content = [element("we:reference", ADD_IN), element("we:properties"), element("we:bindings")];
  const root = element("we:webextension", { "xmlns:we": `${NAMESPACES}/webextension/2010/11`, id: PART_ID }, content);
  docx.addPart(part, "application/vnd.ms-office.webextension+xml", root);

  let panes = docx.related("webextensiontaskpanes", "");
  if (!panes) {
    panes = docx.freeName(`${folder}taskpanes.xml`);
    const empty = element("wetp:taskpanes", { "xmlns:wetp": `${NAMESPACES}/taskpanes/2010/11` });
    docx.addPart(panes, "application/vnd.ms-office.webextensiontaskpanes+xml", empty);
    docx.relate("", `${RELATIONSHIPS}/webextensiontaskpanes`, panes);
  }
  const list = docx.edit(panes);
  const named = (local: string): string => list.name.replace(localName(list), local);
  const link = {
    "xmlns:r": namespaceUri("r", docx.isStrict),
    "r:id": docx.relate(panes, `${RELATIONSHIPS}/webextension`, part),
  };
  const closed = { dockstate: "right", visibility: "0", width: "350", row: String(list.elements().length) };
  list.append(element(named("taskpane"), closed, [element(named("webextensionref"), link)]));
  return part;
}

function parsed(json: string | undefined): unknown {
  try {
    return json === undefined ? undefined : JSON.parse(json);
  } catch {
    return false;
  }
}
