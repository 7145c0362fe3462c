import { InputError } from "../../core/errors";
import { counted } from "../../core/report/report";
import type { Cell } from "../../data/tables/cell";
import type { SavedRecipient } from "./template/data-source";

const LAST_PRIME = 4_294_967_291;

/**
 * Whether each row is one that was unticked in Word. Word keeps no names, only hashes, so a record that has changed
 * is not recognised. That is refused wherever it may be an unticked one, who would otherwise be written to.
 */
export function findUnticked(rows: readonly Cell[][], recipients: readonly SavedRecipient[]): boolean[] {
  const byKey = new Map(recipients.flatMap((recipient) => keysOfSaved(recipient).map((key) => [key, recipient])));
  const keyColumns = [...new Set(recipients.flatMap(({ column }) => column ?? []))].slice(0, 10);
  const matches = rows.map((row) => keysOfRow(row, keyColumns).flatMap((key) => byKey.get(key) ?? []));
  const found = new Set(matches.flat());
  const lost = recipients.filter(
    (each) => !each.isTicked && !keysOfSaved(each).some((key) => found.has(byKey.get(key)!)),
  );
  if (lost.length > 0 && matches.some(({ length }) => length === 0)) {
    throw new InputError(
      `${counted(lost.length, "recipient")} that the template has unticked in Word cannot be found, because this ` +
        "data differs from what Word saw. Leave them out yourself, and turn the saved ticks off.",
      { option: "savedTicks" },
    );
  }
  return matches.map((saved) => saved.some(({ isTicked }) => !isTicked));
}

/** A unique tag is the key's text in base64, or the record's hash where there is no key (MS-OI29500 §2.1.382). */
function keysOfSaved({ hash, column, uniqueTag }: SavedRecipient): string[] {
  if (hash !== undefined) return [String(hash >>> 0)];
  if (uniqueTag === undefined) return [];
  const bytes = fromBase64(uniqueTag);
  const texts = [uniqueTag, ...["utf-16le", "utf-8"].map((encoding) => new TextDecoder(encoding).decode(bytes))];
  const keys = texts.map((text) => `${column}:${text.split("\0")[0]}`).filter((key) => !key.endsWith(":"));
  const holdsHash = bytes.length >= 4 && !bytes.subarray(4).some(Boolean);
  return holdsHash ? [...keys, String(new DataView(bytes.buffer).getUint32(0, true))] : keys;
}

/** Word hashes what its driver gives it, which for a number or a date may not be what the cell shows. */
function keysOfRow(row: readonly Cell[], keyColumns: number[]): string[] {
  const spellings = [row.map(({ text }) => text), row.map(driverText)];
  return spellings.flatMap((texts) => [
    // MS-OI29500 §3.1.2.2.1.1. MS-DOC gives another method, which does not fit the hashes that Word saves.
    String(texts.map(hashOfText).filter(Boolean).reduce(addToHash, 0)),
    ...keyColumns.map((column) => `${column}:${texts[column]}`),
  ]);
}

function driverText({ text, number, date }: Cell): string {
  return date ? date.toLocaleDateString("en-US", { timeZone: "UTC" }) : String(number ?? text);
}

function hashOfText(text: string): number {
  let hash = 0;
  for (let at = 0; at < text.length; at++) hash = addToHash(hash, text.charCodeAt(at));
  return hash;
}

function addToHash(hash: number, value: number): number {
  return ((Math.imul(131, hash) + value) >>> 0) % LAST_PRIME;
}

function fromBase64(text: string): Uint8Array {
  try {
    return Uint8Array.from(atob(text), (character) => character.charCodeAt(0));
  } catch {
    // The standard's own examples hold plain text.
    return new Uint8Array();
  }
}
