import type { Profile } from "../language";

export const italian: Profile<"it-IT"> = {
  code: "it",
  commonWords:
    "di che per non della delle dei degli del nel nella alla è sono gli con una lo su anche più questo questa essere da ed sul perché aveva",
  ownLetters: "ìò",
  varieties: { "it-IT": /€/g },
  anywhere: {
    headingStyles: "titolo",
    coverStyles: "copertina|frontespizio",
    quotationStyles: "citazione",
    fieldErrors: String.raw`Errore\. (?:L'origine riferimento non è stata trovata|Il segnalibro non è definito)`,
    requests: "inserire|inserisci|indicare|specificare|da (?:completare|definire)",
    valueNames: String.raw`nome|cognome|indirizzo|importo|società|città|luogo|data d[ie] \S+`,
    amountUnits: "giorn[oi]|settiman[ae]|mes[ei]|ann[oi]",
    amountLeads: "allegato",
    elidedWords: "(?:un|(?:d[ae]|ne|su|a)ll)'",
  },
  locales: [{ tag: "it-IT", name: "Italian" }],
  load: () => import(/* webpackChunkName: "language-it" */ "."),
};
