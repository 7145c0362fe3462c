import { ticked } from "../support/check-fix";
import { buildDocx } from "../support/markup";
import { withPart } from "../support/with-part";

const SYLLABLES = "ta ne ri so lu mi ka do pe an or es it un bra cle sti mon ver al".split(" ");
const TERMS_IN_USE = 10;

export const KEYWORD = "indeed";
export const termNamed = (index: number) => `Clause${index}`;
export const glossaryOf = (count: number) =>
  Array.from({ length: count }, (_, index) => `${termNamed(index)} = meaning number ${index}`).join("\n");

export const bookSettings = (terms: number) =>
  ticked({
    tags: {},
    terms: { glossary: glossaryOf(terms) },
    keywords: { list: KEYWORD, highlight: "cyan" },
    blankLines: {},
  });

/** A page has six paragraphs of 70 words in several runs, and six changes: three empty paragraphs, tags, a term, a keyword. */
export function book(pages: number, endOfPage = (_page: number) => ""): Uint8Array {
  let seed = 1;
  const random = (below: number) => (seed = (seed * 48271) % 0x7fffffff) % below;
  const word = () => Array.from({ length: 1 + random(4) }, () => SYLLABLES[random(SYLLABLES.length)]).join("");
  const vocabulary = Array.from({ length: 5000 }, word);
  const words = (count: number) => Array.from({ length: count }, () => vocabulary[random(vocabulary.length)]).join(" ");
  const paragraph = (middle = words(1)) =>
    `${words(12)} <i>${words(1)}</i> ${words(18)}<split/> ${words(18)} ${middle} ${words(20)}.`;
  const page = (index: number) => [
    (index > 0 ? "<newpage/>" : "") + paragraph(`[[${words(2)}]]`),
    "",
    paragraph(),
    paragraph(termNamed(index % TERMS_IN_USE)),
    "",
    "",
    paragraph(),
    paragraph(KEYWORD),
    paragraph() + endOfPage(index),
  ];
  return buildDocx(Array.from({ length: pages }, (_, index) => page(index)).flat());
}

/** The book after a review in Word: a change on each page, a comment on every tenth, and history on every paragraph and run. */
export function reviewedBook(pages: number): Uint8Array {
  const review = (page: number) =>
    `<del> The old ending ${page}.</del><ins> New.</ins>${page % 10 === 0 ? '<comment text="Why this?"> So.</comment>' : ""}`;
  let count = 0;
  return withPart(book(pages, review), "word/document.xml", (xml) =>
    xml.replace(/<w:[pr](?=>)/g, (tag) => `${tag} w:rsidR="${String(count++ % 200).padStart(8, "0")}"`),
  );
}
