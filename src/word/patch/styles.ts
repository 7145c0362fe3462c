import { type Highlight, HIGHLIGHTS } from "../../core/document/colors";
import { NO_HIGHLIGHT } from "../../core/edits";
import type { CharacterFormat, Style } from "../../core/snapshot";
import { can } from "../capabilities";
import { untracked } from "../untracked";
import { wordLanguage } from "./languages";

/** What text without a character style has. */
export const NO_STYLE = "Default Paragraph Font";

/** The styles that `styleBuiltIn` can set in any language of Word. */
const PORTABLE = [
  ..."123456789".split("").flatMap((level) => [`Heading${level}`, `Toc${level}`]),
  ...(
    "Normal FootnoteText Header Footer Caption FootnoteReference EndnoteReference EndnoteText Title Subtitle " +
    "Hyperlink Strong Emphasis NoSpacing ListParagraph Quote IntenseQuote SubtleEmphasis IntenseEmphasis " +
    "SubtleReference IntenseReference BookTitle Bibliography TocHeading"
  ).split(" "),
] as Word.BuiltInStyleName[];

export function portableStyle(name: string): Word.BuiltInStyleName | undefined {
  const wanted = name.replaceAll(" ", "").toLowerCase();
  return PORTABLE.find((each) => each.toLowerCase() === wanted);
}

/**
 * Applies styles by the names that they have in the file. For built-in ones those are English in every Word, while
 * `style` takes the name that this Word shows.
 */
export class Styles {
  private readonly inFile: Map<string, Style>;
  private readonly inWord: Word.StyleCollection | undefined;
  private readonly created = new Set<string>();
  /** Word's styles by the file's names in lower case; undefined for one that Word does not know by that name. */
  private readonly found = new Map<string, Word.Style | undefined>();
  private readonly lookedUp = new Set<string>();
  private usersSelection: Word.Range | undefined;

  /** With `list` it asks for Word's own styles, and is ready after the next sync. */
  constructor(
    private readonly context: Word.RequestContext,
    styles: readonly Style[],
    list = true,
  ) {
    this.inFile = new Map(styles.map((style) => [style.name.toLowerCase(), style]));
    if (list && can("createStyles")) this.inWord = context.document.getStyles().load("items/nameLocal,items/type");
  }

  /** Asks Word for each name that its list lacks, since it may know a style by its English name too. Syncs if any. */
  async lookUp(names: Iterable<string>): Promise<void> {
    const unlisted = [...names].filter(
      (name) => !this.lookedUp.has(name) && !this.builtInName(name) && !this.find(name),
    );
    if (!this.inWord || unlisted.length === 0) return;
    const answers = unlisted.map((name) => this.inWord!.getByNameOrNullObject(name).load("nameLocal,type"));
    await this.context.sync();
    for (const [index, name] of unlisted.entries()) {
      this.lookedUp.add(name);
      if (!answers[index]!.isNullObject) this.found.set(name.toLowerCase(), answers[index]);
    }
  }

  exists(name: string): boolean {
    return this.inFile.has(name.toLowerCase()) || this.builtInName(name) !== undefined || this.find(name) !== undefined;
  }

  /** Whether `apply` is sure to work. A name that Word does not know would stop the write part-way. */
  canApply(name: string): boolean {
    if (this.builtInName(name) ?? this.find(name)) return true;
    if (name === NO_STYLE && can("clearStyle")) return true;
    const style = this.inFile.get(name.toLowerCase());
    if (style && !style.builtIn) return true;
    // A Word that cannot list its styles is trusted only in English.
    return !this.inWord && style !== undefined && /^en\b/i.test(Office.context.displayLanguage);
  }

  /** Word has built-in styles, such as Date, that the file does not list. Set on a word, they restyle its paragraph. */
  isUnlistedBlockStyle(name: string): boolean {
    const style = this.inFile.has(name.toLowerCase()) ? undefined : this.find(name);
    return style !== undefined && style.type !== "Character";
  }

  apply(target: Word.Range | Word.Paragraph, name: string): void {
    const builtIn = this.builtInName(name);
    const local = this.find(name)?.nameLocal;
    if (builtIn) target.styleBuiltIn = builtIn;
    else if (name === NO_STYLE && !local && can("clearStyle")) this.clearCharacterStyle(target);
    else target.style = local ?? name;
  }

  format(range: Word.Range, format: CharacterFormat): void {
    // The style first: applying one can reset direct formatting.
    if (format.style !== undefined) this.apply(range, format.style);
    setFont(range, format);
    // Colour names are lost on the web; the palette's hex values are not.
    if (format.highlight === NO_HIGHLIGHT) clearHighlight(range);
    else if (format.highlight !== undefined)
      untracked(range.font).highlightColor = HIGHLIGHTS[format.highlight as Highlight];
    if (format.language !== undefined) range.languageId = wordLanguage(format.language)!;
  }

  /** Word knows built-in styles that the file does not list, and what `addStyle` does with a taken name is unknown. */
  createIfMissing(name: string, format: CharacterFormat): void {
    if (this.exists(name)) return;
    this.created.add(name);
    setFont(this.context.document.addStyle(name, "Character"), format);
  }

  /** To be called after the last `apply` of a batch. */
  restoreSelection(): void {
    this.usersSelection?.select();
    this.usersSelection = undefined;
  }

  /** Needs no name, but works only on the selection. */
  private clearCharacterStyle(target: Word.Range | Word.Paragraph): void {
    const { document } = this.context;
    this.usersSelection ??= untracked(document.getSelection());
    target.select();
    document.selection.clearCharacterStyleFormatting();
  }

  private builtInName(name: string): Word.BuiltInStyleName | undefined {
    const style = this.inFile.get(name.toLowerCase());
    if (style) return style.builtIn ? portableStyle(name) : undefined;
    // "Heading1" or "Sub Title" would be a style of the user's own.
    const isSpeltOut =
      portableStyle(name)
        ?.replace(/([a-z])([A-Z\d])/g, "$1 $2")
        .toLowerCase() === name.toLowerCase();
    return isSpeltOut && !this.created.has(name) ? portableStyle(name) : undefined;
  }

  private find(name: string): Word.Style | undefined {
    const key = name.toLowerCase();
    if (!this.found.has(key)) {
      const listed = this.inWord?.items ?? [];
      const named = listed.find(({ nameLocal }) => nameLocal.toLowerCase() === key);
      this.found.set(key, named ?? withSameId(listed, this.inFile.get(key)));
    }
    return this.found.get(key);
  }
}

/**
 * Word makes a style's id from its local name, by dropping all but ASCII letters and digits. In Russian or Japanese
 * that leaves little, so an id counts only if it has some letters and one style alone gives it.
 */
function withSameId(listed: readonly Word.Style[], style: Style | undefined): Word.Style | undefined {
  if (!style || !/[a-z]{3}/i.test(style.id)) return undefined;
  const idOf = (local: string): string => local.replace(/[^A-Za-z0-9-]/g, "").toLowerCase();
  const matches = listed.filter(({ nameLocal }) => idOf(nameLocal) === style.id.toLowerCase());
  return matches.length === 1 ? matches[0] : undefined;
}

/** Null is how the documentation says to do it, though the declared type lacks it. */
export function clearHighlight(range: Word.Range): void {
  Object.assign(untracked(range.font), { highlightColor: null });
}

/** Asking for `font` is a call of its own, so it is done only if there is something to set. */
export function setFont(target: { font: Word.Font }, format: CharacterFormat): void {
  const { underline, color } = format;
  for (const key of ["bold", "italic", "smallCaps", "superscript", "subscript"] as const) {
    if (format[key] !== undefined) untracked(target.font)[key] = format[key];
  }
  if (underline !== undefined) untracked(target.font).underline = underline ? "Single" : "None";
  if (color !== undefined) untracked(target.font).color = color;
}
