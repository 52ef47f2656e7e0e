// Declares what stands in a namespace, and the types that stand in a class or a function.
import type * as syntax from "../parse/syntax.js";
import { constantOf } from "../typed/constants.js";
import type { Item } from "../typed/symbols.js";
import { literalText } from "../typed/tree.js";
import { declareClass, declareDelegate } from "./classes.js";
import { declareEnum } from "./enums.js";
import { bindExpression } from "./expressions.js";
import { declareFreeFunction } from "./functions.js";
import { failUnknownName, findName, lastPart } from "./lookup.js";
import { attempt, gapAt, type Scope } from "./scope.js";
import { declareTemplate, keepOutsideMember } from "./templates.js";
import { bindType, isConstType } from "./type-syntax.js";
import { declareGlobal } from "./variables.js";
import type { Type } from "../typed/types.js";

/** What a built-in header declares is imported, not translated. */
export function addItem(item: Item, { binding }: Scope): void {
  if (!item.span?.file.library) binding.items.push(item);
}

function namespaceIn(scope: Scope, name: string): Scope {
  const { namespace } = scope.place;
  return scope.binding.namespaceNamed(namespace === "" ? name : `${namespace}.${name}`);
}

function declareTypedef({ name, type, span }: syntax.TypedefDeclaration, scope: Scope): void {
  const target = attempt(
    () => bindType(type, scope),
    (problem): Type => ({ kind: "missing", problem }),
  );
  const defined = type.kind === "definedType" ? scope.binding.definedTypes.get(type.declaration) : undefined;
  // `typedef struct tagPOINT { … } POINT` is known by the last name.
  if (defined) Object.assign(defined, { name }, defined.kind === "enum" && { isAnonymous: false });
  scope.declare({ kind: "alias", name, target, isConst: target.kind !== "missing" && isConstType(type, scope), span });
}

/** A macro whose value means nothing here is left to its expansions. */
function declareMacro(definition: syntax.MacroConstant, scope: Scope): void {
  const value = attempt(
    () => bindExpression(definition.value, scope),
    () => undefined,
  );
  if (!value || (constantOf(value) === undefined && literalText(value) === undefined)) return;
  const { name, span, comments } = definition;
  const macro = { kind: "macro", name, value, span, comments } as const;
  scope.binding.macros.set(definition, macro);
  addItem(macro, scope);
}

/** Each instance of a generic class has statics of its own, and so must be a class of its own. */
function asTemplateIfStateful(declaration: syntax.Declaration): syntax.Declaration {
  if (
    declaration.kind !== "class" ||
    declaration.typeParameters?.kind !== "generic" ||
    declaration.category === "interface"
  )
    return declaration;
  const isState = (member: syntax.Declaration): boolean =>
    "modifiers" in member &&
    member.modifiers.has("static") &&
    (member.kind === "function"
      ? !member.type.returns
      : member.kind === "variable"
        ? !member.type.isConst
        : "accessors" in member && !member.accessors);
  return declaration.members?.some(isState)
    ? { ...declaration, typeParameters: { ...declaration.typeParameters, kind: "template" } }
    : declaration;
}

export function declare(written: syntax.Declaration, scope: Scope): void {
  const { binding } = scope;
  const declaration = asTemplateIfStateful(written);
  const { span, comments } = declaration;
  switch (declaration.kind) {
    case "namespace":
      if (comments?.before.length) addItem({ kind: "comments", span, comments }, scope);
      declareAll(declaration.members, declaration.name ? namespaceIn(scope, declaration.name) : scope);
      break;
    case "usingNamespace":
    case "namespaceAlias": {
      if (comments?.before.length && !scope.function) addItem({ kind: "comments", span, comments }, scope);
      const name = declaration.kind === "usingNamespace" ? declaration.name : declaration.target;
      // An unknown namespace is no gap by itself: the names that it should have brought are.
      const [found] = attempt(
        () => findName(name, scope, (entity) => entity.kind === "namespace"),
        () => [],
      );
      const namespace = found?.entity.kind === "namespace" ? found.entity : undefined;
      if (declaration.kind === "namespaceAlias") {
        if (namespace) scope.declare(namespace, declaration.name);
      } else {
        const used = binding.namespaceNamed(namespace?.fullName ?? name.parts.map(({ text }) => text).join("."));
        scope.usings.set(used, (scope.usings.get(used) ?? new Set()).add(span.file));
      }
      break;
    }
    case "using": {
      const found = findName(declaration.name, scope);
      if (found.length === 0) failUnknownName(declaration.name, scope);
      const { text } = lastPart(declaration.name);
      for (const { entity } of found) if (!scope.names.get(text)?.includes(entity)) scope.declare(entity, text);
      break;
    }
    case "class":
    case "function":
      if (declaration.kind === "function" && keepOutsideMember(declaration, scope)) break;
      if (declaration.typeParameters?.kind === "template" && declaration.name && !isSpecialisedMember(declaration)) {
        const template = declareTemplate(
          declaration,
          declaration.name,
          declaration.modifiers.has("friend") ? scope.enclosingNamespace : scope,
        );
        if (template) addItem(template, scope);
      } else if (declaration.kind === "class") declareClass(declaration, scope);
      else declareFreeFunction(declaration, scope);
      break;
    case "variable":
      if (!keepOutsideMember(declaration, scope)) declareGlobal(declaration, scope);
      break;
    case "enum":
      declareEnum(declaration, scope);
      break;
    case "delegate":
      declareDelegate(declaration, scope);
      break;
    case "typedef":
      declareTypedef(declaration, scope);
      break;
    case "macroConstant":
      declareMacro(declaration, scope);
      break;
    case "comments":
      if (!scope.enclosingClass) addItem({ kind: "comments", span, comments }, scope);
      break;
    case "unparsed":
      addItem(gapAt(declaration, declaration.problem), scope);
      break;
    default:
      addItem(
        gapAt(declaration, { cause: "syntax", message: `A ${declaration.kind} must stand in a class.`, span }),
        scope,
      );
  }
}

/** `template <> void Stack<int>::Push(int)` defines a member of one instance. */
const isSpecialisedMember = (declaration: syntax.ClassDeclaration | syntax.FunctionDeclaration): boolean =>
  declaration.kind === "function" && declaration.name.parts.at(-2)?.typeArguments !== undefined;

export function declareAll(declarations: readonly syntax.Declaration[], scope: Scope): void {
  for (const declaration of declarations) {
    if (declaration.span.file.library && /windows\.h/i.test(declaration.span.file.path)) scope.binding.usesWin32 = true;
    attempt(
      () => {
        declare(declaration, scope);
      },
      (problem) => {
        addItem(gapAt(declaration, problem), scope);
      },
    );
  }
}
