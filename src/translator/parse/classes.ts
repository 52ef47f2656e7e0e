// Classes and enums.
import { textsOf } from "./cursor.js";
import { parseAssignment } from "./expressions.js";
import { lastPart, meaningOf, parseName } from "./names.js";
import type { Parser } from "./parser.js";
import { closeBrace } from "./recovery.js";
import { Scope, valueMeaning } from "./scopes.js";
import { nameShape } from "./shapes.js";
import type { Preamble } from "./specifiers.js";
import type { Access, ClassDeclaration, EnumDeclaration, Enumerator, Modifier, Name, TypeSyntax } from "./syntax.js";
import { parseAttributes, parseSimpleType, type TypeSpecifiers } from "./types.js";

const classModifiers = new Map<string, Modifier>([
  ["abstract", "abstract"],
  ["sealed", "sealed"],
  ["final", "sealed"],
]);

/** Whether the key that ends before `index` starts a definition or a forward declaration, and does not just name a type. */
function isDeclared(p: Parser, index: number): boolean {
  let end = nameShape(p, index)?.end ?? index;
  const afterName = end;
  while (classModifiers.has(p.textAt(end))) end++;
  return ["{", ":"].includes(p.textAt(end)) || (p.textAt(end) === ";" && end === afterName);
}

function openScope(p: Parser, name: Name | undefined, isTemplate: boolean): Scope {
  if (!name) return new Scope("class", p.scopes.current);
  if (name.parts.length === 1) return p.scopes.open(lastPart(name), "type", isTemplate);
  return meaningOf(p, name)?.members ?? new Scope("class", p.scopes.current, lastPart(name));
}

export function acceptClass(
  p: Parser,
  preamble: Preamble,
  { qualifiers }: TypeSpecifiers,
): ClassDeclaration | undefined {
  const prefix = ["ref", "value", "interface"].includes(p.token.text) ? p.token.text : undefined;
  const key = p.textAt(p.position + (prefix ? 1 : 0));
  const afterKey = p.position + (prefix ? 2 : 1);
  if (!["class", "struct", "union", "__interface"].includes(key)) return undefined;
  // `class EXPORTED Name`, where an absent header defined the first word.
  const isDecorated = p.tokenAt(afterKey).kind === "identifier" && /^[A-Z\d_]+$/.test(p.textAt(afterKey));
  const hasDecoration = isDecorated && !isDeclared(p, afterKey) && isDefinedAt(p, afterKey + 1) && key === "class";
  if (!hasDecoration && !isDeclared(p, afterKey)) return undefined;
  p.position = hasDecoration ? afterKey + 1 : afterKey;

  const isOldSyntax = key === "__interface" || qualifiers.has("__gc") || qualifiers.has("__value");
  const category = categoryOf(prefix, key, qualifiers);
  const name = p.at("{") || p.at(":") ? undefined : parseName(p, "type");
  const modifiers = new Set<Modifier>(
    [...preamble.modifiers].filter((modifier) => modifier === "abstract" || modifier === "sealed"),
  );
  for (let word = classModifiers.get(p.token.text); word; word = classModifiers.get(p.token.text)) {
    modifiers.add(word);
    p.next();
  }
  const typeParameters = preamble.typeParameters.at(-1);
  const isFriend = preamble.modifiers.has("friend");
  const scope = isFriend ? new Scope("class") : openScope(p, name, typeParameters !== undefined);
  const bases = p.accept(":") ? parseBases(p, scope) : [];
  const { access, attributes, start } = preamble;
  const head = {
    kind: "class",
    access,
    modifiers,
    attributes,
    name,
    category,
    isOldSyntax,
    typeParameters,
    bases,
  } as const;
  if (p.at(";")) return { ...head, span: p.spanFrom(start), lastComments: [] };

  const packing = p.unit.packings.findLast(({ position }) => position <= p.position)?.packing;
  const open = p.position;
  p.expect("{");
  const firstAccess: Access = key === "class" && category !== "interface" ? "private" : "public";
  const members = p.nested(() => p.scopes.within(scope, () => p.shared.grammar.members(p, firstAccess)));
  const lastComments = textsOf(p.takeComments());
  const unclosed = closeBrace(p, open);
  if (unclosed) members.push(unclosed);
  return { ...head, span: p.spanFrom(start), members, lastComments, packing };
}

const isDefinedAt = (p: Parser, index: number): boolean =>
  p.tokenAt(index).kind === "identifier" && ["{", ":"].includes(p.textAt(index + 1));

function categoryOf(prefix: string | undefined, key: string, marks: ReadonlySet<string>): ClassDeclaration["category"] {
  if (key === "__interface" || prefix === "interface") return "interface";
  if (prefix === "ref" || marks.has("__gc")) return "ref";
  if (prefix === "value" || marks.has("__value")) return "value";
  return key === "union" ? "union" : "native";
}

function parseBases(p: Parser, scope: Scope): TypeSyntax[] {
  const bases: TypeSyntax[] = [];
  do {
    while (["public", "protected", "private", "virtual"].includes(p.token.text)) p.next();
    const name = parseName(p, "type");
    const members = meaningOf(p, name)?.members;
    if (members) scope.borrowed.add(members);
    bases.push({ kind: "namedType", span: name.span, name });
  } while (p.accept(","));
  return bases;
}

export function acceptEnum(p: Parser, preamble: Preamble, { qualifiers }: TypeSpecifiers): EnumDeclaration | undefined {
  const isScoped = p.at("class", 1) || p.at("struct", 1);
  const afterKey = p.position + (isScoped ? 2 : 1);
  if (!p.at("enum") || !isDeclared(p, afterKey)) return undefined;
  p.position = afterKey;
  const category = isScoped ? "scoped" : qualifiers.has("__value") ? "value" : "native";
  const name = p.at("{") || p.at(":") ? undefined : parseName(p, "type");
  const scope = openScope(p, name, false);
  let underlying: TypeSyntax | undefined;
  if (p.accept(":")) {
    p.accept("public");
    underlying = parseSimpleType(p);
  }
  const enumerators = p.accept("{") ? p.scopes.within(scope, () => parseEnumerators(p)) : undefined;
  if (!isScoped) for (const enumerator of enumerators ?? []) p.scopes.declare(enumerator.name, valueMeaning);
  const { access, attributes, start } = preamble;
  const span = p.spanFrom(start);
  return { kind: "enum", span, access, modifiers: new Set(), attributes, name, category, underlying, enumerators };
}

function parseEnumerators(p: Parser): Enumerator[] {
  const enumerators: Enumerator[] = [];
  for (let hasComma = true; hasComma && !p.at("}");) {
    const heading = p.takeHeading();
    const start = p.position;
    const attributes = parseAttributes(p);
    const name = p.identifier();
    p.scopes.declare(name, valueMeaning);
    const value = p.accept("=") ? parseAssignment(p) : undefined;
    const span = p.spanFrom(start);
    hasComma = p.accept(",");
    enumerators.push({ span, name, value, attributes, comments: p.commentsOf(heading) });
  }
  p.expect("}");
  return enumerators;
}
