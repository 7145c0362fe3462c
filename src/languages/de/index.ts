import type { Language } from "../language";
import { definitions } from "./definitions";
import { counting, editing } from "./editing";
import { aroundMarks, conventions } from "./typography";

export default {
  code: "de",
  wording: {
    articles: "der|die|das|eine?",
    determiners: "de[mns]|eine[mnrs]|jede[mnrs]?|diese[mnrs]?",
    conjunctions: String.raw`und|oder|sowie|bzw\.?`,
    rangeWords: "bis",
    leadingWords: "das|de[mnr]|die|oder|und|von",
    functionWords:
      "und|oder|aber|wie|wenn|als|dass|nicht|ist|sind|ich|du|er|sie|es|wir|in|im|an|am|auf|mit|von|zu|für|so",
    titles: "hr|fr|herrn?|frau|dr|prof",
    leadingAbbreviations: String.raw`z\.\s?b|d\.\s?h|bzw|vgl|ggf`,
    numberAbbreviations: "nr|abs|art|abb|tab|kap|ca|s",
    finalAbbreviations: "usw|etc|str",
    firstWords: "der|die|das|eine?|er|sie|es|wir|ich|dies|dann|aber",
    salutations: "Sehr geehrte.{3,60}|Lieber? .{2,40},",
    closings: String.raw`(?:mit )?(?:\S+ )?gr(?:ü|u|ue)(?:ß|ss)(?:en?)?(?: aus \S+)?|hochachtungsvoll`,
    signing: String.raw`unterschrift(?:en)?|unterzeichnet|gez\.|ort(?:,| und|\s?/)\s?datum|stempel|im auftrag`,
    signingLeads: String.raw`i\.\s?[av]\.|ppa\.`,
    signsFor: "Für",
    signerDetails: "name|datum|funktion",
    nameParticles: "von",
    dateLeads: "den|am",
    instructions: "bitte|(?:beschreib|erklär|erläuter|begründ|nenn|berechn|zeichn|skizzier|schreib)(?:e|en sie)",
    answerUnits: "punkte?|wörter|zeichen",
    formFields: "name|anschrift|beruf|begründung|bemerkungen",
    branchWords: "DANN|SONST",
    captionWords: String.raw`abbildung|abb\.|tabelle|tab\.|bild|grafik|diagramm`,
    referenceTitles: "(?:literatur|quellen)(?:verzeichnis)?|bibliogra(?:ph|f)ie",
    numberedParts: "kapitel|teil|buch|band|artikel",
    ...definitions,
    ...aroundMarks,
    ...editing,
  },
  counting,
  conventions,
  turnedQuotes: ["„“", "„”", "»«", "‚‘", "›‹", "‹›"],
  plurals: [],
  endings: ["e", "n", "en", "s", "es", "er", "em"],
  capitalisesNouns: true,
} satisfies Language;
