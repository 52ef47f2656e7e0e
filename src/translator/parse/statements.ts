import { type Heading, textsOf } from "./cursor.js";
import { parseDeclaration, parseVariable } from "./declarations.js";
import { parseExpression, parseOperand } from "./expressions.js";
import type { Parser } from "./parser.js";
import { closeBrace, isPastMissingBrace, recovering } from "./recovery.js";
import { valueMeaning } from "./scopes.js";
import { afterBrackets, startsConditionVariable, startsLocalDeclaration, typeShape } from "./shapes.js";
import type { Block, CatchClause, Condition, Expression, Statement, Unparsed } from "./syntax.js";
import { declareParameters, parseParameter, parseSimpleType } from "./types.js";

const endsBlock = (p: Parser): boolean => p.at("}") || p.isAtEnd;

/** A block that is the body of something. Comments above its `{` go to its first statement. */
export function parseBlock(p: Parser): Block {
  const start = p.position;
  p.expect("{");
  return p.scopes.withinNew("block", () => {
    const statements: Statement[] = [];
    while (!endsBlock(p) && !isPastMissingBrace(p)) statements.push(parseStatement(p));
    const lastComments = textsOf(p.takeComments());
    const unclosed = closeBrace(p, start);
    if (unclosed) statements.push(unclosed);
    return { kind: "block", span: p.spanFrom(start), statements, lastComments };
  });
}

function parseStatement(p: Parser): Statement {
  const heading = p.takeHeading();
  return commented(p, heading, guarded(p));
}

const guarded = (p: Parser): Statement => recovering(p, () => p.nested(() => statement(p)));

function commented(p: Parser, heading: Heading, node: Statement): Statement {
  const comments = p.commentsOf(heading);
  return comments ? { ...node, comments } : node;
}

/** The statement that `if`, `while`, `do` or `for` governs. */
function parseBody(p: Parser): Statement {
  if (p.at("{")) return parseBlock(p);
  if (endsBlock(p)) p.expected("a statement");
  const start = p.position;
  const statements = [p.scopes.withinNew("block", () => parseStatement(p))];
  // A label is not a statement by itself.
  while (["label", "case"].includes(statements.at(-1)?.kind ?? "") && !endsBlock(p)) statements.push(parseStatement(p));
  if (statements.length === 1) return statements[0] as Statement;
  return { kind: "block", span: p.spanFrom(start), statements, lastComments: [] };
}

function statement(p: Parser): Statement {
  const start = p.position;
  const { kind, text } = p.token;
  if (text === "{") return parseBlock(p);
  if (p.accept(";")) return { kind: "empty", span: p.spanFrom(start) };
  if (kind === "identifier" && p.at(":", 1)) {
    const name = p.identifier();
    p.next();
    return { kind: "label", span: p.spanFrom(start), name };
  }
  const control = kind === "keyword" ? parseControl(p) : undefined;
  return control ?? parseSimpleStatement(p);
}

function parseSimpleStatement(p: Parser): Statement {
  const start = p.position;
  if (startsLocalDeclaration(p) || p.at("static_assert")) {
    const declarations = parseDeclaration(p);
    return { kind: "declarations", span: p.spanFrom(start), declarations };
  }
  const expression = parseExpression(p);
  p.expect(";");
  return { kind: "expression", span: p.spanFrom(start), expression };
}

function parseControl(p: Parser): Statement | undefined {
  const start = p.position;
  const { text } = p.token;
  switch (text) {
    case "if":
      return p.scopes.withinNew("block", () => parseIf(p));
    case "while":
      return p.scopes.withinNew("block", () => {
        const condition = parseHead(p);
        const body = parseBody(p);
        return { kind: "while", span: p.spanFrom(start), condition, body };
      });
    case "do": {
      p.next();
      const body = parseBody(p);
      if (!p.at("while")) p.expected('"while"');
      const condition = parseExpressionHead(p);
      p.expect(";");
      return { kind: "do", span: p.spanFrom(start), body, condition };
    }
    case "for":
      // Its variable stays in the enclosing scope, as Visual C++ allowed.
      return parseFor(p);
    case "switch": {
      const subject = parseExpressionHead(p);
      const inner = parseBody(p);
      const span = p.spanFrom(start);
      const body: Block =
        inner.kind === "block" ? inner : { kind: "block", span, statements: [inner], lastComments: [] };
      return { kind: "switch", span, subject, body };
    }
    case "case":
    case "default": {
      if (text === "default" && !p.at(":", 1)) return undefined;
      const value = p.next().text === "case" ? parseOperand(p) : undefined;
      p.expect(":");
      return { kind: "case", span: p.spanFrom(start), value };
    }
    case "break":
    case "continue":
      p.next();
      p.expect(";");
      return { kind: text, span: p.spanFrom(start) };
    case "goto": {
      p.next();
      const label = p.identifier();
      p.expect(";");
      return { kind: "goto", span: p.spanFrom(start), label };
    }
    case "return": {
      p.next();
      const value = p.at(";") ? undefined : parseExpression(p);
      p.expect(";");
      return { kind: "return", span: p.spanFrom(start), value };
    }
    case "try":
    case "__try": {
      p.next();
      return parseHandlers(p, parseBlock(p), start);
    }
    case "__asm":
      return skipAssembly(p);
    case "__leave":
      return p.fail("platform", "Structured exception handling belongs to Windows.");
    default:
      return undefined;
  }
}

/** A keyword and the condition after it. */
function parseHead(p: Parser): Condition {
  p.next();
  p.expect("(");
  const condition = parseCondition(p);
  p.expect(")");
  return condition;
}

function parseExpressionHead(p: Parser): Expression {
  const head = parseHead(p);
  return head.kind === "variable"
    ? p.fail("unsupported", "A variable declared in this place is not translated.")
    : head;
}

const parseCondition = (p: Parser): Condition => (startsConditionVariable(p) ? parseVariable(p) : parseExpression(p));

function parseIf(p: Parser): Statement {
  const start = p.position;
  const condition = parseHead(p);
  const then = parseBody(p);
  // The comments around `else if` go to the first statement under it.
  const otherwise = !p.accept("else") ? undefined : p.at("if") ? parseElseIf(p) : parseBody(p);
  return { kind: "if", span: p.spanFrom(start), condition, then, else: otherwise };
}

/** Nearly a level, as later stages recur as deeply on it. Visual C++ itself took no more than 128 in a row. */
const parseElseIf = (p: Parser): Statement => recovering(p, () => p.nested(() => parseIf(p), 4));

function parseFor(p: Parser): Statement {
  const start = p.position;
  p.next();
  const isEach = p.accept("each");
  p.expect("(");
  if (isEach || p.textAt((typeShape(p, p.position)?.end ?? p.position) + 1) === ":") {
    const type = p.at("in", 1) ? undefined : parseSimpleType(p);
    const name = p.identifier();
    if (!p.accept("in")) p.expect(isEach && !p.at(":") ? "in" : ":");
    const collection = parseExpression(p);
    p.expect(")");
    const body = p.scopes.withinNew("block", () => {
      p.scopes.declare(name, valueMeaning);
      return parseBody(p);
    });
    return { kind: "forEach", span: p.spanFrom(start), type, name, collection, body };
  }
  const first = p.accept(";") ? undefined : parseSimpleStatement(p);
  const condition = p.at(";") ? undefined : parseCondition(p);
  p.expect(";");
  const step = p.at(")") ? undefined : parseExpression(p);
  p.expect(")");
  const body = parseBody(p);
  return { kind: "for", span: p.spanFrom(start), start: first, condition, step, body };
}

/** The `catch` and `finally` clauses after the body of a `try`. */
export function parseHandlers(p: Parser, body: Block, start: number): Statement {
  const catches: CatchClause[] = [];
  while (p.at("catch")) catches.push(p.scopes.withinNew("block", () => parseCatch(p)));
  if (p.at("__except")) p.fail("platform", "Structured exception handling belongs to Windows.");
  const last = p.accept("finally") || p.accept("__finally") ? parseBlock(p) : undefined;
  if (!last && catches.length === 0) p.expected('"catch" or "finally"');
  return { kind: "try", span: p.spanFrom(start), body, catches, finally: last };
}

function parseCatch(p: Parser): CatchClause {
  const start = p.position;
  p.next();
  p.expect("(");
  const parameter = p.accept("...") ? undefined : parseParameter(p);
  p.expect(")");
  if (parameter) declareParameters(p, [parameter]);
  const body = parseBlock(p);
  return { span: p.spanFrom(start), parameter, body };
}

/** `__asm` takes a block, or the rest of its line. */
function skipAssembly(p: Parser): Unparsed {
  const start = p.position;
  p.next();
  if (p.at("{")) p.position = Math.max(p.position, afterBrackets(p, p.position));
  else while (!p.token.startsLine && !p.at("}")) p.next();
  const span = p.spanFrom(start);
  return {
    kind: "unparsed",
    span,
    problem: { cause: "platform", message: "Inline assembly is not translated.", span },
  };
}
