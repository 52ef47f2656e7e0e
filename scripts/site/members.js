import {
  Comment,
  Converter,
  DeclarationReflection,
  ReflectionFlag,
  ReflectionGroup,
  ReflectionKind,
  TypeScript,
} from "typedoc";
import { dotnetTypeOf, withoutAccessor } from "./catalog.js";

/** @import { Application, Context, Reflection } from "typedoc" */

const WELL_KNOWN_SYMBOLS = Object.getOwnPropertyNames(Symbol);
const AFTER_GROUPING = -150;

/**
 * Decides which members a type's page shows, and under which headings.
 * @param {Application} app
 */
export function arrangeMembers({ converter }) {
  /** @type {Set<Reflection>} */
  const linqMethods = new Set();

  converter.on(Converter.EVENT_CREATE_DECLARATION, (context, declaration) => {
    if (declaration.kindOf(ReflectionKind.Property)) {
      declaration.comment ??= eventComment(declaration.name) ?? getterComment(context, declaration);
    }
    if (isNumberType(declaration)) showAsClass(context, declaration);
    else if (isAddedByExtensions(context, declaration)) linqMethods.add(declaration);
  });

  converter.on(Converter.EVENT_RESOLVE_BEGIN, ({ project }) => {
    // Users cannot reach a member that is keyed by a symbol of ours.
    for (const member of project.getReflectionsByKind(ReflectionKind.SomeMember)) {
      const symbol = /^\[(\w+)\]$/.exec(member.name)?.[1];
      if (symbol !== undefined && !WELL_KNOWN_SYMBOLS.includes(symbol)) project.removeReflection(member);
    }
  });

  converter.on(Converter.EVENT_RESOLVE_END, () => groupApart(linqMethods), AFTER_GROUPING);
}

/**
 * A mapped type declares the accessors of most events, so they have no place for a comment in the source.
 * @param {string} accessor
 */
function eventComment(accessor) {
  if (!/^(add|remove)_/.test(accessor)) return undefined;
  const verb = accessor.startsWith("add_") ? "Adds a handler to" : "Removes a handler from";
  return new Comment([{ kind: "text", text: `${verb} the ${withoutAccessor(accessor)} event.` }]);
}

/**
 * `Pick` turns a getter into a property, for which typedoc finds no comment.
 * @param {Context} context
 * @param {DeclarationReflection} property
 */
function getterComment(context, property) {
  const getter = context.getSymbolFromReflection(property)?.declarations?.find(TypeScript.isGetAccessor);
  return getter && context.getNodeComment(getter, false);
}

/** @param {DeclarationReflection} declaration */
function isNumberType(declaration) {
  return declaration.kindOf(ReflectionKind.Variable) && dotnetTypeOf(declaration)?.ours?.form === "statics";
}

/**
 * Int32 and its kin are constants, whose properties stand for static members.
 * @param {Context} context
 * @param {DeclarationReflection} constant
 */
function showAsClass(context, constant) {
  const symbol = context.getSymbolFromReflection(constant);
  if (!symbol) return;
  constant.kind = ReflectionKind.Class;
  constant.setFlag(ReflectionFlag.Const, false);
  delete constant.type;
  delete constant.defaultValue;
  const scope = context.withScope(constant);
  scope.shouldBeStatic = true;
  for (const member of context.checker.getTypeOfSymbol(symbol).getProperties()) {
    context.converter.convertSymbol(scope, member);
  }
}

/**
 * @param {Context} context
 * @param {DeclarationReflection} member
 */
function isAddedByExtensions(context, member) {
  if (!member.kindOf(ReflectionKind.SomeMember)) return false;
  if (["System.Linq", "extensions"].includes(member.parent?.parent?.name ?? "")) return false;
  const files = context.getSymbolFromReflection(member)?.declarations?.map((node) => node.getSourceFile().fileName);
  return files?.every((file) => /\/src\/(extensions|System\/Linq)\//.test(file)) ?? false;
}

/** @param {Set<Reflection>} linqMethods */
function groupApart(linqMethods) {
  for (const type of new Set([...linqMethods].map((method) => method.parent))) {
    if (!(type instanceof DeclarationReflection) || !type.groups) continue;
    const linq = new ReflectionGroup("LINQ methods", type);
    linq.description = [{ kind: "text", text: 'These exist after `import "tscorlib/extensions"`.' }];
    linq.children = type.children?.filter((member) => linqMethods.has(member)) ?? [];
    for (const group of type.groups) group.children = group.children.filter((member) => !linqMethods.has(member));
    type.groups = [...type.groups, linq].filter((group) => group.children.length > 0);
  }
}
