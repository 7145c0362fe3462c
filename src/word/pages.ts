import { bodyOf } from "../core/document/paragraph";
import { type Monitor, throwIfCancelled } from "../core/progress";
import { PAGE_BREAK, type Paragraph, type Snapshot } from "../core/snapshot";
import { Questions } from "./locate/questions";
import { alignWithWord } from "./locate/stories";
import { offsetAfter } from "./locate/word-text";
import { runLarge } from "./run-large";

/** About 25 actions are sent for each. */
const BYTES_A_PAGE = 4000;

interface PagedParagraph {
  text: string;
  page: number;
  /** For each further page, the paragraph's text before that page begins. */
  leads: string[];
}

interface LoadedPage {
  index: number;
  paragraphs: Word.ParagraphCollection;
  /** How the last paragraph of the page before lies to this page's first. */
  relation?: OfficeExtension.ClientResult<Word.LocationRelation>;
  lead: Word.Range;
}

/** The snapshot with Word's page numbers. Where Word's answer does not check out, the estimates stay, named as such. */
export async function withWordPages(snapshot: Snapshot, monitor: Monitor = {}): Promise<Snapshot> {
  const answer = await runLarge((context) => readPages(context, monitor), monitor).catch(() => undefined);
  throwIfCancelled(monitor);
  if (!answer) return snapshot;
  const body = bodyOf(snapshot);
  const indexes = alignWithWord(body, answer.paragraphs);
  if (body.some((paragraph) => indexes[paragraph.id] === undefined && !paragraph.markDeleted)) return snapshot;

  const paragraphs = [...snapshot.paragraphs];
  for (const paragraph of body) {
    const paged = answer.paragraphs[indexes[paragraph.id] ?? -1];
    const page = paged?.page ?? paragraphs[paragraph.id - 1]?.page ?? 1;
    paragraphs[paragraph.id] = { ...paragraph, page, pageStarts: paged?.leads.map((lead) => start(paragraph, lead)) };
  }
  return { ...snapshot, paragraphs, pages: { count: answer.count, estimated: false } };
}

/** Word's text may leave out the manual break that ends the page. */
function start(paragraph: Paragraph, lead: string): number {
  const offset = offsetAfter(paragraph, lead);
  return paragraph.text[offset] === PAGE_BREAK ? offset + 1 : offset;
}

async function readPages(
  context: Word.RequestContext,
  monitor: Monitor,
): Promise<{ paragraphs: PagedParagraph[]; count: number }> {
  const pages = context.document.activeWindow.activePane.pages.load("items/index");
  await context.sync();
  let previousLast: Word.Range | undefined;
  const load = (page: Word.Page): LoadedPage => {
    const { paragraphs } = page.getRange("Whole");
    const first = paragraphs.getFirst().getRange("Whole");
    const relation = previousLast?.compareLocationWith(first);
    const lead = first.getRange("Start").expandTo(page.getRange("Start")).load("text");
    previousLast = paragraphs.getLast().getRange("Whole");
    return { index: page.index, paragraphs: paragraphs.load("items/text"), relation, lead };
  };
  // In several batches, since Word limits the size of one.
  const questions = new Questions(context);
  const asked = pages.items.map((page) => questions.ask(() => load(page), { bytes: BYTES_A_PAGE }));
  await questions.send(monitor, "Reading page numbers");
  const loaded = asked.map(({ answer }) => answer as LoadedPage);

  const all: PagedParagraph[] = [];
  for (const { index, paragraphs, relation, lead } of loaded) {
    const continued = relation?.value === "Equal" ? all.at(-1) : undefined;
    // A page's range may touch the paragraph that begins the next page.
    if (continued && lead.text === "") continued.page = index;
    else continued?.leads.push(lead.text);
    for (const { text } of paragraphs.items.slice(continued ? 1 : 0)) all.push({ text, page: index, leads: [] });
  }
  return { paragraphs: all, count: loaded.length };
}
