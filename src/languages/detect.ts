import { addTo, commonest } from "../core/helpers/collections";
import { PROFILES } from ".";

// Counting common words needs a few hundred bytes a language and no time to start. The detectors that use letter
// sequences, such as eld, do better on a few words, but are as large as the pane's whole first screen.

/** In running text, common words are a fifth of all. In a related language, a few occur by chance. */
const LEAST_SHARE = 0.06;

const LANGUAGE_OF_WORD = new Map(
  PROFILES.flatMap(({ code, commonWords }) => commonWords.split(" ").map((word) => [word, code])),
);

export interface Detection {
  /** The code of the text's language. It takes a sentence or so. */
  language?: string;
  /** The codes of all languages of which it has a common word. */
  traces: string[];
  wordCount: number;
}

export function detectLanguage(text: string): Detection {
  const words = text.toLowerCase().match(/\p{L}+/gu) ?? [];
  const found = new Map<string, string[]>();
  for (const word of words) if (LANGUAGE_OF_WORD.has(word)) addTo(found, LANGUAGE_OF_WORD.get(word)!, word);
  const best = commonest(new Map([...found].map(([code, own]) => [code, own.length])));
  const own = found.get(best ?? "") ?? [];
  const isClear = new Set(own).size >= 2 && own.length >= words.length * LEAST_SHARE;
  return { language: isClear ? best : undefined, traces: [...found.keys()], wordCount: words.length };
}
