import { fail } from "../errors";
import {
  collapsed,
  documentOf,
  insertable,
  intersection,
  isEmpty,
  LiveRange,
  relation,
  type Span,
  type Spanning,
  union,
} from "../model/range";
import { type Area, getFirst, type Members, method, orNullObject, value } from "./members";
import { contentOf } from "./text";

export function partOf(self: Spanning, location = "Whole"): Span {
  const { span } = self;
  if (location === "Whole") return span;
  if (location === "Start") return collapsed(span.start);
  if (location === "After") return collapsed(insertable(span.end));
  if (location === "Content") return contentOf(span);
  if (location === "End") return collapsed((self instanceof LiveRange ? span : contentOf(span)).end);
  return fail("InvalidArgument", `No range location ${location}.`);
}

function expandTo(range: LiveRange, other: LiveRange): LiveRange | undefined {
  const [a, b] = [range.span, other.span];
  if (a.start.paragraph.story !== b.start.paragraph.story) return undefined;
  const { word, history } = documentOf(range);
  if (word.platform === "web" && word.unknowns.webExpandToAddsUndoStep) history.open();
  return new LiveRange(union(a, b));
}

function intersectWith(range: LiveRange, other: LiveRange): LiveRange | undefined {
  const shared = intersection(range.span, other.span);
  return shared && new LiveRange(shared);
}

const shared: Members = {
  getRange: method<Spanning>("1.3", "Range", (self, location) => new LiveRange(partOf(self, location))),
  select: method<Spanning>("1.1", undefined, (self, mode = "Select") =>
    documentOf(self).select(partOf(self, mode === "Select" ? "Whole" : mode)),
  ),
};

export const ranges: Area = {
  Body: shared,
  Paragraph: shared,
  RangeCollection: getFirst("1.3", "Range"),
  Range: {
    ...shared,
    isEmpty: value<LiveRange>("1.3", ({ span }) => isEmpty(span)),
    compareLocationWith: method<LiveRange>("1.3", undefined, ({ span }, other) => relation(span, other.span)),
    ...orNullObject("expandTo", method("1.3", "Range", expandTo)),
    ...orNullObject("intersectWith", method("1.3", "Range", intersectWith)),
  },
};
