export const ORCHARD = [
  "The orchard was planted by a miller who had no use for apples and wanted only something to break the wind. " +
    "His daughter sold the mill and kept the trees, which by then had grown taller than the house. She pressed " +
    "the fruit in the old wheel room and sent it down the river in barrels that came back full of salt.",
  "Nobody now remembers which of the rows came first, although the parish map shows four of them running from " +
    "the lane to the water. The rest were added in a hurry one spring, when a nursery in the next valley failed " +
    "and gave its stock away to anyone who could bring a cart.",
  "A frost in the second year took every tenth tree, and the gaps have been filled with pears ever since.",
];

export function wrapped(paragraph: string, width: number, measure = (text) => text.length, indent = 0): string[] {
  const lines: string[] = [];
  for (const word of paragraph.split(" ")) {
    const room = lines.length === 1 ? width - indent : width;
    if (lines.length > 0 && measure(`${lines.at(-1)} ${word}`) <= room) lines.push(`${lines.pop()} ${word}`);
    else lines.push(word);
  }
  return lines;
}

export const withEmptyLines = (paragraphs: string[][]) => paragraphs.flatMap((lines) => [...lines, ""]);

/** One sentence, wrapped at 54 characters. */
export const FIRST = "The survey of the upper field was put off until the";
export const SECOND = "ground had dried, and by then the hedge had been cut";
export const LAST = "back to the old line.";
