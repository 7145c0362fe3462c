export const NO_BREAK_SPACE = "\u00A0";
export const NARROW_SPACE = "\u202F";
export const SPACES = ` ${NO_BREAK_SPACE}${NARROW_SPACE}\u2009`;

/** Each is an opening and a closing mark. */
export interface QuoteStyle {
  /** What double quotes become, and what single ones do. */
  double: string;
  single: string;
  /** What either becomes inside double quotes, and another style for that, which some publishers choose. */
  nested?: string;
  otherNested?: string;
  /** The mark with which a quotation goes on in its next paragraph, if that is not the opening one. */
  resumed?: string;
}

/** How a locale sets its text. A rule that needs a convention does not run where that is left out. */
export interface Conventions {
  quotes: QuoteStyle & {
    /** A quotation that has one of these marks is left: it is in another language, or in a style that is also right. */
    kept: string;
    /** A document that mostly has one of these styles gets it throughout, and no quotation is taken out of one. */
    otherStyles?: QuoteStyle[];
  };
  /** "" is no space. A locale that sets none before any mark leaves out the first two. */
  spaces: { beforeColon?: string; beforeHighMark?: string; insideGuillemets?: string; betweenDigitGroups?: string };
  /** What two hyphens become, and whether it loses the spaces around it. A document may prefer the other dash. */
  dash?: { mark: string; alsoRight?: string; isClosed: boolean };
  dialogue?: Dialogue;
  /** Text that ends with an article and a space. No clause ends so, so a mark after it is being talked about. */
  endsWithArticle?: RegExp;
  /** By a rule's id. `false` leaves the rule out. */
  rules: Record<string, Usage | false>;
}

/** For a language whose lines of dialogue start with a dash. */
export interface Dialogue {
  dash: string;
  space: string;
  /** A sentence that leads up to speech; a "she said" inside a line; a line that sounds spoken. */
  announcement: RegExp;
  speechTag: RegExp;
  spoken: RegExp;
  /** A line that ends with no stop is asked about too. */
  mayLackStop?: boolean;
}

/** What a language adds to a rule, or puts in place of the rule's own. */
export interface Usage {
  description?: string;
  /** Text that the rule corrects. What it becomes is worked out by the rule itself. */
  example?: string;
  /**
   * A global pattern for the places to look at, in text where U+3164 stands for a field or an address. It starts with a
   * rare character where it can, for speed. A rule that has none of its own runs only where the language gives one.
   */
  pattern?: RegExp;
  /** Publishers disagree, so it is off by default. */
  houseStyle?: boolean;
  /** The reason why all its changes are suggestions. */
  suggestion?: string;
  /** For quotes: a straight mark at a paragraph's edge is set even without a partner, and still reported. */
  setsLoneMarks?: boolean;
  /** For a number: the space before what follows, if not a no-break one. */
  space?: string;
  /** For a no-break space after the match: what has to follow. */
  follower?: RegExp;
  /** For a spelling: what the match becomes, if the sticky pattern fits at the start of its word. The first counts. */
  spellings?: [becomes: string, where?: RegExp][];
  /** Where none of them fits but this does, the message is reported. */
  doubt?: [message: string, where: RegExp];
}

/** Followers. Either may be a field. */
export const NAME = /^[\p{Lu}\u3164]/u;
export const NUMBER = /^[\d\u3164]/;

/** With a prefix: kΩ, µF, ns, GHz. Micro and ohm each have two code points. */
const PREFIXED = "[pnµμmkMGT](?:[ΩΩVWJNH]|Hz|Wh|Pa|eV|VA|Ah?|Bq|Gy|Sv|mol)|[pnµμm][FsS]|[µμ][lLT]|[mnµμ]M|mT|mbar";
/** These are units even when stuck to their number. */
export const UNITS = `${PREFIXED}|[kcdmµμnp]?m[²³23]?|[kmµμn]?g|[mcdh][lL]|Wh?|Hz|[ΩΩÅ]|[kKMGT]i?[oB]|°[CF]|min|ha|dB[Aim]?|k?cal|hPa|[kMG](?:bits?|bps|b)|eV|mol`;
/** Stuck to a number, these are more often a time, a label or a plural: 14h, 2A, 1990s. */
export const SPACED_UNITS =
  "[hslLtVAJKNFHT]|bars?|Pa|ppm|px|pt|VA|Ah|Nm|Bq|Gy|Sv|lm|lx|cd|rad|tr|bits?|bauds?|ohms?|dpi|ppp";
export const CURRENCIES = "[kKMG]?[€$£¥]|EUR|USD|CHF|CAD|GBP|JPY";

/** Matches a number's last digit and the spaces up to one of `spaced`, or one of `stuck`, which need no space. */
export function afterNumber({ stuck = "(?!)", spaced = "(?!)" }): RegExp {
  const before = (signs: string): string => String.raw`(?=(?:${signs})(?![\p{L}\d’'-]))`;
  return new RegExp(String.raw`[\d¼½¾](?:[${SPACES}]*${before(stuck)}|[${SPACES}]+${before(spaced)})`, "gu");
}
