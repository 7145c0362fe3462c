import type { Elisions } from "../../text/quotations/elisions";
import { type QuoteKind, type QuoteMark, readQuotations } from "../../text/quotations/pairing";
import { type Line, readLines } from "./dialogue";

/** Consecutive paragraphs, read together and only once a rule asks. Results are by paragraph. */
export class Passage {
  private readonly quotations: Partial<Record<QuoteKind, QuoteMark[][]>> = {};
  private knownLines?: Line[][];

  constructor(
    private readonly texts: string[],
    private readonly elisions: () => Elisions,
  ) {}

  quotes(kind: QuoteKind): QuoteMark[][] {
    return (this.quotations[kind] ??= readQuotations(this.texts, kind, this.elisions));
  }

  lines(): Line[][] {
    return (this.knownLines ??= readLines(this.texts));
  }
}

export interface PlaceInPassage {
  passage: Passage;
  index: number;
}
