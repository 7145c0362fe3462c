// Lines with an equals sign that belong to a program or a formal grammar. `looksLikeCode` guards text from changes, and
// takes any such line for code. These tests keep a glossary's entries, and need a sign of code beside the "=".

/** Literals between operators, alternatives, repetitions, `<rules>` and character codes, as in ABNF and EBNF. */
const GRAMMAR =
  /["']\s*[,/|]\s*["'\w]+\s*[,/|;]|\s\|\s|<[\w -]+>|\*\(|\d\*\w|%[xd]\d|[{}]|^["'][^"']*["']\s*(?:[/;]|$)|^[\w-]+(?:\s*,\s*[\w-]+)+\s*;$|\w\(.*\);$|(?:DIGIT|ALPHA|CRLF)\b/;
/** Before an equals sign: an operator, a keyword, a call or a variable's name. */
const CODE_BEFORE =
  /(?:[<>!*/:]|(?<!\+)\+|\+{3})$|^\p{Ll}\s*$|\w_\w|\w\((?!e?[sn]\))|^(?:'|--|\.\p{Lu}\p{Ll}|(?:If|Else|For|Do|While|Dim|LET|if|for|let|var|const)\s)|\p{Ll}\p{Lu}\S*$|\w\.\p{Lu}\p{Ll}/u;
/** After it: an operator, a constant, a string, or a name that is called or has members. */
const CODE_AFTER =
  /^(?:[=>/]|\.\w|(?:true|false|null|none|nothing|True|False|None|Nothing)\s*(?:$|[;')]|Then)|\w+\(|\w+(?:\.[A-Za-z]\w*)+(?:$|[(;\s]*[(;'])|\w*[a-z][A-Z]\w*;?$|\w+_\w+|"[^"]*"\s*[&+;])/;

/** Tells `box.Painted = True` from `Node.js = a runtime`. */
export function isAssignment(line: string): boolean {
  const equals = line.indexOf("=");
  const isAttribute = /^\S=(?:["'“]|\d+\s\p{Ll})/u.test(line.slice(equals - 1));
  return isAttribute || CODE_BEFORE.test(line.slice(0, equals)) || CODE_AFTER.test(line.slice(equals + 1).trim());
}

/** The text after an equals sign is a rule of a formal grammar. */
export function isGrammarRule(text: string): boolean {
  return GRAMMAR.test(text);
}
