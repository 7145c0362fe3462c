import { counted } from "../../../core/report/report";
import { orphanedNotes, removeOrphanedNotes } from "../../edit/remove-notes";
import { toggle } from "../../model/formatting";
import { type HeaderReference, referencesOf, sectionsOf } from "../../model/sections";
import { unreachedParts } from "../../package/sweeper";
import type { Contents } from "../contents";
import { type Found, type Kind, quoted, wordsIn } from "../kind";

export const unused: Kind<"unused"> = {
  id: "unused",
  label: "Content that is never shown",
  summary: (listed) => `${counted(listed.length, "piece")} of content that no page shows`,
  isContent: true,
  find: (contents) => [headers, notes, buildingBlocks, leftoverParts].flatMap((find) => [...find(contents)]),
};

/** Word keeps a first-page or even-page header when its option is switched off. */
function* headers(contents: Contents): Generator<Found> {
  const { docx } = contents;
  const hasEvenPages = toggle(docx.relatedXml("settings"), "w:evenAndOddHeaders") === true;
  const inForce = new Map<string, HeaderReference>();
  const [all, shown] = [new Set<HeaderReference>(), new Set<HeaderReference>()];
  for (const section of sectionsOf(docx.xml(docx.main).child("w:body")!)) {
    for (const reference of referencesOf(section)) inForce.set(`${reference.kind} ${reference.variant}`, reference);
    const isOn = { default: true, even: hasEvenPages, first: toggle(section, "w:titlePg") };
    for (const reference of inForce.values()) {
      all.add(reference);
      if (isOn[reference.variant]) shown.add(reference);
    }
  }
  for (const reference of all) {
    const part = shown.has(reference) ? undefined : contents.targetOf(reference.node);
    const root = [...contents.parts].find(([, name]) => name === part)?.[0];
    const words = root ? wordsIn(root).trim() : "";
    const hasPicture = root?.descendants().some(({ name }) => /^w:(drawing|pict|object)$/.test(name));
    if (!words && !hasPicture) continue;
    const what = `The ${reference.kind} for ${reference.variant === "first" ? "a first page" : "even pages"}`;
    const text = `${what}, which is switched off: ${words ? quoted(words) : "a picture"}`;
    yield { text, values: [words], remove: () => contents.remove(reference.node) };
  }
}

function* notes({ docx, documents }: Contents): Generator<Found> {
  for (const document of documents) {
    const orphans = orphanedNotes(docx, document).filter(({ name }) => name !== "w:comment");
    for (const words of orphans.map(wordsIn))
      yield { text: `A note without a mark: ${quoted(words)}`, values: [words] };
    if (orphans.length > 0) yield { remove: () => removeOrphanedNotes(docx, document) };
  }
}

/** In a document they are the prompts of its content controls. A template, or a gallery in the text, offers them. */
function* buildingBlocks(contents: Contents): Generator<Found> {
  const { docx } = contents;
  const isOffered =
    /template/i.test(docx.contentTypeOf(docx.main) ?? "") ||
    contents.named("w:docPartList").length > 0 ||
    contents.fields.some(({ type }) => /^(AUTOTEXT|GLOSSARY)/.test(type));
  if (isOffered) return;
  const prompts = new Set(contents.named("w:placeholder").map((node) => node.value("w:docPart")));
  const blocks = contents.named("w:docParts").flatMap((list) => list.elements("w:docPart"));
  const idle = blocks.filter((block) => !prompts.has(block.child("w:docPartPr")?.value("w:name")));
  for (const block of idle) {
    const words = wordsIn(block).trim();
    yield { text: `A building block${words && `: ${quoted(words)}`}`, remove: () => contents.remove(block) };
  }
  // The schema does not allow an empty list.
  const glossary = docx.relationships(docx.main).find(({ type }) => type === "glossaryDocument");
  if (glossary && idle.length === blocks.length) yield { remove: () => docx.unrelate(docx.main, glossary.id) };
}

function* leftoverParts({ docx, parts, sweeper }: Contents): Generator<Found> {
  for (const [root, part] of parts) {
    // Other parts may name their relationships in ways that the pruner does not know.
    if (!/^w:(document|glossaryDocument|hdr|ftr|footnotes|endnotes|comments|numbering)$/.test(root.name)) continue;
    for (const { id, target, external } of sweeper.leftoversOf(part)) {
      const text = external ? `An address that no link uses: ${target}` : `A part that nothing uses: ${target}`;
      yield { text, remove: () => docx.unrelate(part, id) };
    }
  }
  for (const name of unreachedParts(docx)) {
    yield { text: `A part that nothing uses: ${name}`, remove: () => docx.removePart(name) };
  }
}
