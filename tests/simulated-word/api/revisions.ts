import type { XmlElement } from "../../../src/docx/xml/element";
import type { WordDocument } from "../model/document";
import type { Spanning } from "../model/range";
import { settleSpan, settleStory, trackedChangesIn } from "../model/settle";
import { type Area, edit, method, onText, value } from "./members";

const TYPES: Record<string, string> = { "w:ins": "Added", "w:del": "Deleted" };

const settleAll = (accepts: boolean) =>
  edit<WordDocument>("Desktop 1.4", undefined, (document) => {
    for (const story of document.allStories().reverse()) settleStory(story, accepts);
  });

const settleListed = (accepts: boolean) =>
  edit<{ owner: Spanning }>("1.6", undefined, ({ owner }) => settleSpan(owner.span, accepts));

/** Listing, accepting and rejecting tracked changes. */
export const revisions: Area = {
  ...onText({
    getTrackedChanges: method<Spanning>("1.6", "TrackedChangeCollection", (owner) =>
      Object.assign(() => trackedChangesIn(owner.span), { owner }),
    ),
  }),
  Document: { acceptAllRevisions: settleAll(true), rejectAllRevisions: settleAll(false) },
  TrackedChangeCollection: { acceptAll: settleListed(true), rejectAll: settleListed(false) },
  TrackedChange: { type: value<XmlElement>("1.6", ({ name }) => TYPES[name] ?? "Formatted") },
};
