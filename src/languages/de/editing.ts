export const editing = {
  clauseNames: "(?:unter)?abschnitt(?:e?[ns]?)|kapitel[ns]?|artikel[ns]?|ziffern?|klauseln?|ziff|kap|art",
  annexNames: "anlagen?|anhang|anhängen?",
  captionNames: "abbildung(?:en)?|abb|tabellen?|tab|bild|grafik(?:en)?|diagramme?",
  divisionNames: "teil",
  subPrefixes: "unter",
  subsectionNames: "abs|absatz",
  detailNames: "satz|s|nr|nummer|buchst|buchstabe|lit|halbsatz|hs|alt",
  referenceRanges: "bis",
  referenceTails: String.raw`ff?\.?`,
  inThisText: "oben|unten|(?:(?:zu|in) )?diese[mrs]|de[rs] vorliegenden",
  inThatText: "ebd|ebenda",
  ofText: "de[rs]",
  inText: "in|im|zu[mr]?|aus|bei",
  otherTextLeads: "dessen|deren|(?:bisherig|früher|alt|neu)e[mnrs]?",
  referenceLeads: "siehe|vgl|gemäß|nach|laut",
  citedTexts: String.raw`\S*(?:gesetz(?:es|buch(?:e?s)?)?|ordnung|richtlinie|vertrag(?:e?s)?|satzung|bedingungen|abkommens?)|norm`,
  continuations: "fortsetzung|forts",

  doubledWords:
    "der|die|das|den|dem|sie|ihr|sehr|ja|nein|so|ganz|viele?|ha|na|bla|sein|haben|werden|ist|ein|an|auf|aus|zu|mit|vor|nach|um",
  numberJoiners: "und",
  percentWords: "prozent|vom hundert",
  countedUnits: "(?:werk|arbeits|kalender)?(?:stunde|tag|woche|monat|jahr|minute)(?:e?n?)|euro|franken|mitglieder",
  beforeDays: "de[mnr]",
};

export const counting = {
  numbers: `null 0 ein 1 eins 1 eine 1 einem 1 einen 1 einer 1 eines 1 zwei 2 drei 3 vier 4 fünf 5 sechs 6 sieben 7 acht 8
    neun 9 zehn 10 elf 11 zwölf 12 dreizehn 13 vierzehn 14 fünfzehn 15 sechzehn 16 siebzehn 17 achtzehn 18 neunzehn 19
    zwanzig 20 dreißig 30 dreissig 30 vierzig 40 fünfzig 50 sechzig 60 siebzig 70 achtzig 80 neunzig 90 hundert 100
    tausend 1000 million 1000000 millionen 1000000 milliarde 1000000000 milliarden 1000000000`,
  months: "Januar Februar März April Mai Juni Juli August September Oktober November Dezember",
  weekdays: "Sonntag Montag Dienstag Mittwoch Donnerstag Freitag Samstag",
};
