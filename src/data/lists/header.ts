export type ListKind = "keywords" | "glossary" | "replace" | "find";

// English, French, German, Spanish, Italian, Portuguese, Dutch, the Nordic languages, Polish, Russian, Chinese, Japanese.
const KEYWORD =
  "keyword keywords keyphrase motcle motscles motclef motsclefs cle cles schlusselwort schlusselworter stichwort " +
  "stichworter schlagwort suchbegriff suchbegriffe clave chiave chave trefwoord trefwoorden nyckelord kluczowe " +
  "ключевое ключевые 关键词 关键字 キーワード";
const TERM =
  "term terms word words phrase phrases expression expressions abbreviation abbreviations acronym acronyms name " +
  "entry item concept terme termes mot mots abreviation acronyme sigle nom begriff begriffe wort abkurzung " +
  "benennung termino terminos palabra palabras abreviatura sigla termine termini parola parole termo termos " +
  "palavra palavras begrip woord afkorting begrepp begreb begrep ord termi termin pojecie słowo термин слово " +
  "слова 术语 用語";
const EXPLANATION =
  "definition definitions meaning meanings description explanation expansion tooltip comment comments note notes " +
  "remark remarks suggestion advice message translation signification sens explication commentaire commentaires " +
  "remarque traduction bedeutung erklarung erlauterung beschreibung kommentar anmerkung hinweis definicion " +
  "definiciones significado descripcion comentario comentarios nota definizione significato descrizione commento " +
  "definicao descricao definitie betekenis omschrijving uitleg opmerking forklaring definisjon maaritelma " +
  "definicja znaczenie komentarz определение значение описание комментарии 定义 定義 意味 説明 备注 コメント";
const FIND =
  "find search original pattern chercher rechercher recherche suchen suche suchtext buscar trova cerca cercare " +
  "localizar procurar zoeken zoek sok søg søk etsi znajdz szukaj наити 查找 検索";
const REPLACE =
  "replace replacement replacements substitute substitution correction remplacer remplacement ersetzen ersetzung " +
  "ersatz reemplazar reemplazo sustituir sostituisci sostituire sostituzione substituir vervangen vervang ersatt " +
  "erstat erstatt korvaa zamien заменить замена 替换 替换为 置換";
/** Pairs that head a replace list but could also be its first entry. */
const EVERYDAY_PAIRS =
  "from>to old>new before>after source>target wrong>right wrong>correct incorrect>correct replace>with replace>by " +
  "avant>apres ancien>nouveau source>cible remplacer>par alt>neu von>nach falsch>richtig vorher>nachher " +
  "antes>despues origen>destino oud>nieuw";
const FILLER =
  "the a for with what by text texts string value defined key list of or and full short to " +
  "le la les l de du par texte defini liste nach durch mit con por per com naar door met efter med на";

const setOf = (...lists: string[]): Set<string> => new Set(lists.flatMap(wordsOf));
const fillers = setOf(FILLER);
const everydayPairs = new Set(EVERYDAY_PAIRS.split(" "));
const terms = setOf(KEYWORD, TERM);
const sought = setOf(KEYWORD, TERM, FIND);
const explanations = setOf(EXPLANATION);
const keywordLabels = setOf(KEYWORD);
const LABELS: Record<ListKind, [Set<string>, Set<string>]> = {
  glossary: [terms, explanations],
  keywords: [terms, explanations],
  find: [sought, explanations],
  replace: [sought, setOf(REPLACE)],
};

/** Whether a row names the columns. Both cells must be labels, so `Term | the length of the lease` is an entry. */
export function isHeaderRow(first: string, second: string, kind: ListKind = "glossary"): boolean {
  return isLabel(first, LABELS[kind][0]) && isLabel(second, LABELS[kind][1]);
}

/** Where a row that names its columns has the list's first and second. A definition wins over a note or a comment. */
export function labelledColumns(cells: readonly string[], kind: ListKind): [number, number] | undefined {
  const [firsts, seconds] = LABELS[kind].map((labels) =>
    cells.slice(0, 20).flatMap((cell, at) => (isLabel(cell, labels) ? at : [])),
  );
  const definition = kind === "glossary" ? seconds!.find((at) => /^d[eé]fini/i.test(cells[at]!.trim())) : undefined;
  const [first, second] = [firsts![0], definition ?? seconds![0]];
  return first === undefined || second === undefined ? undefined : [first, second];
}

/** A row that probably names the columns but could be an entry, such as `old,new` or a lone `Keywords`. */
export function isLikelyHeaderRow(first: string, second: string, kind: ListKind): boolean {
  if (kind === "replace") return everydayPairs.has(`${labelWords(first).join(" ")}>${labelWords(second).join(" ")}`);
  if (kind === "glossary" || second.trim() !== "") return false;
  return isLabel(first, terms) && wordsOf(first).some((word) => keywordLabels.has(word));
}

/** A word such as `Term` or `Find`, which may head a column but is as likely to be wanted. */
export function mayBeLabel(text: string, kind: ListKind): boolean {
  return isLabel(text, LABELS[kind][0]);
}

const QUOTE_PAIRS = ['""', "“”", "„“", "„”", "””", "«»", "»«", "‹›", "‘’", "‚‘", "''", "「」"];

/** Trims, and takes off one pair of quotation marks that encloses the whole text. */
export function stripQuotes(text: string): string {
  const trimmed = text.trim();
  if (trimmed.length < 3 || !QUOTE_PAIRS.includes(trimmed[0]! + trimmed.at(-1)!)) return trimmed;
  const inner = trimmed.slice(1, -1);
  // In `"Buyer" or "Purchaser"` the outer marks are not a pair; an apostrophe inside a word is no mark.
  const closesEarly = inner.replace(/(?<=\p{L})['’](?=\p{L})/gu, "").includes(trimmed.at(-1)!);
  return closesEarly ? trimmed : inner.trim();
}

function isLabel(text: string, labels: Set<string>): boolean {
  const words = labelWords(text);
  return words.length > 0 && words.every((word) => labels.has(word));
}

function labelWords(text: string): string[] {
  if (text.length > 40) return [];
  const words = wordsOf(text.replace(/\(.*\)/, ""));
  return words.length === 1 ? words : words.filter((word) => !fillers.has(word));
}

function wordsOf(text: string): string[] {
  const plain = text.normalize("NFD").replace(/[\u0300-\u036F]/g, "");
  return plain.toLowerCase().match(/[^\s!-/:-@[-`{-~«»‘-„]+/g) ?? [];
}
