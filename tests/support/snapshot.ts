import { loadLanguages } from "../../src/analysis/language";
import { runNow } from "../../src/core/progress";
import { DocxPackage } from "../../src/docx/package/docx-package";
import { readDocument } from "../../src/docx/snapshot/read/read-document";
import { buildDocx, type Extras } from "./markup";

/** The snapshot of a document in the notation of markup.ts, ready for analysis. */
export async function readSnapshot(body: string[] | Uint8Array, extras?: Extras) {
  const { snapshot } = runNow(readDocument(DocxPackage.open(Array.isArray(body) ? buildDocx(body, extras) : body)));
  await loadLanguages(snapshot);
  return snapshot;
}
