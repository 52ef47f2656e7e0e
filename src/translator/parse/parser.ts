import type { Unit } from "../preprocess/index.js";
import type { ConstantMacro } from "../preprocess/token.js";
import { Cursor } from "./cursor.js";
import type { Scopes } from "./scopes.js";
import type { Access, Block, Declaration, Expression, MacroConstant, Statement, TypeSyntax } from "./syntax.js";

/** The rules that the grammar's modules need from each other in a circle. */
export interface Grammar {
  assignment(parser: Parser): Expression;
  /** An expression that a `>` ends. */
  templateValue(parser: Parser): Expression;
  type(parser: Parser): TypeSyntax;
  block(parser: Parser): Block;
  handlers(parser: Parser, body: Block, start: number): Statement;
  members(parser: Parser, firstAccess: Access): Declaration[];
}

/** What lasts from one source file to the next. */
export interface Shared {
  readonly grammar: Grammar;
  readonly scopes: Scopes;
  readonly constants: Map<ConstantMacro, MacroConstant | undefined>;
}

/** The state of parsing one source file. */
export class Parser extends Cursor {
  readonly scopes: Scopes;
  /** Where the template arguments that open at a position end, or -1 where the `<` is an operator. */
  readonly argumentEnds = new Map<number, number>();
  /** The value of `__FUNCTION__`. */
  functionName = "";
  /** How many more `{` than `}` the file has, less those whose missing partner has been reported. */
  unclosedBraces = 0;

  constructor(
    readonly shared: Shared,
    readonly unit: Pick<Unit, "tokens" | "packings">,
  ) {
    super(unit.tokens);
    this.scopes = shared.scopes;
    for (const { text } of unit.tokens) this.unclosedBraces += text === "{" ? 1 : text === "}" ? -1 : 0;
  }

  assignment(): Expression {
    return this.shared.grammar.assignment(this);
  }

  type(): TypeSyntax {
    return this.shared.grammar.type(this);
  }

  block(): Block {
    return this.shared.grammar.block(this);
  }
}
