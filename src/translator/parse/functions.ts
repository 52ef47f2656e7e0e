// What follows a function's parameters: its modifiers, its initializers and its body.
import { parseArguments, parseInitializerList } from "./expressions.js";
import { lastPart, parseName, textsOfName } from "./names.js";
import type { Parser } from "./parser.js";
import type { Scope } from "./scopes.js";
import type { Preamble } from "./specifiers.js";
import type { Block, FunctionDeclaration, FunctionType, MemberInitializer, Modifier, Name } from "./syntax.js";
import { declareParameters, inScopeOf, skipWordAndArguments } from "./types.js";

const trailingModifiers = new Map<string, Modifier>([
  ["override", "override"],
  ["sealed", "sealed"],
  ["final", "sealed"],
  ["abstract", "abstract"],
  ["new", "new"],
]);

/** Gives undefined for a defaulted copy, assignment or destructor, which is as good as not declared. */
export function parseFunction(
  p: Parser,
  preamble: Preamble,
  name: Name,
  type: FunctionType,
): FunctionDeclaration | undefined {
  const modifiers = new Set(preamble.modifiers);
  const overrides: Name[] = [];
  let body: Block | undefined;
  for (;;) {
    const modifier = trailingModifiers.get(p.token.text);
    if (modifier) {
      modifiers.add(modifier);
      p.next();
    } else if (p.at("noexcept") || p.at("throw")) {
      skipWordAndArguments(p);
    } else if (!p.accept("=")) {
      break;
    } else if (p.token.kind === "number") {
      modifiers.add("abstract");
      p.next();
    } else if (p.at("default") && p.at(";", 1)) {
      const { span } = p.next();
      if (type.parameters.length > 0) return undefined;
      body = { kind: "block", span, statements: [], lastComments: [] };
    } else if (!p.accept("delete")) {
      do overrides.push(parseName(p, "declarator"));
      while (p.accept(","));
    }
  }

  let initializers: MemberInitializer[] = [];
  if (p.at("{") || p.at(":") || p.at("try")) {
    const outerName = p.functionName;
    p.functionName = [...namesOf(p.scopes.current), ...textsOfName(name)].join("::");
    inScopeOf(p, name, () => {
      p.scopes.withinNew("block", () => {
        declareParameters(p, type.parameters);
        const start = p.position;
        const isTry = p.accept("try");
        if (p.accept(":")) initializers = parseInitializers(p);
        if (preamble.heading) p.extend(preamble.heading);
        body = p.block();
        if (!isTry) return;
        const statement = p.shared.grammar.handlers(p, body, start);
        body = { kind: "block", span: statement.span, statements: [statement], lastComments: [] };
      });
    });
    p.functionName = outerName;
  }
  const { access, attributes, start } = preamble;
  const span = p.spanFrom(start);
  const generics = splitTypeParameters(preamble, name);
  return {
    kind: "function",
    span,
    access,
    modifiers,
    attributes,
    name,
    type,
    ...generics,
    overrides,
    initializers,
    body,
  };
}

function namesOf(scope: Scope | undefined): string[] {
  const names: string[] = [];
  for (let outer = scope; outer; outer = outer.parent) if (outer.name !== undefined) names.unshift(outer.name);
  return names;
}

/** In `template <class T> void Stack<T>::Push(T)`, the parameters belong to the class. */
function splitTypeParameters(
  { typeParameters }: Preamble,
  name: Name,
): Pick<FunctionDeclaration, "typeParameters" | "outerTypeParameters"> {
  const isOfTemplate = name.parts.slice(0, -1).some(({ typeArguments }) => typeArguments);
  if (isOfTemplate) return { outerTypeParameters: typeParameters[0], typeParameters: typeParameters[1] };
  return { typeParameters: typeParameters.at(-1) };
}

function parseInitializers(p: Parser): MemberInitializer[] {
  const initializers: MemberInitializer[] = [];
  do {
    const start = p.position;
    const name = parseName(p, "type");
    const values = p.at("{") ? [parseInitializerList(p)] : parseArguments(p);
    initializers.push({ span: p.spanFrom(start), name, arguments: values });
  } while (p.accept(","));
  return initializers;
}

/** Whether a name that has no type before it is a constructor, a destructor or a finalizer. */
export function isSpecialMember(p: Parser, name: Name): boolean {
  const text = lastPart(name);
  const owner = name.parts.at(-2)?.text ?? p.scopes.declaring.name;
  return text === owner || text.startsWith("~") || text.startsWith("!");
}
