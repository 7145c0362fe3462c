import { inAnyLanguage } from "../../../languages";

// A filled placeholder gets a hidden bookmark, such as _Fill3_Client_name. So it keeps its name and its number,
// and can be filled again.

const BOOKMARK = /^_Fill(\d+)_(.*?)(?:__([\da-z]+))?$/;
/** A bookmark's name has at most 40 characters. A longer name is cut, and a checksum of the whole added. */
const LONGEST_KEPT = 30;
const LENGTH_WHEN_CUT = 23;
/** A bookmark's name holds only letters, digits and underscores. */
const APOSTROPHE = "___";
const REQUEST = new RegExp(`^${inAnyLanguage("fillingVerbs")}[ :]`, "i");
const NO_NAME = new RegExp(`^(?:x+|${inAnyLanguage("bareRequests")})$`, "i");

/** What a placeholder asks for: "Buyer name" in "[insert Buyer name]". "" for a mere blank, such as "[___]". */
export function askedFor(text: string): string {
  const inner = text.replace(/^[[{<]+|[\]}>]+$/g, "").replace(/\s+/g, " ");
  const name = inner.trim().replace(REQUEST, "").trim();
  return /\p{L}/u.test(name) && !NO_NAME.test(name) ? name : "";
}

/** The keys under which a placeholder of that name is found, whether it has been filled or not. */
export function placeholderKeys(name: string): string[] {
  const bare = bareName(name);
  return bare ? [bare, `#${checksum(bare)}`] : [];
}

export function bookmarkNameFor(name: string, count: number): string {
  const words = (name.match(/[\p{L}\p{N}]+(?:['’][\p{L}\p{N}]+)*/gu) ?? []).join("_").replace(/['’]/g, APOSTROPHE);
  const cut = `${words.slice(0, LENGTH_WHEN_CUT).replace(/_+$|\p{Surrogate}$/u, "")}__${checksum(bareName(name))}`;
  return `_Fill${count}_${words.length > LONGEST_KEPT ? cut : words}`;
}

/** Undefined unless the bookmark is that of a filled placeholder. */
export function readBookmarkName(bookmark: string): { count: number; name: string; keys: string[] } | undefined {
  const [, count, words = "", sum] = BOOKMARK.exec(bookmark.replaceAll(APOSTROPHE, "’")) ?? [];
  const name = words.replaceAll("_", " ") + (sum ? "…" : "");
  const keys = words ? [bareName(name), ...(sum ? [`#${sum}`] : [])] : [];
  return count === undefined ? undefined : { count: Number(count), name, keys };
}

function bareName(name: string): string {
  return askedFor(name.normalize("NFC"))
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, "");
}

function checksum(text: string): string {
  let sum = 0;
  for (const character of text) sum = (sum * 31 + character.codePointAt(0)!) % 36 ** 5;
  return sum.toString(36);
}
