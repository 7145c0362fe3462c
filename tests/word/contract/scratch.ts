import { can } from "../../../src/word/capabilities";
import { readOpenDocument } from "../../../src/word/document-file";

/** The document that the checks write in. */
export interface Scratch {
  context: Word.RequestContext;
  body: Word.Body;
  /** The first hit in the body. */
  find(text: string): Word.Range;
  textOf(owner: Word.Body | Word.Paragraph | Word.Range): Promise<string>;
  hits(text: string): Promise<number>;
  /** Deletes the text as a tracked change. */
  strikeOut(text: string): void;
}

/** One empty paragraph in the body, and nothing in any other story. */
export async function isEmptyDocument(): Promise<boolean> {
  const { paragraphs, bookmarks, tracksChanges } = (await readOpenDocument()).snapshot;
  return (
    !tracksChanges &&
    paragraphs.filter(({ story }) => story === 0).length === 1 &&
    bookmarks.every(({ name }) => name === "_GoBack") &&
    paragraphs.every(({ text, holds }) => text === "" && holds.every((held) => held === "bookmark"))
  );
}

/** Writes the lines, runs `work` and clears up. The emptiness is checked each time: the window may have been typed in. */
export async function inScratch<Result>(lines: string[], work: (scratch: Scratch) => Promise<Result>): Promise<Result> {
  if (!(await isEmptyDocument())) throw new NotEmpty();
  try {
    return await Word.run(async (context) => {
      const { body } = context.document;
      // The document's own paragraph stays last and untouched, so no formatting carries over to the next check.
      const last = body.paragraphs.getLast();
      for (const line of lines) last.insertParagraph(line, "Before");
      await context.sync();
      return work(scratchIn(context));
    });
  } finally {
    await clear();
  }
}

export class NotEmpty extends Error {
  constructor() {
    super("These checks write in the document, so they run only in a new, empty one, with Track Changes off.");
  }
}

function scratchIn(context: Word.RequestContext): Scratch {
  const { body } = context.document;
  const find = (text: string) => body.search(text, { matchCase: true }).getFirst();
  return {
    context,
    body,
    find,
    async textOf(owner) {
      (owner as Word.Range).load("text");
      await context.sync();
      return owner.text;
    },
    async hits(text) {
      const found = body.search(text, { matchCase: true }).load("items/text");
      await context.sync();
      return found.items.length;
    },
    strikeOut(text) {
      context.document.changeTrackingMode = "TrackAll";
      find(text).insertText("", "Replace");
      context.document.changeTrackingMode = "Off";
    },
  };
}

function clear(): Promise<void> {
  return Word.run(async (context) => {
    if (can("tracking")) context.document.changeTrackingMode = "Off";
    const names = can("bookmarks") ? context.document.body.getRange("Whole").getBookmarks(true) : undefined;
    const paragraphs = context.document.body.paragraphs.load("items/text");
    await context.sync();
    for (const name of names?.value ?? []) context.document.deleteBookmark(name);
    for (const paragraph of paragraphs.items.slice(0, -1).reverse()) paragraph.delete();
    await context.sync();
  });
}
