// `template <…>` and `generic <…>`.
import { parseTypeArgument } from "./names.js";
import type { Parser } from "./parser.js";
import { valueMeaning } from "./scopes.js";
import type { TypeParameter, TypeParameters, TypeSyntax } from "./syntax.js";
import { parseAttributes, parseSimpleType } from "./types.js";

export const startsTypeParameters = (p: Parser): boolean => (p.at("template") || p.at("generic")) && p.at("<", 1);

/** Declares the parameters in the current scope. */
export function parseTypeParameters(p: Parser): TypeParameters {
  const kind = p.next().text === "generic" ? "generic" : "template";
  p.expect("<");
  const parameters = p.list(">", () => parseTypeParameter(p));
  while (p.at("where") && p.at(":", 2)) {
    p.next();
    const name = p.identifier();
    const parameter = parameters.find((candidate) => candidate.name === name);
    if (!parameter) p.fail("syntax", `${name} is not a type parameter.`);
    p.next();
    do parameter.constraints.push(...parseConstraint(p));
    while (p.accept(","));
  }
  return { kind, parameters };
}

function parseTypeParameter(p: Parser): TypeParameter & { constraints: TypeSyntax[] } {
  const start = p.position;
  parseAttributes(p);
  if (p.at("template")) p.fail("unsupported", "A template that takes a template is not translated.");
  const isType = !p.at("::", 2) && (p.accept("typename") || p.accept("class"));
  const valueType = isType ? undefined : parseSimpleType(p);
  if (p.at("...")) p.fail("unsupported", "Variadic templates are not translated.");
  const name = p.token.kind === "identifier" ? p.identifier() : "";
  p.scopes.current.names.set(name, isType ? { kind: "type" } : valueMeaning);
  const defaultValue = p.accept("=") ? parseTypeArgument(p) : undefined;
  return { span: p.spanFrom(start), name, valueType, defaultValue, constraints: [] };
}

function parseConstraint(p: Parser): TypeSyntax[] {
  const isCategory = (p.at("ref") || p.at("value")) && (p.at("class", 1) || p.at("struct", 1));
  if (isCategory || (p.at("gcnew") && p.at("(", 1) && p.at(")", 2))) {
    p.position += isCategory ? 2 : 3;
    return [];
  }
  return [parseSimpleType(p)];
}
