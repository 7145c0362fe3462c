/** The words with which terms are defined and checked. `meansVerbs` and `glossaryTitles` are the ones to fill first. */
export const definitions = {
  /** Determiners that point at one thing, and those that no name can follow. */
  demonstratives: "this|these|those|such|said|each",
  indefinites: "an?|any|each|every|all|such",
  prepositions: "of|to|in|on|at|by|for|from|with|within|under|upon|into|per|via|as|than|during|after|before|including",
  /** They start a clause inside a sentence; they start a sentence, and so no term. */
  relatives: "that|which|who|whose|whom|where|if",
  subjects: "we|you|i|he|she|it|they|have you|do you|please",
  clauseOpeners: "this|that|these|what|there|here|when|unless|for the|in this|in the|as used",
  /** Under a heading, they start a clause and no definition. */
  ruleOpeners: "this (?:specification|document|section|standard)|the following|you|we|if|unless|except|subject to",
  copulas: "is|are",
  /** Between two names for one thing. */
  alternatives: "or",
  /** The verbs of a duty or a right, which a definition does not have. */
  modals: "shall|must|will|may|should|agrees?",
  /** Small words around a verb. No phrase that names a thing starts or ends with one. */
  auxiliaries: "is|are|be|being|has|have|shall|will|may|must|hereby|sometimes|also",
  /** Verbs that take an object and make no clause. */
  gerunds: "[a-z]{2,}ing",
  /** After a noun, they go on describing it: "a report setting out…". */
  modifiers: "[a-z]{3,}(?:ing|ed)|set out|for|of|which|that",

  /** Verbs that a tooltip can do without: `"Cargo" means the goods` shows "the goods". */
  meansVerbs: `(?:(?:shall|will|each|both|also|generally) )?(?:means?(?! of )(?: and (?:includes?|refers? to))?|refers?(?:,? (?:collectively|only),?)? to|denotes?)
    stands for|(?:is|are|shall be) (?:hereby )?(?:defined as|(?:defined|construed|understood|used) to mean|understood as)`,
  /** Verbs that send the reader to another place. */
  pointingVerbs: `(?:(?:shall|will|each) )?(?:ha(?:s|ve)|bears?) (?:the|its|their) (?:same |respective |following )?(?:meanings?|definitions?)
    (?:is to|shall|will) be construed in accordance with|(?:(?:is|are|shall be) (?:as )?|as )defined (?:in|at|by|under)`,
  /** Verbs that add to a definition, and those that say when something happens. */
  includingVerbs: "(?:shall |will )?(?:be deemed to )?includes?|does not include",
  eventVerbs:
    "(?:occurs?|arises?|exists?) (?:when|where|if)|(?:shall|will) (?:be deemed to )?(?:occur|exist|have occurred)",
  /** Verbs that define a capitalised term in quotation marks; verbs that need a glossary or bold type as well. */
  describingVerbs: "(?:shall )?consists? of|equals",
  weakVerbs: "(?:is|are|shall be)(?! (?:not|to|used|also)\\b)|comprises?|covers",
  /** The drafter's own verbs, which define a term that has no quotation marks. */
  formalVerbs: "(?:shall |will )?(?:means?|ha(?:s|ve) the (?:same )?meaning)",
  /** How words between a term and its verb start: `"Parent", in relation to a company, means`. */
  qualifiers: "(?:shall,? )?(?:in|as used|as applied|when|with|for|of|an?|unless|wherever)",
  /** Wording that does not start with the TERM, and the verbs that such wording leaves for the sentence's end. */
  formulas: `(?:by|when we (?:say|refer to|use the (?:term|word))) TERM we mean
    references? to (?:the |an? )?TERM (?:is|are)(?: an?)?(?: references?)? to`,
  finalVerbs: "",
  /** What a term is called, in a sentence or over a column. */
  termWords: "(?:(?:defined|key|technical) )?(?:terms?|words?|expressions?|phrases?|concepts?)",
  /** It stands for the term before it: "Module. This refers to the booklet." */
  standIns: String.raw`(?:(?:as used )?in this \S+, )?(?:this(?: term)?|it|these|the term)`,
  /** After "is", they start a remark on the subject, and not its meaning. */
  remarkLeads: String.raw`not|also|only|used|defined|listed|given|shown|provided|included|inserted|described|set
    \S+ed (?:by|in|to|for|on|as|with|from)`,
  /** They label a remark or a clause; they introduce an example; they refer to another place. */
  remarkLabels: String.raw`notes?|nb|n\.b\.?|examples?|e\.g\.?|sources?|see(?: also)?|warning|caution|important|tip
    deprecated|synonyms?|headings|general|introduction|(?:informative|non-?normative)(?: comment| example| note)?`,
  exampleLeads: String.raw`e\.g|i\.e|such as|for example|see|including(?!.*, the\s$)|like`,
  seeAlso: "see|available at",

  /** They can only announce a name, so they need no brackets. */
  announcers: String.raw`here(?:in\s?)?after|henceforth|herein called|known (?:collectively|together|herein)
    referred to (?:herein|below|collectively|individually|together|in (?:this|these) [a-z]+)
    (?:collectively|individually|together|jointly) (?:referred to|called|known)`,
  /** Verbs that give a name. Ordinary prose has them too. */
  callingVerbs: "(?:is|are|shall be|will be)(?: also| each)? (?:referred to as|called|known as|termed)",
  /** "Called", as in "hereinafter called". */
  namedWords: "called|named|referred",
  /** Other words that may stand in brackets before a name; those that may end a remark there; those that start one. */
  namingWords: `both|in (?:this|these) [a-z]+|individually|jointly|severally|separately|sometimes|commonly|for short
    respectively|also|simply|be|to|known|one|herein|of|them|which`,
  namingLeads: "being|as|collectively|together|each",
  summingUp: "(?:(?:each|any|all) (?:of )?)?(?:such|the foregoing)|(?:together|collectively) with(?! the $)",
  /** What may follow a name in its brackets. */
  afterNames: "which|as|respectively|herein|attached|annexed",
  /** Verbs after which a sentence gives a name: `shall be deemed an "Affiliate"`. */
  statingVerbs: "is|are|(?:shall|will) (?:each )?(?:be|constitute|have)|constitutes?|we call (?:this|these|them)",
  deeming: "deemed|considered|treated as|to be|to have",
  /** What may follow that name: a condition; the end of the statement. */
  conditions: "(?:of another(?: [a-z]+)? )?if|unless|when|where|for (?:the )?purposes?",
  statementEnds: "hereunder|under this|and the",
  /** Quoted words in brackets after one of these are its title or label. */
  titledThings: String.raw`novel|book|poem|song|album|film|essay|article|paper|chapter|story|button|icon|menu|tab|checkbox
    (?:from|to) \d`,
  /** The word before a contract's parties; its term for them all; what ends a company's name or follows a party's. */
  partyLeads: "between",
  allParties: "part(?:y|ies)",
  companyForms: "ltd|limited|inc|incorporated|llc|llp|plc|corp|corporation|gmbh|ag|sa|sas|sarl",
  partyDetails: "of|an?|incorporated|registered|whose|having|located",
  /** They lead to a party in the middle of a sentence. */
  objectLeads: "to|from|by|with|and",
  /** What stands before a company's name. */
  companyLeads: "",
  /** A term with one of these stands for a date or a sum. */
  valueTerms: "date|price|fees?|amount|sum|rent|deposit",
  /** Defined or not, they mostly have their everyday sense. Among them are the key words of RFC 2119. */
  everydayWords: `we|us|our|you|your|me|my|it|yes|no|and|or|includ(?:e|es|ing)|required|(?:not )?recommended|optional
    (?:must|shall|should|may)(?: not)?(?:, .*)?`,

  /** They make any short heading a glossary's title; they do so with nothing but `titleWords`; they rule it out. */
  glossaryTitles: "glossar(?:y|ies)|definitions|abbreviations|acronyms|terminolog(?:y|ies)",
  glossarySubjects: `definition|vocabulary|lexicon|nomenclature|abbreviated|initialisms|defined terms|key terms|symbols
    meanings? of (?:terms|words)|terms (?:used|defined)|(?:explanation|list) of terms|special meanings?|interpretation`,
  titleWords: `list|table|index|key|units|used|common|general|certain|other|additional|further|technical|rules|construction
    conventions|scope|purpose|references|document|report|meanings?|operational|conceptual|important|study|thesis
    notations?|elsewhere|recommendation|joint`,
  notGlossaries: String.raw`(?:type|field|message|class|schema|element|attribute|interface|object|parameter|structure)s? definitions
    (?:command|function|property|register|table|constant|ASN\.1|XML|API|IE)s? definitions
    (?:bit|flag|code|value|status|error|signal|pin|column)s? definitions|definitions of .*[^s]$`,
  /** Sentences that announce definitions. */
  announcements: String.raw`following (?!(?:\S+ ){0,2}(?:value|string|code|flag)s)(?:\S+ ){0,6}?(?:meanings|definitions (?:\S+ ){0,6}?appl(?:y|ies))
    following (?:\S+ ){0,3}?(?:terms|abbreviations|acronyms|symbols) (?:apply|are (?:\S+ )?(?:used|defined))
    (?:terms|definitions|abbreviations|symbols) (?:\S+ ){0,12}?the following apply
    (?:defines|uses) the following (?:terms|terminology|definitions|abbreviations|acronyms)
    (?:terms|words|expressions) (?:\S+ ){0,14}?(?:meanings? (?:\S+ ){0,5}?below|defined (?:below|as follows))
    ^(?:as used )?in (?:this|these) [a-z]+(?=\s*[:—–-]$)`,
  /** Titles of what follows a glossary and looks like one: rules of reading; other lists. */
  interpretationTitles: "(?:rules of )?(?:interpretation|construction)",
  listTitles: "(?:document|revision|version|change) (?:history|control|log)|contacts|list of (?:figures|tables)",
  /** Headers of columns: of abbreviations; of meanings; of what any table may have. */
  shortFormHeaders: "abbr[a-z]*|acronyms?|short forms?|symbols?",
  meaningHeaders:
    "definitions?|meanings?|means|explanation|stands for|in full|(?:full|long) (?:form|name|term)|expansion",
  descriptionHeaders: "descriptions?",
  itemHeaders: "name|item|entry",
  placeHeaders: "page|location|defined in|where defined",
  answers: "yes|no|y|n|n/a|true|false",

  /** Parts of a document, beside `numberedParts`; those that are attached to it; kinds of contract; other documents. */
  clauses: String.raw`(?:sub-?)?(?:section|clause)|sec\.|paragraph|step|recital|preamble`,
  annexes: "annex|annexure|appendix|schedule|exhibit|attachment",
  contracts: "agreement|contract|deed|lease",
  documentKinds: `addendum|act|polic(?:y|ies)|terms|conditions|statements?|guides?|guidance|manual|handbook|standards?|licen[cs]es?
    rules|principles|charter|framework|specifications?`,
  /** The wording of contracts, laws and standards. */
  draftingWords: `(?<!(?:we|i) )shall|hereby|here(?:in|under|to|of)|hereinafter|the parties|these (?:terms|conditions)
    this (?:agreement|contract|deed|lease|licen[cs]e|schedule|standard|specification)`,
  /** Single words that contracts define. Any other is taken for a name, unless "a" or "each" precedes it. */
  contractNouns: `(?:buyer|seller|purchaser|vendor|supplier|customer|client|(?:sub)?contractor|consultant|provider)s?
    (?:licensor|licensee|landlord|tenant|lender|borrower|guarantor|employer|employee|service|product|good|deliverable)s?
    (?:premise|site|fee|price|charge|rent|deposit|term|work|project|specification|material|purpose)s?
    (?:compan|propert|territor)(?:y|ies)|equipment|software|documentation`,
  /** A phrase with one of these is the name of a body, a place, a law or a day. */
  nameWords: `act|bill|code|commons|convention|treaty|directive|regulations?|constitution|statutes?|foundation|institute
    board of|committee|journal
    institution|association|university|college|school|society|commission|commissioner|council|parliament|congress|senate
    ministry|minister|secretary|department|office|agency|bureau|court|union|federation|organi[sz]ation|forum|initiative
    bank|exchange|museum|church|army|navy|president|king|queen|united|public|(?:inter)?national|european|federal|royal
    british|american|english|french|german|swiss|irish|scottish|government|guidelines|kingdom|states?|republic
    commonwealth|county|city|district|street|road|avenue|square|river|sea|ocean|lake|mount|bay|islands?|valley|saint
    (?:north|south|east|west)(?:ern)?|internet|web|windows|microsoft|google|apple|linux|christmas
    january|february|march|april|june|july|august|september|october|november|december`,
  /** With or before one of these, capitals are a label on a screen. */
  screenParts: "(?:dialog(?:ue)?|box|window|screen|page|pane|panel|menu|tab|button|icon|checkbox|toolbar|wizard)s?",
  /** Adjectives that stand before a term as an article does. */
  attributes: "other|relevant|applicable",
  /** Adjectives that have a capital, such as those of nations. */
  properAdjectives: "[a-z]+(?:an|ish|ese)",
  /** Before a term's words, they widen it; after them, they make it part of another noun. */
  wideners: "other|similar|own|[A-Za-z]+'s",
  compoundHeads: "[a-z]{3,}(?:tion|ment|[ae]n[cs]e|ity|ware|ship|icate)s?|name|number|list|rates?|content|type|data",
  /** An abbreviation may write them as figures: "3D". */
  numberWords: "one|two|three|four|five|six|seven|eight|nine|ten|first|second|third",
  /** Abbreviations that a general reader needs no help with. */
  knownAbbreviations: `US|USA|UK|EU|UN|USSR|UAE|NATO|UNESCO|UNICEF|OECD|WHO|NASA|FBI|CIA|IRS|BBC|CNN|NHS|HM|HMRC|MP|IBM|ISO
    IEC|IEEE|DIN|ANSI|NGO|CEO|CFO|CTO|COO|VP|HR|PR|IT|AI|TV|DVD|CD|PC|ID|OK|FAQ|NB|PS|AD|BC|BCE|CE|AM|PM|GMT|UTC|CET|EST
    PST|BST|DNA|RNA|HIV|AIDS|COVID|GDP|VAT|ATM|PIN|GPS|SMS|SIM|LED|LCD|MBA|BA|MA|MD|ISBN|ISSN|DOI|IBAN|BIC|ZIP|PO|CV|TM
    USD|EUR|GBP|CHF|JPY|CAD|AUD|LLC|LLP|PLC|LTD|INC|NY|NYC|DC|LA|PDF|URL|HTML|HTTPS?|XML|CSS|JSON|CSV|SQL|API|USB|CPU|RAM
    ROM|OS|UI|IP|WWW|ASCII|JPE?G|PNG|GIF|[KMGT]B|QR|GPU|VGA|HDMI|RGB|DLL|DB|BSD|MS|GNU|XHTML|DOM|DNS|SSL|TLS|TCP|FTP|URI
    MIME|JS|SDK|GUI|VPN|LAN|SMTP|RSA|KPI|NDA|CLI|CDN|SVG|SSH|IDE|UNIX|MIT|GPL|UTF|UUID|SSD|NFC|PHP|REST|YAML|TIFF|RTF
    SGML|DTD|XP|TODO|TB[CD]|FIXME|XXX|VIP|ASAP|DIY|FYI|RSVP|BBQ|ISP|ABC|NBC|CBS|GPA|UFO|SUV|LGBTQ?`,
  /** Short words that are written in capitals for stress, beside the function words. */
  stressedWords: `go|oh|end|get|new|now|put|see|set|two|use|yes|copy|date|done|free|help|high|low|name|next|none|note|null
    open|post|read|save|send|sign|stop|tab|true|void`,
};
