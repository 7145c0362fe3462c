/** For the rule alone, in the first of its locales unless a row names another. See retype.ts for the signs. */
interface Table {
  valid: string[];
  invalid: [input: string, output: string, locale?: string][];
  /** Left as they are, and reported. */
  doubtful?: string[];
}

export const RULE_TABLES: Record<string, Table> = {
  etc: {
    valid: ["etc.", "etc., puis", "/etc/hosts", "Petc..."],
    invalid: [
      ["a, etc...", "a, etc."],
      ["etc… Puis", "etc. Puis"],
      ["(etc. ...)", "(etc.)"],
      ["Etc..", "Etc."],
    ],
  },
  ellipsis: {
    valid: ["Nom ......", "1...5", "../..", "fin.", "a . . . b"],
    invalid: [
      ["Eh...", "Eh…"],
      ["...et [...]", "…et […]"],
      ["bon...mais", "bon…mais"],
    ],
    doubtful: ["fin.. Puis"],
  },
  "repeated-commas": { valid: ["a,,b", "1,, 2", "a,,, b"], invalid: [["oui,, non", "oui, non"]] },
  "repeated-marks": { valid: ["Quoi?!", "a !== b"], invalid: [["Non!!! Si??", "Non! Si?"]] },
  "copyright-sign": { valid: ["(b) or (c) here", "501(c) 2020"], invalid: [["(C) 1999", "© 1999"]] },
  "multiplication-sign": { valid: ["0x10", "axe x 2"], invalid: [["2 x 3 x 4", "2 × 3 × 4"]] },
  "plus-minus-sign": { valid: ["touches +/- du clavier"], invalid: [["5 +/- 2", "5 ± 2"]] },
  "minus-sign": { valid: ["10 -5", "COVID-19", "-5 pommes"], invalid: [["à -5 (-2)", "à −5 (−2)"]] },
  fractions: { valid: ["1/2/2020", "11/2", "1/25"], invalid: [["1/2 et 3/4", "½ et ¾"]] },
  "square-and-cubic": { valid: ["m2", "4 m25"], invalid: [["4 m2 et 2 cm3", "4 m² et 2 cm³"]] },
  "em-dash": {
    valid: ["use --force", "i--;", "--", "-----", "a --> b", "<!-- note -->", "well-known", "https://xn--a.org"],
    invalid: [
      ["yes -- no", "yes—no"],
      ["yes--no", "yes—no"],
      ['"yes"--no', '"yes"—no'],
      ["yes---no", "yes—no"],
      ['"But--"', '"But—"'],
      ["yes -- no", "yes — no", "en-GB"],
      ["yes--no", "yes—no", "en-GB"],
      ["10--20", "10–20"],
    ],
  },
  "closed-em-dash": { valid: ["yes—no", "a\t—\tb"], invalid: [["yes — no", "yes—no"]] },
  "dialogue-dash": {
    valid: [
      "- pommes",
      "-5 degrés",
      "-",
      "Oui - Non.",
      "—~Oui.",
      "Consignes :¶- Fermez la porte.¶¶- Coupez le gaz.↵- Sortez",
    ],
    invalid: [
      ["- Il pleut.¶¶- Encore ?", "—~Il pleut.¶¶—~Encore ?"],
      ["-- Il pleut.", "—~Il pleut."],
      ["- Il pleut, dit Anne.", "—~Il pleut, dit Anne."],
      ["Elle demanda :¶- Qui vient ?", "Elle demanda :¶—~Qui vient ?"],
      ["- Oui.¶À faire :¶- Lire le bail.", "—~Oui.¶À faire :¶- Lire le bail."],
      ["- Oui.", "—~Oui."],
      ["-Viens !", "—~Viens !"],
      ["-- Ah ?↵- Si…", "—~Ah ?↵—~Si…"],
      ["— Oui", "—~Oui"],
      ["–Oui", "–~Oui"],
    ],
    doubtful: ["- Pommes", "- Le loyer est payé.", "- Non conforme.", "Questions :¶- Quel est le budget ?"],
  },
  "spaced-en-dash": { valid: ["a - b", "3 - 2", "- item"], invalid: [["lui - enfin -- part", "lui – enfin – part"]] },
  "number-range": { valid: ["2020-01-15", "555-1234", "3-1", "A4-5"], invalid: [["p. 12-15", "p. 12–15"]] },
  apostrophes: {
    valid: ["6' pole", "5'10\"", "10'000", "'quoted'", "f'(x)", "Ctrl+', A", "Ctrl-Shift', A", "o'neil@example.org"],
    invalid: [
      ["l'eau d'aujourd'hui", "l’eau d’aujourd’hui"],
      ["the dogs' bowls", "the dogs’ bowls"],
      ["1990's", "1990’s"],
      ['l\'"objet"', 'l’"objet"'],
      ["Node.js's d'example.org", "Node.js’s d’example.org"],
      ["Jr.'s goin'", "Jr.’s goin’"],
    ],
  },
  elisions: {
    valid: ["'Cause and effect'", "'20 men'", "'emerald'"],
    invalid: [
      ["'Tis the '80s", "’Tis the ’80s"],
      ["class of '09", "class of ’09"],
      ["in '68 the dogs' bowls", "in ’68 the dogs' bowls"],
      ["'08, the dogs' year", "’08, the dogs' year"],
      ["just 'cause I was goin’", "just ’cause I was goin’"],
      ["get ‘em", "get ’em"],
      ["just 'cause I was goin'", "just ’cause I was goin'"],
    ],
  },
  "double-quotes": {
    valid: ['a 24" screen', "he is 5'10\" tall", '2"x4"', "“done”", "„Hallo“", 'a="b"', '12" or 14"'],
    invalid: [
      ['"a" ("b"), "c."', "“a” (“b”), “c.”"],
      ['"Level 3" on a 24" screen', '“Level 3” on a 24" screen'],
      ['"a 24" screen"', '“a 24" screen”'],
      ['"One.¶"Two."', "“One.¶“Two.”"],
      ['"One¶two."', "“One¶two.”"],
      ['“mixed"', "“mixed”"],
      ['"But—" he said—"no"', "“But—” he said—“no”"],
      ['"…and"†', "“…and”†"],
      ["\"'Hi,' I said.\"", "“'Hi,' I said.”"],
    ],
    doubtful: ['«mixed"', 'he said "never', 'never" he said', 'a " b'],
  },
  "single-quotes": {
    valid: ["6' by 4'", "it's", "'til"],
    invalid: [
      ["'a' and 'b'", "‘a’ and ‘b’"],
      ["'it's 1990'", "‘it's 1990’"],
      ["'One.¶'Two.'", "‘One.¶‘Two.’"],
      ["\"'Hi'\"", '"‘Hi’"'],
    ],
    doubtful: ["a 'stray mark"],
  },
  guillemets: {
    valid: ['écran 24"', "« oui »", "« un “vrai” chef »", "„Hallo“", "« Un¶“deux”¶trois »"],
    invalid: [
      ['"oui" et “non”', "«oui» et «non»"],
      ['un " test " ici', "un « test » ici"],
      ['« oui"', "« oui»"],
      ['"Un¶deux."', "«Un¶deux.»"],
      ['"Un.¶"Deux."', "«Un.¶«Deux.»"],
      ['"en 2020"', "«en 2020»"],
      ['"de l\'"art" ici"', '«de l\'"art" ici»'],
    ],
    doubtful: ['il dit "oui', "il dit « oui"],
  },
  "nested-quotes": {
    valid: ['"oui"', "« a « b » »", '« écran 24" »'],
    invalid: [
      ['« a "b" »', "« a “b” »"],
      ['"a "b""', '"a “b”"'],
      ['« a¶"b" c »', "« a¶“b” c »"],
    ],
  },
  "french-single-quotes": {
    valid: ["l'eau d'ici", "‘oui’"],
    invalid: [
      ["« a 'b' »", "« a “b” »"],
      ["le mot 'eau'", "le mot ‘eau’"],
      ["« a “b 'c'” »", "« a “b ‘c’” »"],
    ],
  },
  "named-reference-spacing": {
    valid: ["la page d'accueil", "une note a suffi", "le découpage 3", "cette page C'est"],
    invalid: [["Tableau 2, pages 10 et 11, annexe B, tome IV", "Tableau~2, pages~10 et 11, annexe~B, tome~IV"]],
  },
  "swiss-nested-quotes": { valid: ["“oui”"], invalid: [["« a “b” »", "« a ‹b› »"]] },
  "quote-spacing": { valid: ["“a” b", "„a“ b", "“ ‘a’ ”"], invalid: [["“ a ”", "“a”"]] },
  "opening-bracket-spacing": { valid: ["[ ]", "( )", "[ x ]", "triste :( oui"], invalid: [["( a) [~b]", "(a) [b]"]] },
  "closing-bracket-spacing": { valid: ["[ ]", "[ x ]", "(voir : )"], invalid: [["(a ) [b  ]", "(a) [b]"]] },
  "note-mark-spacing": { valid: ["† Texte", "a† †"], invalid: [["mot †.", "mot†."]] },
  "space-after-punctuation": {
    valid: ["1,5", "a,b", "nom,ville,pays", "Feuil!A1"],
    invalid: [
      ["oui,non", "oui, non"],
      ["Quoi?Rien", "Quoi? Rien"],
    ],
  },
  "comma-spacing": { valid: [", a", "de ,5", "a, , b"], invalid: [["a , b† , c", "a, b†, c"]] },
  "full-stop-spacing": {
    valid: ["le .NET", "de .5", "a . . . b", "un .docx", "Eh ..."],
    invalid: [
      ["fin .", "fin."],
      ["(a) . B", "(a). B"],
    ],
  },
  "english-mark-spacing": {
    valid: ["3 : 1", "fine :)", "a != b", "? a", "use !important"],
    invalid: [["a ; b : c ?! d~!", "a; b: c?! d!"]],
  },
  "guillemet-spacing": {
    valid: ["«~a~»", "» suite", "ein »Wort« hier"],
    invalid: [
      ["«a» « b  »", "«~a~» «~b~»"],
      ["«^a†»", "«~a†~»"],
      ["« a »", "«^a^»", "fr-CH"],
    ],
  },
  "colon-spacing": {
    valid: ["12:30", "a~: b", ": a", "a\t: b", "bien :D"],
    invalid: [
      ["a: b :", "a~: b~:"],
      ["2020: 15", "2020~: 15"],
      ["dit:«oui»", "dit~: «oui»"],
      ["a: b", "a^: b", "fr-CH"],
      ["a†: b", "a†~: b", "fr-CA"],
    ],
    doubtful: ["clé:valeur"],
  },
  "semicolon-spacing": {
    valid: ["[0;1]", "&nbsp;", "oui ;-)", "faire();"],
    invalid: [
      ["a; étudiant(e);", "a^; étudiant(e)^;"],
      ["a~; b", "a; b", "fr-CA"],
    ],
  },
  "question-mark-spacing": {
    valid: ["(?)", "?", "a!?"],
    invalid: [
      ["a?! b…? c ??", "a^?! b…^? c^??"],
      ["sur www.example.fr?", "sur www.example.fr^?"],
      ["a ?", "a?", "fr-CA"],
    ],
  },
  "exclamation-mark-spacing": {
    valid: ["(!)", "a != b"],
    invalid: [
      ["«a»! 5 %! etc.!", "«a»^! 5 %^! etc.^!"],
      ["a~!", "a^!", "fr-CH"],
    ],
  },
  ordinals: {
    valid: ["1er 2e 2nd", "1ème", "Vie", "deuxième", "A2ème"],
    invalid: [
      ["2ème 3ièmes 4eme 5è", "2e 3es 4e 5e"],
      ["1ère 1ères 1ier", "1re 1res 1er"],
      ["XIXème Ière", "XIXe Ire"],
    ],
  },
  "raised-ordinals": {
    valid: ["1e5 2e-3 1,2e A2e", "Le Xe et Ire2", "2euros", "vue-2e.png"],
    invalid: [
      ["1er, 1res, 2nde, 21e, 3es", "1ᵉʳ, 1ʳᵉˢ, 2ⁿᵈᵉ, 21ᵉ, 3ᵉˢ"],
      ["Ier, XIXe, Ve siècle", "Iᵉʳ, XIXᵉ, Vᵉ siècle"],
    ],
  },
  "oe-ligature": {
    valid: ["coefficient moelle coexister Noel", "Leboeuf", "oeuvre.txt"],
    invalid: [
      ["soeur voeux oeil manoeuvrer", "sœur vœux œil manœuvrer"],
      ["Oeuvre COEUR", "Œuvre CŒUR"],
    ],
  },
  "ae-ligature": { valid: ["paella"], invalid: [["ex aequo, curriculum vitae", "ex æquo, curriculum vitæ"]] },
  "accented-capitals": {
    valid: ["Et Elle Est", "Home Edition", "Ca et Mg", "Etablies"],
    invalid: [
      ["l'Etat, ECOLE, Etats-Unis", "l'État, ÉCOLE, États-Unis"],
      ["Etre en Ile-de-France", "Être en Île-de-France"],
      ["Ca va, l’Education", "Ça va, l’Éducation"],
    ],
  },
  "capital-a-grave": {
    valid: ["A dit oui", "le point A la relie", "A et B"],
    invalid: [["A demain. A l’aide", "À demain. À l’aide"]],
    doubtful: ["A Lyon, il pleut"],
  },
  monsieur: { valid: ["Mrs Smith"], invalid: [["Mr. Roy", "M. Roy"]] },
  "title-spacing": {
    valid: ["Me voici", "10 M. puis", "taille M. Elle va", "A.M. Roy", "Pres Lyon"],
    invalid: [
      ["M. Roy, MM. Roy, Mme la juge", "M.~Roy, MM.~Roy, Mme~la juge"],
      ["Dr Roy, Me Roy, M.Durand", "Dr~Roy, Me~Roy, M.~Durand"],
    ],
  },
  "numero-spacing": { valid: ["le n° de", "20° C"], invalid: [["n°5, N° 6, nº A12", "n°~5, N°~6, nº~A12"]] },
  "section-sign-spacing": { valid: ["le § suivant"], invalid: [["§3, §§ 4", "§~3, §§~4"]] },
  "reference-spacing": {
    valid: ["trop. 12", "l’art. Il"],
    invalid: [
      ["p.12, pp. 3, chap. IV", "p.~12, pp.~3, chap.~IV"],
      ["l’art. 5", "l’art.~5"],
    ],
  },
  "english-title-spacing": { valid: ["the Dr said"], invalid: [["Mrs. Hill", "Mrs.~Hill"]] },
  "english-reference-spacing": { valid: ["No. Never"], invalid: [["p. 4, § 2", "p.~4, §~2"]] },
  "digit-groups": {
    valid: ["10000", "2020 150", "01 234 567", "514 555 1234", "+33 612 345 678"],
    invalid: [
      ["1 000~000,50", "1^000^000,50"],
      ["en 2020 10 000", "en 2020 10^000"],
    ],
  },
  "unit-spacing": {
    valid: ["A400m", "3 m’ont", "2 mois", "14h", "14 h 30", "5G", "90°", "Figure 1 A view"],
    invalid: [
      ["25kg, 1,5 L, 20°C", "25~kg, 1,5~L, 20~°C"],
      ["90 km/h, 4 m², 2 h", "90~km/h, 4~m², 2~h"],
    ],
  },
  "abbreviation-spacing": {
    valid: ["Holz. B. kam", "z.B", "www.z.B.de"],
    invalid: [
      ["z.B., d. h. und i.d.R.", "z.~B., d.~h. und i.~d.~R."],
      ["s. r. o., s.r.o.", "s.~r.~o., s.r.o.", "cs-CZ"],
    ],
  },
  "short-word-spacing": {
    valid: ["Załącznik A do umowy", "na domu", "a) tak", "x/z jest", "w     roku"],
    invalid: [
      ["I w domu, i (z nim)", "I~w~domu, i~(z~nim)"],
      ["K lesu a k vodě", "K~lesu a~k~vodě", "cs-CZ"],
    ],
  },
  "dash-spacing": { valid: ["– Ja", "1914–1918", "a\t– b"], invalid: [["so – oder so –, ja", "so~– oder so~–, ja"]] },
  "percent-spacing": { valid: ["a%20b", "le % de"], invalid: [["15%, 2,5 ‰", "15~%, 2,5~‰"]] },
  "currency-spacing": { valid: ["$10", "A1$"], invalid: [["5$, 3 M€, 20 CHF", "5~$, 3~M€, 20~CHF"]] },
  "counted-word-spacing": { valid: ["3 anges"], invalid: [["3 ans, 2 euros", "3~ans, 2~euros"]] },
  "date-spacing": { valid: ["3 maisons"], invalid: [["1er mai", "1er~mai"]] },
  "english-unit-spacing": { valid: ["25kg", "3 men"], invalid: [["25 kg, 6 ft", "25~kg, 6~ft"]] },
};
