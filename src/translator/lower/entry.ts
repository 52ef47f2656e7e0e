// The code that starts the program.
import { assign, atom, call, member, method, stringLiteral, type Code } from "../print/code.js";
import { simple, withBlank, type Line } from "../print/statements.js";
import type { FunctionSymbol, VariableSymbol } from "../typed/symbols.js";
import { isInteger } from "../typed/types.js";
import type { Context } from "./context.js";
import { destructionOf } from "./declarations/destructors.js";
import { codePageLines, lowerMainArguments } from "./native/entry.js";

export function profileLines(context: Context): Line[] {
  return [
    simple(
      context.helper("configure", [atom(`{ profile: ${stringLiteral(context.lowering.options.profile).text} }`)]).text,
    ),
    ...codePageLines(context),
  ];
}

export function startLines(main: FunctionSymbol, context: Context): Line[] {
  const commandLine = (): Code => method(context.system("Environment"), "GetCommandLineArgs");
  const [first] = main.parameters;
  const args =
    first?.type.kind === "array"
      ? [method(commandLine(), "slice", atom("1"))]
      : lowerMainArguments(main, commandLine, context);
  const run = call(context.global(main, main.span), args);
  const globals = context.lowering.inventory.definitions.filter(
    (each): each is VariableSymbol => each.kind === "variable" && !each.gap,
  );
  const endings = globals
    .toReversed()
    .flatMap((each) => destructionOf(each.type, context)?.(context.global(each, each.span)) ?? []);
  return [
    withBlank(
      simple((isInteger(main.returns) ? assign(member(context.system("Environment"), "ExitCode"), run) : run).text),
    ),
    ...endings,
  ];
}
