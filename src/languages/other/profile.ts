import type { Profile } from "../language";

/** It stands for every language that has no folder. No text is ever detected as being in it. */
export const other: Profile<"other"> = {
  code: "other",
  commonWords: "",
  varieties: {},
  anywhere: { headingStyles: "rubrik|overskrift|otsikko|заголовок|見出し|标题|標題|제목" },
  locales: [{ tag: "other", name: "Another language" }],
  load: () => import(/* webpackChunkName: "language-other" */ "."),
};

/**
 * Languages that could be mistaken for one of ours, by name. Each list also has the words that the language shares with
 * our profiles, so that those cannot outweigh it.
 */
export const LOOKALIKES: Record<string, Pick<Profile, "commonWords" | "ownLetters">> = {
  Afrikaans: { commonWords: "van het nie vir wat met om hy sy ek jy hulle ook aan deur hierdie sal moet uit maar" },
  Catalan: { commonWords: "amb els el les del dels per una és són aquest aquesta però també més què seva als molt" },
  Croatian: {
    commonWords: "je za od su koji koja koje što će ili kao nije biti sam iz sa na po ako samo",
    ownLetters: "đ",
  },
  "Danish or Norwegian": {
    commonWords: "og er på ikke til det som med af av har jeg skal eller kan et fra ved der du",
  },
  Estonian: { commonWords: "ja ei et kui või oli ka mis ning aga seda kes tema selle", ownLetters: "õ" },
  Finnish: { commonWords: "ja ei että oli hän myös ovat tai kun mutta sen joka kanssa tämä" },
  Galician: {
    commonWords: "unha non os da dos das ao coa polo pola tamén máis xa é con por para como súa seu pero na",
  },
  Hungarian: {
    commonWords: "az és hogy nem egy meg vagy csak már kell ez volt van el még mint szerint",
    ownLetters: "őű",
  },
  Indonesian: { commonWords: "yang dan di untuk dengan ini itu dari tidak akan pada dalam" },
  Romanian: {
    commonWords: "și şi în cu pe nu este sunt pentru din sau să mai ce au lui fost prin",
    ownLetters: "ășțţ",
  },
  Slovak: {
    commonWords:
      "sa je na sú pre ako alebo aj čo ktorý ktorá ktoré bol bola som nie že ale od po za ich jeho už v z k podľa keď",
    ownLetters: "ľĺŕ",
  },
  Slovene: { commonWords: "je na za ki pa tudi kot ali iz pri bo lahko od po ter ni sem v z da" },
  Swedish: { commonWords: "och att är på för inte det som med av till har jag ska eller ett från kan om du" },
  Turkish: { commonWords: "ve bir bu için ile olarak çok daha olan gibi veya değil da", ownLetters: "ğış" },
};
