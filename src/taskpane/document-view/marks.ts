import type { PageMark } from "../shell/files/open-files";
import { drawnParagraph, type Drawable } from "./places";
import { rangeOf } from "./point-at";

const COLOURS: Record<PageMark["kind"], { bar: string; text: string }> = {
  finding: { bar: "#c19c00", text: "text-decoration: underline wavy #9a7b00" },
  toMark: { bar: "#0f6cbd", text: "background-color: #0f6cbd30" },
  toChange: { bar: "#d13438", text: "background-color: #d1343838" },
  // A tint would falsify the highlighting that the run has just added.
  changed: { bar: "#107c10", text: "text-decoration: underline 2px #13a10e" },
};

const nameOf = (kind: string): string => `docfixer-${kind}`;
const BAR = nameOf("bar");
const BAR_FROM_EDGE_PIXELS = 6;

/** A bar in the margin, as Word draws for a tracked change, shows also what leaves no text to tint. */
export const MARK_STYLES = Object.entries(COLOURS)
  .map(([kind, { bar, text }]) => `.${nameOf(kind)} { --bar: ${bar}; } ::highlight(${nameOf(kind)}) { ${text}; }`)
  .concat(`.${nameOf("toChange")}.${nameOf("blank")} { ${COLOURS.toChange.text}; }`)
  .concat(
    `.${BAR} { position: relative; }`,
    `.${BAR}::after { content: ""; position: absolute; inset: 0 auto 0 var(--bar-left); border-left: 3px solid var(--bar); }`,
  )
  .join("\n");

/** From the paragraph to the edge of its page, so that the bars of indented paragraphs line up. */
function distanceToEdge(paragraph: HTMLElement): number {
  let distance = 0;
  for (
    let box: Element | null = paragraph;
    box && !box.matches("section.docx");
    box = (box as HTMLElement).offsetParent
  ) {
    distance += (box as HTMLElement).offsetLeft;
  }
  return distance;
}

/** Draws those of the marks that are in the frame. Returns a function that takes them away. */
export function drawMarks(frame: Document, drawable: Drawable, marks: readonly PageMark[]): () => void {
  const window = frame.defaultView!;
  // Older browsers have no highlights, and show the bars alone.
  const highlights = window.CSS.highlights as HighlightRegistry | undefined;
  const classes: [HTMLElement, string][] = [];
  for (const mark of marks) {
    const paragraph = drawnParagraph(frame, mark.paragraph);
    if (!paragraph) continue;
    const name = nameOf(mark.kind);
    classes.push([paragraph, name], [paragraph, BAR]);
    if (paragraph.textContent.trim() === "" && !paragraph.querySelector("img, svg")) {
      classes.push([paragraph, nameOf("blank")]);
    }
    const spot = highlights && drawable.spotOf(mark);
    const range = spot?.text ? rangeOf(paragraph, spot.text, spot.earlier) : undefined;
    if (range) highlights!.set(name, (highlights!.get(name) ?? new window.Highlight()).add(range));
  }
  for (const [paragraph, name] of classes) paragraph.classList.add(name);
  const paragraphs = [...new Set(classes.map(([paragraph]) => paragraph))];
  const observer = new window.ResizeObserver(() => {
    // All are measured before any is moved, which keeps it to one layout.
    const distances = paragraphs.map(distanceToEdge);
    paragraphs.forEach(({ style }, index) =>
      style.setProperty("--bar-left", `${BAR_FROM_EDGE_PIXELS - distances[index]!}px`),
    );
  });
  observer.observe(frame.body);
  return () => {
    observer.disconnect();
    for (const [paragraph, name] of classes) paragraph.classList.remove(name);
    for (const kind of Object.keys(COLOURS)) highlights?.delete(nameOf(kind));
  };
}
