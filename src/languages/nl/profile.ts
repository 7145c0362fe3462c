import type { Profile } from "../language";

export const dutch: Profile<"nl-NL"> = {
  code: "nl",
  commonWords:
    "het een van voor niet zijn wordt worden op aan ook bij naar dat deze heeft ik hij wij zij ze om uit maar geen moet wat je",
  varieties: { "nl-NL": /€/g },
  anywhere: {
    headingStyles: "kop",
    coverStyles: "voorblad",
    quotationStyles: "citaat",
    fieldErrors: "Fout! (?:Verwijzingsbron niet gevonden|Bladwijzer niet gedefinieerd)",
    requests: "vul|voeg|nog in te vullen|nader te bepalen",
    requestEnds: "invullen|invoegen|toevoegen",
    valueNames: "(?:voor|achter|bedrijfs)?naam|adres|bedrag|(?:woon)?plaats",
    choices: String.raw`ja\s?/\s?nee`,
    amountUnits: "(?:werk)?dagen|weken|maand(?:en)?|jaar|jaren|uur",
    amountLeads: "bijlage",
  },
  locales: [{ tag: "nl-NL", name: "Dutch" }],
  load: () => import(/* webpackChunkName: "language-nl" */ "."),
};
