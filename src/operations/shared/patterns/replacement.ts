import { PatternError, readCharacterCode } from "./codes";

/** Text as it is, or the number of a group; 0 is the whole match. */
export type ReplacementPart = string | number;

export function parseReplacement(source: string, groupCount: number): ReplacementPart[] {
  const parts: ReplacementPart[] = [];
  const addText = (text: string): unknown =>
    parts.push(typeof parts.at(-1) === "string" ? (parts.pop() as string) + text : text);
  for (let at = 0; at < source.length;) {
    const [token, digit] = /^(?:\\(\d)|\^&|\\\\|[^])/.exec(source.slice(at))!;
    let length = token.length;
    if (digit && Number(digit) > groupCount) throw new PatternError(`\\${digit} names a group that the pattern lacks`);
    if (digit || token === "^&") parts.push(Number(digit ?? 0));
    else if (token === "^") {
      const code = readCharacterCode(source, at);
      length = code.length;
      if (/[^\P{Cc}\t\n\v]/u.test(code.character)) {
        throw new PatternError(`${source.slice(at, at + length)} can be searched for, but not inserted`);
      }
      addText(code.character);
    } else addText(token[0]!);
    at += length;
  }
  return parts;
}
