import { counted } from "../../../core/report/report";
import { localName } from "../../xml/namespaces";
import type { Contents } from "../contents";
import { type Found, type Kind, quoted } from "../kind";
import { builtInProperties, dropRelated, propertyElements, TIMES } from "./properties";

/** Word's copies of the title, headings and links, which are those of the original. */
const STORED_LISTS: Record<string, string> = { TitlesOfParts: "headings", HLinks: "links", HeadingPairs: "" };

/** The id of the editing session in which a paragraph, run, row or section was written. */
const SESSION_ID = /\sw:rsid\w*\s*=\s*(?:"[^"]*"|'[^']*')/g;

export const history: Kind<"history"> = {
  id: "history",
  label: "Editing history",
  summary: () => "editing history",
  find: (contents) => [times, sessions, traces].flatMap((find) => [...find(contents)]),
};

function* times(contents: Contents): Generator<Found> {
  for (const { label, value, remove } of builtInProperties(contents, TIMES)) {
    const readable = value.replace(/T(\d\d:\d\d):[\d.]+Z$/, " $1 UTC");
    yield { text: value === "" || value === "0" ? undefined : `${label}: ${readable}`, remove };
  }
}

function* sessions(contents: Contents): Generator<Found> {
  const lists = contents.named("w:rsids");
  const ofStyles = contents.named("w:rsid").filter(({ parent }) => parent?.name !== "w:rsids");
  const stamped = contents.namedLike(/^[wm]:/).filter(({ attributeSource }) => attributeSource.search(SESSION_ID) >= 0);
  if (stamped.length + lists.length + ofStyles.length === 0) return;
  const count = lists[0]?.elements("w:rsid").length;
  const remove = (): void => {
    for (const node of stamped) contents.touch(node).attributeSource = node.attributeSource.replace(SESSION_ID, "");
    contents.remove(...lists);
    for (const node of ofStyles) contents.remove(node);
  };
  yield {
    text: `What was written in ${count ? `each of ${counted(count, "editing session")}` : "each editing session"}`,
    remove,
  };
}

function* traces(contents: Contents): Generator<Found> {
  const ids = contents.namedLike(/^w\d+:docId$/);
  if (ids.length > 0) yield { text: "An id that ties the file to its copies", remove: () => contents.remove(...ids) };

  for (const node of propertyElements(contents).filter((each) => Object.hasOwn(STORED_LISTS, localName(each)))) {
    const entries = node.descendants().flatMap((each) => (/:lpw?str$/.test(each.name) && each.text().trim()) || []);
    const what = entries.length > 0 && STORED_LISTS[localName(node)];
    const text = what ? `A stored list of ${what}: ${quoted(entries.join(", "))}` : undefined;
    yield { text, remove: () => contents.remove(node) };
  }

  const printers = contents.named("w:printerSettings");
  if (printers.length > 0)
    yield { text: "The printer’s name and settings", remove: () => contents.remove(...printers) };

  if (contents.docx.related("intelligence")) {
    yield { text: "Editor’s notes on the writing", remove: () => dropRelated(contents, /^intelligence$/) };
  }
}
