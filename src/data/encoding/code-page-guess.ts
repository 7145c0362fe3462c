import { oddnessOfWords } from "./code-page-oddness";
import { CODE_PAGES, type CodePage, decodeAs } from "./code-pages";

// Each code page reads the words that hold bytes outside ASCII, and the least odd reading wins.
// Libraries that do this count letter sequences in running text, of which a list of names has too little.

export interface Guess {
  codePage: CodePage;
  /** It is the locale's, it reads well, and no other reads better. */
  isSure: boolean;
  /** Nearly every character is a common one. */
  isClean: boolean;
}

const MOST_WORDS = 300;

/** For the encodings that use two bytes a character: the pairs of punctuation, kana and the everyday characters. */
const COMMON_PAIRS: Partial<Record<CodePage, RegExp>> = {
  shift_jis: /[\x81-\x83\x88-\x97][^]|\x98[\x40-\x72]/,
  "euc-jp": /[\xA1\xA3-\xA5\xB0-\xCF][\xA1-\xFE]/,
  gbk: /[\xA1\xA3\xB0-\xD7][\xA1-\xFE]/,
  big5: /[\xA1\xA4-\xC5][^]|\xC6[\x40-\x7E]/,
  "euc-kr": /[\xA1\xA3\xB0-\xC8][\xA1-\xFE]/,
};

/** `raw` has a character for each byte. `usual` is the locale's code page, which another must clearly beat. */
export function guessCodePage(raw: string, usual: CodePage): Guess {
  const words = new Set<string>();
  // Bytes from "@" up can be the second of a pair.
  for (const [word] of raw.matchAll(/[@-\xFF]{1,200}/g)) {
    if (/[\x80-\xFF]/.test(word) && words.add(word).size === MOST_WORDS) break;
  }
  const sample = [...words].join("\n");
  const bytes = Uint8Array.from(sample, (character) => character.charCodeAt(0));
  const size = bytes.filter((byte) => byte >= 0x80).length;
  const readings = (Object.keys(CODE_PAGES) as CodePage[]).map((codePage, rank) => {
    const text = decodeAs(bytes, codePage);
    const family = CODE_PAGES[codePage].split(",")[0]!;
    const oddness = COMMON_PAIRS[codePage] ? oddnessOfPairs(sample, text, codePage) : oddnessOfWords(text, family);
    return { codePage, text, oddness, score: oddness * (1 + rank / 50) + rank / 50 };
  });
  const own = readings.find(({ codePage }) => codePage === usual)!;
  const best = readings.reduce((least, each) => (each.score < least.score ? each : least));
  const isBeaten = best.oddness < own.oddness * 0.6 - 0.3;
  const { codePage, oddness } = isBeaten ? best : own;
  const isRivalled = best.text !== own.text && best.oddness < own.oddness * 0.8 - 0.1;
  const isLegible = oddness <= size * 0.45;
  return { codePage, isSure: !isRivalled && isLegible, isClean: oddness <= size * 0.15 };
}

function oddnessOfPairs(raw: string, text: string, codePage: CodePage): number {
  const isShiftJis = codePage === "shift_jis";
  // Korean has the fewest everyday pairs, so fitting them says the most.
  const common = codePage === "euc-kr" || isShiftJis ? 0.1 : 0.2;
  let oddness = 0;
  // Shift JIS has half-width katakana as single bytes.
  for (const [bytes] of raw.matchAll(isShiftJis ? /[\xA1-\xDF]|[\x80-\xFF][^\n]?/g : /[\x80-\xFF][^\n]?/g)) {
    oddness += bytes.length === 1 ? 0.3 : COMMON_PAIRS[codePage]!.test(bytes) ? common : 1.5;
  }
  const count = (pattern: RegExp): number => text.match(pattern)?.length ?? 0;
  const besideLatin = count(/[a-z][^\0-\x7F]|[^\0-\x7F][a-z]/g) + count(/(?<![^\0-\x7F])[^\0-\x7F](?![^\0-\x7F])/g) / 2;
  const mixedWidths = count(/[\uFF61-\uFF9F][\u4E00-\u9FFF]|[\u4E00-\u9FFF][\uFF61-\uFF9F]|[\uFF61-\uFF64]/g);
  return oddness + 5 * count(/[\uFFFD\x80-\x9F\uE000-\uF8FF]/g) + 1.5 * besideLatin + mixedWidths;
}
