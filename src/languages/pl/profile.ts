import type { Profile } from "../language";

export const polish: Profile<"pl-PL"> = {
  code: "pl",
  commonWords:
    "się nie na w z że jest oraz lub przez dla jak ale od po za czy tym jego tego który która które tylko przy",
  ownLetters: "ąęłńśźż",
  varieties: { "pl-PL": /zł/g },
  anywhere: {
    headingStyles: "nagłówek",
    coverStyles: "tytuł",
    quotationStyles: "cytat",
    fieldErrors: "Błąd! (?:Nie można odnaleźć źródła odwołania|Nie zdefiniowano zakładki)",
    requests: "wpisz|wpisać|wstaw|podaj|podać|uzupełnić|do uzupełnienia",
    valueNames: String.raw`imię|nazwisko|nazwa(?: \S+)?|adres|kwota|miejscowość|numer`,
    choices: String.raw`tak\s?/\s?nie`,
    amountUnits: "dni|tygodnie?|miesi[ąę]c[ey]?|lata|godziny?|zł",
    amountLeads: "załącznik",
  },
  locales: [{ tag: "pl-PL", name: "Polish" }],
  load: () => import(/* webpackChunkName: "language-pl" */ "."),
};
