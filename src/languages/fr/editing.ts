export const editing = {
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
