import type { Piece } from "./pieces";

const ANY_RUN = Symbol("*");
const ANY_ONE = Symbol("?");

export type Pattern = (string | typeof ANY_RUN | typeof ANY_ONE)[];

/** Undefined if there is no wildcard. Only the template's own `*` and `?` count, never those in a nested result. */
export function patternOf(pieces: readonly Piece[], nestedText: (piece: Piece) => string): Pattern | undefined {
  if (!pieces.some((piece) => piece.kind === "text" && /[*?]/.test(piece.text))) return undefined;
  return pieces.flatMap((piece): Pattern => {
    if (piece.kind !== "text") return [...nestedText(piece)];
    return [...piece.text].map((character) => (character === "*" ? ANY_RUN : character === "?" ? ANY_ONE : character));
  });
}

/** Goes back only to the latest `*`, which is enough and cannot blow up. */
export function matchesWildcards(text: string, pattern: Pattern): boolean {
  const characters = [...text];
  let [at, index, star, starAt] = [0, 0, -1, 0];
  while (at < characters.length) {
    if (pattern[index] === ANY_RUN) [star, starAt] = [index++, at];
    else if (pattern[index] === ANY_ONE || pattern[index] === characters[at]) [at, index] = [at + 1, index + 1];
    else if (star >= 0) [at, index] = [++starAt, star + 1];
    else return false;
  }
  return pattern.slice(index).every((each) => each === ANY_RUN);
}
