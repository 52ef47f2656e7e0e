import type * as syntax from "../parse/syntax.js";
import { fail } from "../source/problem.js";
import { isOwn, type VariableSymbol } from "../typed/symbols.js";
import type { Expression, Statement } from "../typed/tree.js";
import {
  classBehind,
  classType,
  describeType,
  INT,
  isClassNamed,
  isObject,
  referent,
  WCHAR,
  within,
  isString,
  supertypesOf,
  type Type,
} from "../typed/types.js";
import { callFunction } from "./calls.js";
import { castTo } from "./casts.js";
import { asString, convert } from "./conversions.js";
import { bindExpression } from "./expressions.js";
import { libraryClass, objectType } from "./library.js";
import { classesOf, findMembersOf } from "./lookup.js";
import { indexersOf } from "./members.js";
import { bindUnary } from "./operators.js";
import type { Scope } from "./scope.js";
import { bindNested } from "./statements.js";
import { declaredTypeOf } from "./variables.js";

function callWithoutArguments(object: Expression, text: string, scope: Scope): Expression | undefined {
  const [first, ...others] = findMembersOf(object.type, text);
  return (
    first &&
    callFunction(
      { found: [first, ...others], part: { text }, object, isQualified: false, span: object.span },
      [],
      scope,
      object.span,
    )
  );
}

/** .NET's older collections say Object, but their indexers tell what they hold. */
function libraryItemType(type: Type): Type | undefined {
  const supertypes = classesOf(type).flatMap(supertypesOf);
  const generic = supertypes.find((each) => isClassNamed(each, "System.Collections.Generic.IEnumerable`1"));
  if (generic) return generic.arguments[0];
  if (supertypes.some((each) => isClassNamed(each, "System.Collections.IDictionary")))
    return classType(libraryClass("System.Collections.DictionaryEntry"));
  if (!supertypes.some((each) => isClassNamed(each, "System.Collections.IEnumerable"))) return undefined;
  const byPosition = indexersOf(type).find(({ entity }) => entity.kind === "property" && entity.indexTypes[0] === INT);
  const isByName = supertypes.some((each) =>
    isClassNamed(each, "System.Collections.Specialized.NameObjectCollectionBase"),
  );
  return byPosition?.entity.kind === "property" && !isByName
    ? within(byPosition.through, byPosition.entity.type)
    : objectType();
}

function itemsOf(collection: Expression, scope: Scope): { type: Type; enumerator?: Expression } {
  const { type, span } = collection;
  if (type.kind === "array" || type.kind === "cArray") return { type: type.of };
  if (isString(type)) return { type: WCHAR };
  const symbol = classBehind(type)?.symbol;
  const declaresOwn = findMembersOf(type, "GetEnumerator").some(
    ({ entity }) => entity.kind === "function" && isOwn(entity),
  );
  const known = declaresOwn ? undefined : libraryItemType(type);
  if (known) return { type: known };
  const enumerator = callWithoutArguments(collection, "GetEnumerator", scope);
  const [current] = enumerator ? findMembersOf(enumerator.type, "Current") : [];
  if (current?.entity.kind === "property") return { type: within(current.through, current.entity.type), enumerator };
  const start = symbol?.category === "native" ? callWithoutArguments(collection, "begin", scope) : undefined;
  return start
    ? { type: bindUnary("*", start, scope, span).type }
    : fail("type", `${describeType(type)} is not a collection.`, span);
}

export function bindForEach(node: syntax.Statement & { kind: "forEach" }, outer: Scope): Statement {
  const { name, span, comments } = node;
  const written = bindExpression(node.collection, outer);
  const collection = written.kind === "string" ? asString(written) : written;
  const { type: itemType, enumerator } = itemsOf(collection, outer);
  const current: Expression = { kind: "current", type: itemType, span: collection.span };
  const existing = node.type
    ? undefined
    : bindExpression({ kind: "name", name: { isGlobal: false, parts: [{ text: name }], span }, span }, outer);
  const type = node.type ? declaredTypeOf(node.type, () => current, outer) : (existing as Expression).type;
  if (type.kind === "missing") fail(type.problem.cause, type.problem.message, span);

  const variable: VariableSymbol = { kind: "variable", name, type, storage: "local", span };
  const scope = outer.nested();
  scope.declare(variable);
  // A tracking reference to a boxed item is a copy all the same.
  if (type.kind === "reference" && isObject(itemType)) variable.type = referent(type);
  const item =
    variable.type.kind === "reference"
      ? convert(current, variable.type, scope)
      : castTo(current, variable.type, "safe_cast", scope);
  return {
    kind: "forEach",
    variable,
    collection,
    enumerator,
    item,
    body: bindNested(node.body, scope),
    span,
    comments,
  };
}
