import { remembered } from "../../core/helpers/collections";
import { isUnspaced } from "../../text/words";

/** The width of some text, in average characters. */
export type Measure = (text: string) => number;

/** Character widths in hundredths of an em. The font that the lines were wrapped in is lost, but is like one of these. */
const TIMES = {
  25: " .,\u00A0",
  28: "ijlt:;/",
  33: "frI!()[]-‘’'",
  39: "sJ",
  44: 'acez“”"?',
  57: "FPS",
  61: "ELTZ",
  75: "mw",
  95: "MW—…",
};
const ARIAL = {
  22: "ijl‘’'",
  28: " .,\u00A0ft:;/I![]",
  33: 'r()-“”"',
  56: "abdeghnopquL?0123456789",
  61: "FTZ",
  72: "w",
  83: "mM",
  97: "W—…",
};
const CALIBRI = {
  23: " ilj'\u00A0",
  26: ".,:;‘’I",
  31: "f()[]-J",
  34: "rt!",
  41: 'sczxL/“”"',
  46: "agkvyEFSTYZ?",
  53: "bdhnopquBCKPRX",
  71: "w…",
  80: "m",
  88: "MW—",
};
const CAMBRIA = {
  22: " .,‘’'\u00A0",
  27: "ijl:;!",
  32: "ftIJ-[]",
  40: 'rs()“”"',
  44: "cezS?",
  47: "agovxy",
  55: "bdhknpuCEFLPTYZ",
  73: "w…",
  82: "m",
  92: "MW—",
};
const USUAL = 50;

function measureOf(widthOf: (character: string) => number): Measure {
  const known: number[] = [];
  return (text) => {
    let width = 0;
    for (let index = 0; index < text.length; index++) {
      width += known[text.charCodeAt(index)] ??= isUnspaced(text[index]!) ? 2 : widthOf(text[index]!);
    }
    return width;
  };
}

function proportional(widths: Record<number, string>, capital: number, average: number): Measure {
  return measureOf((character) => {
    const letter = character.normalize("NFD")[0]!;
    const [listed] = Object.entries(widths).find(([, characters]) => characters.includes(letter)) ?? [];
    return Number(listed ?? (letter === letter.toLowerCase() ? USUAL : capital)) / average;
  });
}

export const TYPEWRITER = measureOf(() => 1);
/** E-mail is wrapped by counting characters, and print by measuring them. */
export const FONTS: readonly Measure[] = [
  TYPEWRITER,
  proportional(TIMES, 70, 40),
  proportional(ARIAL, 70, 44),
  proportional(CALIBRI, 62, 41),
  proportional(CAMBRIA, 63, 41),
];

/** Some text, and whether it is known to have fitted within its margin or not. */
export interface Sample {
  text: string;
  margin: number;
  fitted: boolean;
}

const ROUNDS = 60;
const STEP = 0.002;

/** Nudges each character's width until the samples fall on the right sides of their margins, as far as they can. */
export function tune(font: Measure, samples: readonly Sample[], error: number): Measure {
  const widths = new Map<string, { value: number }>();
  const widthOf = (character: string): { value: number } =>
    remembered(widths, character, () => ({ value: font(character) }));
  // A sample that is far from the margin teaches nothing.
  const close = samples
    .filter(({ text, margin }) => Math.abs(font(text) - margin) < 4 * error)
    .map(({ text, margin, fitted }) => ({
      margin,
      characters: text.split("").map(widthOf),
      direction: fitted ? -1 : 1,
    }));
  for (let round = 0; round < ROUNDS; round++) {
    for (const { characters, margin, direction } of close) {
      const miss = direction * (margin - characters.reduce((sum, { value }) => sum + value, 0));
      const step = (direction * STEP * (1 - round / ROUNDS)) / (1 + Math.exp((-4 * miss) / error));
      for (const character of characters) character.value += step;
    }
  }
  return measureOf((character) => widthOf(character).value);
}
