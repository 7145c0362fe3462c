/** A numeral for a whole number, or nothing where the system has none. */
export type Numeral = (value: number) => string | undefined;

/** Word's limits. */
const LARGEST_ROMAN = 32_767;
const MOST_REPEATS = 30;

const ROMAN = Object.entries({
  m: 1000,
  cm: 900,
  d: 500,
  cd: 400,
  c: 100,
  xc: 90,
  l: 50,
  xl: 40,
  x: 10,
  ix: 9,
  v: 5,
  iv: 4,
  i: 1,
});

export const roman: Numeral = (value) => {
  if (value < 0 || value > LARGEST_ROMAN) return undefined;
  let result = "";
  for (const [letters, worth] of ROMAN) for (; value >= worth; value -= worth) result += letters;
  return result;
};

/** a to z, then aa, bb and so on. */
export function repeating(letters: string): Numeral {
  return (value) => {
    if (value < 0 || value > letters.length * MOST_REPEATS) return undefined;
    return value === 0 ? "" : letters[(value - 1) % letters.length]!.repeat(Math.ceil(value / letters.length));
  };
}

export const alphabetic = repeating("abcdefghijklmnopqrstuvwxyz");
