import type { Steps } from "../../../core/progress";
import type { Extension } from "../../../docx/package/file-kind";
import type { Piece } from "../../../fields/pieces";
import { type CompiledTemplate, type CompileOptions, compileTemplate } from "./compile";
import { type Survey, surveyStories, type TemplateInfo } from "./inspect";

/** A Word merge template, read once and then used for any number of merges. The bytes are never changed. */
export class Template {
  readonly info: TemplateInfo;
  /** That of its output: ".docm" if it can hold macros, else ".docx". */
  readonly extension: Extension;
  readonly survey: Survey;
  /** The body, then the headers and footers. */
  readonly stories: Piece[][];
  private readonly variants = new Map<string, CompiledTemplate>();

  /** `name` is what a FILENAME field gives. `notes` go into the report of each merge. */
  static *open(bytes: Uint8Array, name = "", notes: readonly string[] = []): Steps<Template> {
    yield { step: "Reading the template", done: 0, total: 1 };
    return new Template(bytes, name, notes, yield* compileTemplate(bytes));
  }

  private constructor(
    private readonly bytes: Uint8Array,
    readonly name: string,
    readonly notes: readonly string[],
    readonly compiled: CompiledTemplate,
  ) {
    this.stories = [compiled.body, ...compiled.headersAndFooters.map(({ story }) => story)];
    this.survey = surveyStories(this.stories);
    this.info = this.survey.info;
    this.extension = compiled.extension;
  }

  *variant({ combined = false, extension = this.extension }: CompileOptions): Steps<CompiledTemplate> {
    if (!combined && extension === this.extension) return this.compiled;
    const key = `${combined}${extension}`;
    if (!this.variants.has(key)) this.variants.set(key, yield* compileTemplate(this.bytes, { combined, extension }));
    return this.variants.get(key)!;
  }
}
