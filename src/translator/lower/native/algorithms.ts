// The free functions of the C++ library. Each is given what it must know of its items' type.
import { array, assign, atom, call, member, method, numberLiteral, type Code } from "../../print/code.js";
import { fail } from "../../source/problem.js";
import { limitsOf } from "../../typed/constants.js";
import type { Assign, Call, Expression, ExpressionOf } from "../../typed/tree.js";
import { DOUBLE, FLOAT, isFloating, isInteger, isLong, numericOf, sameType, type Type } from "../../typed/types.js";
import { isObjectLike } from "../analysis/mutation.js";
import type { Context } from "../context.js";
import { lower } from "../expressions/index.js";
import { lowerInto } from "../expressions/nulls.js";
import { lowerConstant } from "../expressions/numbers.js";
import { referenceTo } from "../expressions/places.js";
import { lowerIterator } from "./containers.js";
import {
  asItem,
  comparesByItself,
  copierOf,
  lambdaOf,
  lowerFunctionValue,
  optional,
  ownOperator,
  related,
  relationOf,
} from "./items.js";
import {
  givenArguments,
  isStdString,
  isVector,
  itemTypeOf,
  pointeeOf,
  stdNameOf,
  typeArgumentOf,
  unbound,
} from "./library.js";
import { std, stdName } from "./runtime.js";

/**
 * The arguments of each algorithm, a letter for each: `i` is an iterator, `n` a count, `v` an item, `t` a function of
 * one item and `g` one of none. Then come those that may be left out: `<` an order, `=` an equality, and `c` a copier.
 */
const SHAPES: Partial<Record<string, string>> = {
  ...Object.fromEntries(
    "find_if count_if any_of all_of none_of remove_if partition stable_partition"
      .split(" ")
      .map((name) => [name, "iit"]),
  ),
  ...Object.fromEntries(
    "sort stable_sort min_element max_element next_permutation".split(" ").map((name) => [name, "ii<"]),
  ),
  ...Object.fromEntries("lower_bound upper_bound binary_search".split(" ").map((name) => [name, "iiv<"])),
  ...Object.fromEntries("merge set_union set_intersection set_difference".split(" ").map((name) => [name, "iiiii<c"])),
  ...{
    find: "iiv",
    count: "iiv",
    remove: "iiv",
    replace: "iivvc",
    replace_if: "iitvc",
    fill: "iivc",
    fill_n: "invc",
    generate: "iig",
  },
  ...{
    copy: "iiic",
    copy_if: "iiitc",
    unique: "ii=",
    equal: "iii=",
    search: "iiii=",
    reverse: "ii",
    rotate: "iii",
    random_shuffle: "iit",
  },
  ...{ distance: "ii", next: "in", prev: "in", advance: "in" },
};

function shapedArguments(
  shape: string,
  args: readonly Expression[],
  item: Type,
  context: Context,
  { span }: Call,
): Code[] {
  const codes = shape.split("").map((letter, i) => {
    const given = args[i];
    if (letter === "c") return copierOf(item, context);
    if (!given)
      return letter === "<" || letter === "="
        ? relationOf(letter === "<" ? "<" : "==", item, context, span)
        : undefined;
    if (letter === "i") return lowerIterator(unbound(given), context);
    if (letter === "n" || letter === "v") return letter === "n" ? lower(given, context) : asItem(given, item, context);
    return lowerFunctionValue(given, letter === "g" ? [] : letter === "t" ? [item] : [item, item], context);
  });
  return codes.slice(0, codes.findLastIndex(Boolean) + 1).map((code) => code ?? atom("undefined"));
}

/** `find` and its kin, for items whose `==` is the program's own. */
function byOwnEquality(
  { function: { name }, span }: Call,
  args: readonly Expression[],
  item: Type,
  context: Context,
): Code {
  const [first, last, sought, other] = args as [Expression, Expression, Expression, Expression?];
  const test = lambdaOf({ item }, context, span, (each) =>
    related("==", each, sought.kind === "convert" && sought.conversion === "copy" ? sought.operand : sought, context),
  );
  return std(
    `${name}_if`,
    [
      lowerIterator(first, context),
      lowerIterator(last, context),
      test,
      ...(other ? [lower(other, context), ...optional(copierOf(item, context))] : []),
    ],
    context,
  );
}

function lowerForEach(
  { span }: Call,
  [first, last, action]: readonly Expression[],
  item: Type,
  context: Context,
): Code {
  const range = [first, last].map((each) => lowerIterator(each as Expression, context));
  const signature = pointeeOf((action as Expression).type);
  const [parameter] = signature.kind === "function" ? signature.parameters : [];
  const takesPlace = parameter?.kind === "reference" && !parameter.isConst && !isObjectLike(item);
  const code = lowerFunctionValue(action as Expression, [item], context);
  if (!takesPlace) return std("for_each", [...range, code], context);
  return std(
    "for_each",
    [...range, lambdaOf({ _: item, place: item }, context, span, (_, place) => call(code, [lower(place, context)]))],
    context,
  );
}

/** The default `+` is right for doubles and strings. Other sums wrap, round or truncate at each step. */
function lowerAccumulate(
  { type, span }: Call,
  [first, last, start, combine]: readonly Expression[],
  item: Type,
  context: Context,
): Code {
  const add = (sum: Expression, each: Expression): Code => {
    const own = ownOperator("op_Addition", sum, each, context);
    if (own || !numericOf(type))
      return lower(own ?? fail("unsupported", "No operator+ was found for these items.", span), context);
    const wide = isFloating(item) && !isFloating(type) ? DOUBLE : type;
    const as = (operand: Expression, to: Type): Expression =>
      sameType(operand.type, to) ? operand : { kind: "convert", conversion: "numeric", operand, type: to, span };
    return lower(
      as({ kind: "arithmetic", operator: "+", left: as(sum, wide), right: as(each, wide), type: wide, span }, type),
      context,
    );
  };
  const isPlain = (type === DOUBLE && !isLong(item)) || (isStdString(type) && isStdString(item));
  const step = combine
    ? lowerFunctionValue(combine, [type, item], context)
    : isPlain
      ? undefined
      : lambdaOf({ sum: type, item }, context, span, add);
  return std(
    "accumulate",
    [
      lowerIterator(first as Expression, context),
      lowerIterator(last as Expression, context),
      lower(start as Expression, context),
      ...optional(step),
    ],
    context,
  );
}

function lowerSwap(a: Expression, b: Expression, context: Context): Code {
  if (!isObjectLike(a.type)) return std("swap", [referenceTo(a, context), referenceTo(b, context)], context);
  const objects = [lower(a, context), lower(b, context)];
  return isVector(a.type)
    ? method(stdName("vector", context), "swap", ...objects)
    : std("swapFields", objects, context);
}

/** `[a, b] = [b, a]`. */
export function lowerExchange({ left }: ExpressionOf<"comma">, context: Context): Code {
  const { target: a, value: b } = left as Assign;
  return assign(
    array([lower(a, context), lower(b, context)]),
    array([lowerInto(b, false, context), lowerInto(a, false, context)]),
  );
}

function lowerExtreme(
  { function: { name }, type, span }: Call,
  [a, b, order]: readonly Expression[],
  context: Context,
): Code {
  const values = [a, b].map((each) => lowerInto(each as Expression, false, context));
  if (!order && type.kind === "primitive" && isInteger(type) && type.name.includes("Int") && !isLong(type))
    return call(member(atom("globalThis.Math"), name), values);
  return std(
    name,
    [
      ...values,
      ...optional(order ? lowerFunctionValue(order, [type, type], context) : relationOf("<", type, context, span)),
    ],
    context,
  );
}

/** `numeric_limits<T>::max()` and its kin. */
export function lowerLimit({ function: { name }, type, span }: Call, context: Context): Code {
  const number = numericOf(type) ?? fail("unsupported", "Only numbers have limits.", span);
  if (!isFloating(number))
    return lowerConstant(
      name === "max" ? limitsOf(number)[1] : name === "min" || name === "lowest" ? limitsOf(number)[0] : 0n,
      type,
      undefined,
      context,
      span,
    );
  const [most, least, epsilon] =
    type === FLOAT ? [3.4028234663852886e38, 2 ** -126, 2 ** -23] : [Number.MAX_VALUE, 2 ** -1022, Number.EPSILON];
  return numberLiteral({ max: most, min: least, lowest: -most, epsilon, infinity: Infinity }[name] ?? NaN);
}

export function lowerAlgorithm(node: Call, context: Context): Code {
  const {
    function: { name },
    span,
  } = node;
  const args = givenArguments(node);
  const first = unbound(args[0] as Expression);
  const item = itemTypeOf(first.type);
  switch (name) {
    case "swap":
      return lowerSwap(first, unbound(args[1] as Expression), context);
    case "min":
    case "max":
      return lowerExtreme(node, args, context);
    case "for_each":
      return lowerForEach(node, args, item, context);
    case "accumulate":
      return lowerAccumulate(node, args, item, context);
    case "transform": {
      const types = args.length === 5 ? [item, itemTypeOf((args[2] as Expression).type)] : [item];
      return std(
        name,
        [
          ...args.slice(0, -1).map((each) => lowerIterator(each, context)),
          lowerFunctionValue(args.at(-1) as Expression, types, context),
        ],
        context,
      );
    }
    case "inserter":
      if (!/set|map/.test(stdNameOf(first.type) ?? ""))
        fail("unsupported", "inserter is only translated for a set or a map.", span);
      return std(
        "outputTo",
        [
          lambdaOf({ item: typeArgumentOf(first.type) }, context, span, (each) =>
            method(lower(first, context), "insert", lower(each, context)),
          ),
        ],
        context,
      );
    default:
  }
  const shape = SHAPES[name];
  if (!shape)
    return std(
      name,
      args.map((each) => lowerInto(unbound(each), false, context)),
      context,
    );
  if (["find", "count", "remove", "replace"].includes(name) && !comparesByItself(item))
    return byOwnEquality(node, args, item, context);
  return std(name === "advance" ? "next" : name, shapedArguments(shape, args, item, context, node), context);
}
