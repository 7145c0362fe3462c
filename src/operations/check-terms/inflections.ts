import { pluralsOf } from "../../text/inflection";

/** The forms that count as a use of a term: "Party" for "Parties", "Approved" for "Approve", "Kunden" for "Kunde". */
export function inflectionsOf(term: string): string[] {
  const singulars = /\p{L}{2}s$/u.test(term)
    ? [
        term.slice(0, -1),
        term.replace(/ies$/, "y"),
        term.replace(/(?<=[sxh])es$/, ""),
        term.replace(/s(?= (?:of|de) )/, ""),
      ]
    : [term.replace(/s(?= (?:of|de) )/, "")];
  const stem = term.replace(/(?:e|ing)$/, "");
  const isOneWord = /^\p{L}\p{Ll}{3,}$/u.test(term);
  const others = isOneWord
    ? [`${stem}ed`, `${stem}ing`, `${stem}en`, `${term}n`, `${term}es`, `${term}e`, `${term}ly`]
    : [];
  const eitherNumber = term.replace(/s(?= (?:of|de) |$)/, "(s)");
  return [...pluralsOf(term), eitherNumber, ...singulars, ...others].filter((each) => each !== term);
}
