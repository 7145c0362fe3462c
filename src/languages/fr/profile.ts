import type { Profile } from "../language";

export const french: Profile<"fr-FR" | "fr-CA" | "fr-CH"> = {
  code: "fr",
  commonWords:
    "les et est une dans pour qui pas sur au aux avec ce cette sont vous nous elle être ou par à du le je des",
  varieties: {
    "fr-FR": /€|\b(?:euros?|tva|siret|cedex)\b/g,
    "fr-CA": /\d\s\$|\b(?:québec|tvq|cégep|clavardage)/g,
    "fr-CH": /\b(?:chf|huitante|cantonale?s?|cantonaux)\b/g,
  },
  anywhere: {
    headingStyles: "titre",
    coverStyles: "titre|couverture|page de garde",
    verseStyles: "poème|poésie|strophe",
    fieldErrors: "Erreur ! (?:Source du renvoi introuvable|Signet non défini)",
    requests: "insérer|indiquer|préciser|à (?:compléter|préciser|définir)",
    fillingVerbs: "insérer|indiquer|préciser",
    bareRequests: "insérer|indiquer|préciser",
    valueNames: "nom|adresse|montant|numéro|société|ville",
    of: "de|du",
    dateLetters: "[ja]",
    amountUnits: "jours?|semaines?|mois|ans?|années?|heures?|exemplaires?",
    amountLeads: "annexe",
    keyNames: "Maj",
    optionalEndings: "e?s|x|e|[lnrtsv]es?|rices?|euses?|aux",
    betweenBrackets: "et|ou",
    shortTitles: "MM?",
    elidedWords: "(?:[cdjlmnst]|[a-z]{0,6}qu)'",
  },
  locales: [
    { tag: "fr-FR", name: "French (France)", hasNarrowSpaces: true },
    { tag: "fr-CA", name: "French (Canada)", hasNarrowSpaces: true },
    { tag: "fr-CH", name: "French (Switzerland)", hasNarrowSpaces: true },
  ],
  load: () => import(/* webpackChunkName: "language-fr" */ "."),
};
