import type { LocaleFacts } from "../../data/values/locale";

export type Item = { kind: "text"; text: string } | { kind: "0" | "#" | "x" | "+" | "-" | "point" };

/** The part of a `\#` picture for positive numbers, for negative ones, or for zero. */
export interface Section {
  items: Item[];
  wholePlaces: number;
  fractionPlaces: number;
  grouped: boolean;
  signed: boolean;
  /** Text stands between the digits, as in a telephone number. */
  isMask: boolean;
}

/** Stands for a piece of quoted text while the rest of the picture is examined. */
const QUOTED = "\0";

export function parseSections(picture: string, locale: LocaleFacts): Section[] {
  const quoted: string[] = [];
  const shape = withoutSwissGroups(picture.replaceAll(QUOTED, "")).replace(/['‘’]([^'‘’]*)['‘’]?/g, (_, text) => {
    quoted.push(text);
    return QUOTED;
  });
  quoted.reverse();
  return shape.split(";", 3).map((section) => parseSection(section, quoted, locale));
}

/** In `#'##0.00` the apostrophe groups digits and opens no text. */
function withoutSwissGroups(picture: string): string {
  return picture.replace(/(?<=#)['’](?=##[#0])/g, (mark, at: number) =>
    /^[^'’]*$|##0$/.test(picture.slice(Math.max(0, at - 40), at).replace(/#['’](?=#)/g, "#")) ? "," : mark,
  );
}

function parseSection(written: string, quoted: string[], locale: LocaleFacts): Section {
  const shape = /\s/.test(locale.group) ? withoutSpaceGroups(written) : written;
  const point = findPoint(shape, locale);
  const [firstPlace, lastPlace] = [shape.search(/[0#x]/), Math.max(...[..."0#x"].map((c) => shape.lastIndexOf(c)))];
  // Several dots, as in 00.00.00.00.00, are text unless they come before threes.
  const dotsGroup = !/\.(?![0#]{3}(?![0#]))[0#]/.test(point < 0 ? shape : shape.slice(0, point));
  const section: Section = {
    items: [],
    wholePlaces: 0,
    fractionPlaces: 0,
    grouped: false,
    signed: false,
    isMask: false,
  };
  for (let at = 0; at < shape.length; at++) {
    const character = shape[at]!;
    const inWhole = point < 0 || at < point;
    const amongDigits = at > firstPlace && at < lastPlace;
    const mayGroup = character === "," || character === "\x01" || (character === "." && amongDigits && dotsGroup);
    if (at === point) {
      section.items.push({ kind: "point" });
    } else if (character === "0" || character === "#" || character === "x") {
      section.items.push({ kind: character });
      section[inWhole ? "wholePlaces" : "fractionPlaces"]++;
    } else if (mayGroup && inWhole && /[0#x]/.test(shape[at + 1] ?? "")) {
      section.grouped = true;
    } else if ((character === "+" || character === "-") && !amongDigits) {
      section.items.push({ kind: character });
      section.signed = true;
    } else {
      section.items.push({ kind: "text", text: character === QUOTED ? quoted.pop()! : character });
      section.isMask ||= amongDigits && point < 0;
    }
  }
  return section;
}

/** Marks the spaces of `# ##0,00` as grouping, but not those of a telephone picture. */
function withoutSpaceGroups(shape: string): string {
  return shape.replace(/(?<![#0]\s?)#{1,3}(\s###){0,5}\s(##0|###(?=[.,]))(?!\s?[#0])/, (digits) =>
    digits.replace(/\s/g, "\x01"),
  );
}

/**
 * Word takes a picture's marks from the computer it runs on, and a template does not say which that was.
 * So both `#,##0.00` and `#.##0,00` are understood, and the locale decides only `0,000` and `0.000`.
 */
function findPoint(shape: string, { decimal }: LocaleFacts): number {
  const marks = [...shape.matchAll(/[.,](?=[0#x])|(?<=[0#x])\.(?![^\s)])/g)].map(({ index }) => index);
  const leading = (at: number): boolean => shape[at] === "." && /\p{L}/u.test(shape[at - 1]?.replace("x", "") ?? "");
  const candidates = marks.filter((at, index) => !leading(at) && (index === 0 || /[0#x]/.test(shape[at + 1] ?? "")));
  const last = candidates.at(-1);
  if (last === undefined) return -1;
  const mark = shape[last];
  if (candidates.length > 1) return shape[candidates.at(-2)!] === mark ? -1 : last;
  if (decimal === ".") return mark === "." ? last : -1;
  const groups = /^##[0#](?![0#x])/.test(shape.slice(last + 1)) && shape[last - 1] === "#" && !shape.includes("\x01");
  return groups || (mark === "," && !/[0#x]/.test(shape[last - 1] ?? "")) ? -1 : last;
}
