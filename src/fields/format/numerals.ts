import { type Numeral, repeating } from "../../core/helpers/numerals";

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
