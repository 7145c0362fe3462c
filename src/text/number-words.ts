import type { Lexicon } from "../languages/lexicon";

export interface SpeltNumber {
  value: number;
  /** Where it starts in the text. */
  start: number;
}

const MOST_WORDS = 14;

/** Reads the longest number in words that a text ends with: "two hundred and five", "quatre-vingt-dix", "einundzwanzig". */
export function numberReader(lexicon: Lexicon): (text: string) => SpeltNumber | undefined {
  const lists = lexicon.languages.map(({ counting }) => counting?.numbers ?? "").join(" ");
  const values = new Map([...lists.matchAll(/(\S+) (\d+)/g)].map(([, word, value]) => [word!, Number(value)]));
  const joiners = lexicon.entriesOf("numberJoiners");
  const words = [...values.keys(), ...joiners].sort((a, b) => b.length - a.length).join("|");
  const piece = new RegExp(String.raw`(${words.replaceAll("-", "[- ]")})([\s-]*)`, "gy");
  const valueOf = (spelt: string): number | undefined => {
    const pieces = [...spelt.matchAll(piece)];
    if (pieces.map(([whole]) => whole).join("") !== spelt) return undefined;
    const numbers = pieces.map(([, word]) => values.get(word!.replace(" ", "-")));
    if (numbers[0] === undefined || numbers.at(-1) === undefined) return undefined;
    // In one word, the units can come before the tens.
    for (const [index, [, , gap]] of pieces.entries()) {
      const [units, tens] = [numbers[index - 1]!, numbers[index + 1]!];
      if (numbers[index] === undefined && !gap && units < 10 && tens < 100)
        numbers.splice(index - 1, 3, tens, undefined, units);
    }
    return total(numbers.filter((each) => each !== undefined));
  };
  return (text) => {
    const plain = text.toLowerCase().replace(/[\u2010\u2011]/g, "-");
    for (const { index: start } of [...plain.matchAll(/\p{L}[\p{L}-]*/gu)].slice(-MOST_WORDS)) {
      const value = valueOf(plain.slice(start));
      if (value !== undefined) return { value, start };
    }
    return undefined;
  };
}

/** Undefined where they make no one number, as in "two thirty". */
function total(numbers: number[]): number | undefined {
  let [done, group] = [0, 0];
  for (const number of numbers) {
    if (number >= 1000) [done, group] = [done + (group || 1) * number, 0];
    else if (number === 100) group = (group || 1) * 100;
    else if (group % 100 === 0 || (group % 10 === 0 && number < (group % 100 >= 60 ? 20 : 10))) group += number;
    else return undefined;
  }
  return done + group;
}
