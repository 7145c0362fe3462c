import { planFor } from "../../src/operations/run";
import { WordHost } from "../../src/word/word-host";
import { SimulatedWord } from "../simulated-word";
import { book, bookSettings, KEYWORD, termNamed } from "./book";

// From Microsoft's figures for Word on the web ("Avoid using the context.sync method in loops"):
// highlighting 2,000 hits takes 4 s in one sync, and 80 s with a sync a hit.
const HIT_MILLISECONDS = 4000 / 2000;
const SYNC_MILLISECONDS = (80_000 - 4000) / 2000;

/** Counts on the simulated Word. The times are a model, not a measurement of Word. */
export async function benchmarkWord() {
  const document = book(900);
  const ours = new SimulatedWord(document, { history: false }).install();
  const host = new WordHost();
  const { reading, plan } = await planFor(host, bookSettings(1000));
  const { applied } = await host.apply(reading, plan);
  if (applied.length !== 5400) throw new Error(`Only ${applied.length} changes were made.`);
  const changing = new Set(plan.patch().paragraphs.map(({ paragraph }) => reading.snapshot.paragraphs[paragraph].text));
  const needless = [...ours.searchedParagraphs].filter((text) => !changing.has(text));

  const loop = new SimulatedWord(document, { history: false }).install();
  await loop.globals.Word.run(syncAHit);
  const compared = (work: (counters) => number) => {
    const [slow, fast] = [loop, ours].map(
      ({ counters }) => (counters.syncs * SYNC_MILLISECONDS + work(counters)) / 1000,
    );
    return `${(slow / fast).toFixed(1)} times faster (${fast.toFixed(0)} s against ${slow.toFixed(0)} s)`;
  };
  const { syncs, writingSyncs } = ours.counters;
  return [
    {
      measure: "Syncs in Word for the 900 pages",
      result: `${syncs}, ${writingSyncs} writing`,
      target: "at most 12, one writing",
    },
    {
      measure: "Paragraphs searched that do not change",
      result: `${needless.length} of ${ours.searchedParagraphs.size}`,
      target: "none",
    },
    {
      measure: "Model of Word on the web, against a sync a hit: 38 ms a sync and 2 ms a hit",
      result: compared(() => applied.length * HIT_MILLISECONDS),
      target: "at least 15",
    },
    {
      measure: "The same model at its harshest: 2 ms for every call, reads included",
      result: compared(({ actions }) => actions * HIT_MILLISECONDS),
      target: "none",
    },
  ];
}

/** The same four jobs as a macro's author would port them. */
async function syncAHit(context) {
  const { body } = context.document;
  const found = async (text: string) => {
    const hits = body.search(text, { matchCase: true }).load("items");
    await context.sync();
    return hits.items;
  };
  const each = async (hits, change) => {
    for (const [index, hit] of hits.entries()) {
      change(hit, index);
      await context.sync();
    }
  };

  const closers = await found("]]");
  await each(await found("[["), (open, index) => {
    open.expandTo(closers[index]).font.highlightColor = "#FFFF00";
    closers[index].delete();
    open.delete();
  });
  for (let term = 0; term < 10; term++) {
    await each(await found(termNamed(term)), (hit) =>
      hit.hyperlinks.add(hit, { subAddress: "_top", screenTip: "meaning" }),
    );
  }
  await each(await found(KEYWORD), (hit) => (hit.font.highlightColor = "#00FFFF"));
  const paragraphs = body.paragraphs.load("items/text");
  await context.sync();
  await each(
    paragraphs.items.filter(({ text }) => text === ""),
    (paragraph) => paragraph.delete(),
  );
}
