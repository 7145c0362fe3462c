import { LIMITS } from "../../core/limits";
import type { Cell } from "../../data/tables/cell";
import type { Call } from "../call";
import type { TableView } from "../environment";
import { FieldError } from "../errors";
import { readNumber } from "../format";
import { type Piece, valueOf } from "../pieces";
import { bookmarkContent } from "../types/bookmarks";
import { columnNamesIn, columnNumber } from "./columns";
import { finite, FUNCTIONS, OPERATORS } from "./functions";
import { lex, type Lexeme, syntaxError } from "./lexer";
import { addressOf, bookmarkNumber, cellAt, cellsBetween, cellsToward, DIRECTION, refuseError } from "./references";

export interface Calculation {
  number: number;
  /** The table cells that went into it. */
  cells: Cell[];
}

/** A value that is worked out only if it is needed. A range of cells gives several numbers. */
type Term = () => number[];

export function calculate(call: Call, expression: readonly Piece[]): Calculation {
  const parser = new FormulaParser(call, expression, lex(call, expression));
  return { number: finite(single(parser.formula())), cells: parser.cells };
}

function single(term: Term): number {
  const values = term();
  return values.length === 1 ? values[0]! : FUNCTIONS.SUM!.apply(values);
}

class FormulaParser {
  readonly cells: Cell[] = [];
  private index = 0;
  private depth = 0;

  constructor(
    private readonly call: Call,
    private readonly expression: readonly Piece[],
    private readonly lexemes: readonly Lexeme[],
  ) {}

  formula(): Term {
    const term = this.binary(0);
    if (this.index < this.lexemes.length) this.fail();
    return term;
  }

  private binary(level: number): Term {
    const operators = OPERATORS[level];
    if (!operators) return this.unary();
    const first = this.binary(level + 1);
    const rest: [(a: number, b: number) => number, Term][] = [];
    for (let operator; (operator = operators[this.signAt(0)]);) {
      this.index++;
      rest.push([operator, this.binary(level + 1)]);
    }
    if (rest.length === 0) return first;
    return () => [rest.reduce((left, [operator, right]) => finite(operator(left, single(right))), single(first))];
  }

  private unary(): Term {
    let sign = 1;
    for (; this.signAt(0) === "-" || this.signAt(0) === "+"; this.index++) if (this.signAt(0) === "-") sign = -sign;
    const term = this.primary();
    const isPercentage = this.take("%");
    if (sign === 1 && !isPercentage) return term;
    return () => [OPERATORS[2]!["*"]!(single(term), isPercentage ? sign / 100 : sign)];
  }

  private primary(): Term {
    if (this.signAt(1) === ":") return this.reference();
    if (this.take("(")) return this.enclosed(() => this.binary(0));
    const lexeme = this.lexemes[this.index];
    if (!lexeme || "sign" in lexeme) this.fail();
    this.index++;
    if ("number" in lexeme) return () => [finite(lexeme.number)];
    const { name } = lexeme;
    if (this.take("(")) return this.enclosed(() => this.functionCall(name.toUpperCase()));
    if (/^(true|false)$/i.test(name)) return () => [/^t/i.test(name) ? 1 : 0];
    // "Prices B2" is a cell of the table that has the bookmark Prices.
    if (this.index < this.lexemes.length && this.signAt(0) === "") return this.reference(name);
    return () => this.named(name);
  }

  private enclosed(read: () => Term): Term {
    if (++this.depth > LIMITS.fieldDepth) {
      throw new FieldError(`Its brackets are nested more than ${LIMITS.fieldDepth} deep.`, "!Syntax Error, (");
    }
    const term = read();
    if (!this.take(")")) this.fail();
    this.depth--;
    return term;
  }

  private functionCall(name: string): Term {
    const terms = [this.binary(0)];
    while (this.take(",")) terms.push(this.binary(0));
    if (name === "IF" && terms.length === 3) return () => terms[single(terms[0]!) === 0 ? 2 : 1]!();
    if (name === "DEFINED" && terms.length === 1) return () => [succeeds(terms[0]!) ? 1 : 0];
    const known = Object.hasOwn(FUNCTIONS, name) ? FUNCTIONS[name] : undefined;
    if (!known || (known.count ?? terms.length) !== terms.length) throw syntaxError(name);
    return () => [finite(known.apply(known.count ? terms.map(single) : terms.flatMap((term) => term())))];
  }

  private reference(tableName?: string): Term {
    const names = [this.wordAt(0)];
    this.index++;
    if (this.take(":")) {
      names.push(this.wordAt(0));
      this.index++;
    }
    const [from, to] = names.map((name) => addressOf(name) ?? this.fail(name));
    return () => {
      const table = this.table(tableName);
      return to ? this.numbersIn(cellsBetween(table, from!, to)) : this.numberIn(cellAt(table, from!, names[0]!));
    };
  }

  private named(name: string): number[] {
    const { environment } = this.call;
    if (DIRECTION.test(name)) return this.numbersIn(cellsToward(this.table(), name, environment.locale));
    const content = bookmarkContent(environment, name);
    if (content) {
      refuseError(valueOf(content));
      return [finite(bookmarkNumber(valueOf(content), environment.locale))];
    }
    const address = addressOf(name);
    const table = address?.row === undefined ? undefined : environment.table?.();
    if (table) return this.numberIn(cellAt(table, address!, name));
    return [this.column(name)];
  }

  private column(name: string): number {
    const { records, locale } = this.call.environment;
    const value = records?.value(name);
    const undefinedName = `!Undefined Bookmark, ${name.toUpperCase()}`;
    if (!value) throw new FieldError(`There is no bookmark ${name}.`, undefinedName);
    if (!columnNamesIn(this.expression).includes(name)) {
      throw new FieldError(`${name} is one record's value. For a table's total, write SUM(ABOVE).`, undefinedName);
    }
    refuseError(value);
    const number = columnNumber(value, locale);
    if (number === undefined) throw syntaxError(value.text);
    return finite(number);
  }

  private table(name?: string): TableView {
    const table = this.call.environment.table?.(name);
    if (table) return table;
    const problem = name ? `No table has the bookmark ${name}.` : "It refers to cells, but is not in a table.";
    throw new FieldError(problem, "!The Formula Not In Table");
  }

  private numberIn(cell: Cell): number[] {
    return [this.numbersIn([cell])[0] ?? 0];
  }

  private numbersIn(cells: readonly Cell[]): number[] {
    return cells.flatMap((cell) => {
      refuseError(cell);
      const number = cell.number ?? readNumber(cell.text, this.call.environment.locale);
      if (number === undefined) return [];
      this.cells.push(cell);
      return [finite(number)];
    });
  }

  private signAt(ahead: number): string {
    const lexeme = this.lexemes[this.index + ahead];
    return lexeme && "sign" in lexeme ? lexeme.sign : "";
  }

  private wordAt(ahead: number): string {
    const lexeme = this.lexemes[this.index + ahead];
    return lexeme ? String(Object.values(lexeme)[0]) : "";
  }

  private take(sign: string): boolean {
    const found = this.signAt(0) === sign;
    if (found) this.index++;
    return found;
  }

  private fail(near = this.wordAt(0)): never {
    throw near ? syntaxError(near) : new FieldError("Its formula ends too soon.", "!Unexpected End of Formula");
  }
}

function succeeds(term: Term): boolean {
  try {
    term();
    return true;
  } catch (error) {
    if (error instanceof FieldError) return false;
    throw error;
  }
}
