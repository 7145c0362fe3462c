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
function repeating(letters: string): Numeral {
  return (value) => {
    if (value < 0 || value > letters.length * MOST_REPEATS) return undefined;
    return value === 0 ? "" : letters[(value - 1) % letters.length]!.repeat(Math.ceil(value / letters.length));
  };
}

function cycling(letters: string): Numeral {
  return (value) => (value < 1 ? undefined : letters[(value - 1) % letters.length]);
}

function digits(set: string): Numeral {
  return (value) => String(value).replace(/\d/g, (digit) => set[Number(digit)]!);
}

/** A run of symbols from `first`, then plain digits. */
function symbols(first: string, count: number): Numeral {
  return (value) =>
    value >= 1 && value <= count ? String.fromCharCode(first.charCodeAt(0) + value - 1) : String(value);
}

export const alphabetic = repeating("abcdefghijklmnopqrstuvwxyz");

const STEMS = "甲乙丙丁戊己庚辛壬癸";
const BRANCHES = "子丑寅卯辰巳午未申酉戌亥";

/** By lower-case switch argument (ECMA-376 §17.16.4.3.1). */
export const NUMERALS: Record<string, Numeral> = {
  arabic: String,
  arabicdash: (value) => `- ${value} -`,
  hex: (value) => (value < 0 ? undefined : value.toString(16).toUpperCase()),
  aiueo: cycling("アイウエオカキクケコサシスセソタチツテトナニヌネノハヒフヘホマミムメモヤユヨラリルレロワヲン"),
  iroha: cycling("イロハニホヘトチリヌルヲワカヨタレソツネナラムウヰノオクヤマケフコエテアサキユメミシヱヒモセスン"),
  chosung: cycling("ㄱㄴㄷㄹㅁㅂㅅㅇㅈㅊㅋㅌㅍㅎ"),
  ganada: cycling("가나다라마바사아자차카타파하"),
  arabicalpha: repeating("أبتثجحخدذرزسشصضطظعغفقكلمنهوي"),
  circlenum: symbols("①", 20),
  gb1: symbols("⒈", 20),
  gb2: symbols("⑴", 20),
  gb3: symbols("①", 10),
  gb4: symbols("㈠", 10),
  dbnum1: digits("〇一二三四五六七八九"),
  kanjinum1: digits("〇一二三四五六七八九"),
  hindiarabic: digits("०१२३४५६७८९"),
  thaiarabic: digits("๐๑๒๓๔๕๖๗๘๙"),
  zodiac1: (value) => STEMS[value - 1] ?? String(value),
  zodiac2: (value) => BRANCHES[value - 1] ?? String(value),
  zodiac3: (value) => (value < 1 ? undefined : cycling(STEMS)(value)! + cycling(BRANCHES)(value)),
};
