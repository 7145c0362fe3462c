import { replaceWith, type Rule } from "../rule";

const FRACTIONS: Record<string, string> = { "1/2": "½", "1/4": "¼", "3/4": "¾" };

export const symbols: Rule[] = [
  {
    id: "copyright-sign",
    kind: ["copyright sign", "copyright signs"],
    description: "“(c)” before a year becomes the copyright sign.",
    example: "(c) 2024",
    houseStyle: true,
    pattern: /\((?<![\p{L}\d]\()[cC]\)(?=\s?(?:19|20)\d\d\b)/gu,
    check: replaceWith("©"),
  },
  {
    id: "multiplication-sign",
    kind: ["multiplication sign", "multiplication signs"],
    description: "A spaced “x” between numbers becomes the multiplication sign.",
    example: "21 x 29",
    houseStyle: true,
    pattern: /x(?<=\d\sx)(?=\s\d)/g,
    check: replaceWith("×"),
  },
  {
    id: "plus-minus-sign",
    kind: ["plus-minus sign", "plus-minus signs"],
    description: "“+/-” before a number becomes one sign.",
    example: "+/-2",
    houseStyle: true,
    pattern: /\+\/-(?=\s?\d)/g,
    check: replaceWith("±"),
  },
  {
    id: "minus-sign",
    kind: ["minus sign", "minus signs"],
    description: "The hyphen of a negative number becomes a minus sign.",
    example: "min. -5",
    houseStyle: true,
    pattern: /-(?<=(?:\(|[\p{L}.,:]\s)-)(?=\d)/gu,
    check: replaceWith("−"),
  },
  {
    id: "fractions",
    kind: ["fraction", "fractions"],
    description: "Halves and quarters become single characters.",
    example: "1/2 kg",
    houseStyle: true,
    pattern: /(?<![\p{L}\d/\u066B-])[13]\/[24](?![\p{L}\d/\u066B-])/gu,
    check: replaceWith(({ text }) => FRACTIONS[text]),
  },
  {
    id: "square-and-cubic",
    kind: ["square or cubic measure", "square or cubic measures"],
    description: "The 2 or 3 of a square or cubic measure is raised.",
    example: "40 m2",
    houseStyle: true,
    pattern: /[23](?<=\d\s?[kcdm]?m.)(?![\p{L}\d\u066B])/gu,
    check: replaceWith(({ text }) => (text === "2" ? "²" : "³")),
  },
];
