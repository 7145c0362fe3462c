import { refuseIfProtected } from "../../core/document/protection";
import type { Steps } from "../../core/progress";
import type { Snapshot, Story } from "../../core/snapshot";
import { DocxPackage } from "../package/docx-package";
import { readDocument, type ReadDocument } from "../snapshot/read/read-document";
import type { DocumentSource } from "../snapshot/read/source";
import type { XmlElement } from "../xml/element";
import { Annotations } from "./annotations";

export interface EditOptions {
  track?: boolean;
  locale?: string;
}

/** A .docx whose XML is edited in place. `snapshot` and `source` go on describing it as it was opened. */
export class EditableDocument {
  readonly snapshot: Snapshot;
  readonly source: DocumentSource;
  readonly annotations: Annotations;
  track: boolean;
  readonly locale: string;
  private readonly storiesByRoot: Map<XmlElement, Story>;
  private readonly touched = new Set<Story>();

  static *open(bytes: Uint8Array, options: EditOptions = {}): Steps<EditableDocument> {
    const docx = DocxPackage.open(bytes);
    return new EditableDocument(docx, yield* readDocument(docx), options);
  }

  constructor(
    readonly docx: DocxPackage,
    { snapshot, source }: ReadDocument,
    { track, locale }: EditOptions = {},
  ) {
    this.snapshot = snapshot;
    this.source = source;
    this.annotations = new Annotations(docx);
    this.track = track === true || snapshot.tracksChanges || snapshot.protection.editing === "trackedChanges";
    this.locale = locale ?? Intl.DateTimeFormat().resolvedOptions().locale;
    this.storiesByRoot = new Map(snapshot.stories.map((story) => [this.rootOf(story), story]));
  }

  rootOf(story: Story): XmlElement {
    return this.source.stories[story.id]!.element;
  }

  /** Undefined in a text box's fallback copy, and for a node that has been removed. */
  storyOf(node: XmlElement): Story | undefined {
    for (let at: XmlElement | undefined = node; at; at = at.parent) {
      if (this.storiesByRoot.has(at) || at.name === "w:txbxContent") return this.storiesByRoot.get(at);
    }
    return undefined;
  }

  /** To be called before the XML around `node` is changed. */
  touch(node: XmlElement): void {
    for (let story = this.storyOf(node); story && !this.touched.has(story);) {
      this.touched.add(story);
      this.docx.edit(this.source.stories[story.id]!.part);
      // A box within a box is part of the outer one's fallback copy too.
      story = story.kind === "textbox" ? this.storyOf(this.rootOf(story).parent!) : undefined;
    }
  }

  refuseIfProtected(kind: "replace" | "fillForm" = "replace"): void {
    refuseIfProtected(this.snapshot, kind);
  }

  save(): Uint8Array {
    for (const story of [...this.touched].sort((a, b) => b.id - a.id)) {
      const { element, fallbacks } = this.source.stories[story.id]!;
      for (const fallback of fallbacks) fallback.setChildren(element.clone().children);
    }
    return this.docx.save();
  }

  /** What the user should know about any change to this file. */
  get notes(): string[] {
    return this.docx.related("origin", "") ? ["The document was signed. The result has to be signed again."] : [];
  }
}
