// Gives written types their meaning. Here the two dialects become one.
import type * as syntax from "../parse/syntax.js";
import { fail } from "../source/problem.js";
import type { Span } from "../source/source-file.js";
import { constantOf } from "../typed/constants.js";
import { libraryOf, type TemplateArgument } from "../typed/symbols.js";
import {
  arrayOf,
  handleTo,
  INT,
  isValueType,
  pointerTo,
  PRIMITIVES,
  referenceTo,
  referent,
  VOID,
  type Type,
} from "../typed/types.js";
import { bindExpression } from "./expressions.js";
import { isAbsent, typeNamedBy } from "./library.js";
import { failAbsent, failUnknownName, findName, lastPart, typesFor, type Found } from "./lookup.js";
import { attempt, type Scope } from "./scope.js";
import { instantiateClass } from "./templates.js";

const TYPE_KINDS = new Set([
  "keywordType",
  "namedType",
  "definedType",
  "pointerType",
  "handleType",
  "referenceType",
  "arrayType",
  "functionType",
  "decltype",
]);

export const isTypeSyntax = (node: syntax.TypeSyntax | syntax.Expression): node is syntax.TypeSyntax =>
  TYPE_KINDS.has(node.kind);

const isManagedClass = (type: Type): boolean =>
  type.kind === "class" && ["ref", "interface", "delegate"].includes(type.symbol.category);

export function bindInteger(expression: syntax.Expression, scope: Scope): bigint {
  const value = constantOf(bindExpression(expression, scope));
  return typeof value === "bigint" ? value : fail("type", "An integer constant is needed here.", expression.span);
}

/** The parser gives a lone name as a type. This finds out whether it is one. */
export function asExpression(node: syntax.TypeSyntax | syntax.Expression, scope: Scope): syntax.Expression | undefined {
  if (!isTypeSyntax(node)) return node;
  if (node.kind !== "namedType" || lastPart(node.name).typeArguments) return undefined;
  const [found] = findName(node.name, scope);
  const isValue =
    found &&
    (["variable", "enumerator"].includes(found.entity.kind) ||
      (found.entity.kind === "alias" && found.entity.target.kind === "value"));
  return isValue ? { kind: "name", name: node.name, span: node.span } : undefined;
}

export function bindTemplateArgument(node: syntax.TypeSyntax | syntax.Expression, scope: Scope): TemplateArgument {
  const isType = node.kind === "namedType" && findName(node.name, scope, typesFor(lastPart(node.name))).length > 0;
  const expression = isType ? undefined : asExpression(node, scope);
  return expression
    ? { kind: "value", type: INT, value: bindInteger(expression, scope) }
    : bindType(node as syntax.TypeSyntax, scope);
}

export function bindTypeArguments({ typeArguments = [] }: syntax.NamePart, scope: Scope): Type[] {
  return typeArguments.map((node) =>
    isTypeSyntax(node) ? bindType(node, scope) : fail("type", "A type is needed here.", node.span),
  );
}

export function typeOfFound({ entity, through }: Found, part: syntax.NamePart, scope: Scope, span: Span): Type {
  if (entity.kind === "alias" && entity.target.kind !== "value") {
    if (entity.target.kind === "missing") fail(entity.target.problem.cause, entity.target.problem.message, span);
    return entity.target;
  }
  if (entity.kind === "template") return instantiateClass(entity, part, scope, span);
  if (entity.kind !== "class" && entity.kind !== "enum") fail("type", `${part.text} is not a type.`, span);
  const outer =
    entity.kind === "class" && entity.owner?.typeParameters.length
      ? (through?.arguments ?? entity.owner.typeParameters)
      : [];
  const typeArguments = [...outer, ...bindTypeArguments(part, scope)];
  const type = typeNamedBy(
    entity,
    entity.kind === "class" && typeArguments.length === entity.typeParameters.length ? typeArguments : undefined,
  );
  if ((type.kind === "class" || type.kind === "enum") && isAbsent(type.symbol)) failAbsent(type.symbol, span);
  return type;
}

/** The templates of the namespace `cli`, which the compiler itself declares. */
function builtInTemplate(name: syntax.Name, scope: Scope): Type | undefined {
  const { text, typeArguments: [item, rank] = [] } = lastPart(name);
  const isInCli = name.parts.length === 1 || name.parts.at(-2)?.text === "cli";
  if (!isInCli || !item || !isTypeSyntax(item) || !["array", "interior_ptr", "pin_ptr"].includes(text))
    return undefined;
  const [own] =
    name.parts.length === 1 ? findName(name, scope, (entity) => entity.kind === "template" && !libraryOf(entity)) : [];
  if (own) return undefined;
  scope.binding.noteDialect("new", name.span);
  if (text !== "array") return pointerTo(bindType(item, scope), item.isConst);
  const dimensions = rank && bindTemplateArgument(rank, scope);
  return arrayOf(bindType(item, scope), dimensions?.kind === "value" ? Number(dimensions.value) : 1);
}

/** The type that a name stands for, if it stands for one. */
export function findType(name: syntax.Name, scope: Scope): Type | undefined {
  const part = lastPart(name);
  const builtIn = builtInTemplate(name, scope) ?? PRIMITIVES.find(({ keyword }) => keyword === part.text);
  if (builtIn) return builtIn;
  const [found] = findName(name, scope, typesFor(part));
  return found && typeOfFound(found, part, scope, name.span);
}

/** In the old syntax, `Int32 a[]` is a managed array, and `int a[]` a native one. */
export function hasManagedItems(item: Type, written: syntax.TypeSyntax, scope: Scope): boolean {
  if (scope.binding.isNewSyntax) return false;
  if (item.kind === "handle" || item.kind === "array") return true;
  if (item.kind === "enum") return item.symbol.isManaged;
  if (item.kind !== "primitive") return isValueType(item);
  return (
    written.kind === "namedType" &&
    findName(written.name, scope, typesFor(lastPart(written.name)))[0]?.entity.kind === "class"
  );
}

function bindArrayType(node: syntax.TypeSyntax & { kind: "arrayType" }, scope: Scope): Type {
  const of = bindType(node.of, scope);
  const isManaged =
    node.heap === "gc" || node.rank > 1 || (!node.heap && !node.length && hasManagedItems(of, node.of, scope));
  if (isManaged) return arrayOf(of, node.rank);
  return { kind: "cArray", of, length: node.length && Number(bindInteger(node.length, scope)) };
}

export function isConstType(node: syntax.TypeSyntax, scope: Scope): boolean {
  if (node.isConst) return true;
  if (node.kind === "arrayType") return isConstType(node.of, scope);
  const [found] =
    node.kind === "namedType" && node.name.parts.length === 1
      ? findName(node.name, scope, (entity) => entity.kind === "alias")
      : [];
  return found?.entity.kind === "alias" && found.entity.isConst === true;
}

export function bindType(node: syntax.TypeSyntax, scope: Scope): Type {
  switch (node.kind) {
    case "keywordType":
      if (node.keyword === "auto") fail("unsupported", "auto needs an initializer that tells the type.", node.span);
      return PRIMITIVES.find(({ keyword }) => keyword === node.keyword) ?? VOID;
    case "namedType":
      return findType(node.name, scope) ?? failUnknownName(node.name, scope);
    case "definedType":
      return typeNamedBy(
        scope.binding.definedTypes.get(node.declaration) ?? fail("type", "The type could not be read.", node.span),
      );
    case "pointerType": {
      const to = bindType(node.to, scope);
      if (isManagedClass(to)) scope.binding.noteDialect("old", node.span);
      return node.isBox || isManagedClass(to) ? handleTo(to) : pointerTo(to, isConstType(node.to, scope));
    }
    case "handleType": {
      scope.binding.noteDialect("new", node.span);
      const to = bindType(node.to, scope);
      return to.kind === "array" || to.kind === "handle" || to.kind === "parameter" ? to : handleTo(to);
    }
    case "referenceType":
      return referenceTo(referent(bindType(node.to, scope)), isConstType(node.to, scope));
    case "arrayType":
      return bindArrayType(node, scope);
    case "functionType":
      return {
        kind: "function",
        returns: node.returns ? bindType(node.returns, scope) : VOID,
        parameters: node.parameters.map(({ type }) => bindParameterType(type, scope)),
      };
    case "decltype":
      return bindExpression(node.expression, scope).type;
  }
}

/** An array or a function is passed as a pointer. */
function bindParameterType(node: syntax.TypeSyntax, scope: Scope): Type {
  const type = bindType(node, scope);
  if (type.kind === "cArray") return pointerTo(type.of, isConstType(node, scope));
  return type.kind === "function" ? pointerTo(type) : type;
}

/** For a declaration, which stays although its type is unknown. The problem is reported once here, and at each use. */
export function bindDeclaredType(node: syntax.TypeSyntax, scope: Scope, role?: "parameter"): Type {
  return attempt(
    () => (role ? bindParameterType(node, scope) : bindType(node, scope)),
    (problem) => {
      if (!node.span.file.library) scope.binding.problems.push(problem);
      return { kind: "missing", problem };
    },
  );
}
