import { words } from "../preprocess/token.js";
import { limits } from "../source/limits.js";
import type { Parser } from "./parser.js";
import type { Meaning } from "./scopes.js";
import { afterArguments, isTypeUpTo, opensArguments, typeShape } from "./shapes.js";
import type { Expression, Name, NamePart, TypeSyntax } from "./syntax.js";

/**
 * Where a name stands. In a `type`, each `<` opens arguments, and the name stops before `::~`, `::operator` and
 * `::typeid`. A `member` follows `.` or `->`, so the scopes do not know it.
 */
export type NamePlace = "type" | "declarator" | "expression" | "member";

const overloadable = words(`+ - * / % ^ & | ~ ! = < > += -= *= /= %= ^= &= |= << <<= == != <= >= && || ++ -- , -> ->*
  true false`);

export const simpleName = (text: string, span: Name["span"]): Name => ({ span, isGlobal: false, parts: [{ text }] });

export const lastPart = ({ parts }: Name): string => parts.at(-1)?.text ?? "";

export const textsOfName = ({ parts }: Pick<Name, "parts">): string[] => parts.map(({ text }) => text);

export const meaningOf = (p: Parser, name: Name): Meaning | undefined =>
  p.scopes.meaning(textsOfName(name), name.isGlobal);

/** After the part `operator`, the type that it converts to is still to be read. */
export function parseName(p: Parser, place: NamePlace): Name {
  const start = p.position;
  const isGlobal = p.accept("::");
  const parts: NamePart[] = [];
  do {
    if (parts.length > 0 || place === "member") p.accept("template");
    const text = place === "type" ? p.identifier() : partText(p);
    const hasArguments =
      p.at("<") &&
      (place === "type" ||
        (place === "declarator"
          ? afterArguments(p, p.position) >= 0
          : opensArguments(
              p,
              p.position,
              place === "member" ? undefined : p.scopes.meaning([...textsOfName({ parts }), text], isGlobal),
            )));
    parts.push(hasArguments ? { text, typeArguments: parseTypeArguments(p) } : { text });
    if (parts.length > limits.nesting) p.fail("limit", `This name has more than ${limits.nesting} parts.`);
  } while (continues(p, place) && p.accept("::"));
  return { span: p.spanFrom(start), isGlobal, parts };
}

function continues(p: Parser, place: NamePlace): boolean {
  if (!p.at("::")) return false;
  if (p.at("*", 1)) p.fail("unsupported", "Pointers to members are not translated.");
  if (place === "type") return p.peek().kind === "identifier" || p.at("template", 1);
  return !p.at("typeid", 1);
}

function partText(p: Parser): string {
  if (p.at("~") || p.at("!")) return p.next().text + p.identifier();
  if (p.accept("default")) return "default";
  return p.accept("operator") ? `operator${operatorText(p)}` : p.identifier();
}

function operatorText(p: Parser): string {
  if (p.at("new") || p.at("delete")) {
    const word = p.next().text;
    return p.at("]", 1) ? ` ${word}${p.next().text}${p.next().text}` : ` ${word}`;
  }
  if (p.token.joinsNext || p.at("(") || p.at("[")) return p.next().text + p.next().text;
  return overloadable.has(p.token.text) ? p.next().text : "";
}

function parseTypeArguments(p: Parser): (TypeSyntax | Expression)[] {
  p.expect("<");
  return p.list(">", () => p.nested(() => parseTypeArgument(p)));
}

export function parseTypeArgument(p: Parser): TypeSyntax | Expression {
  const type = typeShape(p, p.position);
  // `function<int(int)>`, and `array<Broken<int>` whose error is best reported as a type's.
  const isType = type?.meaning?.kind === "type" || isTypeUpTo(p, p.position, ",", ">");
  return isType ? p.type() : p.shared.grammar.templateValue(p);
}
