import type { Profile } from "../language";

export const german: Profile<"de-DE" | "de-AT" | "de-CH"> = {
  code: "de",
  commonWords:
    "und ist nicht das mit von auf für eine sich werden wird auch dem zu ein sie ich oder sind im der den des er wir dass nach bei aus wie noch nur",
  varieties: { "de-DE": /ß/g, "de-AT": /\bjänner\b/g, "de-CH": /\b(?:chf|gemäss|strasse|grosse[mnrs]?|ausserdem)\b/g },
  anywhere: {
    headingStyles: "überschrift",
    coverStyles: "titel|deckblatt",
    quotationStyles: "zitat",
    verseStyles: "gedicht|strophe",
    fieldErrors: "Fehler! (?:Verweisquelle konnte nicht gefunden werden|Textmarke nicht definiert)",
    requests: "bitte",
    dateLetters: "[tj]",
    requestEnds: "einfügen|eintragen|ergänzen",
    valueNames: "datum|betrag|firma|anschrift",
    amountUnits: "(?:werk|arbeits|kalender)?tagen?|wochen?|monat(?:en?)?|jahr(?:en?)?|stunden?|prozent",
    amountLeads: "ziffer|anlage|absatz",
  },
  locales: [
    { tag: "de-DE", name: "German (Germany)" },
    { tag: "de-AT", name: "German (Austria)" },
    { tag: "de-CH", name: "German (Switzerland)", followedBy: ["de-LI"] },
  ],
  load: () => import(/* webpackChunkName: "language-de" */ "."),
};
