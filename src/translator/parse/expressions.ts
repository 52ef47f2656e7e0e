import { characterValue, numberValue, stringValue } from "../preprocess/literals.js";
import { binaryOperatorAt } from "../preprocess/operators.js";
import { type ConstantMacro, Token, words } from "../preprocess/token.js";
import { Untranslatable } from "../source/problem.js";
import { textsOf } from "./cursor.js";
import { lastPart, meaningOf, parseName, simpleName } from "./names.js";
import { Parser, type Shared } from "./parser.js";
import { afterBrackets, isTypeUpTo, startsCast, typeKeywords, typeShape } from "./shapes.js";
import type {
  ArithmeticOperator,
  BinaryOperator,
  Capture,
  CastKind,
  Expression,
  FunctionType,
  InitializerList,
  MacroConstant,
  Name,
  TypeSyntax,
  UnaryOperator,
} from "./syntax.js";
import { declareParameters, keywordOf, parseSignature, parseSimpleType, parseType } from "./types.js";

const assignments = words("= += -= *= /= %= <<= &= |= ^=");
const unaryOperators = words("+ - ! ~ * & % ++ --");
const casts = new Map<string, CastKind>([
  ["static_cast", "static_cast"],
  ["dynamic_cast", "dynamic_cast"],
  ["reinterpret_cast", "reinterpret_cast"],
  ["const_cast", "const_cast"],
  ["safe_cast", "safe_cast"],
  ["__try_cast", "safe_cast"],
]);
const functionNames = words("__FUNCTION__ __func__ __FUNCSIG__ __FUNCDNAME__");

/** An expression in which a comma is the operator. */
export function parseExpression(p: Parser): Expression {
  const start = p.position;
  let left = parseAssignment(p);
  while (p.accept(",")) {
    const right = parseAssignment(p);
    p.link();
    left = { kind: "binary", span: p.spanFrom(start), operator: ",", left, right };
  }
  return left;
}

/** An expression that a comma ends, or a list in braces. */
export function parseAssignment(p: Parser): Expression {
  // The right side of `=` and of `:` counts as a link of a chain. Brackets add what makes up a whole level.
  return p.nested(() => assignment(p), 1);
}

function assignment(p: Parser): Expression {
  const start = p.position;
  if (p.at("{")) return parseInitializerList(p);
  if (p.accept("throw")) {
    const operand = [";", ")", ":", ","].includes(p.token.text) ? undefined : parseAssignment(p);
    return { kind: "throw", span: p.spanFrom(start), operand };
  }
  const left = parseBinary(p, 1, false);
  if (p.at("?")) return parseBranches(p, left, start);
  const isShift = p.token.joinsNext && p.at(">=", 1);
  if (!isShift && !assignments.has(p.token.text)) return left;
  const written = isShift ? p.next().text + p.next().text : p.next().text;
  const operator = written === "=" ? undefined : (written.slice(0, -1) as ArithmeticOperator);
  const value = parseAssignment(p);
  return { kind: "assign", span: p.spanFrom(start), operator, target: left, value };
}

function parseBranches(p: Parser, condition: Expression, start: number): Expression {
  p.expect("?");
  const whenTrue = p.nested(() => parseExpression(p));
  p.expect(":");
  const whenFalse = parseAssignment(p);
  return { kind: "conditional", span: p.spanFrom(start), condition, whenTrue, whenFalse };
}

export const parseTemplateValue = (p: Parser): Expression => parseBinary(p, 1, true);

/** An expression that `=` ends, such as the width of a bit field. */
export const parseOperand = (p: Parser): Expression => parseBinary(p, 1, false);

function parseBinary(p: Parser, lowest: number, stopsAtGreater: boolean): Expression {
  const start = p.position;
  let left = parseUnary(p);
  for (;;) {
    const operator = binaryOperatorAt(p.tokens, p.position);
    if (!operator || operator.precedence < lowest || (stopsAtGreater && p.at(">"))) return left;
    p.position += operator.length;
    const right = p.nested(() => parseBinary(p, operator.precedence + 1, stopsAtGreater), 1);
    p.link();
    left = { kind: "binary", span: p.spanFrom(start), operator: operator.text as BinaryOperator, left, right };
  }
}

function parseUnary(p: Parser): Expression {
  const start = p.position;
  const { kind, text, constant } = p.token;
  const macro = constant && acceptConstant(p, constant);
  if (macro) return parsePostfix(p, macro, start);
  if (kind === "punctuator") {
    if (unaryOperators.has(text)) {
      p.next();
      const operand = p.nested(() => parseUnary(p));
      return { kind: "unary", span: p.spanFrom(start), operator: text as UnaryOperator, operand };
    }
    if (text === "(" && startsCast(p)) {
      const type = parenthesizedType(p);
      const operand = p.nested(() => parseUnary(p));
      return { kind: "cast", span: p.spanFrom(start), cast: "plain", type, operand };
    }
    if (text === "::" && (p.at("new", 1) || p.at("delete", 1))) p.next();
  }
  if (p.token.kind === "keyword") {
    if (p.accept("sizeof")) return parseSizeof(p, start);
    if (p.accept("delete")) {
      const isArray = p.at("[");
      // Visual C++ took, and ignored, a count between the brackets.
      if (isArray) parseIndexes(p);
      const operand = p.nested(() => parseUnary(p));
      return { kind: "delete", span: p.spanFrom(start), operand, isArray };
    }
    p.accept("__raise");
  }
  return parsePostfix(p, parsePrimary(p), start);
}

function acceptConstant(p: Parser, constant: ConstantMacro): Expression | undefined {
  const start = p.position;
  const end = start + constant.tokens.length;
  const definition = definitionOf(p.shared, constant);
  // Next to another string, it is only a part of one literal.
  if (!definition || p.tokenAt(end).kind === "string" || end >= p.tokens.length) return undefined;
  p.position = end;
  return { kind: "macro", span: p.spanFrom(start), definition, value: definition.value };
}

/** The declaration of a constant macro, or undefined where its body is no expression after all. */
export function definitionOf(shared: Shared, constant: ConstantMacro): MacroConstant | undefined {
  if (shared.constants.has(constant)) return shared.constants.get(constant);
  const { name, span, tokens, before, after, blankBefore } = constant;
  const p = new Parser(shared, {
    tokens: [...tokens, new Token("end", "", span.file, span.end, span.end)],
    packings: [],
  });
  let definition: MacroConstant | undefined;
  try {
    const value = parseAssignment(p);
    const comments = {
      before: textsOf(before),
      after: textsOf(after),
      blankBefore: before[0]?.blankBefore ?? blankBefore,
    };
    if (p.isAtEnd) definition = { kind: "macroConstant", span, name, value, comments };
  } catch (error) {
    // Each use then meets the same error, and reports it.
    if (!(error instanceof Untranslatable)) throw error;
  }
  shared.constants.set(constant, definition);
  return definition;
}

function parenthesizedType(p: Parser): TypeSyntax {
  p.expect("(");
  const type = parseType(p);
  p.expect(")");
  return type;
}

function parseSizeof(p: Parser, start: number): Expression {
  const isType = p.at("(") && isTypeUpTo(p, p.position + 1, ")");
  const operand = isType ? parenthesizedType(p) : p.nested(() => parseUnary(p));
  return { kind: "sizeof", span: p.spanFrom(start), operand };
}

function parsePostfix(p: Parser, primary: Expression, start: number): Expression {
  for (let object = primary; ;) {
    const { kind, text } = p.token;
    if (kind !== "punctuator") return object;
    if (text === "(") {
      const values = parseArguments(p);
      object = { kind: "call", span: p.spanFrom(start), callee: object, arguments: values };
    } else if (text === "[") {
      const indexes = parseIndexes(p);
      if (indexes.length === 0) p.fail("syntax", "An index is missing between the brackets.");
      object = { kind: "index", span: p.spanFrom(start), object, indexes };
    } else if (text === "." || text === "->") {
      p.next();
      const name = parseUsedName(p, "member");
      object = { kind: "member", span: p.spanFrom(start), object, isArrow: text === "->", name };
    } else if (text === "++" || text === "--") {
      p.next();
      object = { kind: "postfix", span: p.spanFrom(start), operator: text, operand: object };
    } else if (text === ".*" || text === "->*") {
      p.fail("unsupported", "Pointers to members are not translated.");
    } else {
      return object;
    }
    p.link();
  }
}

/** A conversion operator that is called by name gets its type as its one type argument. */
function parseUsedName(p: Parser, place: "member" | "expression"): Name {
  const name = parseName(p, place);
  if (lastPart(name) !== "operator") return name;
  return { ...name, parts: [...name.parts.slice(0, -1), { text: "operator", typeArguments: [parseSimpleType(p)] }] };
}

export function parseArguments(p: Parser): Expression[] {
  p.expect("(");
  return p.nested(() => p.list(")", () => parseAssignment(p)), 3);
}

function parseIndexes(p: Parser): Expression[] {
  p.expect("[");
  return p.nested(() => p.list("]", () => parseAssignment(p)), 3);
}

export function parseInitializerList(p: Parser): InitializerList {
  const start = p.position;
  const items: Expression[] = [];
  p.expect("{");
  p.nested(() => {
    while (!p.at("}")) {
      items.push(parseAssignment(p));
      if (!p.accept(",")) break;
    }
  }, 4);
  p.expect("}");
  return { kind: "initializerList", span: p.spanFrom(start), items };
}

function parsePrimary(p: Parser): Expression {
  const start = p.position;
  const token = p.token;
  if (token.kind === "string" || functionNames.has(token.text)) return parseStrings(p);
  if (token.kind === "number" || token.kind === "character") {
    const value = token.kind === "number" ? numberValue(token) : characterValue(token);
    return { ...value, span: p.next().span };
  }
  if (p.at("cli") && p.at("safe_cast", 2)) p.position += 2;
  const cast = casts.get(p.token.text);
  if (cast && p.at("<", 1)) {
    p.position += 2;
    const type = parseType(p);
    p.expect(">");
    const operand = parseParenthesized(p);
    return { kind: "cast", span: p.spanFrom(start), cast, type, operand };
  }
  if (token.kind === "identifier") return parseNameExpression(p);
  if (typeKeywords.has(token.text)) return parseKeywordExpression(p);

  switch (token.text) {
    case "(":
      return parseParenthesized(p);
    case "[":
      return p.nested(() => parseLambda(p));
    case "true":
    case "false":
      return { kind: "boolean", span: p.next().span, value: token.text === "true" };
    case "nullptr":
    case "this":
      return { kind: token.text, span: p.next().span };
    case "new":
    case "gcnew":
    case "__gc":
    case "__nogc":
      return p.nested(() => parseNew(p));
    case "__box":
      return { kind: "name", span: token.span, name: simpleName(token.text, p.next().span) };
    case "__typeof": {
      p.next();
      const type = parenthesizedType(p);
      return { kind: "typeof", span: p.spanFrom(start), type };
    }
    case "typeid": {
      // The previews of Visual C++ 2005 wrote `typeid<T^>`, and some samples still do.
      if (!p.at("<", 1)) p.fail("unsupported", "Native C++'s typeid is not translated.");
      p.position += 2;
      const type = parseType(p);
      p.expect(">");
      return { kind: "typeof", span: p.spanFrom(start), type: type.kind === "handleType" ? type.to : type };
    }
    case "typename":
      p.next();
      return parseNameExpression(p);
    case "::":
    case "default":
    case "operator":
      return parseNameExpression(p);
    default:
      return p.expected("an expression");
  }
}

function parseParenthesized(p: Parser): Expression {
  p.expect("(");
  const inner = p.nested(() => parseExpression(p), 4);
  p.expect(")");
  return inner;
}

function parseStrings(p: Parser): Expression {
  const start = p.position;
  let value = "";
  let prefix: "" | "L" | "S" = "";
  while (p.token.kind === "string" || functionNames.has(p.token.text)) {
    const part = p.token.kind === "string" ? stringValue(p.token) : { value: p.functionName, prefix: "" as const };
    value += part.value;
    if (prefix !== "S" && part.prefix !== "") prefix = part.prefix;
    p.next();
  }
  return { kind: "string", span: p.spanFrom(start), value, prefix };
}

function parseNameExpression(p: Parser): Expression {
  const start = p.position;
  const name = parseUsedName(p, "expression");
  const type: TypeSyntax = { kind: "namedType", span: name.span, name };
  // Visual C++ also took `String^::typeid`.
  if (p.at("^") && p.at("typeid", 2)) p.next();
  if (p.at("::") && p.at("typeid", 1)) {
    p.position += 2;
    return { kind: "typeof", span: p.spanFrom(start), type };
  }
  if (p.at("{") && meaningOf(p, name)?.kind === "type") return parseConstruction(p, type, start);
  return { kind: "name", span: name.span, name };
}

/** `int(x)`, `int::Parse` and `int::typeid`. */
function parseKeywordExpression(p: Parser): Expression {
  const start = p.position;
  const written: string[] = [];
  while (typeKeywords.has(p.token.text)) written.push(p.next().text);
  const keyword = keywordOf(written);
  const type: TypeSyntax = { kind: "keywordType", span: p.spanFrom(start), keyword };
  if (!p.accept("::")) return parseConstruction(p, type, start);
  if (p.accept("typeid")) return { kind: "typeof", span: p.spanFrom(start), type };
  const { parts } = parseName(p, "member");
  const span = p.spanFrom(start);
  return { kind: "name", span, name: { span, isGlobal: false, parts: [{ text: keyword }, ...parts] } };
}

function parseConstruction(p: Parser, type: TypeSyntax, start: number): Expression {
  const list = p.at("{") ? parseInitializerList(p) : undefined;
  const values = !list ? parseArguments(p) : type.kind === "keywordType" ? list.items : [list];
  return { kind: "construct", span: p.spanFrom(start), type, arguments: values };
}

function parseNew(p: Parser): Expression {
  const start = p.position;
  const heapOf = (text: string): "gc" | "nogc" | undefined =>
    text === "__gc" || text === "gcnew" ? "gc" : text === "__nogc" ? "nogc" : undefined;
  let heap = heapOf(p.token.text);
  if (!p.accept("gcnew")) {
    if (heap) p.next();
    p.expect("new");
  }
  // `std::nothrow`, and the debug heap's `(_NORMAL_BLOCK, __FILE__, __LINE__)`, change nothing.
  const isInert =
    p.at("nothrow", 1) || p.at("nothrow", 3) || p.peek(1).kind === "string" || p.peek(3).kind === "string";
  if (p.at("(") && isInert) p.position = Math.max(p.position, afterBrackets(p, p.position));
  if (p.at("(") && typeShape(p, Math.max(p.position, afterBrackets(p, p.position)))) {
    p.fail("unsupported", "Placement new is not translated.");
  }
  let type = p.at("(") ? parenthesizedType(p) : parseSimpleType(p);

  let lengths: Expression[] | undefined;
  if (heapOf(p.token.text) && p.at("[", 1)) p.next();
  if (p.at("[")) {
    heap = heapOf(p.textAt(p.position - 1)) ?? heap;
    lengths = parseIndexes(p);
    const inner: Expression[][] = [];
    while (p.at("[")) {
      inner.unshift(parseIndexes(p));
      p.link();
    }
    for (const [length] of inner) type = { kind: "arrayType", span: p.spanFrom(start), of: type, length, rank: 1 };
  } else if (type.kind === "arrayType" && type.length) {
    [lengths, type] = [[type.length], type.of];
  }
  const values = p.at("(") ? parseArguments(p) : undefined;
  const initializer = p.at("{") ? parseInitializerList(p) : undefined;
  return { kind: "new", span: p.spanFrom(start), heap, type, lengths, arguments: values, initializer };
}

function parseLambda(p: Parser): Expression {
  const start = p.position;
  p.expect("[");
  const captures = p.list("]", (): Capture => {
    if (p.accept("=")) return { isByValue: true };
    const isByValue = !p.accept("&") && !p.at("this");
    const name = p.accept("this") ? "this" : p.token.kind === "identifier" ? p.identifier() : undefined;
    if (p.at("=")) p.fail("unsupported", "A capture with an initializer is not translated.");
    return { name, isByValue };
  });
  const type: FunctionType = p.at("(")
    ? parseSignature(p)
    : { kind: "functionType", span: p.spanFrom(start), parameters: [], isVariadic: false };
  const body = p.scopes.withinNew("block", () => {
    declareParameters(p, type.parameters);
    return p.block();
  });
  return { kind: "lambda", span: p.spanFrom(start), type, body, captures };
}
