import { DocxPackage } from "../../../src/docx/package/docx-package";
import { element } from "../../../src/docx/xml/element";

export const ADD_IN_PART = "word/webextensions/webextension1.xml";

/** The document with an add-in's settings in the form that Word saves them in. */
export function withAddInSettings(bytes, settings, encode = JSON.stringify): Uint8Array {
  const docx = DocxPackage.open(bytes);
  const properties = Object.entries(settings).map(([name, value]) =>
    element("we:property", { name, value: encode(value) }),
  );
  const namespace = { "xmlns:we": "http://schemas.microsoft.com/office/webextensions/webextension/2010/11" };
  const root = element("we:webextension", namespace, [element("we:properties", {}, properties)]);
  docx.addPart(ADD_IN_PART, "application/vnd.ms-office.webextension+xml", root);
  return docx.save();
}
