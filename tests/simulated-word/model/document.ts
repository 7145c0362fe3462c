import { DocxPackage } from "../../../src/docx/package/docx-package";
import type { ZipEntry } from "../../../src/docx/package/zip";
import { XmlElement } from "../../../src/docx/xml/element";
import { Bookmarks } from "./bookmarks";
import type { Environment } from "./environment";
import { ParagraphEvents } from "./events";
import { History } from "./history";
import type { Paragraph } from "./paragraph";
import { collapsed, LiveRange, type Span } from "./range";
import { Settings, type WriteKind } from "./settings";
import { copyToFallback } from "./shapes";
import { Story, STORY_TYPES } from "./story";
import { Styles } from "./styles";

const STORY_PARTS = ["header", "footer", "footnotes", "endnotes"];

/** An open document. Its XML is the only copy of its content; every edit calls `willChange` first. */
export class WordDocument {
  docx!: DocxPackage;
  styles!: Styles;
  bookmarks!: Bookmarks;
  readonly settings: Settings;
  readonly events = new ParagraphEvents();
  readonly history = new History(this);
  /** Rises with every change. */
  version = 0;
  private selected?: LiveRange;
  private readonly stories = new Map<XmlElement, Story>();
  private readonly changedBoxes = new Set<XmlElement>();
  private serial = 0;
  private lastAnnotationId?: number;

  constructor(
    bytes: Uint8Array,
    readonly word: Environment,
  ) {
    this.use(DocxPackage.open(bytes));
    this.settings = new Settings(this.docx);
  }

  get body(): Story {
    const { main } = this.docx;
    return this.story(main, this.docx.xml(main).child("w:body")!);
  }

  get selection(): LiveRange {
    return (this.selected ??= new LiveRange(collapsed({ paragraph: this.body.first, offset: 0 })));
  }

  select(span: Span): void {
    this.selection.moveTo(span);
    this.word.selectionChanged();
  }

  story(part: string, root: XmlElement): Story {
    if (!this.stories.has(root)) this.stories.set(root, new Story(this, part, root));
    return this.stories.get(root)!;
  }

  /** The story that a node of `part` is in. */
  storyOf(part: string, node: XmlElement): Story {
    return node.name in STORY_TYPES ? this.story(part, node) : this.storyOf(part, node.parent!);
  }

  storyParts(): string[] {
    const { docx } = this;
    const related = docx
      .relationships(docx.main)
      .filter(({ type, target }) => STORY_PARTS.includes(type) && docx.has(target));
    return [docx.main, ...new Set(related.map(({ target }) => target))];
  }

  /** The elements of that name in every story, fallback copies aside. */
  findAll(name: string | RegExp): { part: string; node: XmlElement }[] {
    const matches = (node: XmlElement) => (typeof name === "string" ? node.name === name : name.test(node.name));
    return this.storyParts().flatMap((part) =>
      this.docx
        .xml(part)
        .descendants()
        .filter((node) => matches(node) && !node.ancestor("mc:Fallback"))
        .map((node) => ({ part, node })),
    );
  }

  allStories(): Story[] {
    const roots = this.findAll(new RegExp(`^(${Object.keys(STORY_TYPES).join("|")})$`));
    const headers = this.storyParts().map((part) => ({ part, node: this.docx.xml(part) }));
    return [...roots, ...headers]
      .filter(({ node }) => node.name in STORY_TYPES && (node.get("w:type") ?? "normal") === "normal")
      .map(({ part, node }) => this.story(part, node));
  }

  /** Checks protection, opens the undo step, and marks the place for saving. */
  willChange(kind: WriteKind, place?: Paragraph | Story): void {
    this.settings.refuseIfProtected(kind);
    this.word.beforeWrite();
    const step = this.history.open();
    if (!step.changed && this.word.history) step.before = this.entries();
    step.changed = true;
    this.version++;
    if (!place) return;
    const story = place instanceof Story ? place : place.story;
    if (!(place instanceof Story)) this.events.note("ParagraphChanged", place);
    this.docx.edit(story.part);
    for (let box: XmlElement | undefined = story.root; box?.name === "w:txbxContent"; box = box.ancestor(box.name)) {
      this.changedBoxes.add(box);
    }
  }

  /** Ends a batch or an action of the user's. */
  endStep(): void {
    this.history.current = undefined;
    this.updateFallbacks();
    this.events.send();
  }

  nextSerial(): number {
    return ++this.serial;
  }

  /** Bookmarks, comments and revisions share one series of ids. */
  nextAnnotationId(): string {
    const comments = this.lastAnnotationId === undefined ? this.docx.related("comments") : undefined;
    this.lastAnnotationId ??= [...this.storyParts(), ...(comments ? [comments] : [])]
      .flatMap((part) => this.docx.xml(part).descendants())
      .reduce((highest, node) => Math.max(highest, Number(node.get("w:id")) % 1e9 || 0), 0);
    return String(++this.lastAnnotationId);
  }

  /** The package as Word would save it now. Not to be edited. */
  saved(): DocxPackage {
    this.updateFallbacks();
    return this.settings.appliedTo(this.docx);
  }

  entries(): ZipEntry[] {
    this.updateFallbacks();
    return this.docx.entries();
  }

  /** Paragraphs and ranges from before are no longer valid. */
  restore(entries: ZipEntry[]): void {
    for (const story of this.stories.values()) for (const paragraph of story.paragraphs()) paragraph.removed = true;
    this.use(new DocxPackage(entries));
  }

  private use(docx: DocxPackage): void {
    this.docx = docx;
    this.styles = new Styles(this);
    this.bookmarks = new Bookmarks(this);
    this.stories.clear();
    this.selected = undefined;
    this.version++;
  }

  private updateFallbacks(): void {
    const depth = (node: XmlElement): number => (node.parent ? depth(node.parent) + 1 : 0);
    [...this.changedBoxes].sort((a, b) => depth(b) - depth(a)).forEach(copyToFallback);
    this.changedBoxes.clear();
  }
}
