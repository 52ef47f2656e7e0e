// The words that start a declaration, up to its first declarator.
import type { Heading } from "./cursor.js";
import { acceptClass, acceptEnum } from "./classes.js";
import type { Parser } from "./parser.js";
import {
  afterBrackets,
  nameShape,
  pointerOperators,
  qualifiers,
  startsPointerDeclarator,
  typeShape,
} from "./shapes.js";
import type {
  Access,
  Attribute,
  ClassDeclaration,
  EnumDeclaration,
  Modifier,
  TypeParameters,
  TypeSyntax,
} from "./syntax.js";
import {
  acceptTypeSpecifier,
  noSpecifiers,
  parseAttributes,
  skipWordAndArguments,
  specifiedType,
  type TypeSpecifiers,
} from "./types.js";

/** What is known of a declaration before its type. */
export interface Preamble {
  readonly start: number;
  readonly access: Access | undefined;
  readonly modifiers: Set<Modifier>;
  readonly attributes: Attribute[];
  /** Each `template <…>` and `generic <…>`, outermost first. */
  readonly typeParameters: readonly TypeParameters[];
  /** The comments of the declaration. Those in its head are added when its body starts. */
  readonly heading: Heading | undefined;
}

export interface Specifiers {
  /** Absent for a constructor, a destructor and a conversion operator, and where `int` is implied. */
  readonly type: TypeSyntax | undefined;
  readonly qualifiers: ReadonlySet<string>;
  readonly role: Role | undefined;
  /** The class or enum that the specifiers declare. */
  readonly declared: ClassDeclaration | EnumDeclaration | undefined;
}

type Role = "typedef" | "delegate" | "property" | "event";

const modifiers = new Map<string, Modifier | undefined>([
  ...(["static", "extern", "inline", "virtual", "explicit", "friend", "mutable"] as const).map(
    (word) => [word, word] as const,
  ),
  ["__abstract", "abstract"],
  ["__sealed", "sealed"],
  ["__property", "property"],
  ["__event", "event"],
  ["register", undefined],
]);

export function parseSpecifiers(p: Parser, preamble: Preamble): Specifiers {
  const specifiers = noSpecifiers();
  let role: Role | undefined;
  let declared: Specifiers["declared"];
  let typeStart = p.position;
  for (;;) {
    const { text } = p.token;
    const hasType = specifiers.type !== undefined || specifiers.keywords.length > 0;
    if (!hasType) typeStart = p.position;
    if (modifiers.has(text)) {
      const modifier = modifiers.get(p.next().text);
      if (modifier) preamble.modifiers.add(modifier);
      if (modifier === "extern" && p.token.kind === "string") p.next();
    } else if (text === "typedef" || text === "__delegate") {
      role = p.next().text === "typedef" ? "typedef" : "delegate";
    } else if (hasType) {
      if (!acceptTypeSpecifier(p, specifiers)) break;
    } else if ((text === "public" || text === "private") && !p.at(":", 1)) {
      // Whether other assemblies can see a type. A translated program is one assembly.
      p.next();
    } else if (text === "[") {
      preamble.attributes.push(...parseAttributes(p));
    } else if (isDecoration(p)) {
      p.next();
    } else if (text === "alignas") {
      skipWordAndArguments(p);
    } else if (isContextualKeyword(p)) {
      p.next();
      if (text === "literal" || text === "initonly") preamble.modifiers.add(text);
      else if (text === "constexpr") specifiers.qualifiers.add("const");
      else role = text as Role;
    } else if ((declared = acceptEnum(p, preamble, specifiers) ?? acceptClass(p, preamble, specifiers))) {
      specifiers.type = { kind: "definedType", span: declared.span, declaration: declared };
      specifiers.qualifiers.delete("__gc");
      if (lacksSemicolon(p)) break;
    } else if (startsTypelessDeclarator(p, specifiers, preamble) || !acceptTypeSpecifier(p, specifiers)) {
      break;
    }
  }
  if (specifiers.qualifiers.has("volatile")) preamble.modifiers.add("volatile");
  return { type: specifiedType(p, specifiers, typeStart), qualifiers: specifiers.qualifiers, role, declared };
}

/** After a class's `}`: whether a new declaration starts on the next line. */
export function lacksSemicolon(p: Parser): boolean {
  const { kind, startsLine } = p.token;
  if (!startsLine || p.textAt(p.position - 1) !== "}" || p.at(";") || pointerOperators.has(p.token.text)) return false;
  return kind !== "identifier" || ![";", ",", "=", "[", "("].includes(p.peek().text);
}

/** A macro of an absent header that says how a function is linked, as in `WINBASEAPI BOOL Beep()`. */
function isDecoration(p: Parser): boolean {
  if (!/^(?:[A-Z\d_]*(?:API|_EXPORTS?)|DECLSPEC_\w+|EXTERN_C|afx_msg)$/.test(p.token.text)) return false;
  const type = typeShape(p, p.position + 1);
  return type !== undefined && p.tokenAt(type.end).kind === "identifier";
}

/** A word that is a keyword only before a type and a name. Otherwise it is itself a type or a name. */
function isContextualKeyword(p: Parser): boolean {
  if (!["property", "event", "delegate", "literal", "initonly", "constexpr"].includes(p.token.text)) return false;
  const next = p.peek();
  if (next.kind === "keyword" || ["property", "event", "initonly"].includes(next.text)) return true;
  const type = typeShape(p, p.position + 1);
  return type !== undefined && (p.tokenAt(type.end).isWord || p.at("constexpr"));
}

/** A constructor, a destructor, a conversion operator, or a name whose `int` is implied, as in `main()`. */
function startsTypelessDeclarator(p: Parser, specifiers: TypeSpecifiers, preamble: Preamble): boolean {
  const name = nameShape(p, p.position);
  if (!name) return false;
  const next = p.textAt(name.end);
  if (next === "::") return p.textAt(name.end + 1) !== "template";
  if (next === "=") return specifiers.qualifiers.has("const") || preamble.modifiers.size > 0;
  if (next !== "(" || p.at("decltype") || startsPointerDeclarator(p, name.end)) return false;
  // In `Byte (Read()) __gc[]` the parentheses only group.
  const after = p.textAt(Math.max(name.end, afterBrackets(p, name.end)));
  return after !== "[" && after !== "(" && (after === "const" || !qualifiers.has(after));
}
