import type { Profile } from "../language";

export const spanish: Profile<"es-ES" | "es-MX"> = {
  code: "es",
  commonWords:
    "el los las del y por con una para lo su sus como más pero este esta está sin sobre también muy hay ya cuando fue usted yo él qué",
  ownLetters: "ñ",
  varieties: {
    "es-ES": /€|\b(?:euros?|vosotr[oa]s|ordenador(?:es)?|nif)\b/g,
    "es-MX": /\b(?:pesos|computadoras?|celular(?:es)?|méxico|curp)\b/g,
  },
  anywhere: {
    headingStyles: "t[ií]tulo",
    coverStyles: "portada",
    verseStyles: "estrofa",
    fieldErrors: "¡Error! (?:No se encuentra el origen de la referencia|Marcador no definido)",
    requests: "insertar|inserte|indicar|indique|introduzca|escriba|rellenar|completar|por definir",
    valueNames: "nombre|apellidos?|fecha|dirección|domicilio|importe|empresa|ciudad|número",
    choices: String.raw`s[ií]\s?/\s?no`,
    amountUnits: "días?|semanas?|mes(?:es)?|años?|horas?",
    amountLeads: "cláusula|anexo",
    shortTitles: "Sra?",
  },
  locales: [
    { tag: "es-ES", name: "Spanish (Spain)" },
    { tag: "es-MX", name: "Spanish (Mexico)", followedBy: ["es-US", "es-AR", "es-CL", "es-CO", "es-PE"] },
  ],
  load: () => import(/* webpackChunkName: "language-es" */ "."),
};
