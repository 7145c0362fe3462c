import { runAt } from "../../core/document/paragraph";
import { can } from "../capabilities";
import type { DirectFormatting, Properties } from "../direct-formatting";
import { type CopiedFormat, type FontKey, fontKeysToCopy } from "../patch/copied-format";
import { wordLanguage } from "../patch/languages";
import { characterAt } from "../patch/rewrites";
import { NO_STYLE } from "../patch/styles";
import { untracked } from "../untracked";
import { type Finder, NOT_LOCATED } from "./finder";
import { type Answer, type Asked, PENDING, type Questions } from "./questions";
import type { LiveParagraph } from "./stories";

const CANNOT_COPY =
  "Word does not let add-ins give the moved text all of its formatting. Fix a copy to make this change.";

interface Character {
  live: LiveParagraph;
  offset: number;
}

/** Reads how text that is to be moved is formatted. The file says what differs, and Word says what the values are. */
export class FormatReader {
  private readonly fonts = new Map<string, Asked<Word.Font>>();

  constructor(
    private readonly formatting: DirectFormatting,
    private readonly questions: Questions,
    private readonly finderOf: (live: LiveParagraph) => Finder,
  ) {}

  /** What makes text that is formatted like `typed` look like `source`: undefined if nothing, or why it cannot be done. */
  read(source: Character, typed: Character): Answer<CopiedFormat> | string {
    // An empty paragraph has no character to compare with.
    if (source.live.paragraph.text === "" || typed.live.paragraph.text === "") return CANNOT_COPY;
    const propertiesOf = ({ live, offset }: Character): Properties =>
      this.formatting.ofCharacter({ paragraph: live.paragraph.id, offset });
    const keys = fontKeysToCopy(propertiesOf(source), propertiesOf(typed));
    if (!keys) return CANNOT_COPY;

    const wanted = runAt(source.live.paragraph, source.offset)!.format;
    const present = runAt(typed.live.paragraph, typed.offset)!.format;
    const format: CopiedFormat["format"] = {};
    if (wanted.style !== present.style) format.style = wanted.style ?? NO_STYLE;
    const { language } = wanted;
    if (language && language !== present.language && can("language") && wordLanguage(language))
      format.language = language;
    if (keys.length + Object.keys(format).length === 0) return undefined;

    const font = this.fontOf(source, keys) ?? NOT_LOCATED;
    return typeof font === "object" ? { font, keys, format } : font;
  }

  private fontOf({ live, offset }: Character, keys: FontKey[]): Answer<Word.Font> {
    const range = this.finderOf(live).range(characterAt(live.paragraph.text, offset), true);
    if (!range || range === PENDING) return range;
    const id = String([live.paragraph.id, offset, keys]);
    // Without a name, `load` would ask for every property.
    const load = (): Word.Font => untracked(untracked(range.getRange("Content")).font).load(["bold", ...keys]);
    if (!this.fonts.has(id)) this.fonts.set(id, this.questions.ask(load));
    return this.fonts.get(id)!.answer;
  }
}
