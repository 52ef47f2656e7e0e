// Runs the preprocessor and the parser on files in memory, and writes their results in a short form.
import { parseProgram } from "../../src/translator/parse/index.js";
import type { Program } from "../../src/translator/parse/syntax.js";
import { positionOf } from "../../src/translator/source/lines.js";
import type { Problem } from "../../src/translator/source/problem.js";
import type { SourceFile } from "../../src/translator/source/source-file.js";

const generics = ["List", "Dictionary", "Action"];
const types = [...generics, "String", "Object", "Int32", "Byte", "Size", "Color", "Point", "Keys", "Control"];
const libraryTypes = {
  isType: (name: string) => types.includes(name),
  isGeneric: (name: string) => generics.includes(name),
};

/** A text is `main.cpp`. Of several files, those that end in `.cpp` are the sources. */
export function inMemory(given: string | Record<string, string>, defines: Record<string, string> = {}) {
  const texts = typeof given === "string" ? { "main.cpp": given } : given;
  const files = new Map<string, SourceFile>(Object.entries(texts).map(([path, text]) => [path, { path, text }]));
  return {
    sources: [...files.values()].filter(({ path }) => path.endsWith(".cpp")),
    options: { defines: new Map(Object.entries(defines)), findHeader: (name: string) => files.get(name), libraryTypes },
  };
}

export function parse(given: string | Record<string, string>, defines?: Record<string, string>): Program {
  const { sources, options } = inMemory(given, defines);
  return parseProgram(sources, options);
}

/** Every node under a value, parents first. It uses no recursion, so that it also walks the deepest trees. */
export function nodesOf(root: unknown) {
  const nodes = [];
  for (const pending = [root]; pending.length > 0;) {
    const next = pending.pop();
    if (typeof next !== "object" || next === null) continue;
    if ("span" in next) nodes.push(next);
    const children = Object.entries(next).filter(
      ([key]) => !["span", "problem", "definition", "declaration"].includes(key),
    );
    for (const [, child] of children.reverse()) pending.push(child);
  }
  return nodes;
}

export const placed = ({ span, cause, message }: Problem): string =>
  `${span.file.path}:${positionOf(span.file, span.start).line} ${cause}: ${message}`;

export function problemsOf(program: Program): string[] {
  const unparsed = nodesOf(program.declarations).filter(({ kind }) => kind === "unparsed");
  return [...program.problems, ...unparsed.map(({ problem }) => problem)].map(placed);
}

const list = (items: readonly unknown[]): string => items.map(show).join(", ");

const forms: Record<string, (node) => string> = {
  keywordType: ({ keyword }) => keyword,
  namedType: ({ name }) => `T:${show(name)}`,
  definedType: () => "defined",
  pointerType: ({ to, isBox, isGc }) => `${isBox ? "box" : isGc ? "gcptr" : "ptr"}(${show(to)})`,
  handleType: ({ to }) => `handle(${show(to)})`,
  referenceType: ({ to }) => `ref(${show(to)})`,
  arrayType: ({ of, length, rank, heap }) => `${heap ?? ""}[${show(length)}${",".repeat(rank - 1)}]${show(of)}`,
  functionType: ({ parameters, returns, isVariadic }) =>
    `(${list(parameters)}${isVariadic ? " ..." : ""}) => ${show(returns) || "none"}`,
  name: ({ name }) => show(name),
  integer: ({ value }) => String(value),
  floating: ({ value }) => String(value),
  boolean: ({ value }) => String(value),
  string: ({ prefix, value }) => prefix + JSON.stringify(value),
  macro: ({ definition }) => `#${definition.name}`,
  member: ({ object, isArrow, name }) => `${show(object)}${isArrow ? "->" : "."}${show(name)}`,
  call: (node) => `${show(node.callee)}(${list(node.arguments)})`,
  index: ({ object, indexes }) => `${show(object)}[${list(indexes)}]`,
  unary: ({ operator, operand }) => `(${operator}${show(operand)})`,
  binary: ({ left, operator, right }) => `(${show(left)} ${operator} ${show(right)})`,
  assign: ({ target, operator = "", value }) => `(${show(target)} ${operator}= ${show(value)})`,
  cast: ({ cast, type, operand }) => `${cast}<${show(type)}>(${show(operand)})`,
  expression: ({ expression }) => show(expression),
  declarations: ({ declarations }) => list(declarations),
  block: ({ statements }) => `{${statements.map(show).join("; ")}}`,
  initializerList: ({ items }) => `{${list(items)}}`,
  unparsed: ({ span }) => `unparsed«${span.file.text.slice(span.start, span.end)}»`,
};

/** A tree on one line, without its positions, its comments and its empty fields. */
export function show(node): string {
  if (typeof node !== "object") return String(node ?? "");
  if (Array.isArray(node) || node instanceof Set) return `[${list([...node])}]`;
  if (node.parts) {
    const part = ({ text, typeArguments }) => text + (typeArguments ? `<${list(typeArguments)}>` : "");
    return (node.isGlobal ? "::" : "") + node.parts.map(part).join("::");
  }
  const form = forms[node.kind];
  if (form) return (node.isConst ? "const " : "") + form(node);
  const fields = Object.entries(node)
    .filter(([key]) => !["kind", "span", "comments", "lastComments"].includes(key))
    .filter(
      ([key, value]) =>
        value !== undefined && value !== false && (key === "arguments" || (value.size ?? value.length) !== 0),
    )
    .map(([key, value]) =>
      value === true ? key : key === "name" || key === "type" ? show(value) : `${key}=${show(value)}`,
    );
  return `${node.kind ?? ""}{${fields.join(" ")}}`;
}
