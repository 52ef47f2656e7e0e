// The BeginInvoke and EndInvoke that the compiler gives every delegate type.
import type { ClassSymbol, FunctionSymbol, VariableSymbol } from "../typed/symbols.js";
import { handleTo, type ClassType, type Type } from "../typed/types.js";

/** @param system Finds a class of the namespace System. */
export function declareAsyncInvoke(
  owner: ClassSymbol,
  members: ClassSymbol["members"],
  invoke: FunctionSymbol,
  system: (name: string) => ClassType,
): void {
  const parameter = (name: string, type: Type): VariableSymbol => ({
    kind: "variable",
    name,
    type,
    storage: "parameter",
  });
  const declare = (name: string, returns: Type, parameters: VariableSymbol[]): void => {
    members.set(name, [
      {
        kind: "function",
        name,
        returns,
        parameters,
        typeParameters: [],
        isStatic: false,
        isVirtual: false,
        overrides: [],
        owner,
      },
    ]);
  };
  const result = handleTo(system("IAsyncResult"));
  const own = invoke.parameters.map(({ name, type }) => parameter(name, type));
  declare("BeginInvoke", result, [
    ...own,
    parameter("callback", handleTo(system("AsyncCallback"))),
    parameter("state", handleTo(system("Object"))),
  ]);
  declare("EndInvoke", invoke.returns, [
    ...own.filter(({ type }) => type.kind === "reference"),
    parameter("result", result),
  ]);
}
