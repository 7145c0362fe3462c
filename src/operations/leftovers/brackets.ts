import { isProse } from "../../analysis/prose";
import { isVerbatim } from "../../analysis/roles/code";
import type { Paragraph, Snapshot } from "../../core/snapshot";
import { labelOf } from "../../text/lines";
import { type Found, foundIn } from "../../text/matches";
import type { ReportLeftover } from "./kinds";

const OPENERS: Record<string, string> = { ")": "(", "]": "[" };
/** A drafting note in square brackets can run over many paragraphs; a remark in round ones only over a short list. */
const MOST_PARAGRAPHS: Record<string, number> = { "(": 12, "[": 200 };

/** Pairs round and square brackets through a story, and reports those without a partner. */
export class BracketCheck {
  private readonly open: Found[] = [];

  constructor(
    private readonly snapshot: Snapshot,
    private readonly report: ReportLeftover,
  ) {}

  read(paragraph: Paragraph): void {
    const { id, text } = paragraph;
    this.giveUp((opener) => id - opener.paragraph > MOST_PARAGRAPHS[opener.text]!);
    for (const place of isVerbatim(paragraph) ? [] : foundIn(paragraph, /[()[\]]/g)) {
      const { text: sign, start: index } = place;
      if (!OPENERS[sign]) {
        this.open.push(place);
        continue;
      }
      const partner = this.open.findLastIndex((each) => each.text === OPENERS[sign]);
      const isLabel = sign === ")" && endsInLabel(text.slice(Math.max(0, index - 10), index + 1));
      // A label such as "b)" closes nothing that an earlier paragraph opened.
      if (partner >= 0 && !(isLabel && this.open[partner]!.paragraph < id && index < 10)) this.open.splice(partner, 1);
      else if (!isLabel)
        this.reportAlone(place, `This “${sign}” closes nothing. Delete it, or add the opening bracket.`);
    }
  }

  endStory(): void {
    this.giveUp(() => true);
  }

  private giveUp(isLost: (opener: Found) => boolean): void {
    for (const opener of this.open.splice(0)) {
      if (isLost(opener))
        this.reportAlone(opener, `This “${opener.text}” is never closed. Delete it, or add the closing bracket.`);
      else this.open.push(opener);
    }
  }

  private reportAlone({ paragraph, start, end, text: sign }: Found, message: string): void {
    const { text } = this.snapshot.paragraphs[paragraph]!;
    const around = text.slice(Math.max(0, start - 30), end + 30);
    // A doubled square bracket is listed as a tag, "[0, 1)" is an interval, and a quoted bracket is only spoken of.
    const isMeant =
      (/[[\]]/.test(sign) && [text[start - 1], text[end]].includes(sign)) ||
      /[[(\]]-?[\d.]+ ?[,;] ?-?[\d.∞]+[)\][]/.test(around) ||
      /^["'“‘].["'”’]$/.test(text.slice(Math.max(0, start - 1), end + 1));
    if (!isMeant && isProse(this.snapshot, { paragraph, start, end }))
      this.report("bracket", message, { paragraph, start, end });
  }
}

/** A list's label, such as "a)" or "2.1)", which may stand in mid-line; or a smiley. */
function endsInLabel(text: string): boolean {
  return /[:;]-?\)$/.test(text) || labelOf(text.split(/[\s/\uFFFC]/).at(-1)!) !== undefined;
}
