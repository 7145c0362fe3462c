import { isGone } from "../document/paragraph";
import { encloses } from "../document/spans";
import { addTo } from "../helpers/collections";
import type { Place, Snapshot, Story, StoryKind } from "../snapshot";

/** The part of the document that the user chose: some kinds of story, and perhaps a selection. */
export class Scope {
  private readonly selected?: Map<number, Place[]>;

  constructor(
    private readonly snapshot: Snapshot,
    private readonly skipped: readonly StoryKind[] = [],
    selection?: readonly Place[],
  ) {
    if (!selection) return;
    this.selected = new Map();
    for (const place of selection) addTo(this.selected, place.paragraph, place);
  }

  leftOut(): string[] {
    const kinds = this.skipped.filter((kind) => this.snapshot.stories.some((story) => story.kind === kind));
    const names = kinds.map((kind) => ({ body: "the body", textbox: "text boxes" })[kind as string] ?? `${kind}s`);
    return this.selected ? [...names, "what is not selected"] : names;
  }

  hasStory(story: Story): boolean {
    return !this.skipped.includes(story.kind);
  }

  /** A partly selected paragraph counts. One that is deleted under tracking is as good as gone. */
  hasParagraph(id: number): boolean {
    return !isGone(this.snapshot.paragraphs[id]!) && this.isChosen(id);
  }

  isChosen(id: number): boolean {
    const { story } = this.snapshot.paragraphs[id]!;
    return this.hasStory(this.snapshot.stories[story]!) && (this.selected?.has(id) ?? true);
  }

  /** A paragraph's mark is selected if the selection goes on into the next paragraph. */
  hasMark(id: number): boolean {
    return this.selected?.has(id + 1) ?? true;
  }

  hasPlace(place: Place): boolean {
    const spans = this.selected?.get(place.paragraph);
    return this.hasParagraph(place.paragraph) && (spans?.some((span) => encloses(span, place)) ?? true);
  }
}
