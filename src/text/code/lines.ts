import { isRunningText } from "../sentences";

// Which lines belong to a program. Each test asks for as much evidence as a mistake would cost its callers.

/** Literals between operators, alternatives, repetitions, `<rules>` and character codes, as in ABNF and EBNF. */
const GRAMMAR =
  /["']\s*[,/|]\s*["'\w]+\s*[,/|;]|\s\|\s|<[\w -]+>|\*\(|\d\*\w|%[xd]\d|[{}]|^["'][^"']*["']\s*(?:[/;]|$)|^[\w-]+(?:\s*,\s*[\w-]+)+\s*;$|\w\(.*\);$|(?:DIGIT|ALPHA|CRLF)\b/;
/** Before an equals sign: an operator, a keyword, a call or a variable's name. */
const CODE_BEFORE =
  /(?:[<>!*/:]|(?<!\+)\+|\+{3})$|^\p{Ll}\s*$|\w_\w|\w\((?!\p{Ll}{1,2}\))|^(?:'|--|\.\p{Lu}\p{Ll}|(?:If|Else|For|Do|While|Dim|LET|if|for|let|var|const)\s)|\p{Ll}\p{Lu}\S*$|\w\.\p{Lu}\p{Ll}/u;
/** After it: an operator, a constant, a string, or a name that is called or has members. */
const CODE_AFTER =
  /^(?:[=>/]|\.\w|(?:true|false|null|none|nothing|True|False|None|Nothing)\s*(?:$|[;')]|Then)|\w+\(|\w+(?:\.[A-Za-z]\w*)+(?:$|[(;\s]*[(;'])|\w*[a-z][A-Z]\w*;?$|\w+_\w+|"[^"]*"\s*[&+;])/;

/** Tells `box.Painted = True` from a glossary's `Node.js = a runtime`. To `looksLikeCode`, both are code. */
export function isAssignment(line: string): boolean {
  const equals = line.indexOf("=");
  const isAttribute = /^\S=(?:["'“]|\d+\s\p{Ll})/u.test(line.slice(equals - 1));
  return isAttribute || CODE_BEFORE.test(line.slice(0, equals)) || CODE_AFTER.test(line.slice(equals + 1).trim());
}

/** The text after an equals sign is a rule of a formal grammar. */
export function isGrammarRule(text: string): boolean {
  return GRAMMAR.test(text);
}

/** An address or a call with nothing around it, the end of a statement or block, or an assignment. */
const LINE_OF_CODE =
  /^\w+:\/\/\S*$|[{}]$|^[{}]|[\w)\]"'] ?[-+*:!<>=]?= ?[\w("'[{-]|[)\]+-];$|^[\w.]+\(.*\)$|^return\b.*;$/;

/** A name from a program, in a sentence: `open(`, `maxDepth`, `max_depth`, `--force`, `<div>`. */
const NAME_IN_CODE =
  /[{}]$|\w\([^()]{2,}\);$|=>|::|`[^`]+`|<\/\w+>|\b[a-z]{2,}(?:[A-Z][a-z]+|_[a-z]+)+\b|[a-z]{2}\((?![a-z]{1,3}\))|\s--[a-z](?<!^(?:--|—)[\p{Lu}¿¡.…].{0,2000})/u;

/** A line of a program that has no style to show it: its signs, and hardly any plain words. */
export function looksLikeCode(line: string): boolean {
  return LINE_OF_CODE.test(withoutMergeFields(line)) && (line.match(/(?<= )\p{Ll}{2,}(?!\S)/gu)?.length ?? 0) < 4;
}

export function mentionsCode(text: string): boolean {
  return NAME_IN_CODE.test(withoutMergeFields(text));
}

/** A template's {merge_field} is no code. */
function withoutMergeFields(text: string): string {
  return text.replace(/\{+[^{};]*\}+/g, "");
}

/** Signs that a programmer's manual has in its listings: some in no other line, some in no line of few words. */
const ONLY_IN_CODE = /^\/\/|['"];$|[{}]$/;

const SIGNS_OF_CODE = /[{}$=]|\/\/|<\?|\w\(|\($|^[)\]]|^['"].*['"],$|\( .* \)/;

const FEWEST_WORDS_OF_PROSE = 3;

/** An item of a contract may end in ");" too, so outside a manual it takes a sign that prose has no use for. */
export function mayBeListing(line: string, isInManual: () => boolean): boolean {
  if (isRunningText(line)) return false;
  if (looksLikeCode(line) && /[{}=]/.test(line)) return true;
  const plainWords = line.replace(/(["'])(?<!\p{L}.)[^"']{0,40}\1/gu, "").match(/(?<!\S)\p{L}\p{Ll}*(?!\S)/gu) ?? [];
  const hasSigns = ONLY_IN_CODE.test(line) || (SIGNS_OF_CODE.test(line) && plainWords.length < FEWEST_WORDS_OF_PROSE);
  return hasSigns && isInManual();
}

/** What the whole document shows about its quotations. */
export interface QuotingHabits {
  /** It is a programmer's manual, so a quoted word may be a value. */
  isAboutCode: boolean;
  /** The opening mark of most quotations of several words. */
  usualMark?: string;
}

/** Escapes, format specifiers and signs alone: '\n', '!r', "%s", "?". Not a currency, a dash or dots. */
const ONLY_CODE = /\\|^[!%#$@][A-Za-z({]|^\{.*['"].*\}$|^(?![$&%]$|\.\.\.|--)[!-/:-@[-`{-~]+$/;

/** "GET", "utf-8", "200 OK", "a/b", 'f'. */
const LIKE_A_VALUE = /^[A-Z]{2,}$|^[a-z]$|^\S*[\d_/{=]\S*$|^\d+ [A-Z]/;

/** Whether straight quotes around `content` may be those of a programming language, which must stay straight. */
export function mayBeCode(mark: string, content: string, habits: () => QuotingHabits): boolean {
  if (content.length > 60) return false;
  if (ONLY_CODE.test(content)) return true;
  // Where the writer's own quotations have typographic marks, straight ones were typed on purpose.
  if (habits().isAboutCode && !/["']/.test(habits().usualMark ?? mark)) return true;
  const isOneWord = !/\s|^\p{Lu}\p{Ll}|\p{L}[.,;:!?]$/u.test(content);
  const isValue = LIKE_A_VALUE.test(content);
  if ((!isOneWord && !isValue) || !habits().isAboutCode) return false;
  return isValue || mark !== (habits().usualMark ?? mark);
}
