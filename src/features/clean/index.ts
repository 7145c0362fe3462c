import { InputError } from "../../core/errors";
import type { Steps } from "../../core/progress";
import { toggle } from "../../docx/model/formatting";
import { DocxPackage } from "../../docx/package/docx-package";
import { type Holding, type KindId, removePrivateData } from "../../docx/private-data";
import { Contents } from "../../docx/private-data/contents";
import { namesIn } from "../../docx/private-data/kind";
import { reviseAuthors } from "./authors";
import { checkedOptions, type CleanOptions } from "./options";
import { Places } from "./places";
import { changesAmong, type CleanReport, heldData, type PrivateDataListing } from "./report";
import { searchCopy } from "./search";
import { whatStays } from "./staying";

export type { CleanOptions, CleanReport, KindId, PrivateDataListing };
export { checkedOptions, kindNamed } from "./options";
export type { Remaining } from "./places";
export {
  acceptanceNote,
  changesAmong,
  type HeldData,
  remainingText,
  summaryOfListing,
  verdictOfSearch,
} from "./report";

const SIGNED =
  "The document is digitally signed, and any change would break the signature. " +
  "Clean it before signing, or remove the signature in Word first.";

/** What the file holds that its pages do not show. It is found by cleaning a copy that is never written. */
export function* listPrivateData(bytes: Uint8Array): Steps<PrivateDataListing> {
  const contents = yield* open(bytes);
  const holds = yield* removePrivateData(contents, () => true);
  const stays = yield* whatStays(yield* contents.read(), new Places(contents));
  return {
    holds: holds.map(heldData),
    stays,
    notes: notesOn(contents),
    refusal: isSigned(contents) ? SIGNED : undefined,
  };
}

export function* cleanCopy(
  original: Uint8Array,
  given: CleanOptions = {},
): Steps<{ bytes: Uint8Array; report: CleanReport }> {
  const options = checkedOptions(given);
  const goes = (kind: KindId): boolean => !options.keep.includes(kind);
  const contents = yield* open(original);
  if (isSigned(contents)) throw new InputError(SIGNED);
  const holdings = yield* removePrivateData(contents, goes);
  const formerAuthors = reviseAuthors(contents, options);
  yield { step: "Writing the copy", done: 0, total: 1 };
  const bytes = contents.docx.save();

  // From here on, only the bytes that were written are believed.
  const copy = yield* open(bytes);
  const places = new Places(copy);
  const removed = holdings.filter(({ kind }) => goes(kind.id));
  const kept = holdings.filter(({ kind }) => !goes(kind.id));
  const foundAgain = (yield* removePrivateData(copy, () => false)).filter(({ kind }) => goes(kind.id));
  const names = new Set([...namesIn(removed.flatMap(({ found }) => found)), ...formerAuthors]);
  const left = yield* searchCopy(copy, places, {
    names: [...names].filter((name) => name !== options.renameAuthors),
    values: valuesIn(removed),
    keptValues: valuesIn(kept),
  });
  const report: CleanReport = {
    removed: removed.map(heldData),
    kept: kept.map(heldData),
    acceptedChanges: changesAmong(removed.map(heldData)),
    stays: yield* whatStays(copy, places),
    left: [...foundAgain.flatMap(({ found }) => found.map(({ text }) => ({ text: text! }))), ...left],
    notes: notesOn(copy),
  };
  return { bytes, report };
}

function open(bytes: Uint8Array): Steps<Contents> {
  return new Contents(DocxPackage.open(bytes)).read();
}

function isSigned({ docx }: Contents): boolean {
  return docx.related("origin", "") !== undefined;
}

function valuesIn(holdings: readonly Holding[]): string[] {
  return holdings.flatMap(({ found }) => found.flatMap(({ values = [] }) => values));
}

function notesOn(contents: Contents): string[] {
  const isSet = contents.named("w:settings").some((settings) => toggle(settings, "w:removePersonalInformation"));
  return isSet
    ? ["Word is set to call every reviewer of this document “Author” when it saves. That setting stays."]
    : [];
}
