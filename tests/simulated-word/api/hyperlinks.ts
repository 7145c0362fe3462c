import type { WordDocument } from "../model/document";
import { replaceText } from "../model/insert";
import { addLink, type Link, linksIn, linkSpan, removeLink, retarget, type Target, targetOf } from "../model/links";
import { LiveRange } from "../model/range";
import { rangeText } from "../model/text";
import { type Area, child, children, edit, method, value } from "./members";

function addressOf({ span }: LiveRange): string {
  const [link] = linksIn(span);
  const { address = "", subAddress } = link ? targetOf(link) : ({} as Target);
  return subAddress ? `${address}#${subAddress}` : address;
}

function setAddress(range: LiveRange, text: string): void {
  if (!text) return linksIn(range.span).forEach(removeLink);
  const [address, ...location] = text.split("#");
  addLink(range.span, { address: address || undefined, subAddress: location.join("#") });
}

function add(_: unknown, anchor: LiveRange, options: Target & { textToDisplay?: string } = {}): Link {
  const { address, subAddress, screenTip, textToDisplay } = options;
  if (textToDisplay) anchor.moveTo(replaceText(anchor.span, textToDisplay));
  return addLink(anchor.span, { address: address || undefined, subAddress, screenTip });
}

function part(name: keyof Target) {
  return value<Link>(
    "Desktop 1.3",
    (link) => targetOf(link)[name] ?? "",
    (link, text) => retarget(link, { [name]: text }),
  );
}

export const hyperlinks: Area = {
  Document: { hyperlinks: children<WordDocument>("Desktop 1.3", "Hyperlink", ({ body }) => linksIn(body.span)) },
  Range: {
    hyperlink: value("1.3", addressOf, setAddress),
    hyperlinks: children<LiveRange>("Desktop 1.3", "Hyperlink", ({ span }) => linksIn(span)),
    getHyperlinkRanges: method<LiveRange>("1.3", "RangeCollection", ({ span }) => {
      const found = linksIn(span).map((link) => new LiveRange(linkSpan(link)));
      return () => found;
    }),
  },
  HyperlinkCollection: { add: edit("Desktop 1.3", "Hyperlink", add) },
  Hyperlink: {
    address: part("address"),
    subAddress: part("subAddress"),
    screenTip: part("screenTip"),
    textToDisplay: value<Link>("Desktop 1.3", (link) => rangeText(linkSpan(link))),
    range: child<Link>("Desktop 1.3", "Range", (link) => new LiveRange(linkSpan(link))),
    delete: edit("Desktop 1.3", undefined, removeLink),
  },
};
