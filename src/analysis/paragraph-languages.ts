import { commonest, groupBy, tally } from "../core/helpers/collections";
import type { Paragraph, Snapshot } from "../core/snapshot";
import { detectLanguage } from "../languages/detect";
import { detectionOf } from "./language";
import { roleOf } from "./roles";

/** To leave the expected language, a paragraph needs so many different words of another, and so many times its own. */
const CLEAR = { words: 3, lead: 2 };
/** A language that has this share of the paragraphs that are long enough to tell is one of the document's own. */
const LEAST_SHARE = 0.2;
const FEWEST_WORDS = 6;

/** The code of the paragraph's language, or the name of one that we lack, if its own words show it. */
export function shownLanguage(paragraph: Paragraph): string | undefined {
  const { language, lacking } = detectionOf(paragraph);
  return language ?? lacking;
}

/**
 * Each paragraph's language, by its id. It is the `expected` one unless the paragraph, its column or the paragraphs on
 * both sides show another. In a document of two languages, it is undefined where nothing shows either.
 */
export function paragraphLanguages(snapshot: Snapshot, expected: string): (string | undefined)[] {
  const { paragraphs } = snapshot;
  const foreign = paragraphs.map((paragraph) => foreignLanguageOf(snapshot, paragraph, expected));
  const counts = tally(foreign.filter(Boolean), (language) => language!);
  if (counts.size === 0) return paragraphs.map(() => expected);

  const longEnough = paragraphs.filter((paragraph) => detectionOf(paragraph).wordCount >= FEWEST_WORDS).length;
  const partners = [...counts].filter(([, count]) => count > 1 && count >= longEnough * LEAST_SHARE);
  const candidates = [expected, ...partners.map(([language]) => language)];
  const shown = paragraphs.map((paragraph) => foreign[paragraph.id] ?? likeliestOf(candidates, paragraph, expected));
  const byColumn = languagesOfColumns(paragraphs, shown);
  const [above, below] = [carriedOn(paragraphs, shown), carriedOn([...paragraphs].reverse(), shown)];
  const isBilingual = partners.length > 0;
  return paragraphs.map((paragraph) => {
    const { id } = paragraph;
    const isBetweenTwo = above[id] === below[id] || (isBilingual && !(above[id] && below[id]));
    const around = isBetweenTwo ? (above[id] ?? below[id]) : undefined;
    return shown[id] ?? byColumn.get(columnOf(paragraph)) ?? around ?? (isBilingual ? undefined : expected);
  });
}

function foreignLanguageOf(snapshot: Snapshot, paragraph: Paragraph, expected: string): string | undefined {
  const language = shownLanguage(paragraph);
  if (!language || language === expected) return undefined;
  const { evidence } = detectionOf(paragraph);
  const own = evidence.get(language)!;
  const isClear = new Set(own).size >= CLEAR.words && own.length > CLEAR.lead * (evidence.get(expected)?.length ?? 0);
  if (!isClear || isOnlyQuoted(paragraph, language)) return undefined;
  // A list of references is set in one way, whatever language its titles are in.
  return roleOf(snapshot, paragraph) === "reference entry" ? undefined : language;
}

/** The paragraph has words outside its quotation marks, and none of them speaks for the language. */
function isOnlyQuoted({ text }: Paragraph, language: string): boolean {
  const outside = text.split(/["“”„«»]/).filter((_, index) => index % 2 === 0);
  const { evidence, wordCount } = detectLanguage(outside.join(" "));
  return wordCount > 1 && !evidence.has(language);
}

/** Between the few languages that a document is known to have, one word is enough. */
function likeliestOf(candidates: string[], paragraph: Paragraph, expected: string): string | undefined {
  const { evidence } = detectionOf(paragraph);
  const best = commonest(candidates.map((language) => [language, evidence.get(language)?.length ?? 0]));
  return best && best !== expected && isOnlyQuoted(paragraph, best) ? undefined : best;
}

function columnOf({ cell, story }: Paragraph): string {
  return cell ? `${story}:${cell.table}:${cell.column}` : "";
}

/** For each column whose paragraphs nearly all show one language, as in a translator's table. */
function languagesOfColumns(paragraphs: readonly Paragraph[], shown: (string | undefined)[]): Map<string, string> {
  const columns = groupBy(
    paragraphs.filter(({ id, cell }) => cell && shown[id]),
    columnOf,
  );
  const languages = new Map<string, string>();
  for (const [column, cells] of columns) {
    for (const [language, count] of tally(cells, ({ id }) => shown[id]!))
      if (count >= cells.length * (1 - LEAST_SHARE)) languages.set(column, language);
  }
  return languages;
}

/** By id, the last language that was shown in the paragraph's story, going through the paragraphs in this order. */
function carriedOn(paragraphs: readonly Paragraph[], shown: (string | undefined)[]): (string | undefined)[] {
  const lastIn = new Map<number, string>();
  const carried = [...shown];
  for (const { id, story } of paragraphs) {
    if (shown[id]) lastIn.set(story, shown[id]);
    carried[id] = lastIn.get(story);
  }
  return carried;
}
