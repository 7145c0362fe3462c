import type { XmlElement } from "../../docx/xml/element";
import { wallClock } from "../../fields/format";
import type { Field, Piece } from "../../fields/pieces";
import { evaluateStories } from "../../merge/story/evaluation";
import type { ScannedField } from "../../merge/story/markup";
import { surveyStories } from "../../merge/template/inspect";
import { propertyReader, variableReader } from "../../merge/template/properties";
import { Styles } from "../../merge/template/styles";
import type { EditableDocument } from "../document";
import type { ScannedFields } from "./scan-fields";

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
  const styles = new Styles(docx.relatedXml("styles"));
  const lookUps = { property: propertyReader(docx, locale), documentVariable: variableReader(docx) };
  const { problems } = evaluateStories(stories, {
    bookmarks: surveyStories(stories).bookmarks,
    headingLevel: (mark) => styles.headingLevel(mark.node),
    environment() {
      results.clear();
      return {
        ...lookUps,
        locale,
        now: wallClock(now),
        variables: new Map(),
        treatment: (field) => (locked.has(keyOf(field)) ? "leave" : "text"),
        onResult: (field, result) => void results.set(keyOf(field), result),
      };
    },
  });
  return { results, problems: new Map(problems.map(({ field, problem }) => [keyOf(field), problem])) };
}
