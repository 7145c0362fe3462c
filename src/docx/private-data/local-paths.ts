// Recognizes paths to files on someone's computer or network, in the forms that Windows, macOS and Word write them.

const SEPARATOR = String.raw`[\\/]+`;
/** A folder's name never ends in a space, which tells it from a file's name before a field's `\switch`. */
const FOLDERS = String.raw`(?:[^\\/:;*?"<>|\r\n]*[^\\/:;*?"<>|\s]${SEPARATOR})*`;
const STARTS_A_WORD = String.raw`(?<![^\s"'“(=>])`;

const ABSOLUTE = [
  String.raw`file:${SEPARATOR}(?:[a-z]:${SEPARATOR})?${FOLDERS}`,
  String.raw`${STARTS_A_WORD}[a-z]:${SEPARATOR}${FOLDERS}`,
  String.raw`${STARTS_A_WORD}(?:~|/Users|/home|/Volumes|(?:/private)?/var/folders)/${FOLDERS}`,
  // Older versions of Word for Mac: "Macintosh HD:Users:ann:Desktop:".
  String.raw`(?:[\w ]{1,40}):Users:(?:[^:"\r\n]+:)+`,
];
/** A server's share, or a way up from the document's folder. Other text looks like these more easily. */
const ELSEWHERE = [
  String.raw`${STARTS_A_WORD}\\{2,}[\w.$-]+${SEPARATOR}${FOLDERS}`,
  String.raw`${STARTS_A_WORD}\.\.${SEPARATOR}${FOLDERS}`,
];

/** The folders of a path, up to the file's name. */
export const FOLDER = new RegExp([...ABSOLUTE, ...ELSEWHERE].join("|"), "gi");
export const ABSOLUTE_FOLDER = new RegExp(ABSOLUTE.join("|"), "gi");
export const WHOLE_PATH = new RegExp(String.raw`(?:${FOLDER.source})(?:[^\\/\r\n]*?\.[a-z]\w{1,4}(?!\.?\w)|\S*)`, "gi");

/** A home folder, which has its owner's name. It is sure enough to search any file for. */
export const HOME_FOLDER =
  /(?:\b[A-Z]:[\\/]+(?:Users|Documents(?: |%20)and(?: |%20)Settings)[\\/]+|(?<![\w.:%-]|\w\/)\/(?:Users|home)\/)[\w .%-]+/g;

/** For a relationship's target, which is a URL. */
export function readablePath(target: string): string {
  const path = target.replace(/^file:\/*(?=[a-z]:|\\|\/[^/])/i, "");
  try {
    return decodeURIComponent(path);
  } catch {
    return path;
  }
}
