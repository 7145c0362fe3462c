/** The words of the copy-editor's checks: references and slips. */
export const editing = {
  /**
   * What stands before the number of a clause, of something attached, and of a caption, in the singular and plural and
   * without any full stop. Words of a list that share their first three letters name the same thing.
   */
  clauseNames: "(?:sub-?)?(?:clause|section|paragraph)s?|articles?|chapters?|paras?|sect?|art",
  annexNames: "schedules?|annex(?:es|ures?)?|appendix|appendices|exhibits?|attachments?",
  captionNames: "figures?|figs?|tables?|tabs?|charts?|diagrams?|plates?|listings?|illustrations?",
  /** A division above the clauses. Unlike a "section", it is one only where it is headed so. */
  divisionNames: "parts?",
  /** Before "clause", "section" and so on, it makes no other kind of thing. */
  subPrefixes: "sub-?",
  /** They narrow a reference down, and are no reference by themselves: "§ 3 Abs. 2". The first list's are checked. */
  subsectionNames: "subs",
  detailNames: "sentence|item|point|no|lit",
  /** Between the ends of a range of references. */
  referenceRanges: "to|through",
  /** After a reference: they may be passed over; they keep it in this text; they send it to another. */
  referenceTails: String.raw`et seq\.?|ff\.?|inclusive|respectively`,
  inThisText: "above|below|here(?:of|in|to|under)|(?:of|in|to|under) (?:this|these|the present)",
  inThatText: "there(?:of|in|to|under)|ibid",
  /** After a reference, they name the text that it is in: always; only before a name or a kind of text. */
  ofText: "of",
  inText: "in|to|under|from",
  /** Before a reference, they make it another text's, or one that is gone or yet to come. */
  otherTextLeads: "its|their|former|old|new|previous|deleted?|removed?|repealed",
  /** Before a reference they can have a capital, and are no name. */
  referenceLeads: "see|cf|compare|notwithstanding|also|including|except|refer",
  /** Texts that have numbered parts of their own. */
  citedTexts: `acts?|codes?|regulations?|directives?|statutes?|laws?|rules?|conventions?|treaty|constitution|ordinance|order
    agreement|contract|deed|lease|terms|conditions|standards?|specifications?|policy|licen[cs]e|charter|manual|guidelines`,
  /** In a caption that is repeated on a further page. */
  continuations: "continued|cont'?d?",

  /** Words that grammar or habit doubles. */
  doubledWords: `had|that|do|her|very|really|so|no|yes|many|much|far|long|more|well|now|there|come|bye|ha|ho|blah|etc|please
    never|oh|dear|hear|tut|knock|night|bla|yeah|ok|hey|too`,
  /** One ends a verb and the next starts a phrase: "log in in the morning". */
  particles: "in|on|off|up|out|over|by|through",
  phrasalVerbs: String.raw`(?:log|sign|check|fill|hand|turn|switch|plug|opt|mov|com|go|carr|tak|bring|put|join|call|pass|let|giv|liv|work|rel)\w*
    went|came|took|brought|gave|it|them|him|her|me|us|you`,
  /** After "what", a verb can meet itself: "what it is is a boat". */
  cleftOpeners: "what(?:ever)?|whoever",
  /** Inside a number in words; what may stand between it and its figures. */
  numberJoiners: "and",
  percentWords: String.raw`per\s?cent`,
  countedUnits: String.raw`(?:(?:working|business|calendar|clear|consecutive|full) )?(?:hour|day|week|month|year|minute)s?
    (?:u\.?s\.? )?dollars?|euros?|pounds(?: sterling)?|copies|members|shares|times`,
  /** A day's number with its ending; what stands between that and its month; between a weekday and the day. */
  dayOrdinals: "[0-9]+(?:st|nd|rd|th)",
  beforeMonths: "(?:day )?of",
  beforeDays: "the",
};

export const counting = {
  /** Each word in lower case, then its value. A number in words is made of these, with or without spaces and hyphens. */
  numbers: `zero 0 one 1 two 2 three 3 four 4 five 5 six 6 seven 7 eight 8 nine 9 ten 10 eleven 11 twelve 12 thirteen 13
    fourteen 14 fifteen 15 sixteen 16 seventeen 17 eighteen 18 nineteen 19 twenty 20 thirty 30 forty 40 fifty 50 sixty 60
    seventy 70 eighty 80 ninety 90 hundred 100 thousand 1000 million 1000000 billion 1000000000`,
  /** As they are written inside a sentence, from January and from Sunday. */
  months: "January February March April May June July August September October November December",
  weekdays: "Sunday Monday Tuesday Wednesday Thursday Friday Saturday",
};
