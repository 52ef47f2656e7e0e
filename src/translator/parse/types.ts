// Types: their specifiers, and the declarators that build on them.
import { words } from "../preprocess/token.js";
import { parseName } from "./names.js";
import type { Parser } from "./parser.js";
import { valueMeaning } from "./scopes.js";
import {
  afterBrackets,
  classKeys,
  opensParameters,
  pointerOperators,
  qualifiers,
  startsPointerDeclarator,
  typeKeywords,
} from "./shapes.js";
import type { Attribute, Expression, FunctionType, Keyword, Name, Parameter, TypeSyntax } from "./syntax.js";

/** The words of a type that precede its declarators. */
export interface TypeSpecifiers {
  type?: TypeSyntax;
  keywords: string[];
  qualifiers: Set<string>;
}

export const noSpecifiers = (): TypeSpecifiers => ({ keywords: [], qualifiers: new Set() });

/** Reads one specifier, if one stands here. */
export function acceptTypeSpecifier(p: Parser, specifiers: TypeSpecifiers): boolean {
  const start = p.position;
  const { kind, text } = p.token;
  if (qualifiers.has(text)) {
    specifiers.qualifiers.add(p.next().text);
    return true;
  }
  if (specifiers.type) return false;
  if (typeKeywords.has(text)) return specifiers.keywords.push(p.next().text) > 0;
  if (specifiers.keywords.length > 0) return false;
  if (text === "decltype" && p.at("(", 1)) {
    p.position += 2;
    const expression = p.assignment();
    p.expect(")");
    specifiers.type = { kind: "decltype", span: p.spanFrom(start), expression };
    return true;
  }
  if (["ref", "value", "interface"].includes(text) && classKeys.has(p.peek().text)) p.next();
  if (classKeys.has(p.token.text) || text === "typename") p.next();
  else if (kind !== "identifier" && text !== "::") return false;
  const name = parseName(p, "type");
  specifiers.type = { kind: "namedType", span: p.spanFrom(start), name };
  return true;
}

/** The type that the specifiers name, or undefined where they name none. */
export function specifiedType(p: Parser, specifiers: TypeSpecifiers, start: number): TypeSyntax | undefined {
  const { keywords } = specifiers;
  const type: TypeSyntax | undefined =
    keywords.length > 0
      ? { kind: "keywordType", span: p.spanFrom(start), keyword: keywordOf(keywords) }
      : specifiers.type;
  return type && specifiers.qualifiers.has("const") ? { ...type, isConst: true } : type;
}

export function keywordOf(written: readonly string[]): Keyword {
  const has = (word: string): boolean => written.includes(word);
  const other = (["void", "bool", "wchar_t", "float", "double"] as const).find(has);
  if (other) return other;
  if (has("char")) return has("unsigned") ? "unsigned char" : has("signed") ? "signed char" : "char";
  if (written.length === 1 && has("auto")) return "auto";
  const longs = has("__int64") ? 2 : written.filter((word) => word === "long").length;
  const signed = has("short") ? "short" : longs > 1 ? "long long" : longs === 1 ? "long" : "int";
  return has("unsigned") ? `unsigned ${signed}` : signed;
}

/** Specifiers and pointer operators, as in `const char*`. */
export function parseSimpleType(p: Parser): TypeSyntax {
  const start = p.position;
  const specifiers = noSpecifiers();
  while (acceptTypeSpecifier(p, specifiers));
  const type = specifiedType(p, specifiers, start) ?? p.expected("a type");
  return parsePointers(p, specifiers.qualifiers)(type);
}

/** A type with no name in it, as in a cast. */
export function parseType(p: Parser): TypeSyntax {
  return p.nested(() => {
    const type = parseSimpleType(p);
    return parseDeclarator(p, "abstract").build(type);
  });
}

/** Makes the declared type from the type to its left. */
type Build = (inner: TypeSyntax) => TypeSyntax;

export interface Declarator {
  readonly name?: Name;
  readonly build: Build;
}

const spanning = (p: Parser, start: number): ((inner: TypeSyntax) => TypeSyntax["span"]) => {
  const own = p.spanFrom(start);
  return ({ span }) =>
    span.file === own.file
      ? { file: own.file, start: Math.min(span.start, own.start), end: Math.max(span.end, own.end) }
      : own;
};

const chained =
  (steps: readonly Build[]): Build =>
  (inner) =>
    steps.reduce((type, step) => step(type), inner);

/** @param leading The qualifiers among the specifiers, of which `__box`, `__gc` and `__pin` belong to the first `*`. */
export function parsePointers(p: Parser, leading?: ReadonlySet<string>): Build {
  const steps: Build[] = [];
  for (let marks = new Set(leading); ; marks = new Set()) {
    const start = p.position;
    let index = start;
    while (qualifiers.has(p.textAt(index))) marks.add(p.textAt(index++));
    const operator = p.textAt(index);
    if (!pointerOperators.has(operator)) return chained(steps);
    p.position = index + 1;
    p.link();
    let isConst = false;
    while (p.at("const") || p.at("volatile")) isConst = p.next().text === "const" || isConst;
    const spanOf = spanning(p, start);
    const extras = {
      ...(isConst && { isConst }),
      ...(operator === "*" && marks.has("__box") && { isBox: true }),
      ...(operator === "*" && (marks.has("__gc") || marks.has("__pin")) && { isGc: true }),
    };
    const kind = operator === "*" ? "pointerType" : operator === "^" ? "handleType" : "referenceType";
    steps.push((to) => ({ kind, span: spanOf(to), to, ...extras }));
  }
}

/**
 * @param mode A `named` declarator may be followed by a constructor's arguments, which are left unread. A `parameter`
 * may have a name or not.
 */
export function parseDeclarator(
  p: Parser,
  mode: "named" | "parameter" | "abstract",
  leading?: ReadonlySet<string>,
): Declarator {
  const pointers = parsePointers(p, leading);
  // `String* __gc name[]`.
  while (qualifiers.has(p.token.text) && p.peek().kind === "identifier") p.next();
  let inner: Declarator | undefined;
  let name: Name | undefined;
  if (p.at("(") && (mode === "named" || startsPointerDeclarator(p, p.position))) {
    p.next();
    inner = p.nested(() => parseDeclarator(p, mode));
    name = inner.name;
    p.expect(")");
  } else if (mode === "named" || (mode === "parameter" && p.token.kind === "identifier")) {
    name = parseName(p, "declarator");
  }

  // The parameters of a member that is defined outside its class may use the names of that class.
  const suffixes = inScopeOf(p, name, () => parseSuffixes(p, mode === "named" && !inner));
  return { name, build: chained([pointers, ...suffixes.reverse(), ...(inner ? [inner.build] : [])]) };
}

/** Runs `parse` with the members of the class or namespace that qualifies `name` in view. */
export function inScopeOf<T>(p: Parser, name: Name | undefined, parse: () => T): T {
  if (!name || name.parts.length < 2) return parse();
  return p.scopes.withinNew("template", () => {
    const texts = name.parts.map(({ text }) => text);
    for (let length = texts.length - 1; length > 0; length--) {
      const members = p.scopes.meaning(texts.slice(0, length), name.isGlobal)?.members;
      if (members) p.scopes.current.borrowed.add(members);
    }
    return parse();
  });
}

function parseSuffixes(p: Parser, mayHaveArguments: boolean): Build[] {
  const steps: Build[] = [];
  for (;;) {
    const start = p.position;
    const heap =
      p.at("[", 1) && (p.at("__gc") || p.at("__nogc")) ? (p.next().text === "__gc" ? "gc" : "nogc") : undefined;
    if (p.accept("[")) {
      const length = p.at("]") || p.at(",") ? undefined : p.assignment();
      let rank = 1;
      while (p.accept(",")) rank++;
      p.expect("]");
      // In a type without a name, the specifiers have taken the `__gc` of `int __gc[]`.
      const marked = heap ?? (p.textAt(start - 1) === "__gc" ? "gc" : undefined);
      const spanOf = spanning(p, start);
      steps.push((of) => ({ kind: "arrayType", span: spanOf(of), of, length, rank, heap: marked }));
    } else if (p.at("(") && (!mayHaveArguments || steps.length > 0 || opensParameters(p))) {
      const type = parseSignature(p);
      steps.push((returns) => ({ ...type, returns: type.returns ?? returns }));
    } else {
      return steps;
    }
    p.link();
  }
}

const exceptionSpecifications = words("throw noexcept");

/** Parameters, and what may follow them in a function's type. It has a return type only after `->`. */
export function parseSignature(p: Parser): FunctionType {
  const start = p.position;
  p.expect("(");
  const parameters: Parameter[] = [];
  let isVariadic = false;
  if (p.at("void") && p.at(")", 1)) p.next();
  while (!p.at(")") && !isVariadic) {
    if (parameters.length > 0 && !p.at("...")) p.expect(",");
    isVariadic = p.at(")", 1) && p.accept("...");
    if (!isVariadic) parameters.push(p.nested(() => parseParameter(p)));
  }
  p.expect(")");
  let isConst = false;
  let returns: TypeSyntax | undefined;
  for (;;) {
    if (p.accept("const")) isConst = true;
    else if (p.accept("->")) returns = parseType(p);
    else if (exceptionSpecifications.has(p.token.text)) skipWordAndArguments(p);
    else if (!p.accept("volatile") && !p.accept("mutable")) break;
  }
  return {
    kind: "functionType",
    span: p.spanFrom(start),
    returns,
    parameters,
    isVariadic,
    ...(isConst && { isConst }),
  };
}

export function skipWordAndArguments(p: Parser): void {
  p.next();
  if (!p.at("(")) return;
  const end = afterBrackets(p, p.position);
  p.position = end < 0 ? p.expected("arguments in parentheses") : end;
}

/** Marks for code analysis, which Windows' headers define as nothing. */
const annotation = /^(?:IN|OUT|__(?:in|out|inout)(?:_opt)?|_(?:In|Out|Inout)_(?:opt_|z_)?)$/;

export function parseParameter(p: Parser): Parameter {
  const start = p.position;
  const attributes = parseAttributes(p);
  const isParamArray = p.accept("...");
  p.accept("register");
  while (annotation.test(p.token.text) && !p.scopes.meaning([p.token.text]) && p.peek().isWord) p.next();
  const specified = parseSimpleType(p);
  if (p.at("...") && p.peek().kind === "identifier") p.fail("unsupported", "Variadic templates are not translated.");
  const { name, build } = parseDeclarator(p, "parameter");
  const defaultValue = p.accept("=") ? p.assignment() : undefined;
  const type = build(specified);
  return { span: p.spanFrom(start), name: name?.parts[0]?.text, type, defaultValue, isParamArray, attributes };
}

export function declareParameters(p: Parser, parameters: readonly Parameter[]): void {
  for (const { name } of parameters) if (name !== undefined) p.scopes.declare(name, valueMeaning);
}

/** Any number of `[A, B(1)]`. Those of the assembly, the module and the return value, and C++11's, are dropped. */
export function parseAttributes(p: Parser): Attribute[] {
  const attributes: Attribute[] = [];
  while (p.at("[")) {
    if (p.at("[", 1)) {
      const end = afterBrackets(p, p.position);
      p.position = end < 0 ? p.expected("an attribute") : end;
      continue;
    }
    p.next();
    p.list("]", () => {
      const start = p.position;
      const target = p.token.isWord && p.at(":", 1) ? p.next().text : undefined;
      if (target !== undefined) p.next();
      const name = parseName(p, "type");
      const values: Expression[] = p.accept("(") ? p.list(")", () => p.assignment()) : [];
      if (["assembly", "module", "returnvalue"].includes(target ?? "")) return;
      attributes.push({ span: p.spanFrom(start), name, arguments: values });
    });
  }
  return attributes;
}
