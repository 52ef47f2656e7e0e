// `for (T item : range)`, where JavaScript's own `for…of` would not give the same items.
import { method, type Code } from "../../print/code.js";
import { fail } from "../../source/problem.js";
import { isOwn } from "../../typed/symbols.js";
import type { StatementOf } from "../../typed/tree.js";
import { isObjectLike } from "../analysis/mutation.js";
import type { Context } from "../context.js";
import { lowerReceiver } from "../expressions/nulls.js";
import { hasEffects } from "../expressions/temporaries.js";
import { isStdString, isVector, stdNameOf } from "./library.js";
import { std, stdName } from "./runtime.js";
import { subjectOf } from "./strings.js";

type ForEach = StatementOf<"forEach">;

function boundsOf({ collection }: ForEach, context: Context): Code[] {
  const { type } = collection;
  return ["begin", "end"].map((edge) => {
    if (isStdString(type))
      return method(stdName(stdNameOf(type) as string, context), edge, subjectOf(collection, context));
    const items = lowerReceiver(collection, context);
    return type.kind === "class" && !isVector(type) ? method(items, edge) : std(edge, [items], context);
  });
}

/** Whether the loop's variable is a reference through which it may change a number or a string. */
export const writesItems = ({ variable: { type } }: ForEach): boolean =>
  type.kind === "reference" && !type.isConst && !isObjectLike(type.to);

/** The places of the items, for a loop that writes them. */
export function lowerPlaces(node: ForEach, context: Context): Code | undefined {
  const { type } = node.collection;
  const hasPlaces =
    stdNameOf(type) !== undefined || type.kind === "cArray" || (type.kind === "array" && type.rank === 1);
  return hasPlaces && writesItems(node) && !hasEffects(node.collection)
    ? std("placesOf", boundsOf(node, context), context)
    : undefined;
}

export function lowerNativeItems(node: ForEach, context: Context): Code | undefined {
  const { collection, enumerator } = node;
  const { type, span } = collection;
  if (type.kind === "class" && type.symbol.category === "native" && isOwn(type.symbol) && !enumerator) {
    fail(
      "unsupported",
      `A loop over the range of ${type.symbol.name} is not translated.`,
      span,
      "Write the loop with its iterators.",
    );
  }
  return isStdString(type)
    ? method(stdName(stdNameOf(type) as string, context), "characters", lowerReceiver(collection, context))
    : undefined;
}
