// Looks ahead, to tell types from expressions. Nothing here moves the parser or throws. Shape decides where it can, and
// the meaning of a name only where both readings are valid, since a member may be inherited from an unseen class.
import { words } from "../preprocess/token.js";
import { limits } from "../source/limits.js";
import type { Parser } from "./parser.js";
import type { Meaning } from "./scopes.js";

export const typeKeywords = words("void bool char wchar_t short int long __int64 signed unsigned float double auto");
export const qualifiers = words("const volatile __gc __nogc __pin __box __value");
export const classKeys = words("class struct union enum __interface");
export const pointerOperators = words("* ^ & % &&");
const closers: Partial<Record<string, string>> = { "(": ")", "[": "]", "{": "}" };

export interface NameShape {
  readonly end: number;
  readonly meaning: Meaning | undefined;
  readonly hasArguments: boolean;
}

export interface TypeShape {
  readonly end: number;
  /** Whether its tokens could not also start an expression. */
  readonly isCertain: boolean;
  /** Whether it ends in `*`, `^`, `&` or `%`. */
  readonly isPointer: boolean;
  readonly meaning: Meaning | undefined;
}

/** The position after the bracket that closes the one at `start`, or -1. Only braces may hold a `;`. */
export function afterBrackets(p: Parser, start: number): number {
  const opener = p.textAt(start);
  const closer = closers[opener];
  for (let index = start, depth = 0; index < p.tokens.length; index++) {
    const text = p.textAt(index);
    if (text === opener) depth++;
    else if (text === closer && --depth === 0) return index + 1;
    else if (text === ";" && opener !== "{") break;
  }
  return -1;
}

/** The position after the template arguments that open at `start`, or -1 where they are not arguments. */
export function afterArguments(p: Parser, start: number, depth = 0): number {
  let end = p.argumentEnds.get(start);
  if (end === undefined)
    p.argumentEnds.set(start, (end = depth > limits.nesting ? -1 : scanArguments(p, start, depth)));
  return end;
}

function scanArguments(p: Parser, start: number, depth: number): number {
  for (let index = start + 1; index >= 0;) {
    const { kind, text } = p.tokenAt(index);
    if (text === ">") return index + 1;
    if (text === "(" || text === "[") index = afterBrackets(p, index);
    else if (text === "<") index = afterArguments(p, index, depth + 1);
    else if (kind === "end" || kind === "string" || endsArguments.has(text)) break;
    else if (text === "&&" && !p.at(">", index + 1 - p.position)) break;
    else index++;
  }
  return -1;
}

const endsArguments = words("; { } ) ] || = ? : -> . == != <= >= += -= ++ --");

/** Whether the `<` at `start`, after a name in an expression, opens template arguments. */
export function opensArguments(p: Parser, start: number, meaning: Meaning | undefined): boolean {
  if (p.textAt(start) !== "<" || (meaning?.kind === "value" && !meaning.isTemplate)) return false;
  const end = afterArguments(p, start);
  if (end < 0) return false;
  if (meaning?.isTemplate && !meaning.isLibrary) return true;
  const after = p.textAt(end);
  if (after === "::") return true;
  // `a < b > c` is no use as an expression, but `f(a < b, c > d)` and `a < b >> c` are.
  const first = typeShape(p, start + 1);
  if (!first || first.meaning?.kind === "value")
    return meaning?.isTemplate === true || (after === "(" && end === start + 3);
  if (first.isCertain || first.meaning?.kind === "type" || meaning?.isTemplate) return true;
  const next = p.tokenAt(first.end);
  return next.text === ","
    ? first.isPointer || after === "("
    : next.text === ">" && (!next.joinsNext || first.isPointer);
}

/** `A::B<C>::D`, where each part is an identifier. */
export function nameShape(p: Parser, start: number): NameShape | undefined {
  const isGlobal = p.textAt(start) === "::";
  const parts: string[] = [];
  let hasArguments = false;
  for (let index = isGlobal ? start + 1 : start; p.tokenAt(index).kind === "identifier"; index++) {
    parts.push(p.textAt(index++));
    const isQualifier = p.textAt(index) === "::" && p.tokenAt(index + 1).kind === "identifier";
    if (isQualifier) continue;
    const meaning = p.scopes.meaning(parts, isGlobal);
    if (p.textAt(index) === "<" && (meaning?.kind !== "value" || parts.at(-1) === "array")) {
      const end = afterArguments(p, index);
      if (end >= 0) [index, hasArguments] = [end, true];
    }
    if (p.textAt(index) !== "::" || p.tokenAt(index + 1).kind !== "identifier")
      return { end: index, meaning, hasArguments };
  }
  return undefined;
}

/** A type's specifiers and the pointer operators after them, if the tokens at `start` could be that. */
export function typeShape(p: Parser, start: number): TypeShape | undefined {
  let index = start;
  while (qualifiers.has(p.textAt(index)) || classKeys.has(p.textAt(index)) || p.textAt(index) === "typename") index++;
  // `__box(x)` and `__gc new` start expressions.
  let isCertain = index > start;
  let meaning: Meaning | undefined;
  if (typeKeywords.has(p.textAt(index))) {
    while (typeKeywords.has(p.textAt(index)) || p.textAt(index) === "const") index++;
    if (p.textAt(index) === "::" && !p.tokenAt(index).spaceBefore) return undefined;
    if (p.textAt(index) === "::" && p.textAt(index + 2) !== "*" && index === start + 1) return undefined;
    isCertain ||= p.textAt(index) !== "(" || startsPointerDeclarator(p, index);
    meaning = { kind: "type" };
  } else if (p.textAt(index) === "decltype" && p.textAt(index + 1) === "(") {
    [index, isCertain] = [afterBrackets(p, index + 1), true];
    if (index < 0) return undefined;
  } else {
    const name = nameShape(p, index);
    if (!name || p.textAt(name.end) === "::") return undefined;
    [index, meaning] = [name.end, name.meaning];
  }
  let isPointer = false;
  for (let text = p.textAt(index); pointerOperators.has(text) || qualifiers.has(text); text = p.textAt(++index)) {
    // In `a * __box(b)` and `a & __gc new B` it starts an operand.
    if (qualifiers.has(text) && (p.textAt(index + 1) === "new" || text === "__box")) break;
    if (qualifiers.has(text)) isCertain = true;
    else isPointer = true;
  }
  return { end: index, isCertain, isPointer, meaning };
}

/** Whether the `(` at `start` opens a declarator, as in `(*f)(int)`, `(*)(int)` or `(&row)[3]`. */
export function startsPointerDeclarator(p: Parser, start: number): boolean {
  if (p.textAt(start) !== "(" || !pointerOperators.has(p.textAt(start + 1))) return false;
  const end = afterBrackets(p, start);
  return end >= 0 && ["(", "[", "__gc", "__nogc"].includes(p.textAt(end));
}

/** The position after the rest of a type that has no name in it: `[]`, `__gc[,]`, `(*)(int)`. */
function afterAbstractDeclarator(p: Parser, start: number): number {
  let index = start;
  if (startsPointerDeclarator(p, index) && p.textAt(index + 2) === ")") {
    index = afterBrackets(p, index + 3);
  }
  while (p.textAt(index) === "[" && ["]", ","].includes(p.textAt(index + 1))) index = afterBrackets(p, index);
  return index;
}

/** Whether a whole type stands at `start`, followed by one of `enders`. A lone name counts, whatever it means. */
export function isTypeUpTo(p: Parser, start: number, ...enders: string[]): boolean {
  const type = typeShape(p, start);
  if (!type) return false;
  if (type.isCertain) return true;
  const end = afterAbstractDeclarator(p, type.end);
  return end >= 0 && enders.includes(p.textAt(end));
}

const operandKeywords = words(`this true false nullptr new gcnew sizeof typeid static_cast dynamic_cast const_cast
  reinterpret_cast __try_cast __box __typeof __gc __nogc default ! ~ ::`);
const ambiguousOperators = words("+ - * & % ++ --");

/** Whether the `(` here opens a cast. */
export function startsCast(p: Parser): boolean {
  const type = typeShape(p, p.position + 1);
  if (!type) return false;
  if (type.isCertain) return true;
  const end = afterAbstractDeclarator(p, type.end);
  if (end < 0 || p.textAt(end) !== ")") return false;
  if (type.isPointer || end > type.end) return true;
  const next = p.tokenAt(end + 1);
  if (next.kind !== "punctuator" && next.kind !== "keyword") return next.kind !== "end";
  if (operandKeywords.has(next.text) || typeKeywords.has(next.text)) return true;
  if (next.text === "(") return type.meaning?.kind !== "value" && p.textAt(end + 2) !== ")";
  if (!ambiguousOperators.has(next.text) || type.meaning?.kind !== "type") return false;
  return ![";", ")", ","].includes(p.textAt(end + 2));
}

const declarationKeywords = words("static extern typedef register inline using template namespace friend virtual");
const afterDeclaredName = words("; = , ( [ { : in __gc __nogc");

/** Whether a declaration starts here, in a place where an expression could. */
export function startsLocalDeclaration(p: Parser): boolean {
  const { text } = p.token;
  if (declarationKeywords.has(text) || classKeys.has(text)) return true;
  if (["constexpr", "ref", "value"].includes(text) && p.peek().isWord) return true;
  const type = typeShape(p, p.position);
  if (!type) return false;
  if (type.isCertain) return true;
  if (startsPointerDeclarator(p, type.end)) return type.meaning?.kind === "type" || type.isPointer;
  if (p.tokenAt(type.end).kind !== "identifier") return false;
  if (!type.isPointer) return true;
  if (p.textAt(type.end - 1) === "&&" && type.meaning?.kind !== "type") return false;
  return afterDeclaredName.has(p.textAt(type.end + 1));
}

/** Whether a condition declares a variable, as in `if (T* t = find())`. */
export function startsConditionVariable(p: Parser): boolean {
  const type = typeShape(p, p.position);
  return type !== undefined && p.tokenAt(type.end).kind === "identifier" && p.textAt(type.end + 1) === "=";
}

/** Whether the `(` after a declared name opens parameters, rather than a constructor's arguments. */
export function opensParameters(p: Parser): boolean {
  const { kind } = p.scopes.declaring;
  const first = p.position + 1;
  if (kind === "class" || [")", "...", "[", "register"].includes(p.textAt(first))) return true;
  const close = afterBrackets(p, p.position);
  if (close >= 0 && p.textAt(close) !== ";" && p.textAt(close) !== "," && kind !== "block") return true;

  const type = typeShape(p, first);
  if (!type) return false;
  if (type.isCertain) return true;
  const next = p.tokenAt(type.end);
  const isNamed = next.kind === "identifier";
  if (isNamed !== type.isPointer) return isNamed || [",", ")", "[", "="].includes(next.text);
  if (!isNamed && ![",", ")", "=", "["].includes(next.text) && !startsPointerDeclarator(p, type.end)) return false;
  if (type.meaning?.kind === "type") return kind !== "block" || isNamed || !type.meaning.isLibrary;
  const isQualified = p.textAt(first + 1) === "::";
  return kind !== "block" && type.meaning === undefined && (isNamed || !isQualified);
}
