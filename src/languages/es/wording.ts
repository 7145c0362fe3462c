export const wording = {
  articles: "el|la|los|las|una?",
  determiners: "del|al|unos|unas|est[aeo]s?|es[aeo]s?|sus?|cada|nuestr[oa]s?|dich[oa]s?|tod[oa]s?",
  conjunctions: "y|e|o|u|ni",
  rangeWords: "a|hasta",
  leadingWords: "a|al|con|del?|el|en|las?|los|o|para|por|que|sin|sus?|una?|y",
  functionWords: `de|a|en|y|o|no|que|se|es|son|ser|ha|han|por|para|con|sin|sobre|entre|como|más|muy|pero|si
    lo|les?|me|yo|él|ella`,
  linkingWords: "de|del|en|a|por",
  titles: "sr|sra|srta|sres|dr|dra|dña|lic|ing|prof|uds?|excm[oa]|ilm[oa]",
  leadingAbbreviations: "ej|cfr?|vid|avda|pza",
  numberAbbreviations: "págs?|pp?|arts?|cap|núm|fig|vol|tel|aprox",
  finalAbbreviations: "etc|ee|uu|cía|ltda|dpto",
  firstWords: "el|la|los|las|una?|él|ella|yo|est[aeo]|pero|no|en|por|se|cuando",
  salutations: `(?:Estimad[oa]s?|Querid[oa]s?|Distinguid[oa]s?|Apreciad[oa]s?|Muy señor(?:a|es)?) .{2,50}[:,]
    A quien corresponda.?`,
  closings: String.raw`(?:(?:le saluda|muy) )?(?:atentamente|cordialmente|respetuosamente)
    (?:reciban? )?un (?:\S+ )?(?:saludo|abrazo)(?: cordial)?|saludos(?: cordiales)?`,
  signing: String.raw`firmas?|firmad[oa]|fdo\.|firmantes?|testigos?|sello|en (?:nombre y )?representación de|lugar y fecha`,
  attestations: "en prueba de conformidad|y para que (?:así )?conste",
  signsFor: "Por",
  signerDetails: "nombre(?: y apellidos)?|cargo|fecha|dni",
  nameParticles: "de|del",
  dateLeads: "a",
  instructions: `(?:describ|defin|escrib)[ae]|expli(?:ca|que)|indi(?:ca|que)|justifi(?:ca|que)
    (?:calcul|dibuj|enumer|razon|compar)[ae]`,
  answerUnits: "puntos?|ptos?|palabras",
  formFields: "nombre|apellidos|dirección|domicilio|profesión|motivo|observaciones|comentarios",
  branchWords: "ENTONCES|SINO",
  captionWords: "figura|tabla|cuadro|gráfic[oa]|ilustración|imagen|esquema|mapa",
  referenceTitles: "referencias(?: bibliográficas)?|bibliografía|obras citadas|fuentes consultadas",
  numberedParts: "capítulo|parte|libro|tomo|artículo|título|anexo",
};
