import { isHeaderRow, parseList, stripQuotes } from "../../src/data/lists/list";

/** Each row: the text, its entries as `first>second`, and the warning expected, if any. */
const CASES = {
  glossary: [
    ["Term,Definition\r\nhull,the body\r\n\r\n,\r\nkeel,the spine\r\n", ["hull>the body", "keel>the spine"]],
    ["Begriff;Erklärung\nKiel;Balken, längs", ["Kiel>Balken, längs"]],
    ["hull;body, outer\nkeel;spine, lower", ["hull>body, outer", "keel>spine, lower"]],
    ["hull,body; outer\nkeel,spine; lower", ["hull>body; outer", "keel>spine; lower"]],
    ["hull,the body, sides, and deck\nkeel,spine", ["hull>the body, sides, and deck", "keel>spine"]],
    ['hull,"the ""body"",\nall of it"\nkeel,spine', ['hull>the "body",\nall of it', "keel>spine"]],
    ["“Hull” = body, outer\nE = m = c; roughly", ["Hull>body, outer", "E>m = c; roughly"]],
    ["Lee, Ann = the master", ["Lee, Ann>the master"]],
    ["Ohm,V = IR\nWatt,P = VI", ["Ohm>V = IR", "Watt>P = VI"], /split at/],
    ["hull\tbody\nkeel = spine", ["hull>body", "keel>spine"]],
    ["Meaning,Term\nbody,hull", ["hull>body"]],
    ["```csv\nhull,body\n```", ["hull>body"]],
    ["sep=|\nhull|a, b; c", ["hull>a, b; c"]],
    ["Term,the length of the lease\nhull,body", ["Term>the length of the lease", "hull>body"]],
    ["Ship words;\n;\nDefined term;Meaning\nhull;body", ["hull>body"], /Line 1.*title/],
    [",Term,Definition\n,hull,body", ["hull>body"]],
    ["Term,Definition,Source\nhull,body,Lloyd", ["hull>body"]],
    ["hull,body,p1\nkeel,spine,p2", ["hull>body", "keel>spine"], /first two columns/],
    ["hull,body\nkeel\nmast,pole", ["hull>body", "mast>pole"], /Line 2: "keel" has no definition/],
    ["hull,body\nhull,body\nhull,shell", ["hull>body"], /Line 3.*already on line 1/],
    ['hull,"body\nkeel,spine', ['hull>"body', "keel>spine"], /not closed/],
    ["", []],
  ],
  keywords: [
    ["red\n C++ \n\nSan Jose\n", ["red", "C++", "San Jose"]],
    ["red, dark green, blue", ["red", "dark green", "blue"]],
    ["red;green;blue;", ["red", "green", "blue"]],
    ["red, green", ["red", "green"], /read as a keyword/],
    ["red, green, blue\ncyan, pink", ["red", "green", "blue", "cyan", "pink"], /read as a keyword/],
    ["red, green, blue\ncyan, pink, grey", ["red", "green", "blue", "cyan", "pink", "grey"], /read as a keyword/],
    ['commence\tSay "start".\nisn\'t', ['commence>Say "start".', "isn't"]],
    ['commence\t"Start" is shorter', ['commence>"Start" is shorter']],
    ["commence,Say start.", ["commence>Say start."]],
    ["commence,start\nterminate,\nvery", ["commence>start", "terminate", "very"], /read as the keyword's comment/],
    ["Lee, Ann\nred\nblue", ["Lee, Ann", "red", "blue"], /one entry/],
    ['"Lee, Ann"\nred', ["Lee, Ann", "red"]],
    ["1,000\nred", ["1,000", "red"]],
    ["1,000", ["1,000"]],
    ["Keyword,Comment\nred,warm", ["red>warm"]],
    ["Mots-clés\nrouge", ["rouge"], /heading/],
    ["term\nlease", ["term", "lease"], /read as an entry/],
    ["keyword", ["keyword"]],
  ],
  replace: [
    ["Find what,Replace with\ncolour,color", ["colour>color"]],
    ["Rechercher;Remplacer par\n1,5;1.5", ["1,5>1.5"]],
    ["old,new\na,b", ["a>b"], /heading/],
    ["old,new", ["old>new"]],
    ["very ,\na,b", ["very ", "a>b"]],
    ["very \t", ["very "]],
    ["  \t \n ,\t,", ["  > ", " ,>,"], /space at the start or end/],
    ['" ;",";"\n"  "," "', [" ;>;", "  > "]],
    ["--\t – ", ["--> – "], /space at the start or end/],
    ["colour, color\ngrey, gray", ["colour>color", "grey>gray"], /spaces around/],
    ['"a"\t“a”', ["a>“a”"], /quotation marks/],
    ["“a”,«a»", ["“a”>«a»"]],
    ["a,b\nlonely", ["a>b"], /no replacement/],
    ["a,b\n1,000,1 000", ["a>b"], /more than one/],
    ["House style,\n,\na,b\nc,d", ["a>b", "c>d"], /title/],
    ["a,b\n,c", ["a>b"], /first column is empty/],
    ["a,b\n , \n\t\nc,d", ["a>b", "c>d"]],
  ],
  find: [
    ["TBD \nto do\n", ["TBD", "to do"]],
    ["yes, but\nno", ["yes, but", "no"], /one entry/],
    ['" the "\n ?', [" the ", " ?"]],
    ["Find,Note\nTBD,unfinished", ["TBD>unfinished"]],
    ["TBD,\nXXX,", ["TBD", "XXX"]],
  ],
};

describe.each(Object.entries(CASES))("%s", (kind, cases) => {
  test.each(cases.map(([text, entries, warning]) => [text, entries, warning]))("%j", (text, expected, warning) => {
    const { entries, warnings } = parseList(text, { kind });
    expect(entries.map(({ first, second }) => (second ? `${first}>${second}` : first))).toEqual(expected);
    expect(warnings).toEqual(warning ? [expect.stringMatching(warning)] : []);
  });
});

test("an entry knows its line", () => {
  const { entries } = parseList('sep=;\n\na;"b\nc"\nd;e', { kind: "glossary" });
  expect(entries.map(({ line }) => line)).toEqual([3, 5]);
});

test("a list past the limit is refused", () => {
  expect(() => parseList("a\n".repeat(100_010), { kind: "keywords" })).toThrow(/over the limit/);
});

test.each([
  ["Terme", "Définition", true],
  ["Abbreviation:", "Meaning (EN)", true],
  ["Термин", "Определение", true],
  ["Term", "the definition of a period", false],
  ["Hull", "Description", false],
])("isHeaderRow(%j, %j)", (first, second, expected) => expect(isHeaderRow(first, second)).toBe(expected));

test.each([
  ["« mot »", "mot"],
  ["„Wort“", "Wort"],
  ["‘Owner’s Risk’", "Owner’s Risk"],
  ['"A" or "B"', '"A" or "B"'],
  ["'tis", "'tis"],
])("stripQuotes(%j)", (text, expected) => expect(stripQuotes(text)).toBe(expected));

test.each([
  ['“\t"\n”\t"', false, ['“>"', '”>"']],
  ['“,"\n”,"', false, ['“>"', '”>"']],
  ['"<\t“\n>"\t”', true, ['"<>“', '>">”']],
  ['sig,"Yours,\nAl, clerk"', false, ["sig>Yours,\nAl, clerk"]],
])("quotation marks in the replace list %j", (text, patterns, expected) => {
  const { entries } = parseList(text, { kind: "replace", patterns });
  expect(entries.map(({ first, second }) => `${first}>${second}`)).toEqual(expected);
});

test.each([
  ["([0-9]),([0-9]),\\1\\2\n([a-z]),([a-z]),\\1 \\2", true, /line 1 cannot be used: it has more than one/],
  ["^p^p\t###\n^p", true, /line 2 cannot be used: it has no replacement/],
  [" ,|,\ncolour|color", false, /sep=\|/],
])("the replace list %j is refused", (text, patterns, message) =>
  expect(() => parseList(text, { kind: "replace", patterns })).toThrow(message),
);

test("quotation marks that may be meant as part of a pattern are noted", () =>
  expect(parseList('"([a-z]{1,})"\t“\\1”', { kind: "replace", patterns: true }).warnings).toEqual([
    expect.stringContaining("^34"),
  ]));
