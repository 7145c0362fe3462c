import { firstIndexWhere, seamsIn } from "../../core/document/paragraph";
import { LINE_BREAK, NO_BREAK_HYPHEN, PAGE_BREAK, type Seam, SOFT_HYPHEN, type Span } from "../../core/snapshot";
import { untracked } from "../untracked";
import { type ExpectedHits, expectedHits, indexOfHit, searchForm } from "./expected-hits";
import { type Answer, type Asked, PENDING, type Questions } from "./questions";
import type { LiveParagraph } from "./stories";
import { evenOut, readsAs } from "./word-text";

export const NOT_LOCATED = "Word's search could not find this place beyond doubt.";

const LONGEST_LITERAL = 64;
const CONTEXT_LENGTH = 16;
const BYTES_A_SEARCH = 700;
const BYTES_A_HIT = 60;
const BYTES_BETWEEN_HITS = 1800;

const SEARCH_CODES: Record<string, string> = {
  "^": "^^",
  "\t": "^t",
  [LINE_BREAK]: "^l",
  [PAGE_BREAK]: "^m",
  [NO_BREAK_HYPHEN]: "^~",
  [SOFT_HYPHEN]: "^-",
};
/** Characters that not every Word can search for. */
export const HARD_TO_FIND = /[\t\v\f\u00A0\u00AD\u2011\u202F]/;
/** Those whose search code a Word may answer with an error. */
const MAY_BE_REFUSED = /[\t\v\f\u00AD\u2011]/;
/** Marks of notes and comments, page breaks and soft hyphens, which a hit's text may have or lack. */
const MAY_NOT_SHOW = /[\0-\x08\f\u00AD]/g;
const UNSEARCHABLE = /[\0-\x08\n\r-\x1F\uFFFC\p{Surrogate}]/u;

type Edge = () => Word.Range;

/**
 * Turns offsets in one paragraph into ranges, by calls that every Word has. A span is a hit of a literal search, or
 * else lies between two hits. Every range that is handed out has had its text checked.
 */
export class Finder {
  private readonly expected = new Map<string, ExpectedHits | undefined>();
  private readonly searches = new Map<string, Asked<Word.RangeCollection> & { isSound?: boolean }>();
  private readonly betweenHits = new Map<string, Asked<Word.Range>>();
  private start: Asked<Word.Range> | undefined;

  constructor(
    private readonly live: LiveParagraph,
    private readonly questions: Questions,
  ) {}

  /** `isExact` is for text that will be overwritten: the range then holds nothing besides it. */
  range(span: Span, isExact: boolean): Answer<Word.Range> {
    const hit = this.hit(span);
    if (hit) return hit;
    const [start, end] = [this.edge(span.start, "Start", isExact), this.edge(span.end, "End", isExact)];
    if (!start || !end) return undefined;
    if (typeof start !== "function" || typeof end !== "function") return PENDING;

    const key = `${span.start}-${span.end}-${isExact}`;
    const load = (): Word.Range => untracked(start()).expandTo(untracked(end())).load("text");
    if (!this.betweenHits.has(key)) this.betweenHits.set(key, this.questions.ask(load, { bytes: BYTES_BETWEEN_HITS }));
    const { answer } = this.betweenHits.get(key)!;
    if (!answer || answer === PENDING) return answer;
    const isRight = isExact ? this.holdsExactly(answer, span) : readsAs(this.live.paragraph, answer.text, span);
    return isRight ? answer : undefined;
  }

  /** A range of the text just before `offset`, or the start of an empty paragraph. */
  rangeEndingAt(offset: number): Answer<Word.Range> {
    if (this.live.paragraph.text === "") {
      this.start ??= this.questions.ask(() => this.live.proxy.getRange("Start").load("text"));
      return this.start.answer;
    }
    return this.hitBeside(offset, -1) ?? this.range({ start: offset - 1, end: offset }, true);
  }

  private edge(offset: number, side: "Start" | "End", isExact: boolean): Answer<Edge> {
    const { paragraph, proxy } = this.live;
    const inward = side === "Start" ? 1 : -1;
    const edgeOf = (hit: Answer<Word.Range>, which: "Start" | "End"): Answer<Edge> =>
      hit && hit !== PENDING ? () => hit.getRange(which) : hit;
    const inner = edgeOf(this.hitBeside(offset, inward), side);
    if (inner) return inner;

    // Coming from the outside takes in whatever lies at the offset.
    const isInTheWay = ({ kind }: Seam): boolean => isExact || kind === "deletion";
    if (seamsIn(paragraph, { start: offset - 1, end: offset + 1 }).some(isInTheWay)) return undefined;
    if (offset === (side === "Start" ? 0 : paragraph.text.length))
      return () => untracked(proxy.getRange("Content")).getRange(side);
    return edgeOf(this.hitBeside(offset, -inward), side === "Start" ? "End" : "Start");
  }

  /** A hit that starts (direction 1) or ends (-1) at `offset`: with some context, which has fewer hits, or without. */
  private hitBeside(offset: number, direction: number): Answer<Word.Range> {
    const { text, seams } = this.live.paragraph;
    const nextSeam = firstIndexWhere(seams, (seam) => (direction > 0 ? seam.offset > offset : seam.offset >= offset));
    const limit = direction > 0 ? (seams[nextSeam]?.offset ?? text.length) : (seams[nextSeam - 1]?.offset ?? 0);
    const far = offset + direction * Math.min(CONTEXT_LENGTH, Math.abs(limit - offset));
    const characters = [...text.slice(Math.min(offset, far), Math.max(offset, far))];
    if (direction < 0) characters.reverse();
    const stop = characters.findIndex((character) => HARD_TO_FIND.test(character) || UNSEARCHABLE.test(character));
    const hitOf = (count: number): Answer<Word.Range> => {
      const other = offset + direction * characters.slice(0, count).join("").length;
      return this.hit({ start: Math.min(offset, other), end: Math.max(offset, other) });
    };
    return hitOf(stop < 0 ? characters.length : stop) ?? hitOf(1);
  }

  /** The span as a hit of a search for its own text, if the number of hits leaves no doubt which one it is. */
  private hit(span: Span): Answer<Word.Range> {
    const { paragraph } = this.live;
    const literal = paragraph.text.slice(span.start, span.end);
    if (literal === "" || literal.length > LONGEST_LITERAL || UNSEARCHABLE.test(literal)) return undefined;
    if (!this.expected.has(literal)) this.expected.set(literal, expectedHits(paragraph, literal));
    const expected = this.expected.get(literal);
    if (!expected || indexOfHit(expected, span.start, expected.certain.length) === undefined) return undefined;

    const hits = this.search(literal, expected.certain.length);
    if (!hits || hits === PENDING) return hits;
    const hit = hits[indexOfHit(expected, span.start, hits.length) ?? -1];
    return hit && this.holdsExactly(hit, span) ? hit : undefined;
  }

  /** Undefined if any hit is something else than the literal: then their number says nothing. */
  private search(literal: string, count: number): Answer<Word.Range[]> {
    if (!this.searches.has(literal)) {
      const query = [...literal].map((character) => SEARCH_CODES[character] ?? character).join("");
      const load = (): Word.RangeCollection => this.live.proxy.search(query, { matchCase: true }).load("items/text");
      const isRisky = MAY_BE_REFUSED.test(literal);
      const bytes = BYTES_A_SEARCH + query.length + (count - 1) * BYTES_A_HIT;
      this.searches.set(literal, this.questions.ask(load, { isRisky, bytes }));
    }
    const search = this.searches.get(literal)!;
    const { answer } = search;
    if (!answer || answer === PENDING) return answer;
    const bare = (text: string): string => searchForm(text).replace(MAY_NOT_SHOW, "");
    search.isSound ??= answer.items.every(({ text }) => bare(text) === bare(literal));
    return search.isSound ? answer.items : undefined;
  }

  private holdsExactly(range: Word.Range, { start, end }: Span): boolean {
    const wanted = evenOut(this.live.paragraph.text.slice(start, end));
    // Word's text may leave out a page break.
    return [wanted, wanted.replaceAll(PAGE_BREAK, "")].includes(evenOut(range.text));
  }
}
