import type { Paragraph } from "../../core/snapshot";
import { type Lexicon, phrase } from "../../languages/lexicon";
import { isRunningText } from "../../text/sentences";
import { countWords } from "../../text/words";

// What one line of a letter or a form says.

export const LINE_TO_WRITE_ON = /_{4}|\.{8}|…{3}|(\. ){6}/;
const MOST_WORDS_IN_A_LABEL = 6;
const LONGEST_CLOSING = 200;

const CLOSING = phrase((any) => `^${any.closings}[ ,.!]*$`, "i");
const SALUTATION = phrase((any) => `^${any.salutations}$`);
const STARTS_WITH_SIGNING = phrase((any) => String.raw`^[(\[]?(?:${any.signing}|${any.signingLeads})`, "i");
const SIGNER_DETAIL = phrase((any) => String.raw`^[(\[]?${any.signerDetails}\s*(?:[:)\]\t]|$)`, "i");
const SIGNS_FOR = phrase((any) => String.raw`^${any.signsFor} (?:${any.beforeNouns} ?)?\p{Lu}`);
const PERSON = phrase(
  (any) =>
    String.raw`^\(?(?:\p{Lu}[\p{L}\p{M}'’.-]* (?:${any.nameParticles} )?){1,4}\p{Lu}[\p{L}\p{M}'’-]+(?:\)|,.{0,50}|\t.*)?$`,
);
/** "3 May 2024", "May 3, 2024" or "03.05.2024" */
const DATE = String.raw`(?:\d\d?\S{0,2} \p{L}+ |\p{L}+ \d\d?, |\d\d?[./] ?\d\d?[./] ?)\d{4}$`;
const ONLY_DATE = new RegExp(`^${DATE}`, "u");
const PLACE_AND_DATE = phrase(
  (any) => String.raw`^(?:[^\s,]+ ){0,3}[^\s,]+, (?:${any.dateLeads}(?: [\d_.…]|$)|${DATE})`,
);
const INSTRUCTION = phrase((any) => String.raw`^(?:\S{1,4}\s+)?${any.instructions}`, "i");
/** A question mark, or what an answer earns or may take: "(5 marks)", "(max. 200 words)". */
const ASKS = phrase((any) => String.raw`[?？](?:\s*[(\[].{0,30}[)\]])?$|\d\s*${any.answerUnits}\.?[)\]]$`, "i");
const FIELD = phrase((any) => String.raw`^(?:\S+ ){0,2}?${any.formFields}(?: \S+){0,3}$`, "i");

const TESTS = {
  /** "Yours faithfully," */
  closing: (line, lexicon) => line.length <= LONGEST_CLOSING && CLOSING(lexicon).test(line),
  /** "Dear Ms Reed," */
  salutation: (line, lexicon) => SALUTATION(lexicon).test(line),
  /** "Signed:", "Tenant's signature" */
  signing: (line, lexicon) =>
    !isRunningText(line) &&
    (STARTS_WITH_SIGNING(lexicon).test(line) || (isShort(line.replace(/[_.…]+/g, "")) && lexicon.has("signing", line))),
  /** "In witness whereof…" */
  attestation: (line, lexicon) => lexicon.starts("attestations", line),
  /** "For the Buyer" */
  party: (line, lexicon) => !isRunningText(line) && SIGNS_FOR(lexicon).test(line),
  /** "Name:" or "(Title)", under a signature */
  signerDetail: (line, lexicon) => SIGNER_DETAIL(lexicon).test(line),
  /** "Dr. Ann Reed, Chair" or "(A. Reed)" */
  person: (line, lexicon) => PERSON(lexicon).test(line),
  date: (line) => ONLY_DATE.test(line),
  /** "Berlin, den 3. Mai", which a signature follows */
  placeAndDate: (line, lexicon) => PLACE_AND_DATE(lexicon).test(line),
  /** "Address:" */
  label: (line) => /[:：]$/.test(line) && isShort(line),
  /** "Home address" */
  field: (line, lexicon) => !isRunningText(line) && FIELD(lexicon).test(line),
  /** "Why?", "Describe the route." */
  question: (line, lexicon) => ASKS(lexicon).test(line.slice(-40)) || INSTRUCTION(lexicon).test(line),
  /** "Port: ______". A sentence with a blank in it is still a sentence. */
  blank: (line) => LINE_TO_WRITE_ON.test(line) && !isRunningText(line.replace(/[_.…]{4,}/g, "_")),
} satisfies Record<string, (line: string, lexicon: Lexicon) => boolean>;

export type Cue = keyof typeof TESTS;

/** Whether the line, which is trimmed, is any of these. */
export function isCue(line: string, lexicon: Lexicon, ...cues: Cue[]): boolean {
  return line !== "" && cues.some((cue) => TESTS[cue](line, lexicon));
}

function isShort(line: string): boolean {
  return countWords(line) <= MOST_WORDS_IN_A_LABEL;
}

/** An underlined tab or row of spaces, which is a line to write on. */
export function drawsLine({ holds, runs, text }: Paragraph): boolean {
  return holds.includes("border") && runs.some((run) => run.verbatim && !text.slice(run.start, run.end).trim());
}
