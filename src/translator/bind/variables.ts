// Declares globals, fields and locals.
import type * as syntax from "../parse/syntax.js";
import { fail } from "../source/problem.js";
import { constantOf } from "../typed/constants.js";
import type { ClassSymbol, VariableSymbol } from "../typed/symbols.js";
import type { Expression } from "../typed/tree.js";
import { arrayOf, pointerTo, referenceTo, type Type } from "../typed/types.js";
import { addItem } from "./declarations.js";
import { bindExpression } from "./expressions.js";
import { bindInitializer } from "./initializers.js";
import { containerOf, lastPart } from "./lookup.js";
import { attempt, gapAt, type Scope } from "./scope.js";
import { bindDeclaredType, bindInteger, isConstType } from "./type-syntax.js";

const isAuto = (type: syntax.TypeSyntax): boolean =>
  "to" in type ? isAuto(type.to) : type.kind === "keywordType" && type.keyword === "auto";

/** The type of a variable, which for `auto` is that of its value. */
export function declaredTypeOf(written: syntax.TypeSyntax, value: () => Expression | undefined, scope: Scope): Type {
  if (!isAuto(written)) return bindDeclaredType(written, scope);
  const { type } = value() ?? fail("type", "auto needs an initializer.", written.span);
  if (written.kind === "referenceType") return referenceTo(type, written.to.isConst);
  return type.kind === "cArray" ? pointerTo(type.of, value()?.kind === "string") : type;
}

function newVariable(
  declaration: syntax.VariableDeclaration,
  storage: VariableSymbol["storage"],
  scope: Scope,
): VariableSymbol {
  const { modifiers, value, span, comments, attributes, access } = declaration;
  const type = attempt(
    () => declaredTypeOf(declaration.type, () => value && bindExpression(value, scope), scope),
    (problem): Type => ({ kind: "missing", problem }),
  );
  // A managed class cannot hold a C array, so `float x[]` in one is a managed array.
  const isManaged =
    type.kind === "cArray" &&
    type.length === undefined &&
    !value &&
    scope.place.owner?.category === "ref" &&
    !scope.function;
  return {
    kind: "variable",
    name: lastPart(declaration.name).text,
    type: isManaged ? arrayOf(type.of) : type,
    storage,
    isConst: modifiers.has("literal") || (type.kind !== "missing" && isConstType(declaration.type, scope)),
    bitWidth: declaration.bitWidth && Number(bindInteger(declaration.bitWidth, scope)),
    span,
    comments,
    attributes,
    access,
    ...(scope.function ? {} : scope.place),
  };
}

function initialize(variable: VariableSymbol, declaration: syntax.VariableDeclaration, scope: Scope): void {
  attempt(
    () => {
      const initializer = bindInitializer(variable.type, declaration, scope);
      variable.initializer = initializer;
      if (initializer && variable.type.kind === "cArray") variable.type = initializer.type;
      if (initializer && variable.isConst && variable.storage !== "field") variable.constant = constantOf(initializer);
    },
    (problem) => void (variable.gap = gapAt({ span: declaration.span }, problem)),
  );
}

const hasValue = ({ value, arguments: args }: syntax.VariableDeclaration): boolean =>
  value !== undefined || args !== undefined;

/** Declares a field or a local. */
export function declareVariable(declaration: syntax.VariableDeclaration, scope: Scope): VariableSymbol {
  const isStatic = declaration.modifiers.has("static") || declaration.modifiers.has("literal");
  const storage = scope.function ? (isStatic ? "staticLocal" : "local") : isStatic ? "static" : "field";
  const variable = newVariable(declaration, storage, scope);
  scope.declare(variable);
  if (scope.function || (variable.isConst && hasValue(declaration))) initialize(variable, declaration, scope);
  else if (hasValue(declaration)) {
    // It may use members that are declared further down.
    scope.binding.deferred.push(() => {
      initialize(variable, declaration, scope);
    });
  } else if (isStatic) {
    scope.binding.deferred.push(() => {
      if (!variable.initializer && !variable.gap) initialize(variable, declaration, scope);
    });
  }
  return variable;
}

/** `int Counter::total = 2;` */
export function defineStatic(owner: ClassSymbol, declaration: syntax.VariableDeclaration, scope: Scope): void {
  const { text } = lastPart(declaration.name);
  const variable = owner.members.get(text)?.find((each) => each.kind === "variable");
  if (!variable) fail("unknown-name", `${owner.name} has no member ${text}.`, declaration.name.span);
  if (variable.type.kind === "cArray" && variable.type.length === undefined)
    variable.type = bindDeclaredType(declaration.type, scope);
  if (hasValue(declaration)) initialize(variable, declaration, scope);
}

/** The globals that have been declared `extern`, and not defined yet. */
const undefinedGlobals = new WeakSet<VariableSymbol>();

export function declareGlobal(declaration: syntax.VariableDeclaration, from: Scope): void {
  const { binding } = from;
  const container = containerOf(declaration.name, from);
  if (container?.kind === "class") {
    defineStatic(container.symbol, declaration, binding.classScopes.get(container.symbol) ?? from);
    return;
  }
  const scope = container?.kind === "namespace" ? binding.namespaceNamed(container.fullName) : from.enclosingNamespace;
  const isDefinition = !declaration.modifiers.has("extern") || hasValue(declaration);
  const known = scope.names
    .get(lastPart(declaration.name).text)
    ?.find((each): each is VariableSymbol => each.kind === "variable" && (!isDefinition || undefinedGlobals.has(each)));
  if (known && !isDefinition) return;

  const variable = Object.assign(known ?? {}, newVariable(declaration, "static", scope));
  if (!known) scope.declare(variable);
  if (isDefinition) {
    undefinedGlobals.delete(variable);
    initialize(variable, declaration, scope);
    addItem(variable, scope);
  } else {
    undefinedGlobals.add(variable);
    binding.deferred.push(() => {
      if (!undefinedGlobals.has(variable) || variable.span?.file.library) return;
      const message = `${variable.name} is declared extern, and no source file defines it.`;
      variable.type = { kind: "missing", problem: { cause: "missing-file", message, span: declaration.span } };
    });
  }
}
