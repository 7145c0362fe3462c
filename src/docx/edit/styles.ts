import { unusedBuiltInStyles } from "../../core/document/styles";
import { InputError } from "../../core/errors";
import type { CharacterFormat, Style } from "../../core/snapshot";
import type { DocxPackage } from "../package/docx-package";
import { element } from "../xml/element";
import { builtInStyle } from "./built-in-styles";
import { setFormat } from "./format";

/** Turns style names into this document's ids, and adds styles. */
export class StyleIds {
  private readonly byName: Map<string, string>;

  constructor(
    private readonly docx: DocxPackage,
    styles: readonly Style[],
  ) {
    this.byName = new Map(styles.map(({ name, id }) => [name.toLowerCase(), id]));
  }

  find(name: string): string | undefined {
    return this.byName.get(name.toLowerCase());
  }

  /** A built-in style that the document has not used yet is added to it, as Word does. */
  idOf(name: string): string {
    const id = this.find(name);
    if (id !== undefined) return id;
    const builtIn = unusedBuiltInStyles([]).find((style) => style.name.toLowerCase() === name.toLowerCase());
    if (!builtIn) throw new InputError(`The document has no style named "${name}".`);
    const style = { ...builtIn, id: this.reserveId(name, builtIn.id) };
    const hasTheme = this.docx.related("theme") !== undefined;
    this.docx.editOrCreate("styles").append(builtInStyle(style, this.find("Normal"), hasTheme));
    return style.id;
  }

  createCharacterStyle(name: string, format: CharacterFormat): void {
    if (this.find(name) !== undefined) throw new InputError(`The document already has a style named "${name}".`);
    const id = this.reserveId(name, name.replace(/[^A-Za-z0-9]/g, "") || "Style");
    const properties = element("w:rPr");
    // Word's styles cannot hold a highlight.
    setFormat(properties, { ...format, highlight: undefined }, this);
    this.docx
      .editOrCreate("styles")
      .append(
        element("w:style", { "w:type": "character", "w:customStyle": "1", "w:styleId": id }, [
          element("w:name", { "w:val": name }),
          element("w:qFormat"),
          properties,
        ]),
      );
  }

  private reserveId(name: string, stem: string): string {
    const taken = new Set([...this.byName.values()].map((id) => id.toLowerCase()));
    let id = stem;
    for (let number = 1; taken.has(id.toLowerCase()); number++) id = `${stem}${number}`;
    this.byName.set(name.toLowerCase(), id);
    return id;
  }
}
