import { runAt } from "../../core/document/paragraph";
import { isHeaderRow } from "../../data/lists/list";
import type { Definition } from "./definition";
import { type Line, placeIn, plainText } from "./lines";
import { namesIn } from "./names";

/** Literals between operators, alternatives, repetitions, `<rules>` and character codes, as in ABNF and EBNF. */
const GRAMMAR =
  /["']\s*[,/|]\s*["'\w]+\s*[,/|;]|\s\|\s|<[\w -]+>|\*\(|\d\*\w|%[xd]\d|[{}]|^["'][^"']*["']\s*(?:[/;]|$)|^[\w-]+(?:\s*,\s*[\w-]+)+\s*;$|\w\(.*\);$|(?:DIGIT|ALPHA|CRLF)\b/;
const FORMULA = /\s[+*−]\s|[×÷]|\d\s?[x/]\s?\d/;
/** Programs are often pasted in the ordinary font. Before the sign: an operator, a keyword, a call or a variable's name. */
const CODE_BEFORE =
  /(?:[<>!*/:]|(?<!\+)\+|\+{3})$|^\p{Ll}\s*$|\w_\w|\w\((?!e?[sn]\))|^(?:'|--|\.\p{Lu}\p{Ll}|(?:If|Else|For|Do|While|Dim|if|for|let|var|const)\s)|\p{Ll}\p{Lu}\S*$|\w\.\p{Lu}\p{Ll}/u;
/** After it: an operator, a constant, a string, or a name that is called or has members. */
const CODE_AFTER =
  /^(?:[=>/]|\.\w|(?:true|false|null|none|nothing|True|False|None|Nothing)\s*(?:$|[;')]|Then)|\w+\(|\w+(?:\.[A-Za-z]\w*)+(?:$|[(;\s]*[(;'])|\w*[a-z][A-Z]\w*;?$|\w+_\w+|"[^"]*"\s*[&+;])/;

/** `term = definition` lines. Lines that stand together are judged together: one rule of a grammar shows what the rest are. */
export function readEquations(lines: Line[]): Definition[] {
  const blocks: Line[][] = [[]];
  for (const line of lines) {
    if (!line.paragraph.cell && line.text.includes("=")) blocks.at(-1)!.push(line);
    else if (blocks.at(-1)!.length > 0) blocks.push([]);
  }
  return blocks.flatMap((block, index) => {
    const all = block.flatMap((line) => equationIn(line, `equations ${index}`));
    const [header, first] = all;
    if (header && isHeaderRow(header.term, header.definition) && /d[eé]fini/i.test(header.definition)) {
      first?.extent.push(...header.extent);
      all.shift();
    }
    const entries = all.filter(({ definition }) => !GRAMMAR.test(definition) && !FORMULA.test(definition));
    // "VAT = 20%" is a sum unless it stands among definitions.
    return entries.length * 3 >= all.length * 2 && entries.length * 2 >= block.length && entries.some(isInWords)
      ? entries
      : [];
  });
}

function isInWords({ term, definition }: Definition): boolean {
  return /\p{L}{2}/u.test(definition) || (/\p{L}{2}/u.test(term) && /^\p{L}$/u.test(definition));
}

function equationIn(line: Line, group: string): Definition[] {
  const equals = line.text.indexOf("=");
  const left = line.text.slice(0, equals);
  const definition = plainText(line.text.slice(equals + 1));
  const run = runAt(line.paragraph, line.start + equals);
  const isCode = CODE_BEFORE.test(left) || CODE_AFTER.test(definition);
  const isAttribute = /^\S=["']/.test(line.text.slice(equals - 1));
  const isSentence =
    /["”»]\s+(?!or |ou |oder )\p{L}|\smeans\s/u.test(left) ||
    (/^[^"“«]*, /.test(left) && / \p{Ll}+ .* \p{Ll}/u.test(left.slice(0, 200)));
  if (!definition || isCode || isAttribute || isSentence) return [];
  if (run?.protectedAs || run?.link || run?.verbatim) return [];
  const place = placeIn(line, 0, left.trimEnd().length);
  return namesIn(left).map((name) => ({
    ...name,
    definition,
    place,
    form: "entry",
    extent: [placeIn(line)],
    isTabular: true,
    group,
  }));
}
