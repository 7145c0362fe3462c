import type { Profile } from "../language";

export const czech: Profile<"cs-CZ"> = {
  code: "cs",
  commonWords:
    "je na v z k že jsou jsem nebo jako jak ale od po za který která které byl bylo není také podle jeho už když ze ve pro",
  ownLetters: "ěřů",
  varieties: { "cs-CZ": /kč/g },
  anywhere: {
    headingStyles: "nadpis",
    coverStyles: "název|titulní",
    quotationStyles: "citát|citace",
    fieldErrors: "Chyba! (?:Nenalezen zdroj odkazů|Záložka není definována)",
    requests: "doplňte|doplnit|doplní|vložte|uveďte|zadejte|bude doplněno",
    valueNames: String.raw`jméno|příjmení|název(?: \S+)?|adresa|částka|místo|číslo`,
    choices: String.raw`ano\s?/\s?ne`,
    amountUnits: "dn[íůy]|týdn[ůy]|měsíc[eů]|rok[ůy]|hodin|Kč",
    amountLeads: "příloha",
  },
  locales: [{ tag: "cs-CZ", name: "Czech" }],
  load: () => import(/* webpackChunkName: "language-cs" */ "."),
};
