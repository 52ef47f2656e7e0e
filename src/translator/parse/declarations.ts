// Declarations, and the lists of them that files, namespaces and classes hold.
import type { Comment } from "../preprocess/token.js";
import { fail } from "../source/problem.js";
import { type Heading, textsOf } from "./cursor.js";
import { parseArguments, parseAssignment, parseOperand } from "./expressions.js";
import { isSpecialMember, parseFunction } from "./functions.js";
import { lastPart, meaningOf, parseName } from "./names.js";
import type { Parser } from "./parser.js";
import { closeBrace, recovering } from "./recovery.js";
import { valueMeaning } from "./scopes.js";
import { nameShape } from "./shapes.js";
import { lacksSemicolon, parseSpecifiers, type Preamble, type Specifiers } from "./specifiers.js";
import type {
  Access,
  Declaration,
  FunctionDeclaration,
  Name,
  TypeParameters,
  TypeSyntax,
  VariableDeclaration,
} from "./syntax.js";
import { parseTypeParameters, startsTypeParameters } from "./templates.js";
import {
  inScopeOf,
  parseAttributes,
  parseDeclarator,
  parseParameter,
  parsePointers,
  parseSignature,
  parseSimpleType,
  parseType,
  skipWordAndArguments,
} from "./types.js";

const accessByWidth: readonly Access[] = ["public", "internal", "protected", "private"];

/**
 * The declarations up to a `}` or the end of the file.
 * @param firstAccess In a class, the access in force before any label.
 */
export function parseMembers(p: Parser, firstAccess?: Access): Declaration[] {
  const members: Declaration[] = [];
  let access = firstAccess;
  while (!p.at("}") && !p.isAtEnd) {
    // A label's comments, and the blank line above it, go to the member after it.
    const heading = p.takeHeading();
    const label = firstAccess && acceptAccess(p);
    access = label ?? access;
    if (label) p.extend(heading);
    if (label && (p.at("}") || isAccessLabel(p))) members.push(...standalone(heading.before));
    else for (const member of parseCommented(p, access, heading)) members.push(member);
  }
  return members;
}

const isAccess = (text: string): boolean => accessByWidth.includes(text as Access);

const isAccessLabel = (p: Parser): boolean =>
  isAccess(p.token.text) && (p.at(":", 1) || (isAccess(p.peek().text) && p.at(":", 2)));

function acceptAccess(p: Parser): Access | undefined {
  if (!isAccessLabel(p)) return undefined;
  const written: string[] = [];
  while (!p.accept(":")) written.push(p.next().text);
  return accessByWidth.find((access) => written.includes(access));
}

export function standalone(comments: readonly Comment[]): Declaration[] {
  const [first] = comments;
  if (!first) return [];
  const { file, start, end, blankBefore } = first;
  return [
    { kind: "comments", span: { file, start, end }, comments: { before: textsOf(comments), after: [], blankBefore } },
  ];
}

/** One declaration with its comments. `int a, b;` gives two nodes, and an error gives an `unparsed` one. */
export function parseCommented(p: Parser, access: Access | undefined, heading: Heading): Declaration[] {
  // At file level, comments that a blank line sets apart belong to the file, not to the declaration.
  const { before } = heading;
  const lastBlank = p.token.blankBefore ? before.length : before.findLastIndex(({ blankBefore }) => blankBefore);
  const apart = p.scopes.current === p.scopes.global && lastBlank > 0 ? before.slice(0, lastBlank) : [];
  const own: Heading = apart.length > 0 ? { before: before.slice(lastBlank), blankBefore: true } : heading;
  const parsed = recovering(p, () => p.nested(() => parseDeclaration(p, access, own), 0));
  const declarations = Array.isArray(parsed) ? parsed : [parsed];
  const [first] = declarations;
  if (!first) return standalone([...before, ...p.takeTrailingComments()]);
  const comments = p.commentsOf(own);
  // In place, because a `definedType` may refer to the node.
  if (comments) Object.assign(first, { comments });
  return [...standalone(apart), ...declarations];
}

export function parseDeclaration(p: Parser, access?: Access, heading?: Heading): Declaration[] {
  const start = p.position;
  if (p.accept(";")) return [];
  if (p.at("inline") && p.at("namespace", 1)) p.next();
  if (p.at("namespace")) return [p.nested(() => parseNamespace(p))];
  if (p.at("using")) return [parseUsing(p, access)];
  if (p.at("extern") && p.peek().kind === "string" && p.at("{", 2)) {
    p.position += 2;
    return p.nested(() => parseBraced(p));
  }
  if (p.at("static_assert")) {
    skipWordAndArguments(p);
    p.expect(";");
    return [];
  }
  if (p.at("template") && !p.at("<", 1)) {
    // An explicit instantiation. Each use instantiates what it needs.
    while (!p.at(";") && !p.at("{") && !p.isAtEnd) p.next();
    p.expect(";");
    return [];
  }

  const attributes = parseAttributes(p);
  const isOfAssembly = p.position > start && ["assembly", "module"].includes(p.textAt(start + 1));
  if (p.position > start && (p.accept(";") || (isOfAssembly && attributes.length === 0))) return [];
  const preamble: Preamble = { start, access, modifiers: new Set(), attributes, typeParameters: [], heading };
  if (!startsTypeParameters(p)) return parseDeclarators(p, preamble);
  return p.scopes.withinNew("template", () => {
    const typeParameters: TypeParameters[] = [];
    while (startsTypeParameters(p)) typeParameters.push(parseTypeParameters(p));
    if (p.at("using")) p.fail("unsupported", "Alias templates are not translated.");
    return parseDeclarators(p, { ...preamble, typeParameters });
  });
}

function parseBraced(p: Parser): Declaration[] {
  const open = p.position;
  p.expect("{");
  const members = [...parseMembers(p), ...standalone(p.takeComments())];
  const unclosed = closeBrace(p, open);
  return unclosed ? [...members, unclosed] : members;
}

function parseNamespace(p: Parser): Declaration {
  const start = p.position;
  p.next();
  if (p.at("{")) {
    const members = parseBraced(p);
    return { kind: "namespace", span: p.spanFrom(start), members };
  }
  const name = p.identifier();
  if (p.accept("=")) {
    const target = parseName(p, "type");
    p.expect(";");
    p.scopes.declare(name, meaningOf(p, target) ?? { kind: "namespace" });
    return { kind: "namespaceAlias", span: p.spanFrom(start), name, target };
  }
  // In `namespace A::B`, the `::` stands where the inner namespace's keyword would.
  const members = p.scopes.within(p.scopes.open(name, "namespace"), () =>
    p.at("::") ? [p.nested(() => parseNamespace(p))] : parseBraced(p),
  );
  return { kind: "namespace", span: p.spanFrom(start), name, members };
}

function parseUsing(p: Parser, access: Access | undefined): Declaration {
  const start = p.position;
  p.next();
  if (p.at("=", 1)) {
    const name = p.identifier();
    p.next();
    const type = parseType(p);
    p.expect(";");
    declareAlias(p, name, type);
    return { kind: "typedef", span: p.spanFrom(start), access, modifiers: new Set(), attributes: [], name, type };
  }
  const isNamespace = p.accept("namespace");
  p.accept("typename");
  const name = parseName(p, "declarator");
  p.expect(";");
  const meaning = meaningOf(p, name);
  if (isNamespace && meaning?.members) p.scopes.current.borrowed.add(meaning.members);
  else if (!isNamespace && meaning) p.scopes.declare(lastPart(name), meaning);
  return { kind: isNamespace ? "usingNamespace" : "using", span: p.spanFrom(start), name };
}

function declareAlias(p: Parser, name: string, type: TypeSyntax): void {
  const target =
    type.kind === "namedType" ? type.name : type.kind === "definedType" ? type.declaration.name : undefined;
  p.scopes.declare(name, { kind: "type", members: target && meaningOf(p, target)?.members });
}

/** Specifiers, and the declarators that share them. */
function parseDeclarators(p: Parser, preamble: Preamble): Declaration[] {
  const specifiers = parseSpecifiers(p, preamble);
  const { type, role, declared } = specifiers;
  const isFriend = preamble.modifiers.has("friend");
  const declarations: Declaration[] = declared && !isFriend ? [declared] : [];
  if ((declared || isFriend || role === "typedef") && p.accept(";")) return declarations;
  if (declared && lacksSemicolon(p)) {
    const { span } = p.tokenAt(p.position - 1);
    const problem = { cause: "syntax", message: 'A ";" is missing after this "}".', span } as const;
    return [...declarations, { kind: "unparsed", span, problem }];
  }
  if (declared && p.isAtEnd) return declarations;
  if (role === "property" || role === "event") return parseAccessible(p, preamble, role, type ?? p.expected("a type"));

  do {
    const declaration = p.nested(() => parseOne(p, preamble, specifiers), 0);
    if (declaration) declarations.push(declaration);
    if (declaration?.kind === "function" && declaration.body && !p.at("default", -1)) {
      p.accept(";");
      return declarations;
    }
  } while (p.accept(","));
  p.expect(";");
  return declarations;
}

function parseOne(p: Parser, preamble: Preamble, specifiers: Specifiers): Declaration | undefined {
  if (!specifiers.type) return parseTypeless(p, preamble, specifiers.qualifiers.has("const"));
  if (p.at(":"))
    return parseInitializer(
      p,
      preamble,
      { span: p.token.span, isGlobal: false, parts: [{ text: "" }] },
      specifiers.type,
    );
  const declarator = parseDeclarator(p, "named", specifiers.qualifiers);
  const name = declarator.name ?? p.expected("a name");
  const type = declarator.build(specifiers.type);
  const text = lastPart(name);
  const { access, modifiers, attributes, start } = preamble;
  const typeParameters = preamble.typeParameters.at(-1);
  const common = { span: p.spanFrom(start), access, modifiers, attributes, name: text };

  if (specifiers.role === "typedef") {
    declareAlias(p, text, type);
    return { kind: "typedef", ...common, type };
  }
  if (specifiers.role === "delegate") {
    if (type.kind !== "functionType") p.expected("the delegate's parameters");
    p.scopes.declare(text, { kind: "type", isTemplate: typeParameters !== undefined });
    return { kind: "delegate", ...common, type, typeParameters };
  }
  if (name.parts.length === 1)
    p.scopes.declare(text, typeParameters ? { kind: "value", isTemplate: true } : valueMeaning);
  if (type.kind === "functionType") {
    if (modifiers.has("property")) p.scopes.declare(text.replace(/^[gs]et_/, ""), valueMeaning);
    return parseFunction(p, preamble, name, type);
  }
  if (!modifiers.has("event")) return inScopeOf(p, name, () => parseInitializer(p, preamble, name, type));
  return { kind: "event", ...common, modifiers: new Set([...modifiers].filter((word) => word !== "event")), type };
}

/** A constructor, a destructor, a finalizer, a conversion operator, or something whose `int` is implied. */
function parseTypeless(p: Parser, preamble: Preamble, isConst: boolean): Declaration | undefined {
  if (!nameShape(p, p.position) && !["~", "!", "operator"].includes(p.token.text)) p.expected("a declaration");
  const name = parseName(p, "declarator");
  const int: TypeSyntax = { kind: "keywordType", span: name.span, keyword: "int", ...(isConst && { isConst }) };
  if (p.at("=")) {
    p.scopes.declare(lastPart(name), valueMeaning);
    return parseInitializer(p, preamble, name, int);
  }
  const converted = lastPart(name) === "operator" ? parseSimpleType(p) : undefined;
  const signature = inScopeOf(p, name, () => parseSignature(p));
  const isImplied = !converted && !isSpecialMember(p, name);
  // A line such as `DECLARE_MESSAGE_MAP()` is a macro of an absent header.
  if (isImplied && !["{", ";", "const"].includes(p.token.text)) {
    fail("unknown-name", `${lastPart(name)} is not declared.`, name.span);
  }
  return parseFunction(p, preamble, name, { ...signature, returns: isImplied ? int : converted });
}

/** What follows a variable's declarator. */
function parseInitializer(p: Parser, preamble: Preamble, name: Name, type: TypeSyntax): VariableDeclaration {
  const bitWidth = p.scopes.declaring.kind === "class" && p.accept(":") ? parseOperand(p) : undefined;
  const values = p.at("(") ? parseArguments(p) : undefined;
  const value = p.accept("=") || p.at("{") ? parseAssignment(p) : undefined;
  const { access, modifiers, attributes, start } = preamble;
  const span = p.spanFrom(start);
  const typeParameters = preamble.typeParameters.at(-1);
  return {
    kind: "variable",
    span,
    access,
    modifiers,
    attributes,
    name,
    type,
    value,
    arguments: values,
    bitWidth,
    typeParameters,
  };
}

/** The variable that a condition declares. */
export function parseVariable(p: Parser): VariableDeclaration {
  const start = p.position;
  const type = parseSimpleType(p);
  const name = parseName(p, "declarator");
  p.scopes.declare(lastPart(name), valueMeaning);
  const preamble = { start, access: undefined, attributes: [], typeParameters: [], heading: undefined };
  return parseInitializer(p, { ...preamble, modifiers: new Set() }, name, type);
}

/** A property or an event of C++/CLI, with its accessors. */
function parseAccessible(
  p: Parser,
  preamble: Preamble,
  kind: "property" | "event",
  specified: TypeSyntax,
): Declaration[] {
  const { access, modifiers, attributes, start } = preamble;
  const declarations: Declaration[] = [];
  do {
    const type = parsePointers(p)(specified);
    const name = lastPart(parseName(p, "declarator"));
    p.scopes.declare(name, valueMeaning);
    const indexTypes = p.accept("[") ? p.list("]", () => parseParameter(p).type) : [];
    const others: Declaration[] = [];
    const accessors = p.at("{") ? parseAccessors(p, access, others) : undefined;
    const common = { span: p.spanFrom(start), access, modifiers, attributes, name, type, accessors };
    declarations.push(kind === "property" ? { kind, ...common, indexTypes } : { kind, ...common }, ...others);
    if (accessors) {
      p.accept(";");
      return declarations;
    }
  } while (p.accept(","));
  p.expect(";");
  return declarations;
}

/** @param others Receives what stands between the braces and is no accessor: comments, and errors. */
function parseAccessors(p: Parser, access: Access | undefined, others: Declaration[]): FunctionDeclaration[] {
  const open = p.position;
  p.expect("{");
  const accessors: FunctionDeclaration[] = [];
  for (const member of p.nested(() => p.scopes.withinNew("class", () => parseMembers(p, access ?? "public")))) {
    if (member.kind === "function") accessors.push(member);
    else others.push(member);
  }
  const unclosed = closeBrace(p, open);
  if (unclosed) others.push(unclosed);
  return accessors;
}
