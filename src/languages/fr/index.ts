import type { Language } from "../language";
import { definitions } from "./definitions";
import { counting, editing } from "./editing";
import { aroundMarks, conventions } from "./typography";

export default {
  code: "fr",
  wording: {
    articles: "les?|la|l'?|une?",
    determiners: "du|des|aux?|ces?|cet|cette|son|sa|ses|leurs?|[nv]otre|[nv]os|chaque",
    conjunctions: "et|ou",
    leadingWords: "à|dans|des?|du|en|et|la|les?|ou|par|pour|que|qui|une?",
    functionWords: `de|d|à|en|et|ou|où|ne|pas|plus|que|qu|qui|dont|est|sont|été|être|peut|doit|sera|ils?|elles?|on|nous|vous|je
      tu|moi|toi|lui|y|ci|là|mêmes?|par|pour|sur|dans|avec|sans|bien|tout|très`,
    linkingWords: "de|du|des|en|à|d'",
    prefixes: "anti|co|inter|intra|multi|non|semi",
    titles: "mm|mmes?|mlles?|dr|pr|prof|monsieur|madame",
    leadingAbbreviations: "cf",
    numberAbbreviations: "pp?|art|chap|fig|vol|al",
    finalAbbreviations: "etc|ste?",
    firstWords: "les?|la|ils?|elles?|on|nous|vous|je|cela|cette|ces?|mais|puis",
    salutations: "(?:Ch[eè]re?s? |Madame|Monsieur|Mesdames|Messieurs).{0,40},",
    closings: String.raw`(?:bien |très )?(?:cordialement|sincèrement|amicalement|respectueusement)|bien à (?:vous|toi)
      (?:\S+ )?salutations(?: \S+)?
      .*(?:agréer|recevoir|recevez|croire|accepter)[\s,].{0,100}(?:salutations|sentiments|considération|hommages|respect).*`,
    signing: "signée?s?|signatures?|signataires?|témoin|lu et approuvé|bon pour|fait (?:à|en|le)|cachet|visa",
    signingLeads: String.raw`par\s*:`,
    signsFor: "Pour",
    signerDetails: "nom|qualité|fonction|date",
    nameParticles: "de",
    dateLeads: "le",
    instructions:
      "veuillez|décri(?:vez|re)|expliquez|indiquez|précisez|justifiez|citez|donnez|rédigez|calculez|dessinez",
    answerUnits: "points?|pts?|mots",
    formFields: "nom|adresse|profession|motif|commentaires|observations",
    branchWords: "ALORS|SINON",
    captionWords: "figure|tableau|schéma|graphique|illustration|carte",
    referenceTitles: "références(?: bibliographiques)?|bibliographie|webographie",
    numberedParts: "chapitre|livre|partie|tome|annexe",
    ...definitions,
    ...editing,
    ...aroundMarks,
  },
  conventions,
  counting,
  plurals: [
    [/(?<![sxz])$/i, "s"],
    [/(?<=au|eu|ou)$/i, "x"],
    [/(?<=.a)i?l$/i, "ux"],
  ],
  endings: ["s", "e", "es"],
  lostInPlural: ["l"],
  adjectivesAgree: true,
  hasOpenCompounds: true,
  accents: {
    endings: /(?:[eéè]e?s?|[aâiîuû]t|[iî]nt|[âîû][mt]es)$/,
    homographs:
      /^(?:(?:cote|jeune|[nv]otre|mure?|sure?|matin|foret|chasse|crue?|croi|hale|gene|pale|male|acre|faite|mai|pre|colon|bohe?me|pate|entre|mode|due|age|cone)s?$|tach|pech|baill|rod[aeé]|re(?:part|form|cre|pond|sign))/,
  },
} satisfies Language;
