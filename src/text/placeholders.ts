import type { Span } from "../core/snapshot";

/** Text in square or angle brackets, or in braces. */
const BRACKETED = /\[(?!\[)[^[\]]{1,400}\]|\{\{?[^{}]{1,400}\}\}?|<<?[^<>=/]{1,80}>>?/g;

const INSTRUCTION =
  /^(please |to be )?(insert|enter|add|specify|select|choose|delete|describe|fill|complete|confirm|include|list|state|type|click|if applicable|optional|guidance|drafting note|note( to \w+)? ?:|tb[acd]\b|insérer|indiquer|préciser|à (compléter|préciser|définir)|bitte)|\b(einfügen|eintragen|ergänzen|goes here)$/i;
const NAME_OF_A_VALUE =
  /(?<!\p{L})(name|date|address|number|amount|company|title|party|client|customer|price|e-?mail|city|country|year|nom|adresse|montant|numéro|société|ville|datum|betrag|firma|anschrift)$|^(name|date|address|number|nom|adresse) (of|de|du) /iu;
/** [●], [___], [xx], [Yes/No], [DD/MM/YYYY] */
const BLANK = /^([•●·_*?]+|x{2,}|yes ?\/ ?no|[dmyjat]{2,4}([./-][dmyjat]{2,4}){2})$/i;
/** [12], [3–5], [RFC 5280], [Smith 2004], [sic], […] */
const CITATION = /\d|^(sic|…|\. ?\. ?\.|.|emphasis .*|reserved|not used)$/i;
const MOST_WORDS_IN_A_NAME = 5;

export interface Bracketed extends Span {
  /** "maybe" is a placeholder only in a document that has sure ones. */
  verdict: "placeholder" | "maybe";
}

export function bracketedIn(text: string): Bracketed[] {
  if (!/[[{<]/.test(text)) return [];
  return [...text.matchAll(BRACKETED)].flatMap(({ 0: found, index: start }) => {
    const end = start + found.length;
    // An index in code, or a link in Markdown.
    if (/\w/.test(text[start - 1] ?? "") || text[end] === "(") return [];
    const verdict = verdictOn(found);
    return verdict ? { start, end, verdict } : [];
  });
}

function verdictOn(found: string): Bracketed["verdict"] | undefined {
  const inner = found.replace(/^[[{<]+|[\]}>]+$/g, "").trim();
  const words = inner.split(/[\s_]+/);
  // Markup and programs' arguments stand in single angle brackets too, in lower case.
  if (inner === "" || /^<(?!<|\p{Lu}|insert |enter )/u.test(found)) return undefined;
  if (/^\{ ?[a-z]+(_[a-z]+)+ ?\}$/i.test(found)) return "placeholder";
  if (/^\{(?!\{)/.test(found) && /[=;"]|^\S+$/.test(inner) && !/^\p{Lu}/u.test(inner)) return undefined;
  const isName = words.length <= MOST_WORDS_IN_A_NAME && NAME_OF_A_VALUE.test(words.join(" "));
  const instruction = INSTRUCTION.exec(inner);
  const isInstruction =
    instruction !== null &&
    !/\p{L}/u.test(instruction[0].endsWith(":") ? "" : (inner[instruction.index + instruction[0].length] ?? ""));
  if (BLANK.test(inner) || isName || isInstruction || /^(\{\{|<<)[\p{L} _.]+(\}\}|>>)$/u.test(found))
    return "placeholder";
  return found.startsWith("[") && !CITATION.test(inner) && /\p{L}/u.test(inner) ? "maybe" : undefined;
}
