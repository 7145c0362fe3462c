/** The words of grammar, layout and drafting. */
export const wording = {
  articles: "the|an?",
  /** Words that stand before a noun, other than the articles. */
  determiners: "any|each|every|no|its|his|her|their|our|your|my|another",
  conjunctions: "and|n?or",
  /** As in "two- to five-year". */
  rangeWords: "to",
  /** No writer ends a line or a title with one of these. */
  leadingWords: "an?|and|any|as|at|by|for|from|in|its|of|on|or|the|their|to|with",
  /** They are no part of a compound noun, and show where one ends. Articles and determiners are left out. */
  functionWords: `this|that|these|those|some|all|both|such|other|one|i|you|he|she|it|we|they|me|him|us|them|who|whom|which
    what|where|when|how|why|there|here|and|or|nor|but|if|as|than|so|because|while|unless|until|whether|not|then
    is|are|was|were|be|been|being|am|has|have|had|do|does|did|will|shall|would|should|may|might|must|can|could
    of|in|on|at|to|for|by|with|from|into|onto|up|down|out|off|over|under|about|after|before|through|across|along
    around|away|back|between|against|within|without|upon|near|per|like|only|also|ever|never|more|most|very|too|self|selves`,
  /** In "Event of Default", it is the word before these that takes the plural. */
  linkingWords: "of|in|at|for|to|on",
  /** No words on their own, so a space after one is another way to write the hyphen. */
  prefixes: "anti|co|e|inter|intra|multi|non|pre|semi|sub",

  /** What stands before a person's name, without any full stop. */
  titles: "mrs?|ms|mx|miss|dr|prof|rev|fr|hon|capt|col|gen|lt|sgt|maj|cmdr|gov|sen|rep|pres|messrs",
  /** Abbreviations that end no sentence; that end none before a number; that end one only before a usual first word. */
  leadingAbbreviations: String.raw`e\.g|i\.e|cf|vs?|viz`,
  numberAbbreviations: "nos?|pp?|figs?|vol|ch|chap|sec|art|ca|approx|jan|feb|mar|apr|aug|sept?|oct|nov|dec",
  finalAbbreviations: String.raw`etc|st|jr|sr|inc|ltd|co|corp|bros|ave|rd|blvd|dept|esq|al|ph\.d`,
  firstWords: `an?|the|he|she|it|i|we|you|they|there|this|that|these|those|his|her|its|my|our|their|your|but|and|so|then|yet
    now|when|what|why|how|who|where|if|as|at|in|on|by|for|after|before|no|not|nobody|nothing|everyone|still`,
  /** Where a full stop makes a number an ordinal: what shows that before the number, and after it. */
  beforeOrdinals: undefined,
  afterOrdinals: undefined,
  /** After a time of day, only a weekday or a time zone goes on with the sentence. */
  timesOfDay: String.raw`[ap]\.m`,
  weekdays: "(?:mon|tues|wednes|thurs|fri|satur|sun)day",
  speechVerbs: "said|asked|cried|shouted|whispered|called|replied|yelled|muttered",

  /** A letter's first and last lines, whole. */
  salutations: "Dear .{2,50}|To whom it may concern.?",
  closings: String.raw`(?:very truly )?yours(?: \w+){0,2}|(?:with )?(?:\w+ )?(?:regards|wishes)
    (?:sincerely|respectfully|faithfully|cordially)(?: \w+)?|(?:thank you|(?:many |with )?thanks)(?=,)`,
  /** Words that ask for a signature; others that do so only at a line's start; the start of a sentence that does. */
  signing: `signed|signatures?|signator(?:y|ies)|sign here|witness(?:ed)?|(?:for and )?on behalf of|executed (?:as|by)
    (?:approved|accepted|agreed)(?: by|(?=:$))`,
  signingLeads: String.raw`(?:by|per)\s*:|/s/|p\.?p\.`,
  attestations: "in witness|signed|executed",
  /** "For the Buyer", above the room for its signature. */
  signsFor: "For",
  /** What is written under a signature. */
  signerDetails: "(?:print(?:ed)? |full )?name|title|position|date",
  nameParticles: "de|van|von",
  /** Between the place and the date: "Leeds, on 3 May". */
  dateLeads: "on|the",
  /** How a form or an exam asks for an answer; what an answer earns or may take; fields that need no colon. */
  instructions: `please|tell us|define|compare|describe|explain|list|state|give|write|outline|discuss|draw|sketch|calculate|summari[sz]e`,
  answerUnits: "marks?|points?|pts?|words",
  formFields: "name|address|date of birth|occupation|reasons? for|comments|remarks",
  /** In pseudocode, what the indented lines under it depend on. */
  branchWords: "THEN|ELSE|DO",
  captionWords: String.raw`figure|fig\.?|table|chart|diagram|graph|plate|map|listing|illustration`,
  referenceTitles: "references?(?: list| cited)?|bibliography|(?:works|literature) cited|further reading",
  /** Parts of a text that go by a number, which may be a Roman one. */
  numberedParts: "chapter|part|book|article|section|annex|vol|p",
  /** What people type to remind themselves. Case counts. */
  reminders: "TODO|To[Dd]o(?=:)|TO DO(?=:)|FIXME|TB[CD]|TK(?:TK)?|[Ll]orem ipsum",
};
