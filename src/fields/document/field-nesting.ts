import { enforceLimit } from "../../core/limits";
import { beginXmlOf } from "../../docx/edit/fields";
import type { FieldMarks } from "../../docx/model/marks";
import { instructionOf } from "../instruction";
import type { Piece } from "../pieces";
import { isLive } from "../types";
import { type Edge, type Markup, markupOf, type RunFormat, type ScannedField } from "./markup";

interface OpenField {
  field: ScannedField;
  inResult: boolean;
}

/** Puts the pieces of a story into the code or result of the field that they lie in. */
export class FieldNesting {
  readonly story: Piece[] = [];
  private readonly open: OpenField[] = [];

  /** `outer` is for a table cell, text box or note, which can lie inside a field of the story around it. */
  constructor(private readonly outer = { depth: 0, inCode: false }) {}

  get state(): { depth: number; inCode: boolean } {
    const inCode = this.outer.inCode || this.open.some(({ inResult }) => !inResult);
    return { depth: this.outer.depth + this.open.length, inCode };
  }

  get isInField(): boolean {
    return this.open.length > 0;
  }

  add(piece: Piece | Markup): void {
    const innermost = this.open.at(-1);
    (innermost ? (innermost.inResult ? innermost.field.result : innermost.field.code) : this.story).push(piece);
  }

  begin(source: FieldMarks, format: RunFormat | undefined): void {
    enforceLimit("fieldDepth", this.outer.depth + this.open.length + 1, "The depth of nested fields");
    const field: ScannedField = { kind: "field", code: [], result: [], format, beginXml: beginXmlOf(source), source };
    this.open.push({ field, inResult: false });
  }

  separate(): void {
    this.open.at(-1)!.inResult = true;
  }

  end(): void {
    for (const piece of withEdgesOutside(this.open.pop()!.field)) this.add(piece);
  }
}

/**
 * A field's code and old result are about to be replaced, so the bookmarks and comments on that result,
 * and whatever only starts or only ends inside the field, move outside it.
 */
function withEdgesOutside(field: ScannedField): Piece[] {
  const edgeOf = (piece: Piece): Edge | undefined => {
    const markup = markupOf(piece);
    return markup?.role === "range" || markup?.role === "wrapper" ? markup : undefined;
  };
  const isComment = (piece: Piece): boolean =>
    markupOf(piece)?.role === "note" && piece.kind === "object" && !piece.text;
  const inside = [...field.code, ...field.result].filter((piece) => edgeOf(piece) || isComment(piece));
  if (inside.length === 0) return [field];
  const { type } = instructionOf(field);
  if (isLive(type)) return [field];

  const ends = new Map<string | undefined, number>();
  for (const piece of inside) ends.set(edgeOf(piece)?.key, (ends.get(edgeOf(piece)?.key) ?? 0) + 1);
  const inResult = new Set(field.result);
  // Word keeps the bookmark of a SET or ASK in that field's result, and an IF's result is a copy of a branch.
  const resultCounts = !["SET", "ASK", "IF"].includes(type);
  const moved = new Set(
    inside.filter((piece) => {
      const edge = edgeOf(piece);
      if (edge && ends.get(edge.key) === 1) return true;
      return edge?.role !== "wrapper" && resultCounts && inResult.has(piece);
    }),
  );
  field.code = field.code.filter((piece) => !moved.has(piece));
  field.result = field.result.filter((piece) => !moved.has(piece));
  const goesBefore = (piece: Piece): boolean => edgeOf(piece)?.role === "range" && edgeOf(piece)!.isStart;
  return [...[...moved].filter(goesBefore), field, ...[...moved].filter((piece) => !goesBefore(piece))];
}
