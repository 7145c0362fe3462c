/**
 * For each family of code pages, its languages' letters outside ASCII, in lower case:
 * the frequent ones, and after a space the rare ones.
 */
const ALPHABETS: Record<string, string[]> = {
  "Western European": [
    "éèàçêôëïî âùûœüæÿ", // French
    "äöüß é", // German
    "áéíóúñ üºª", // Spanish
    "ãõçáéêíóúâô àºªü", // Portuguese
    "àèéìòù ", // Italian
    "àèéíïòóúç ü", // Catalan
    "æøå éü", // Danish, Norwegian
    "åäö éüšž", // Swedish, Finnish
    "áéíóúöæ ðþý", // Icelandic
  ],
  "Central European": [
    "áčéěířšůýžň ďóťú", // Czech
    "áčéíľňóšťúýž äďôĺŕ", // Slovak
    "ąćęłńóśż ź", // Polish
    "áéíóöőúüű ", // Hungarian
    "čćđšž ", // Croatian, Slovene
    "ăâîşţ ", // Romanian
    "äöüß ëç", // German, Albanian
  ],
  Turkish: ["çğıöşüİ âîû"],
  Baltic: ["ąčęėįšųūž ", "āčēīļņšūž ģķ", "õäöü šž"],
  Vietnamese: ["àáảãạăâđèéêìíòóôơùúưý ằắẳẵặầấẩẫậẻẽẹềếểễệỉĩịỏõọồốổỗộờớởỡợủũụừứửữựỳỷỹỵ"],
  Cyrillic: ["оеаинтсрвлкмдпуяіыгбчь йзжхшюцщэфъёїєґўјљњћђџѓќѕ"],
  Greek: ["αοιετσνηυρπκμλςάέίόήύωδγ χθφβξζψώϊϋΐΰ"],
  Hebrew: ["יוהלארתבמשנםדעןקחסגטפ כזצךףץ"],
  Arabic: ["اليمونرتبةعدسفهكقأحج شطصىخإثضزذغظءآؤئپچژگک،"],
  Thai: ["านรอกเงมยลวดทสตะปบคหแพขจชไิีัุู่้์ำโ ใศษณธญภถผซฐฟฉฮฝฑฒฬฏฎฆฤฯๆึื็๊๋"],
};

/** Signs that stand beside words and numbers. The apostrophes and dashes can also stand within a word. */
const SIGNS = /[€£¥§©®°±²³¼½¾×«»„“”‘‚…•™№µ¿¡]/;
const JOINERS = /[’´–—·\xA0\xAD]/;

/** What words of the languages above seldom or never hold, each with its weight. Built on first use. */
const unlikely = (): [RegExp, number][] => [
  [/\p{Ll}\p{Lu}(?<=[^\0-\x7F].|[^\0-\x7F])|\p{Lu}{2}\p{Ll}(?<=[^\0-\x7F].{0,2})/gu, 1.5],
  // Two scripts in one word, and a Latin word of accented letters only.
  [/[a-zA-Z][\u0370-\u0E7F]|[\u0370-\u0E7F][a-zA-Z]/g, 2],
  [/[À-ɏ](?=[À-ɏ]{3})|^[À-ɏ]{3}$/gm, 1.5],
  [/\p{L}[€£¥§©®°±²³¼½¾×«»„“”‚…•™№¿¡]+\p{L}|[£¥³¼½¾][aeiouyó]|\p{Ll}[£¥¿¡¼½¾„‚]|\p{L}{3}³/gu, 1.5],
  // Central European and Turkish letters as Western ones, and the other way round.
  [/ø[aáí]|[aeou]øi|[ìù]\p{L}|eò|^è\p{L}|è[aeiouíá]|ñ(?![aeiouáéíóú])|œ(?![uiln])|iæ$|[kg]ê|\p{L}þ|^ð/gimu, 0.8],
  [/[jlnsr]ř|ř[lr]|ń[aeiou]|ăo|^ŕ|ŕ$|[^aeıioöuüâ\n]ğ|^ğ/gimu, 0.8],
  // Letters that cannot stand there: final forms within a word, and signs that follow a consonant.
  [/[ςךםןףץ]\p{L}|[σכמנצ]$|ة\p{L}/gmu, 1],
  [/^[ьыъ]|[бвгджзклмнпрстфхцчшщ]й|[аеиоуыэюя][ьыъ]|[бвгджзйклмнпрстфхцчшщ]{5}|^\p{M}/gimu, 1],
  // A Greek word has one accent.
  [/^[Α-Ωα-ω][α-ω]{4,}$|[άέήίόύώ].*[άέήίόύώ]/gm, 1],
];
let patterns: [RegExp, number][] | undefined;

/** How unlike real words these are, one a line. 0 is a perfect fit, and a misread character adds about 1. */
export function oddnessOfWords(text: string, family: string): number {
  const alphabets = ALPHABETS[family]!;
  let oddness = 0;
  for (const [pattern, weight] of (patterns ??= unlikely())) oddness += weight * (text.match(pattern)?.length ?? 0);
  const totals = alphabets.map(() => 0);
  for (const word of text.split("\n")) {
    const characters = word.match(/[^\0-\x7F]/g) ?? [];
    const letters = characters.filter((character) => !SIGNS.test(character) && !JOINERS.test(character));
    const costs = alphabets.map((alphabet) => letters.reduce((sum, letter) => sum + costOf(letter, alphabet), 0));
    costs.forEach((cost, index) => (totals[index]! += cost));
    oddness += Math.min(...costs) + (characters.length - letters.length) * 0.05;
  }
  // A word is in one language. A list may hold several, but one is likelier.
  return oddness + Math.min(...totals) / 4;
}

function costOf(letter: string, alphabet: string): number {
  const at = alphabet.indexOf(letter === "İ" ? letter : letter.toLowerCase());
  if (at >= 0) return at < alphabet.indexOf(" ") ? 0.05 : 0.3;
  return /[\uFFFD\x80-\x9F]/.test(letter) ? 5 : letter.toLowerCase() === letter.toUpperCase() ? 2 : 1;
}
