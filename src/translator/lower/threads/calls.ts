// Calls that may wait, and delegates of the methods that may.
import { binary, call, construct, delegateTo, member, type Code } from "../../print/code.js";
import { functionsNamed, libraryOf, SPECIAL, type ClassSymbol, type FunctionSymbol } from "../../typed/symbols.js";
import type { Call, Construct, Expression, ExpressionOf } from "../../typed/tree.js";
import { isHandleTo } from "../../typed/types.js";
import type { Context } from "../context.js";
import { lowerInto, lowerReceiver } from "../expressions/nulls.js";
import { referenceTo } from "../expressions/places.js";
import { symbolCode } from "../types.js";
import { isEntryType } from "./entries.js";
import { isAsyncInvoke, yieldingNameOf } from "./library.js";

const canYieldAt = ({ span }: Expression, { fn, lowering: { threads } }: Context): boolean =>
  threads.isGenerator(fn) && threads.generators.yieldPoints.has(span);

/** Runs the generator that a call has returned: with `yield*` where that can stand, and otherwise by blocking. */
const driven = (steps: Code, node: Expression, context: Context): Code =>
  canYieldAt(node, context) ? delegateTo(steps) : context.helper("runBlocking", [steps]);

/** The result of a call of one of the program's functions, which may be a generator. */
export const resultOfCall = (code: Code, callee: FunctionSymbol, node: Expression, context: Context): Code =>
  context.lowering.threads.isGenerator(callee) ? driven(code, node, context) : code;

/** A call of a member of the library, in its Yielding form if it has one and the caller can yield. */
export function libraryCall(node: Call, plainName: string, write: (name: string) => Code, context: Context): Code {
  const name = canYieldAt(node, context) ? yieldingNameOf(node.function) : undefined;
  return name ? delegateTo(write(name)) : write(plainName);
}

/** A call through a delegate whose methods may be generators. Undefined where a plain call will do. */
export function lowerYieldingInvoke(
  node: ExpressionOf<"invoke">,
  target: Code,
  args: readonly Code[],
  context: Context,
): Code | undefined {
  // Any other delegate holds its generators wrapped, and blocks when it is called.
  const holdsBareGenerators = isEntryType(node.callee.type);
  if (!context.lowering.threads.mayInvokeGenerator(node) || !(holdsBareGenerators || canYieldAt(node, context)))
    return undefined;
  const result = driven(context.helper("invokeYielding", [target, ...args]), node, context);
  return node.isRaise ? binary(target, "&&", result) : result;
}

/** Whether {@link methodForDelegate} changes the method, which must then be passed itself, and not through an arrow. */
export const needsOwnMethod = (node: ExpressionOf<"delegate">, { lowering: { threads } }: Context): boolean =>
  threads.isGenerator(node.function) || threads.entryKindOf(node) === "either";

/** The method as a delegate must hold it: a generator to start a thread on one heap, and elsewhere a plain function. */
export function methodForDelegate(
  method: Code,
  isGenerator: boolean,
  node: ExpressionOf<"delegate">,
  context: Context,
): Code {
  const kind = context.lowering.threads.entryKindOf(node);
  if (!isGenerator) return kind === "either" ? context.helper("asGenerator", [method]) : method;
  return kind === "either" || kind === "oneHeap" ? method : context.helper("blocking", [method]);
}

function plainArgument(argument: Expression, takesNull: boolean, context: Context): Code {
  return argument.kind === "addressOf" && argument.type.kind === "reference"
    ? referenceTo(argument.operand, context)
    : lowerInto(argument, takesNull, context);
}

/** A delegate's `BeginInvoke` and `EndInvoke`, and the members of `msclr::lock`. Undefined for any other call. */
export function lowerThreadingCall(node: Call, context: Context): Code | undefined {
  const { function: callee, object } = node;
  if (!object) return undefined;
  const args = (isNullable: (position: number) => boolean): Code[] =>
    node.arguments.map((each, i) => plainArgument(each, isNullable(i), context));
  if (isAsyncInvoke(callee, "BeginInvoke")) {
    const [{ parameters }] = functionsNamed(callee.owner as ClassSymbol, "Invoke") as [FunctionSymbol];
    return context.helper("beginInvoke", [
      lowerReceiver(object, context),
      ...args((position) => position >= parameters.length),
    ]);
  }
  if (isAsyncInvoke(callee, "EndInvoke"))
    return libraryCall(
      node,
      "endInvoke",
      (name) => context.helper(name, [lowerReceiver(object, context), ...args(() => false)]),
      context,
    );
  if (!isScopedLock(callee.owner)) return undefined;
  return libraryCall(
    node,
    callee.name,
    (name) =>
      call(
        member(lowerReceiver(object, context), name),
        args(() => false),
      ),
    context,
  );
}

const isScopedLock = (symbol: ClassSymbol | undefined): boolean =>
  symbol?.name === "lock" && libraryOf(symbol) !== undefined;

/** A new `msclr::lock`. Undefined for any other object. */
export function lowerScopedLock(node: Construct, context: Context): Code | undefined {
  const { type, function: constructor, span } = node;
  if (!isScopedLock(type.symbol) || constructor?.name !== SPECIAL.constructor) return undefined;
  const args = node.arguments.map((each) =>
    lowerInto(each.kind === "addressOf" ? each.operand : each, isHandleTo(each.type, "System.Object"), context),
  );
  const lock = symbolCode(type.symbol, context, span);
  return canYieldAt(node, context) ? delegateTo(call(member(lock, "createYielding"), args)) : construct(lock, args);
}
