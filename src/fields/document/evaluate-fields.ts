import { knownLocale } from "../../data/values/locale";
import type { EditableDocument } from "../../docx/edit/editable-document";
import { StyleSheet } from "../../docx/model/styles";
import type { XmlElement } from "../../docx/xml/element";
import { evaluateField } from "../evaluate";
import { wallClock } from "../format";
import { findSwitch, instructionOf } from "../instruction";
import type { Field, Piece } from "../pieces";
import { bookmarkSources } from "./bookmark-sources";
import { evaluateStories } from "./evaluation";
import { formatOf, type ScannedField } from "./markup";
import { storedValues } from "./properties";
import type { ScannedFields } from "./scan-fields";

const SHOWS_A_DATE = /^(DATE|TIME|DOCPROPERTY)$/;

/** Both by the field's first element, which stays the same from one scan to the next. */
export interface Evaluation {
  results: Map<XmlElement, Piece[]>;
  problems: Map<XmlElement, string>;
}

/** What each field would show if it were updated. Those that only Word can work out have no entry. */
export function evaluateFields(document: EditableDocument, { stories, fields }: ScannedFields, now: Date): Evaluation {
  const results: Evaluation["results"] = new Map();
  if (fields.length === 0) return { results, problems: new Map() };
  const { docx, locale } = document;
  const keyOf = (field: Field): XmlElement => (field as ScannedField).source!.begin;
  const locked = new Set(fields.flatMap(({ isLocked, source }) => (isLocked ? source.begin : [])));
  const styles = new StyleSheet(docx.relatedXml("styles"));
  const common = { locale, now: wallClock(now), ...storedValues(docx, locale) };
  const { readable, other } = bookmarkSources(document, { stories, fields });
  const { problems } = evaluateStories(stories, {
    bookmarks: readable,
    headingLevel: (mark) => styles.headingLevel(mark.node),
    environment() {
      results.clear();
      return {
        ...common,
        bookmark: other,
        variables: new Map(),
        treatment: (field) => (locked.has(keyOf(field)) ? "leave" : "text"),
        onResult: (field, result) => void results.set(keyOf(field), result),
      };
    },
  });

  // Word writes a date in the language of the field's text.
  for (const { field, type, source } of fields) {
    const hasPicture = findSwitch(instructionOf(field), "@") !== undefined;
    if (!hasPicture || !SHOWS_A_DATE.test(type) || !results.has(source.begin)) continue;
    const language = styles.runProperty(formatOf(field)?.properties, source.begin.ancestor("w:p"), "w:lang");
    const own = knownLocale(language?.get("w:val"));
    const result = own && evaluateField(field, { ...common, locale: own, variables: new Map(), sequences: new Map() });
    if (result) results.set(source.begin, result);
  }
  return { results, problems: new Map(problems.map(({ field, problem }) => [keyOf(field), problem])) };
}
