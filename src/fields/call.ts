import type { Cell } from "../data/tables/cell";
import type { FieldEnvironment } from "./environment";
import { FieldError, LEFT_TO_WORD } from "./errors";
import { findSwitch, type Instruction, instructionOf } from "./instruction";
import { dataPiece, type Field, firstFormat, type Format, type Piece, pushAll, type Text, valueOf } from "./pieces";
import type { Token } from "./tokens";

/** "value" is for an operand; "content" is for what goes into the document, where some fields stay fields. */
export type Use = "value" | "content";
export type Resolve = (field: Field, environment: FieldEnvironment, use: Use) => Piece[];

/** How one type of field finds its result. Format switches are applied afterwards. */
export type FieldType = (call: Call) => Piece[];

/** One evaluation of one field. What is nested in it is evaluated only if asked for, and at most once. */
export class Call {
  readonly instruction: Instruction;
  /** Set by a type that has applied the format switches itself, or takes none. */
  isFormatted = false;
  /** Set by a field that usually stays a field when this time it should not, such as a link with no address. */
  dissolves = false;
  private nested: Map<Piece, Piece[]> | undefined;

  constructor(
    readonly field: Field,
    readonly environment: FieldEnvironment,
    private readonly resolve: Resolve,
  ) {
    this.instruction = instructionOf(field);
  }

  /** The format of the first letter of the code. */
  get codeFormat(): Format | undefined {
    return firstFormat(this.field.code) ?? this.field.format;
  }

  /** New text looks like the result that the user sees now. */
  get format(): Format | undefined {
    return firstFormat(this.field.result) ?? this.codeFormat;
  }

  result(value: Cell): Text[] {
    return [dataPiece(value, this.format)];
  }

  argument(index: number, what: string): Token {
    const token = this.instruction.arguments[index];
    if (!token) throw new FieldError(`It has no ${what}.`);
    return token;
  }

  has(switchName: string): boolean {
    return findSwitch(this.instruction, switchName) !== undefined;
  }

  switchText(name: string): string | undefined {
    const argument = findSwitch(this.instruction, name)?.argument;
    return argument && this.value(argument.pieces).text;
  }

  pieces(source: readonly Piece[], use: Use): Piece[] {
    const pieces: Piece[] = [];
    for (const piece of source) {
      if (piece.kind === "text") pieces.push(piece);
      else pushAll(pieces, this.evaluateOnce(piece, use));
    }
    return pieces;
  }

  value(source: readonly Piece[]): Cell {
    const pieces = this.pieces(source, "value");
    if (pieces.some((piece) => piece.kind === "field")) throw LEFT_TO_WORD;
    return valueOf(pieces);
  }

  private evaluateOnce(piece: Exclude<Piece, Text>, use: Use): Piece[] {
    let pieces = (this.nested ??= new Map()).get(piece);
    if (pieces) return pieces;
    if (piece.kind === "field") pieces = this.resolve(piece, this.environment, use);
    else pieces = this.environment.expand?.(piece) ?? [piece];
    this.nested.set(piece, pieces);
    return pieces;
  }
}
