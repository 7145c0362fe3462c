import type { Profile } from "../language";

export const german: Profile = {
  code: "de",
  commonWords: "und ist nicht das mit von auf für eine sich werden wird auch dem zu ein sie ich oder sind im",
  varieties: { "de-DE": /ß/g, "de-AT": /\bjänner\b/g, "de-CH": /\b(?:chf|gemäss|strasse|grosse[mnrs]?|ausserdem)\b/g },
  anywhere: {
    headingStyles: "überschrift",
    coverStyles: "titel|deckblatt",
    quotationStyles: "zitat",
    verseStyles: "gedicht|strophe",
    fieldErrors: "Fehler! (?:Verweisquelle konnte nicht gefunden werden|Textmarke nicht definiert)",
    requests: "bitte",
    requestEnds: "einfügen|eintragen|ergänzen",
    valueNames: "datum|betrag|firma|anschrift",
    amountUnits: "(?:werk|arbeits|kalender)?tagen?|wochen?|monat(?:en?)?|jahr(?:en?)?|stunden?|prozent",
    amountLeads: "ziffer|anlage|absatz",
  },
  load: () => import(/* webpackChunkName: "language-de" */ "."),
};
