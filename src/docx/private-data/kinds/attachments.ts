import type { XmlElement } from "../../xml/element";
import { localName } from "../../xml/namespaces";
import type { Contents } from "../contents";
import { type Found, inWords, type Kind, quoted } from "../kind";
import { readablePath } from "../local-paths";
import { builtInProperties, dropRelated } from "./properties";

// What is attached to a document without being part of it.

const SOURCE_TYPES: Record<string, string> = {
  attachedTemplate: "Template",
  mailMergeSource: "Mail merge data source",
  mailMergeHeaderSource: "Mail merge header source",
  transform: "Stylesheet used on saving",
};

export const template: Kind<"template"> = {
  id: "template",
  label: "Template and data source",
  summary: () => "the name of its template or data source",
  *find(contents) {
    for (const settings of contents.named("w:settings")) yield* sourcesIn(contents, contents.partOf(settings)!);
    for (const merge of contents.named("w:mailMerge")) {
      const query = merge.value("w:query");
      const text = query ? `Mail merge query: ${quoted(query)}` : "Mail merge settings";
      yield { text, remove: () => contents.remove(merge) };
    }
    for (const { label, value, remove } of builtInProperties(contents, { Template: "Based on" })) {
      if (!/^(Normal(\.dot[mx]?)?)?$/i.test(value)) yield { text: `${label}: ${value}`, remove };
    }
    // With `linkStyles` left on, Word would take the styles from the recipient's own Normal template.
    const links = contents.named("w:attachedTemplate", "w:linkStyles", "w:saveThroughXslt");
    yield { remove: () => contents.remove(...links) };
  },
};

function* sourcesIn({ docx }: Contents, settings: string): Generator<Found> {
  const listed = new Set<string>();
  for (const { id, type, target } of docx.relationships(settings)) {
    const remove = (): void => docx.unrelate(settings, id);
    if (/recipientData$/i.test(type)) yield { text: "Which mail merge recipients are ticked", remove };
    if (!Object.hasOwn(SOURCE_TYPES, type)) continue;
    const path = readablePath(target);
    yield { text: listed.has(path) ? undefined : `${SOURCE_TYPES[type]}: ${path}`, values: [path], remove };
    listed.add(path);
  }
}

export const thumbnail: Kind<"thumbnail"> = {
  id: "thumbnail",
  label: "Thumbnail",
  summary: () => "a thumbnail",
  *find(contents) {
    if (!contents.docx.related("thumbnail", "")) return;
    yield {
      text: "A small picture of the first page, as it once was",
      remove: () => dropRelated(contents, /^thumbnail$/),
    };
  },
};

export const addIns: Kind<"add-ins"> = {
  id: "add-ins",
  label: "Add-in settings",
  summary: () => "add-in settings",
  *find(contents) {
    // An add-in that stands on the page, such as a video, is content.
    const onPage = new Set(
      contents
        .namedLike(/:webextensionref$/)
        .flatMap((node) => (node.ancestor("w:drawing") && contents.targetOf(node)) ?? []),
    );
    for (const [root, part] of contents.parts) {
      if (localName(root) !== "webextension" || onPage.has(part)) continue;
      const below = (local: string): XmlElement[] => root.descendants().filter((node) => localName(node) === local);
      const settings = below("property").map((node) => node.get("name") ?? "");
      const text =
        settings.length > 0
          ? `Settings named ${inWords(settings)}`
          : `A link to the add-in ${below("reference")[0]?.get("id") ?? ""}`;
      yield { text: text.trim(), remove: () => dropAddIn(contents, part) };
    }
    yield { remove: () => dropRelated(contents, /^webextensiontaskpanes$/) };
  },
};

/** Most are reached through the list of task panes, but one can also hang on the package or the document itself. */
function dropAddIn({ docx }: Contents, part: string): void {
  for (const source of ["", docx.main]) {
    for (const { id, target } of docx.relationships(source)) if (target === part) docx.unrelate(source, id);
  }
}
