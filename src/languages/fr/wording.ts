import type { Wording } from "../language";

export const wording: Wording = {
  articles: "les?|la|l'?|une?",
  determiners: "du|des|aux?|ces?|cet|cette|son|sa|ses|leurs?|[nv]otre|[nv]os|chaque",
  conjunctions: "et|ou",
  leadingWords: "à|dans|des?|du|en|et|la|les?|ou|par|pour|que|qui|une?",
  functionWords: `de|d|à|en|et|ou|où|ne|pas|plus|que|qu|qui|dont|est|sont|été|être|peut|doit|sera|ils?|elles?|on|nous|vous|je
    tu|moi|toi|lui|y|ci|là|mêmes?|par|pour|sur|dans|avec|sans|bien|tout|très`,
  linkingWords: "de|du|des|en|à|d'",
  prefixes: "anti|co|inter|intra|multi|non|semi",
  titles: "mm|mmes?|mlles?|dr|pr|prof|monsieur|madame",
  leadingAbbreviations: "cf",
  numberAbbreviations: "pp?|art|chap|fig|vol|al",
  finalAbbreviations: "etc|ste?",
  firstWords: "les?|la|ils?|elles?|on|nous|vous|je|cela|cette|ces?|mais|puis",
  salutations: "(?:Ch[eè]re?s? |Madame|Monsieur|Mesdames|Messieurs).{0,40},",
  closings: String.raw`(?:bien |très )?(?:cordialement|sincèrement|amicalement|respectueusement)|bien à (?:vous|toi)
    (?:\S+ )?salutations(?: \S+)?
    .*(?:agréer|recevoir|recevez|croire|accepter)[\s,].{0,100}(?:salutations|sentiments|considération|hommages|respect).*`,
  signing: "signée?s?|signatures?|signataires?|témoin|lu et approuvé|bon pour|fait (?:à|en|le)|cachet|visa",
  signingLeads: String.raw`par\s*:`,
  signsFor: "Pour",
  signerDetails: "nom|qualité|fonction|date",
  nameParticles: "de",
  dateLeads: "le",
  instructions: "veuillez|décri(?:vez|re)|expliquez|indiquez|précisez|justifiez|citez|donnez|rédigez|calculez|dessinez",
  answerUnits: "points?|pts?|mots",
  formFields: "nom|adresse|profession|motif|commentaires|observations",
  branchWords: "ALORS|SINON",
  captionWords: "figure|tableau|schéma|graphique|illustration|carte",
  referenceTitles: "références(?: bibliographiques)?|bibliographie|webographie",
  numberedParts: "chapitre|livre|partie|tome|annexe",

  shortWords: "au|[cdjlmnst]e|il|o[nru]|e[nt]|[lmst]a|[dt]u",
  markNames: "(?:signe|caractère|symbole|opérateur|séparateur|touche)s?",
  typingVerbs: "utilisez|tapez",
  copulas: "est|sont",

  demonstratives: "ces?|cet|cette|(?:(?:le|la|du|au) )?présente?",
  indefinites: "une?|toute?s?|tous|chaque",
  prepositions: "des?|du|d'?|à|aux?|en|dans|sur|par|pour|avec",
  relatives: "qui|que|dont",
  subjects: "nous|vous|il|elle",
  clauseOpeners: "cela|ceci|ce|dans|aux fins|au sens",
  ruleOpeners: "vous|nous|si|sauf",
  alternatives: "ou",
  modals: "doit|doivent|devra|s'engage|peut",
  modifiers: "qui",

  meansVerbs: `désigne(?:nt|ra|ront)?|signifie(?:nt|ra)?|s'entend(?:ent)?(?: (?:comme|de(?! l)))?
    (?:fait|font) référence à|(?:veut|veulent) dire|(?:se définit|est définie?) comme`,
  pointingVerbs: "(?:a|ont|aura) (?:le (?:même )?sens|la (?:même )?signification)",
  describingVerbs: "renvoie|se réfère",
  weakVerbs: "est|sont|s'applique à|vise|comprend|comprennent|inclut|correspond(?:ent)?",
  formalVerbs: "désigne(?:nt)?|s'entend|on entend",
  qualifiers: "au sens|dans|à l'égard",
  formulas: `(?:on entend(?:ra)?|il faut entendre|est entendu) par TERM
    par TERM (?:on entend(?:ra)?|il faut entendre|il convient d'entendre)
    (?:est|sont) (?:considérée?s? comme|réputée?s?)(?: une?| des)? TERM(?= (?:tou|l[ae]|l'|une? ))`,
  termWords: "termes?|mots?|notions?",
  remarkLeads: "pas",
  remarkLabels: "remarques?|exemples?|voir|généralités",
  exampleLeads: "par exemple|voir",
  seeAlso: "voir|disponible à",

  announcers: "ci-apr[eèé]s|(?:ci-dessous|ensemble) d[eé](?:nomm|sign)ée?s?",
  namedWords: String.raw`(?:(?:d[eé])?nommé|d[eé]signé|appelé|dit)(?:\(?e\)?)?(?:\(?s\)?)?`,
  namingWords: `ensemble|collectivement|individuellement|séparément|conjointement|chacune?|par|sous|termes?|nom de|vocable|comme`,
  titledThings: String.raw`roman|livre|bouton|(?:de|à) \d`,
  partyLeads: "entre|d'une part",
  allParties: "parties?",
  partyDetails: "dont|au capital",
  objectLeads: "à|avec",
  companyLeads: "la société",
  valueTerms: "prix",
  everydayWords: "oui|non|nous|vous",

  glossaryTitles: "glossaire|définitions|terminologie",
  glossarySubjects: "définition|vocabulaire|lexique|abr[eé]viations|acronymes|sigles|termes définis|symboles",
  titleWords: "liste|clés|principa(?:ux|les)|utilisée?s|interprétation|objet",
  announcements: String.raw`(?:on entend|il faut entendre) par(?=\s*:$)|définitions suivantes
    (?:termes|mots|expressions) (?:\S+ ){0,25}?(?:significations?|sens|définitions?) (?:suivante?s?|ci-(?:après|dessous))`,
  interpretationTitles: "interprétation",
  listTitles: "historique|liste des (?:figures|tableaux)|table des matières|sommaire",
  shortFormHeaders: "abr[eé]v[a-z]*|acronymes?|sigles?|symboles?",
  meaningHeaders: "définitions?|significations?|sens|explication",
  descriptionHeaders: "libellé",
  itemHeaders: "nom",
  answers: "oui|non",

  clauses: "paragraphe",
  annexes: "annexe|appendice",
  contracts: "contrat|bail",
  draftingWords:
    "ci-apr[eè]s|les (?:parties|présentes)|présente? (?:contrat|accord|convention|bail|norme)|s'engage(?:nt)?",
  documentKinds: "politique|charte|règlement",
  contractNouns:
    "(?:acheteur|vendeur|fournisseur|prestataire|bailleur|preneur|produit|prestation|livrable|logiciel|territoire)s?|prix",
  nameWords: "loi|cour|tribunal|conseil|ministère|université|république|européenne|nationale|française|rue|états",
  screenParts: "fenêtre|écran|onglet|bouton",
  wideners: "autres?",
  numberWords: "deux|trois|quatre|cinq",
  knownAbbreviations: "MM|UE|ONU|OTAN|TVA|HT|TTC|SA|SAS|SARL|RCS|SIRET|SIREN|PME|PIB|SNCF|PDG|RH|ADN",
  stressedWords: "non|oui",

  clauseNames: "(?:sous-)?(?:clause|section|paragraphe|article)s?|chapitres?|art|chap",
  annexNames: "annexes?|appendices?",
  captionNames: "figures?|figs?|tableaux?|schémas?|graphiques?|illustrations?",
  divisionNames: "parties?",
  subPrefixes: "sous-",
  subsectionNames: "alinéa|al",
  detailNames: "point|lettre|let|phrase",
  referenceRanges: "à",
  referenceTails: String.raw`et suivant(?:e?s)?|et s\.|bis|ter|inclus`,
  inThisText:
    "ci-(?:dessus|dessous|après|avant|contre|jointe?)|(?:du|de la|des|au|à la|aux) présente?s?|de (?:ce|cet|cette|ces)",
  inThatText: "dudit|de ladite|desdite?s|précitée?s?|ibid",
  ofText: "des?|du|d'",
  inText: "dans|à|aux?",
  otherTextLeads: "son|ses|leurs?|ancien(?:ne)?s?|nouvel(?:le)?",
  referenceLeads: "voir|cf|selon|nonobstant",
  citedTexts: `codes?|lois?|décrets?|arrêtés?|ordonnances?|règlements?|directives?|conventions?|traité|constitution|contrat|accord
    bail|normes?|statuts|conditions|cahier`,
  continuations: "suite",

  doubledWords: "nous|vous|faire|très|si|non|oui|bien|tout|vite|en|ha|ah|oh|hé|bla|etc|chut",
  numberJoiners: "et",
  percentWords: String.raw`pour\s?cent`,
  countedUnits: "(?:heure|jour|semaine|an|année|minute|euro|franc|dollar|exemplaire|membre)s?|mois|fois",
  dayOrdinals: "1er",
  beforeDays: "le",
};

export const counting = {
  numbers: `zéro 0 un 1 une 1 deux 2 trois 3 quatre 4 cinq 5 six 6 sept 7 huit 8 neuf 9 dix 10 onze 11 douze 12 treize 13
    quatorze 14 quinze 15 seize 16 vingt 20 trente 30 quarante 40 cinquante 50 soixante 60 septante 70 huitante 80
    octante 80 quatre-vingt 80 quatre-vingts 80 nonante 90 cent 100 cents 100 mille 1000 million 1000000 millions 1000000
    milliard 1000000000 milliards 1000000000`,
  months: "janvier février mars avril mai juin juillet août septembre octobre novembre décembre",
  weekdays: "dimanche lundi mardi mercredi jeudi vendredi samedi",
};
