import type { Paragraph } from "./paragraph";

export type ParagraphEvent = "ParagraphAdded" | "ParagraphChanged" | "ParagraphDeleted";
type Listener = (event: { type: ParagraphEvent; source: "Local"; uniqueLocalIds: string[] }) => void;

/** Gathers what happens to paragraphs during a step, and tells the add-in afterwards, whoever made the change. */
export class ParagraphEvents {
  private readonly listeners = new Map<Listener, ParagraphEvent>();
  private readonly pending = new Map<ParagraphEvent, Set<Paragraph>>();

  listen(type: ParagraphEvent, listener: Listener): void {
    this.listeners.set(listener, type);
  }

  stop(listener: Listener): void {
    this.listeners.delete(listener);
  }

  note(type: ParagraphEvent, paragraph: Paragraph): void {
    if (this.listeners.size > 0) this.pending.set(type, (this.pending.get(type) ?? new Set()).add(paragraph));
  }

  send(): void {
    for (const [listener, type] of this.listeners) {
      const paragraphs = [...(this.pending.get(type) ?? [])];
      const uniqueLocalIds = paragraphs
        .filter((each) => type === "ParagraphDeleted" || !each.removed)
        .map(({ id }) => id);
      if (uniqueLocalIds.length > 0) setTimeout(() => listener({ type, source: "Local", uniqueLocalIds }));
    }
    this.pending.clear();
  }
}
