import { isBlank } from "../../analysis/lines";
import { isHeading } from "../../analysis/outline/headings";
import { numbersOf } from "../../analysis/outline/numbers";
import { isProse } from "../../analysis/prose";
import { roleOf } from "../../analysis/roles";
import type { Vocabulary } from "../../analysis/vocabulary";
import { bodyOf } from "../../core/document/paragraph";
import { replacing } from "../../core/edits";
import { median } from "../../core/helpers/collections";
import { truncated } from "../../core/helpers/strings";
import type { OperationContext } from "../../core/operation";
import type { Paragraph, Place, Snapshot } from "../../core/snapshot";
import { type Lexicon, phrase } from "../../languages/lexicon";
import { labelOf, textEnd } from "../../text/lines";
import { isRunningText, splitSentences } from "../../text/sentences";
import { countWords, isCapitalised } from "../../text/words";
import { oddOnes, usageOf } from "./odd-ones";

interface Item {
  paragraph: Paragraph;
  /** Without its label, and any note marks at its end. */
  text: string;
  start: number;
  /** A list of its own follows it. */
  leadsOn: boolean;
}

const MARK_NAMES: Record<string, string> = { ".": "a full stop", ";": "a semicolon", ",": "a comma", "": "no mark" };
const JOINS_NEXT = phrase((any) => String.raw`([;,])?\s*${any.conjunctions}(?:/\S+)?,?$`, "i");
const LONGEST_QUOTE = 50;

/** Reports the item that ends or begins unlike the others of its list. */
export function checkListItems({ snapshot, finding }: OperationContext, words: Vocabulary): void {
  const { lexicon } = words;
  const isCheckable = ({ paragraph }: Item, place: Place): boolean =>
    roleOf(snapshot, paragraph) === "list item" && isProse(snapshot, place);
  const report = (item: Item, fault: string, place: Place, label: string, text: string): void => {
    const { paragraph, start } = item;
    const actions = [
      { id: "match", label, summary: "List item made like the others", edits: [replacing(place, text)] },
    ];
    const message = `The item “${truncated(item.text, LONGEST_QUOTE)}” ${fault}.`;
    finding(message, { paragraph: paragraph.id, start, end: start + item.text.length }, { rule: "list-item", actions });
  };

  for (const items of listsIn(snapshot)) {
    // The last item ends the list's sentence, so it can only be compared where each item is one.
    const last = markOf(items.at(-1)!, lexicon);
    const others = oddOnes(items.slice(0, -1), (item) => markOf(item, lexicon));
    const endsAlike = items.slice(0, -1).every((item) => !/[;,]/.test(markOf(item, lexicon) ?? "")) && last === "";
    const endings =
      endsAlike || (last === "." && others.usual === ".") ? oddOnes(items, (item) => markOf(item, lexicon)) : others;
    for (const item of endings.odd) {
      const [own, usual] = [markOf(item, lexicon)!, endings.usual!];
      const end = item.start + item.text.length;
      const place = { paragraph: item.paragraph.id, start: end - own.length, end };
      if (hasReasonToDiffer(item, own, usual, items, lexicon)) continue;
      const fault = `ends with ${MARK_NAMES[own]}, and the others with ${MARK_NAMES[usual]}`;
      if (isCheckable(item, { ...place, start: place.start - 1 }))
        report(item, fault, place, "End it like the others", usual);
    }

    const firstWord = ({ text }: Item): string =>
      /^\p{L}\p{Ll}+(?=[\s,;]|\.?$)|^[Aa](?= \p{Ll})/u.exec(text)?.[0] ?? "";
    const starts = oddOnes(items, (item) => (firstWord(item) ? isCapitalised(item.text) : undefined));
    for (const item of starts.odd) {
      const word = firstWord(item);
      const place = { paragraph: item.paragraph.id, start: item.start, end: item.start + 1 };
      if (!(starts.usual || word.length === 1 || usageOf(word, words) === "common") || !isCheckable(item, place))
        continue;
      const fault = starts.usual
        ? "a small letter, and the others with a capital"
        : "a capital, and the others with a small letter";
      const letter = starts.usual ? word[0]!.toUpperCase() : word[0]!.toLowerCase();
      report(item, `begins with ${fault}`, place, "Begin it like the others", letter);
    }
  }
}

/** The mark that ends an item, or "". Undefined where its ending is not a matter of style. */
function markOf({ text, leadsOn }: Item, lexicon: Lexicon): string | undefined {
  const tail = text.slice(-16);
  if (leadsOn) return undefined;
  const joint = JOINS_NEXT(lexicon).exec(tail);
  if (joint) return joint[1];
  if (/\.\.$|[.!?]["”’»)\]]+$/.test(tail)) return undefined;
  if (tail.endsWith(".") && (/\.\p{L}\.$/u.test(tail) || lexicon.ends("finalAbbreviations", tail.slice(0, -1))))
    return undefined;
  return /[.;,]$/.exec(tail)?.[0] ?? (/[\p{L}\d)”’»%]$/u.test(tail) ? "" : undefined);
}

/** "; and" joins the last two. A sentence among phrases keeps its full stop, and a title or a few words among sentences need none. */
function hasReasonToDiffer({ text }: Item, own: string, usual: string, items: Item[], lexicon: Lexicon): boolean {
  if (!text.endsWith(own)) return true;
  const usualLength = median(items.map((item) => countWords(item.text)));
  if (own === ".")
    return splitSentences(text, lexicon).length > 1 || (usual === "" && countWords(text) > 2 * usualLength);
  return own === "" && usual === "." && !isRunningText(`${text}.`) && countWords(text) * 2 < usualLength;
}

/** Items of one series that follow one another, with nothing between them but their own lists. */
function listsIn(snapshot: Snapshot): Item[][] {
  const lists: Item[][] = [];
  let open: { series: string; items: Item[] }[] = [];
  for (const paragraph of bodyOf(snapshot)) {
    if (paragraph.follows !== "paragraph") open = [];
    const { series, start, isFirst } = seriesOf(snapshot, paragraph) ?? {};
    if (series === undefined || start === undefined) {
      if (open.length > 0 && !isBlank(paragraph)) open = [];
      continue;
    }
    const depth = open.findIndex((each) => each.series === series);
    if (depth < 0 && open.length > 0) open.at(-1)!.items.at(-1)!.leadsOn = true;
    if (depth >= 0) open.length = isFirst ? depth : depth + 1;
    if (depth < 0 || isFirst) {
      open.push({ series, items: [] });
      lists.push(open.at(-1)!.items);
    }
    const text = paragraph.text.slice(start, textEnd(paragraph.text)).replace(/[\s\uFFFC]+$/, "");
    open.at(-1)!.items.push({ paragraph, text, start, leadsOn: false });
  }
  return lists.filter((items) => items.length > 3);
}

function seriesOf(
  snapshot: Snapshot,
  paragraph: Paragraph,
): { series: string; start: number; isFirst: boolean } | undefined {
  const automatic = paragraph.list?.number;
  const label = automatic ? undefined : labelOf(paragraph.text);
  // A dash also starts a line of dialogue.
  if (!(automatic ?? label) || label?.text === "—" || isHeading(snapshot, paragraph)) return undefined;
  const [part] = numbersOf(snapshot).in(paragraph.id);
  const series = part ? `${part.series} ${part.steps.length}` : `${automatic?.level ?? label!.text} ${paragraph.style}`;
  return { series, start: label?.end ?? paragraph.text.search(/\S|$/), isFirst: part?.value === 1 };
}
