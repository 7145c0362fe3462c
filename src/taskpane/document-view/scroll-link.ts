import { useEffect, useRef } from "react";
import { defineFact } from "../../core/document/facts";
import { groupBy } from "../../core/helpers/collections";
import type { Snapshot } from "../../core/snapshot";
import type { Store } from "../shell/state/store";
import { drawnParagraph, ID_PREFIX, type Drawable } from "./places";
import { fitToWidth } from "./render";

/** A paragraph in view, in terms that another version of the document can look for. */
interface Landmark {
  opening: string;
  /** How far through the document it is, from 0 to 1, to tell apart paragraphs that open alike. */
  share: number;
  /** Pixels below the top of the view. */
  top: number;
}

/** Where the view that was last scrolled stands. Two versions differ in length, so it is not a distance. */
export interface ScrollPosition {
  leader: Document;
  landmarks: Landmark[];
}

export type ScrollLink = Store<ScrollPosition | undefined>;

interface LinkedView {
  /** Undefined until the portion is drawn. */
  frame?: Document;
  drawable?: Drawable;
  portion: number;
  turnTo(portion: number): void;
}

const MOST_LANDMARKS = 12;

/** Letters and digits only, since spaces and punctuation are what tidying changes. */
function openingOf(text: string): string {
  return text
    .slice(0, 200)
    .replace(/[^\p{L}\p{N}]/gu, "")
    .slice(0, 20);
}

const byOpening = defineFact(({ paragraphs, stories }: Snapshot) =>
  groupBy(paragraphs.slice(0, stories[0]!.paragraphs.end), ({ text }) => openingOf(text)),
);

/** The paragraph of this version that a landmark of another stands for. */
function counterpartOf(snapshot: Snapshot, { opening, share }: Omit<Landmark, "top">): number | undefined {
  const distance = (id: number): number => Math.abs(id / snapshot.paragraphs.length - share);
  const alike = byOpening(snapshot).get(opening) ?? [];
  return alike.map(({ id }) => id).sort((a, b) => distance(a) - distance(b))[0];
}

function landmarksIn(frame: Document, { paragraphs, stories }: Snapshot): Landmark[] {
  const landmarks: Landmark[] = [];
  for (const anchor of frame.querySelectorAll(`[id^="${ID_PREFIX}"]`)) {
    const id = Number(anchor.id.slice(ID_PREFIX.length));
    const box = id < stories[0]!.paragraphs.end ? anchor.closest("p")?.getBoundingClientRect() : undefined;
    const opening = box && box.bottom > 0 && openingOf(paragraphs[id]!.text);
    if (opening && landmarks.push({ opening, share: id / paragraphs.length, top: box.top }) === MOST_LANDMARKS) break;
  }
  return landmarks;
}

/** Keeps the same paragraph at the same height in each view that shares the link, and in one that opens later. */
export function useLinkedScrolling(link: ScrollLink | undefined, view: LinkedView): void {
  const { frame, drawable, portion, turnTo } = view;
  /** Where following has put this view, so that the scroll event it causes is not taken for the user's. */
  const followedTo = useRef<number>(undefined);
  /** The portion that following has asked for. The user's own turn of the page makes this view the leader. */
  const expected = useRef(portion);

  useEffect(() => {
    const window = frame?.defaultView;
    if (!link || !frame || !window || !drawable) return;
    const lead = (): void => link.set({ leader: frame, landmarks: landmarksIn(frame, drawable.snapshot) });
    const follow = (): void => {
      for (const landmark of link.get()?.landmarks ?? []) {
        const paragraph = counterpartOf(drawable.snapshot, landmark);
        if (paragraph === undefined) continue;
        const top = drawnParagraph(frame, paragraph)?.getBoundingClientRect().top;
        if (top === undefined)
          return turnTo((expected.current = drawable.spotOf({ paragraph, start: 0, end: 0 })!.portion));
        window.scrollBy(0, top - landmark.top);
        followedTo.current = window.scrollY;
        return;
      }
    };
    const onScroll = (): void => {
      if (window.scrollY === followedTo.current) return;
      followedTo.current = undefined;
      lead();
    };
    // Another width means another zoom, at which the same distance is another place.
    const onResize = (): void => {
      fitToWidth(window.frameElement as HTMLIFrameElement);
      follow();
    };

    if (portion === expected.current) follow();
    else lead();
    expected.current = portion;
    window.addEventListener("scroll", onScroll);
    window.addEventListener("resize", onResize);
    const unsubscribe = link.subscribe(() => link.get()?.leader === frame || follow());
    return () => {
      window.removeEventListener("scroll", onScroll);
      window.removeEventListener("resize", onResize);
      unsubscribe();
    };
  }, [link, frame, drawable, portion, turnTo]);
}
