import type { ListNumber, Paragraph } from "../../../core/snapshot";
import { type ListRequest, listRequestOf, Numbering } from "../../model/numbering";
import type { StyleSheet } from "../../model/styles";
import type { DocxPackage } from "../../package/docx-package";
import type { XmlElement } from "../../xml/element";

/** Notes the paragraphs of automatic lists as they are read. Few runs need their numbers, so counting waits. */
export class ListNumbers {
  private readonly requests: ListRequest[] = [];
  private readonly stories: number[] = [];
  private numbers: (ListNumber | undefined)[] = [];

  constructor(
    private readonly docx: DocxPackage,
    private readonly styles: StyleSheet,
  ) {}

  add(story: number, properties: XmlElement | undefined): Paragraph["list"] {
    this.stories.push(story);
    return new ListMember(this, this.requests.push(listRequestOf(properties)) - 1);
  }

  at(index: number): ListNumber | undefined {
    if (index >= this.numbers.length) {
      let numbering: Numbering;
      this.numbers = this.requests.map((request, each) => {
        const startsStory = this.stories[each] !== this.stories[each - 1];
        if (startsStory) numbering = new Numbering(this.docx.relatedXml("numbering"), this.styles);
        const item = numbering.next(request);
        return item && { label: item.label, level: item.level, format: item.format, path: item.path };
      });
    }
    return this.numbers[index];
  }
}

/** Its fields are private, so that a snapshot can still be compared and cloned as plain data. */
class ListMember {
  readonly #lists: ListNumbers;
  readonly #index: number;

  constructor(lists: ListNumbers, index: number) {
    this.#lists = lists;
    this.#index = index;
  }

  get number(): ListNumber | undefined {
    return this.#lists.at(this.#index);
  }
}
