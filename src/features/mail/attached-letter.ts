import { runNow } from "../../core/progress";
import { DocxPackage } from "../../docx/package/docx-package";
import { type KindId, removePrivateData } from "../../docx/private-data";
import { Contents } from "../../docx/private-data/contents";

/** The kinds that the sender may have meant to go out. */
const NOTES: Partial<Record<KindId, string>> = {
  changes: "The attached letter has its tracked changes accepted.",
  hidden: "Hidden text is left out of the attached letter.",
  comments: "Comments are left out of the attached letter.",
  paths: "Local folders are left out of the attached letter’s links and pictures.",
};

/**
 * The letter as a recipient may have it, which is a clean copy. This is done after merging, since hidden fields such
 * as SET and SKIPIF have to act. `notes` is told what went.
 */
export function letterToAttach(bytes: Uint8Array, notes: Set<string>): Uint8Array {
  const contents = runNow(new Contents(DocxPackage.open(bytes)).read());
  const removed = runNow(removePrivateData(contents, () => true));
  for (const note of removed.flatMap(({ kind }) => NOTES[kind.id] ?? [])) notes.add(note);
  return removed.length > 0 ? contents.docx.save() : bytes;
}
