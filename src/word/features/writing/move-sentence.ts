import { loadLanguages } from "../../../analysis/language";
import type { Paragraph, Span } from "../../../core/snapshot";
import type { Result } from "../../../features/writing/commands";
import { contentOf, differences } from "../../../features/writing/move/content";
import { type OoxmlReading, readOoxml } from "../../../features/writing/move/ooxml-reading";
import { canRetype, packSentence } from "../../../features/writing/move/pack-sentence";
import { refuseMove } from "../../../features/writing/move/packed-text";
import { planSwap, type Swap, swappedText } from "../../../features/writing/sentences/swap";
import { leadOf } from "../../interactive/selection";
import { Finder } from "../../locate/finder";
import { PENDING, Questions } from "../../locate/questions";
import { offsetAfter, readsAs } from "../../locate/word-text";
import { writeTraced } from "../../patch/traced";
import { loadTrackingMode } from "../../patch/tracking";
import { undoInstructions } from "../../undo";
import { hitIn, ignoredAspects, transplant } from "./transplant";

/** The paragraph at the cursor, and the swap to make in it. */
interface Job {
  context: Word.RequestContext;
  proxy: Word.Paragraph;
  reading: OoxmlReading;
  paragraph: Paragraph;
  swap: Swap;
  isTracked: boolean;
}

export async function moveSentence(context: Word.RequestContext, by: number): Promise<Result> {
  if (by === 0) return { intent: "info", message: "Moving by zero changes nothing." };
  const mode = loadTrackingMode(context);
  const selection = context.document.getSelection();
  const proxy = selection.paragraphs.getFirst().load("text");
  const [lead, leadOfEnd] = [leadOf(proxy, selection, "Start"), leadOf(proxy, selection, "End")];
  const xml = proxy.getOoxml();
  await context.sync();
  if (/\r./s.test(leadOfEnd.text))
    refuseMove("A sentence moves within its paragraph. Select text in one paragraph only.");

  const reading = readOoxml(xml.value);
  // For a paragraph in a table, Word may hand over the whole row.
  const [paragraph, another] = reading.paragraphs.filter((each) => readsAs(each, proxy.text));
  if (!paragraph || (another && another.text !== ""))
    refuseMove("Word did not hand over this paragraph as it shows it.");
  const swap = planSwap(
    paragraph.text,
    { start: offsetAfter(paragraph, lead.text), end: offsetAfter(paragraph, leadOfEnd.text) },
    by,
    await loadLanguages(reading.snapshot),
  );
  if (!swap)
    return {
      intent: "info",
      message: `There is no sentence ${by < 0 ? "before" : "after"} this one in the paragraph.`,
    };

  const isTracked = mode() ? mode() !== "Off" : reading.snapshot.tracksChanges;
  const job = { context, proxy, reading, paragraph, swap, isTracked };
  // Typing is quicker than OOXML and has no side effects. Either side can make way for the other.
  const side = ([swap.chosen, "first", "second"] as const).find((each) =>
    canRetype(reading, paragraph, swap, each, isTracked),
  );
  const warning = await (side ? retype(job, side) : carry(job));
  return warning ?? { intent: "success", message: `Moved the sentence ${by < 0 ? "left" : "right"}.` };
}

/** Each span with whether its range may hold nothing else. Refuses if the paragraph is edited meanwhile. */
async function locate({ context, proxy, paragraph }: Job, spans: [Span, boolean][]): Promise<Word.Range[]> {
  const questions = new Questions(context);
  const finder = new Finder({ paragraph, proxy, wordText: proxy.text }, questions);
  for (;;) {
    const ranges = spans.map(([span, isExact]) => finder.range(span, isExact));
    if (!ranges.includes(PENDING)) {
      return ranges.map((range) =>
        typeof range === "object" ? range : refuseMove("Word could not find the edges of the sentence."),
      );
    }
    const now = questions.ask(() => proxy.getRange("Content").load("text"));
    await questions.send({});
    if (typeof now.answer === "object" && !readsAs(paragraph, now.answer.text))
      refuseMove("The paragraph was edited just now.");
  }
}

/** Not `insertText(…, "After")`, which on the web is reported to insert the text and then throw. */
function insertAfter(range: Word.Range, text: string): Word.Range {
  return range.getRange("End").insertText(text, "Before");
}

async function retype(job: Job, side: "first" | "second"): Promise<Result | undefined> {
  const { context, proxy, paragraph, swap } = job;
  const { first, second } = swap;
  const leaving = side === "first" ? { start: first.start, end: second.start } : { start: first.end, end: second.end };
  const [original, other] = (await locate(job, [
    [leaving, true],
    [side === "first" ? second : first, false],
  ])) as [Word.Range, Word.Range];
  const [text, gap] = [
    paragraph.text.slice(swap[side].start, swap[side].end),
    paragraph.text.slice(first.end, second.start),
  ];
  const latest = original.getRange("Whole").load("text");
  let copy: Word.Range;
  let xml!: OfficeExtension.ClientResult<string>;
  const { done, error } = await writeTraced(context, [
    () => {
      if (side === "first") copy = insertAfter(gap ? insertAfter(other, gap) : other, text);
      else copy = other.insertText(text, "Before");
    },
    () => {
      if (side === "second" && gap) insertAfter(copy, gap);
      // Unlike `delete`, this takes no neighbouring space along.
      original.insertText("", "Replace");
      (side === swap.chosen ? copy : other).select();
      xml = proxy.getOoxml();
    },
  ]);
  if (error === undefined && latest.text === original.text && swappedIn(readOoxml(xml.value), job)) return undefined;
  if (done === 0 && (await isUnchanged(job))) refuseMove(`Word refused (${error}).`);
  const what = error === undefined ? "The paragraph does not read as it should." : `Word stopped part-way (${error}).`;
  return { intent: "warning", message: `${what} To go back: ${undoInstructions({ undoSteps: 1 })}` };
}

async function isUnchanged({ context, proxy, paragraph }: Job): Promise<boolean> {
  proxy.load("text");
  await context.sync();
  return readsAs(paragraph, proxy.text);
}

function swappedIn({ paragraphs }: OoxmlReading, { paragraph, swap }: Job): Paragraph | undefined {
  return paragraphs.find(({ text }) => text === swappedText(paragraph.text, swap));
}

/** Takes the first side, with all that it holds, to the end of the second. */
async function carry(job: Job): Promise<Result | undefined> {
  const { context, proxy, reading, paragraph, swap } = job;
  const { first, second } = swap;
  const packed = packSentence(reading, paragraph, swap, job.isTracked);
  const following: [Span, boolean][] =
    second.end < paragraph.text.length ? [[{ start: second.end, end: second.end + 1 }, false]] : [];
  const [original, other, next] = (await locate(job, [
    [{ start: first.start, end: second.start }, false],
    [second, false],
    ...following,
  ])) as [Word.Range, Word.Range, Word.Range?];
  const remove = (range: Word.Range): void => void range.insertText("", "Replace");
  let copy: Word.Range;
  return transplant(context, {
    packed,
    body: proxy.parentBody,
    original,
    prepareLanding: (markers) =>
      next ? next.insertText(markers, "Before") : insertAfter(proxy.getRange("Content"), markers),
    removeMarkers({ landingStart, copyStart, copyEnd, landingEnd, whole }) {
      const textStart = hitIn(whole, packed.markers.textStart);
      copy = textStart.getRange("End").expandTo(copyEnd.getRange("Start"));
      [copyEnd.expandTo(landingEnd), textStart, landingStart.expandTo(copyStart)].forEach(remove);
    },
    removeOriginal: () => remove(original),
    finish() {
      (swap.chosen === "first" ? copy : other).select();
      const xml = copy.paragraphs.getFirst().getOoxml();
      return () => {
        const result = readOoxml(xml.value);
        const swapped = swappedIn(result, job);
        if (!swapped || swapped.style !== paragraph.style) return ["paragraph"];
        const moved = contentOf(result, [swapped]).slice(second.end - packed.content.length, second.end);
        return differences(packed.content, moved, ignoredAspects(packed));
      };
    },
    takeBack: remove,
  });
}
