import { counted } from "../../../core/report/report";
import { lockField } from "../../edit/fields";
import { storedName } from "../../model/stored-data/property-names";
import type { XmlElement } from "../../xml/element";
import { localAttribute, localName } from "../../xml/namespaces";
import type { Contents } from "../contents";
import { type Found, type Kind, namesIn, quoted, withNames } from "../kind";
import { usesIn } from "../shown-data";

/** By the element's local name, what Word calls each. */
const NAMING_PROPERTIES = {
  creator: "Author",
  lastModifiedBy: "Last saved by",
  Manager: "Manager",
  Company: "Company",
};

const DESCRIBING_PROPERTIES = {
  title: "Title",
  subject: "Subject",
  description: "Description",
  keywords: "Keywords",
  category: "Category",
  contentStatus: "Status",
  identifier: "Identifier",
  version: "Version",
};

export const TIMES = {
  TotalTime: "Minutes spent editing",
  revision: "Times saved",
  created: "Created",
  modified: "Last saved",
  lastPrinted: "Last printed",
};

export const PROPERTY_LABELS = new Map(Object.entries({ ...NAMING_PROPERTIES, ...DESCRIBING_PROPERTIES, ...TIMES }));

/** Sensitivity labels, Microsoft's and other vendors', which mail systems act on; and Mark as Final. */
const LABEL_PROPERTY =
  /^(MSIP_Label_|ClassificationContentMarking|Titus|bj[A-Z]|(Sensitivity|Classification|_MarkAsFinal)$)/;

export const names: Kind<"names"> = {
  id: "names",
  label: "Names and company",
  summary: (listed) => counted(namesIn(listed).length, "name") + withNames(listed),
  *find(contents) {
    for (const { label, value, remove } of builtInProperties(contents, NAMING_PROPERTIES)) {
      yield { text: value ? `${label}: ${value}` : undefined, names: [value], remove };
    }
    for (const person of contents.named("w15:person")) {
      const name = person.get("w15:author") ?? "";
      const account = localAttribute(person.elements()[0] ?? person, "userId") ?? "";
      const address = /[^\s:]+@[^\s:]+/.exec(account)?.[0];
      yield { text: `Reviewer: ${name}${address ? `, ${address}` : ""}`, names: [name], values: [address ?? ""] };
    }
    yield { remove: () => dropRelated(contents, /^people$/) };
  },
};

export const properties: Kind<"properties"> = {
  id: "properties",
  label: "Title, description and custom properties",
  summary: ({ length }) => (length === 1 ? "1 property" : `${length} properties`),
  *find(contents) {
    for (const { label, value, remove } of builtInProperties(contents, DESCRIBING_PROPERTIES)) {
      yield { text: value ? `${label}: ${quoted(value)}` : undefined, values: [value], remove };
    }
    const shown = new Set(usesIn(contents).map(({ name }) => name));
    for (const node of propertyElements(contents).filter((each) => localName(each) === "property")) {
      const [name, value] = [node.get("name") ?? "", node.text()];
      if (LABEL_PROPERTY.test(name) || shown.has(storedName(name))) continue;
      yield { text: `${name}: ${quoted(value)}`, values: [value], remove: () => contents.remove(node) };
    }
  },
};

export const variables: Kind<"variables"> = {
  id: "variables",
  label: "Document variables",
  summary: (listed) => counted(listed.length, "document variable"),
  *find(contents) {
    const fields = contents.fields.filter(({ type }) => type === "DOCVARIABLE");
    for (const node of contents.named("w:docVar")) {
      const [name, value] = [node.get("w:name") ?? "", node.get("w:val") ?? ""];
      const showing = fields.filter(({ argument }) => argument.toLowerCase() === name.toLowerCase());
      const remove = (): void => {
        // They keep what they show. Updated without their variable, they would show an error.
        for (const { marks } of showing) {
          contents.touch(marks.begin);
          lockField(marks);
        }
      };
      const ofFields = showing.length > 0 ? " (the fields that show it are locked in the copy)" : "";
      yield { text: `${name}: ${quoted(value)}${ofFields}`, values: [value], remove };
    }
    yield { remove: () => contents.remove(...contents.named("w:docVars")) };
  },
};

/** The elements of the built-in and custom properties. */
export function propertyElements({ docx, parts }: Contents): XmlElement[] {
  const holders = docx.relationships("").filter(({ type }) => /^(core|extended|custom)-?properties$/i.test(type));
  return [...parts].flatMap(([root, name]) => (holders.some(({ target }) => target === name) ? root.elements() : []));
}

/** Those of `labels` that nothing shows. */
export function* builtInProperties(
  contents: Contents,
  labels: Record<string, string>,
): Generator<Required<Pick<Found, "remove">> & { label: string; value: string }> {
  const uses = usesIn(contents);
  for (const node of propertyElements(contents).filter((each) => Object.hasOwn(labels, localName(each)))) {
    const [local, value] = [localName(node), node.text().trim()];
    // A field that is out of date shows someone else's name, and is no reason to keep this one.
    const isCurrent = (result = value): boolean =>
      !Object.hasOwn(NAMING_PROPERTIES, local) || result.toLowerCase().includes(value.toLowerCase());
    if (uses.some(({ name, result }) => name === storedName(local) && isCurrent(result))) continue;
    yield { label: labels[local]!, value, remove: () => contents.remove(node) };
  }
}

/** Removes the relationships of that type that the package and its documents have. The sweeper drops their parts. */
export function dropRelated({ docx, documents }: Contents, type: RegExp): void {
  for (const source of ["", ...documents]) {
    for (const each of docx.relationships(source)) if (type.test(each.type)) docx.unrelate(source, each.id);
  }
}
