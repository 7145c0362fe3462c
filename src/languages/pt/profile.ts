import type { Profile } from "../language";

export const portuguese: Profile<"pt-PT" | "pt-BR"> = {
  code: "pt",
  commonWords:
    "os da dos das em um uma não com para por como é ao à ou na nas pelo pela seu sua foi são também este esta está sobre ele ela você muito já",
  ownLetters: "ãõ",
  varieties: {
    "pt-PT": /€|\b(?:factos?|equipas?|utilizador(?:es)?|ficheiros?|registos?|contactos?|secção)\b/g,
    "pt-BR": /r\$|\b(?:equipes?|usuários?|seção|contatos?|cpf|cnpj|brasil)\b|[êô][mn]i[oac]/g,
  },
  anywhere: {
    coverStyles: String.raw`\bcapa\b|folha de rosto`,
    quotationStyles: "citação",
    fieldErrors:
      "Erro! (?:A origem da referência não foi encontrada|Fonte de referência não encontrada|(?:Marc|Indic)ador não definido)",
    requests: "inserir|insira|indicar|preencher|digite|a definir",
    valueNames: String.raw`nome|endereço|morada|montante|empresa|cidade|data d[aeo] \S+`,
    choices: String.raw`sim\s?/\s?não`,
    amountUnits: "dias?|semanas?|mês|meses|anos?|horas?",
  },
  locales: [
    { tag: "pt-PT", name: "Portuguese (Portugal)" },
    { tag: "pt-BR", name: "Portuguese (Brazil)" },
  ],
  load: () => import(/* webpackChunkName: "language-pt" */ "."),
};
