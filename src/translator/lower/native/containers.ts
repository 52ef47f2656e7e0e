// The containers of the C++ library and their iterators. A vector is an array.
import {
  array,
  arrow,
  assign,
  atom,
  binary,
  construct,
  index,
  member,
  method,
  not,
  type Code,
} from "../../print/code.js";
import { fail } from "../../source/problem.js";
import type { Span } from "../../source/source-file.js";
import type { Call, Construct, Expression } from "../../typed/tree.js";
import { describeType, type Type } from "../../typed/types.js";
import { isObjectLike } from "../analysis/mutation.js";
import type { Context } from "../context.js";
import { deepCopy } from "../declarations/copies.js";
import { destructionOf } from "../declarations/destructors.js";
import { lower } from "../expressions/index.js";
import { ranged, type Value } from "../expressions/integers.js";
import { lowerInto, lowerReceiver } from "../expressions/nulls.js";
import { hasEffects, Temporaries } from "../expressions/temporaries.js";
import { typeText } from "../types.js";
import { defaultValue, madeType, makerOf } from "./arrays.js";
import { asItem, comparesByItself, copierOf, lowerFunctionValue, optional, related, relationOf } from "./items.js";
import {
  libraryTypeArguments,
  givenArguments,
  isAssigned,
  isVector,
  itemTypeOf,
  stdNameOf,
  typeArgumentOf,
  unbound,
  vectorMemberOf,
} from "./library.js";
import { pointerObject } from "./pointers.js";
import { std, stdName } from "./runtime.js";
import { COMPARISONS, SIZES } from "./strings.js";

const SORTED = ["map", "multimap", "set", "multiset"];

export const lowerIterator = (iterator: Expression, context: Context): Code =>
  iterator.type.kind === "pointer" ? pointerObject(iterator, context) : lower(iterator, context);

const isIterator = ({ type }: Expression, item: Type): boolean =>
  stdNameOf(type) === "__iterator" || (type.kind === "pointer" && describeType(type.to) === describeType(item));

/** The items of a range, copied. */
function itemsIn(first: Expression, last: Expression, context: Context): Code {
  const items = std("itemsOf", [lowerIterator(first, context), lowerIterator(last, context)], context);
  const copier = copierOf(itemTypeOf(first.type), context);
  return copier ? method(items, "map", copier) : items;
}

/** A function that gives a copy of one value each time. `write` uses it. */
function withMaker(
  value: Expression | undefined,
  item: Type,
  context: Context,
  span: Span,
  write: (make: Code) => Code,
): Code {
  if (!value) return write(makerOf(item, context, span));
  const source = value.kind === "convert" && value.conversion === "copy" ? value.operand : value;
  // A value that is built of constants can as well be built again.
  const isFresh =
    source.kind === "construct" &&
    stdNameOf(source.type) !== undefined &&
    !source.arguments.some((each) => each.kind !== "construct" && hasEffects(each));
  if (isFresh) return write(arrow("", lower(source, context)));
  const temporaries = new Temporaries(context, false);
  const code = lowerInto(temporaries.stable(source, "value"), false, context);
  return temporaries.then(write(arrow("", deepCopy(code, item, context) ?? code)));
}

/** The items that a constructor, `assign` or `insert` is given: a count with or without a value, or a range. */
function itemsFrom([first, second]: readonly Expression[], item: Type, context: Context, span: Span): Code {
  if (!first) return array([]);
  if (second && first.type.kind !== "primitive") return itemsIn(first, second, context);
  const count = lower(first, context);
  return withMaker(second, item, context, span, (make) =>
    atom(
      `${stdName("vector", context).text}.filled${madeType(item, context)
        .map((each) => `<${each}>`)
        .join("")}(${count.text}, ${make.text})`,
    ),
  );
}

function orderOf(
  type: Type,
  position: number,
  given: Expression | undefined,
  context: Context,
  span: Span,
): Code | undefined {
  const [order, key] = [typeArgumentOf(type, position), typeArgumentOf(type)];
  if (stdNameOf(order) === "less" && comparesByItself(key)) return undefined;
  return lowerFunctionValue(given ?? { kind: "default", type: order, span }, [key, key], context);
}

const hasDefault = (type: Type): boolean =>
  type.kind !== "class" ||
  (type.symbol.members
    .get(".ctor")
    ?.some((each) => each.kind === "function" && each.parameters.every(({ initializer }) => initializer)) ??
    true);

function newPair(
  { type, span }: Construct,
  [first, second]: readonly Expression[],
  made: (...args: Code[]) => Code,
  context: Context,
): Code {
  const parts = [typeArgumentOf(type), typeArgumentOf(type, 1)];
  if (!first) return made(...parts.map((each) => defaultValue(each, context, span)));
  if (second) return made(lowerInto(first, false, context), lowerInto(second, false, context));
  // From a pair of other types. `make_pair` gives its values straight.
  const other = unbound(first);
  if (other.kind === "call" && other.function.name === "make_pair")
    return made(...other.arguments.map((each, i) => asItem(each, parts[i] as Type, context)));
  const temporaries = new Temporaries(context, false);
  const object = temporaries.stable(other, "other");
  const fields =
    object.type.kind === "class" ? object.type.symbol.declared.filter((each) => each.kind === "variable") : [];
  return temporaries.then(
    made(
      ...fields.map((field, i) =>
        asItem(
          {
            kind: "convert",
            conversion: field.type.kind === "class" ? "copy" : "numeric",
            operand: { kind: "field", object, field, type: field.type, span },
            type: field.type,
            span,
          },
          parts[i] as Type,
          context,
        ),
      ),
    ),
  );
}

export function lowerNewContainer(node: Construct, context: Context): Code {
  const { type, span } = node;
  const name = stdNameOf(type) as string;
  const args = givenArguments(node);
  const item = typeArgumentOf(type);
  const made = (...values: Code[]): Code =>
    construct(
      stdName(name, context),
      values,
      libraryTypeArguments(type).map((each) => typeText(each, context)),
    );
  if (libraryTypeArguments(type).some((each) => destructionOf(each, context))) {
    context.lowering.problems.push({
      cause: "note",
      message: `The destructors of the items of ${name} are not run.`,
      span,
    });
  }
  if (name === "vector") return itemsFrom(args, item, context, span);
  if (name === "pair") return newPair(node, args, made, context);
  if (name === "list" || name === "deque")
    return made(...(args.length > 0 ? [itemsFrom(args, item, context, span)] : []));
  if (name === "priority_queue") return made(...optional(orderOf(type, 2, args[0], context, span)));
  if (!SORTED.includes(name)) return made();
  const [first, last] = args;
  const order = orderOf(type, name.endsWith("map") ? 2 : 1, last ? undefined : first, context, span);
  const value = typeArgumentOf(type, 1);
  const maker =
    name !== "map" ? [] : hasDefault(value) ? [makerOf(value, context, span)] : order ? [atom("undefined")] : [];
  const empty = made(...maker, ...optional(order));
  return first && last ? method(empty, "insert_range", itemsIn(first, last, context)) : empty;
}

/** The place of the item that a member gives, as an iterator. Undefined for a member that has none. */
export function placeOfItem(node: Call, context: Context): Code | undefined {
  const {
    function: { name },
    arguments: [position],
  } = node;
  const object = node.object as Expression;
  const container = stdNameOf(object.type);
  const self = lowerReceiver(object, context);
  if (container === "__iterator") return position ? method(self, "plus", lower(position, context)) : self;
  if (container === "map") return context.helper("ref", [entryOf(node, self, context), atom('"second"')]);
  if (container === "stack") return method(self, "place");
  if (position)
    return container === "vector"
      ? method(stdName("vector", context), "place", self, lower(position, context))
      : method(self, "place", lower(position, context));
  const edge = name === "back" ? "end" : "begin";
  const place = container === "vector" ? std(edge, [self], context) : method(self, edge);
  return name === "back" ? method(place, "previous") : place;
}

function entryOf({ function: { name }, arguments: [key] }: Call, map: Code, context: Context): Code {
  const code = lowerInto(unbound(key as Expression), false, context);
  return name === "at" ? member(method(map, "find", code), "value") : method(map, "entry", code);
}

function compared({ function: { name }, object, arguments: [other] }: Call, context: Context): Code {
  const [a, b] = [object as Expression, unbound(other as Expression)];
  const sign = COMPARISONS[name];
  const code =
    sign === "===" || sign === "!=="
      ? related("==", a, b, context)
      : sign === "<" || sign === ">="
        ? related("<", a, b, context)
        : related("<", b, a, context);
  return sign === "!==" || sign === "<=" || sign === ">=" ? not(code) : code;
}

/** `items.erase(items.begin() + i)` whose result is not used. */
export function lowerVectorErasure(node: Call, context: Context): Code | undefined {
  const [place, last] = node.arguments;
  const start = place?.kind === "arithmetic" && place.operator === "+" ? place.left : place;
  if (vectorMemberOf(node) !== "erase" || last || start?.kind !== "call" || vectorMemberOf(start) !== "begin")
    return undefined;
  return method(
    lowerReceiver(node.object as Expression, context),
    "splice",
    place?.kind === "arithmetic" ? lower(place.right, context) : atom("0"),
    atom("1"),
  );
}

export function lowerContainerMember(node: Call, context: Context): Value {
  const {
    function: { name },
    span,
  } = node;
  const object = node.object as Expression;
  const container = stdNameOf(object.type) as string;
  const item = typeArgumentOf(object.type);
  const args = givenArguments(node);
  const [first, second] = args;
  if (COMPARISONS[name]) return compared(node, context);
  if (isAssigned(node) && !isObjectLike(node.type))
    return container === "map"
      ? member(entryOf(node, lowerReceiver(object, context), context), "second")
      : member(placeOfItem(node, context) as Code, "value");

  const self = lowerReceiver(object, context);
  const value = (each: Expression): Code => lowerInto(unbound(each), false, context);
  /** The members that an array lacks take it first. */
  const calling = (named: string, ...values: Code[]): Code =>
    isVector(object.type) ? method(stdName("vector", context), named, self, ...values) : method(self, named, ...values);
  const withEdge = (named: string): Code => (isVector(object.type) ? std(named, [self], context) : method(self, named));
  switch (name) {
    case "size":
    case "capacity":
      return ranged(isVector(object.type) ? member(self, "length") : method(self, "size"), SIZES);
    case "empty":
      return isVector(object.type) ? binary(member(self, "length"), "===", atom("0")) : method(self, name);
    case "clear":
      return isVector(object.type) ? assign(member(self, "length"), atom("0")) : method(self, name);
    case "push_back":
    case "emplace_back":
      return method(self, isVector(object.type) ? "push" : "push_back", value(first as Expression));
    case "pop_back":
      return method(self, isVector(object.type) ? "pop" : name);
    case "begin":
    case "cbegin":
    case "end":
    case "cend":
    case "rbegin":
    case "rend":
      return withEdge(name.replace(/^c/, ""));
    case "op_Subscript":
      return container === "map"
        ? method(self, "get", value(first as Expression))
        : isVector(object.type)
          ? index(self, value(first as Expression))
          : method(self, "at", value(first as Expression));
    case "assign":
      return calling(name, itemsFrom(args, item, context, span));
    case "resize":
      return withMaker(second, item, context, span, (make) => calling(name, value(first as Expression), make));
    case "insert":
      if (SORTED.includes(container))
        return second
          ? calling("insert_range", itemsIn(first as Expression, second, context))
          : calling(name, value(first as Expression));
      return calling(
        args.length > 2 ? "insert_range" : name,
        lowerIterator(first as Expression, context),
        args.length > 2 ? itemsFrom(args.slice(1), item, context, span) : value(second as Expression),
      );
    case "erase":
      return SORTED.includes(container) && first?.type.kind === "reference"
        ? calling("remove", value(first))
        : calling(name, ...args.map((each) => lowerIterator(each, context)));
    case "remove":
      return calling(name, value(first as Expression), ...optional(relationOf("==", item, context, span)));
    case "remove_if":
      return calling(name, lowerFunctionValue(first as Expression, [item], context));
    case "sort":
    case "unique":
    case "merge": {
      const [others, given] = name === "merge" ? [[value(first as Expression)], second] : [[], first];
      return calling(
        name,
        ...others,
        ...optional(
          given
            ? lowerFunctionValue(given, [item, item], context)
            : relationOf(name === "unique" ? "==" : "<", item, context, span),
        ),
      );
    }
    default:
      return calling(
        name,
        ...args.map((each) => (isIterator(each, item) ? lowerIterator(each, context) : value(each))),
      );
  }
}

export function lowerIteratorMember(node: Call, context: Context): Value {
  const {
    function: { name },
    arguments: [other],
    span,
  } = node;
  const self = lower(node.object as Expression, context);
  const argument = (): Code => lower(unbound(other as Expression), context);
  const sign = COMPARISONS[name];
  if (sign === "===" || sign === "!==")
    return sign === "===" ? method(self, "equals", argument()) : not(method(self, "equals", argument()));
  if (sign) return binary(method(self, "minus", argument()), sign, atom("0"));
  switch (name) {
    case "op_PointerDereference":
    case "op_Subscript":
      return member(placeOfItem(node, context) as Code, "value");
    case "op_Increment":
    case "op_PostIncrement":
      return method(self, "next");
    case "op_Decrement":
    case "op_PostDecrement":
      return method(self, "previous");
    case "op_Addition":
    case "op_AdditionAssignment":
      return method(self, "plus", argument());
    case "op_Subtraction":
    case "op_SubtractionAssignment":
      return other?.type.kind === "reference"
        ? method(self, "minus", argument())
        : std("prev", [self, argument()], context);
    case "base":
      return method(self, name);
    default:
      return fail("unsupported", `This use of an iterator is not translated.`, span);
  }
}
