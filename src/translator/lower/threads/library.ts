// What the members of the library mean for threads.
import { describeSymbol, fullNameOf, isOwn, libraryOf, SPECIAL, type FunctionSymbol } from "../../typed/symbols.js";
import { classBehind, type Type } from "../../typed/types.js";
import type { Node } from "../../typed/walk.js";

/** The full name of the class of an object, or of what a handle leads to. */
export function classNameOf(type: Type): string | undefined {
  const symbol = classBehind(type)?.symbol;
  return symbol && fullNameOf(symbol);
}

/** Such as `System.Threading.Thread.Abort`, for a member that .NET declares. */
export function libraryNameOf(node: Node): string | undefined {
  const member = node.kind === "call" ? node.function : node.kind === "property" ? node.property : undefined;
  return member?.owner?.catalog && `${member.owner.catalog.fullName}.${member.name}`;
}

/** Whether it is a delegate's `BeginInvoke` or `EndInvoke`. */
export const isAsyncInvoke = ({ owner, name }: FunctionSymbol, which: "BeginInvoke" | "EndInvoke"): boolean =>
  owner?.category === "delegate" && name === which;

/** The members of `msclr::lock` that wait, with their Yielding forms. */
const SCOPED_LOCK_FORMS: Partial<Record<string, string>> = {
  "lock::lock": "createYielding",
  "lock::acquire": "acquireYielding",
  "lock::try_acquire": "try_acquireYielding",
};

/** The name of the form of a blocking member that a generator calls. Undefined for a member that never waits. */
export function yieldingNameOf(symbol: FunctionSymbol): string | undefined {
  if (isAsyncInvoke(symbol, "EndInvoke")) return "endInvokeYielding";
  if (libraryOf(symbol)) return SCOPED_LOCK_FORMS[describeSymbol(symbol)];
  return isOwn(symbol) || symbol.name === SPECIAL.constructor ? undefined : symbol.catalog?.ours?.yielding;
}

export function isBlocking(node: Node): boolean {
  return (
    (node.kind === "call" || node.kind === "construct") &&
    node.function !== undefined &&
    yieldingNameOf(node.function) !== undefined
  );
}
