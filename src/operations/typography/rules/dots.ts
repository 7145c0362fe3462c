import { replaceWith, type Rule } from "../rule";
import { respell } from "./spelling";

export const dots: Rule[] = [
  { id: "etc", kind: ["ellipsis after “etc”", "ellipses after “etc”"], check: respell },
  {
    id: "ellipsis",
    kind: ["ellipsis", "ellipses"],
    description: "Three dots become an ellipsis.",
    example: "Hmm...",
    pattern: /\.{2,}/g,
    check(match, { text, habits, fix, suggest, doubt }) {
      // More than three are a leader, or an ellipsis and a full stop.
      if (match.text.length === 3) {
        const ellipsis = { start: match.start, end: match.end, text: "…" };
        const joinsWords = /^\p{Ll}\.+\p{Ll}$/u.test(text.slice(match.start - 1, match.end + 1));
        if (joinsWords && habits().isAboutCode) suggest("This may be code, whose dots must stay.", ellipsis);
        else fix(ellipsis);
      }
      if (match.text.length === 2 && /\p{L}/u.test(text[match.start - 1] ?? "")) {
        doubt(match, "Two dots: a full stop or an ellipsis?");
      }
    },
  },
  {
    id: "repeated-commas",
    kind: ["doubled comma", "doubled commas"],
    description: "A doubled comma after a word becomes one.",
    example: "Paris,, Rome",
    pattern: /,(?<=\p{L},),(?=\s+\p{L})/gu,
    check: replaceWith(","),
  },
  {
    id: "repeated-marks",
    kind: ["repeated mark", "repeated marks"],
    description: "A row of exclamation or question marks becomes one.",
    example: "Bravo!!!",
    houseStyle: true,
    pattern: /([!?])\1+/g,
    check: replaceWith(({ groups }) => groups[0]),
  },
];
