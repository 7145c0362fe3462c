// The words of letters, forms and signature blocks.

/** Each list is English, then French, then German. `\b` will not do beside an accented letter. */
const anyOf = (...phrases: string[]): string => `(?:${phrases.join("|")})(?![a-zà-ÿ])`;

export const CLOSING = new RegExp(
  `^${anyOf(
    "(very truly )?yours( \\w+){0,2}|(with )?(\\w+ )?(regards|wishes)|(sincerely|respectfully|faithfully|cordially)( \\w+)?|(thank you|(many |with )?thanks)(?=,)",
    "(bien |très )?(cordialement|sincèrement|amicalement|respectueusement)|bien à (vous|toi)|(\\S+ )?salutations( \\S+)?",
    "(mit )?(\\S+ )?gr(ü|u|ue)(ß|ss)(en?)?( aus \\S+)?|hochachtungsvoll",
  )}[ ,.!]*$|(agréer|recevoir|recevez|croire|accepter)[ ,].{0,100}(salutations|sentiments|considération|hommages|respect)`,
  "i",
);
const SIGNING = anyOf(
  "signed|signatures?|signator(y|ies)|sign here|witness(ed)?|(for and )?on behalf of|executed (as|by)|(approved|accepted|agreed)( by|(?=:$))",
  "signée?s?|signataires?|témoin|lu et approuvé|bon pour|fait (à|en|le)|cachet|visa",
  "unterschrift(en)?|unterzeichnet|gez\\.|ort(,| und| ?/) ?datum|stempel|im auftrag",
);
export const STARTS_WITH_SIGNING = new RegExp(`^[(\\[]?(${SIGNING}|(by|per|par)\\s*:|/s/|i\\. ?[av]\\.|ppa?\\.)`, "i");
export const MENTIONS_SIGNING = new RegExp(`(^|[\\s(\\[/])${SIGNING}`, "i");
/** What is written under a signature. */
export const SIGNER_DETAIL = new RegExp(
  `^[(\\[]?${anyOf("(print(ed)? |full )?name|title|position|date", "nom|qualité|fonction", "datum|funktion")}\\s*([:)\\]\\t]|$)`,
  "i",
);
/** "London, 3 May 2024", "Berlin, den 3. Mai": a place and date, which a signature follows. */
export const PLACE_AND_DATE =
  /^(à )?[^\s,]+( [^\s,]+){0,2}, ((le|den|am|on|the)( [\d_.…]|$)|\d\d?\. ?(\d\d?\.|[a-zä]+) ?\d{4}$)/i;
/** "3 May 2024", "May 3, 2024" or "03.05.2024" */
export const DATE = /^(\d\d?(st|nd|rd|th|er|\.)? [a-zà-ÿ]+ |[a-z]+ \d\d?, |\d\d?[./]\d\d?[./])\d{4}$/i;
export const INSTRUCTION = new RegExp(
  `^(\\S{1,4}\\s+)?${anyOf(
    "please|tell us|define|compare|describe|explain|list|state|give|write|outline|discuss|draw|sketch|calculate|summari[sz]e",
    "veuillez|décri(vez|re)|expliquez|indiquez|précisez|justifiez|citez|donnez|rédigez|calculez|dessinez",
    "bitte|(beschreib|erklär|erläuter|begründ|nenn|berechn|zeichn|skizzier|schreib)(e|en sie)",
  )}`,
  "i",
);
/** A field of a form that needs no colon. */
export const FIELD = new RegExp(
  `^(\\S+ ){0,2}?${anyOf(
    "name|address|date of birth|occupation|reasons? for|comments|remarks",
    "nom|adresse|profession|motif|commentaires|observations",
    "anschrift|beruf|begründung|bemerkungen",
  )}( \\S+){0,3}$`,
  "i",
);
export const SALUTATION =
  /^(Dear .{2,50}|To whom it may concern.?|(Ch[eè]re?s? |Madame|Monsieur|Mesdames|Messieurs).{0,40},|Sehr geehrte.{3,60}|Liebe[r]? .{2,40},)$/;
/** "For the Buyer", above the room for its signature. */
export const SIGNS_FOR = /^(For|Pour|Für) (the |l[ae] |l['’]|d(ie|en|as) )?[A-ZÀ-Ý]/;
/** "Dr. Ann Reed, Chair" or "(A. Reed)" */
export const PERSON = /^\(?([A-ZÀ-Ý][A-Za-zÀ-ÿ'’.-]* ((de|van|von) )?){1,4}[A-ZÀ-Ý][A-Za-zÀ-ÿ'’-]+(\)|,.{0,50}|\t.*)?$/;
