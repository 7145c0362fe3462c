/** Endings of English and French plurals. A form that is no word does no harm, since no text holds it. */
const ENDINGS: [RegExp, string][] = [
  [/(?<![sxz])$/i, "s"],
  [/(?<=[sxzo]|[cs]h)$/i, "es"],
  [/(?<=[^aeiou])y$/i, "ies"],
  [/(?<=[aeo]l|[eo]a|hie)f$|(?<=(?:kn|w|l)i)fe$/i, "ves"],
  [/(?<=s)is$/i, "es"],
  [/(?<=..[di])[ie]x$/i, "ices"],
  [/(?<=end|rand|dat|medi|imise|cul)um$|(?<=criteri|phenomen)on$/i, "a"],
  [/(?<=m)an$/i, "en"],
  [/(?<=child)$/i, "ren"],
  [/(?<=au|eu|ou)$/i, "x"],
  [/(?<=.a)i?l$/i, "ux"],
];

/** In "Event of Default" and "mise en demeure" it is the word before the preposition that changes. */
const HEAD_WORD_END = /(?=[ -](?:of|in|at|for|to|on|de|du|des|en|à)[ -]| d['’])/i;

export function pluralsOf(term: string): string[] {
  // The plural of "A" would be the word "As".
  if (!/.\p{L}$/u.test(term)) return [];
  const headEnd = term.search(HEAD_WORD_END);
  const ofHead = headEnd > 0 ? inflect(term.slice(0, headEnd)).map((head) => head + term.slice(headEnd)) : [];
  // A French adjective agrees with its noun: "comptes rendus".
  const [, noun, rest] = /^(\p{L}+)([ -]\p{L}+)$/u.exec(term) ?? [];
  const ofBoth = noun ? inflect(noun).flatMap((nouns) => inflect(rest!).map((each) => nouns + each)) : [];
  return [...inflect(term), ...ofHead, ...ofBoth];
}

function inflect(singular: string): string[] {
  const plurals = ENDINGS.filter(([pattern]) => pattern.test(singular)).map(([pattern, ending]) =>
    singular.replace(pattern, ending),
  );
  // "SLAs", but "SERVICES"; and "IT" does not give "ITS".
  return singular.length > 2 && singular === singular.toUpperCase()
    ? [...plurals, ...plurals.map((plural) => plural.toUpperCase())]
    : plurals;
}
