// What threads add to loops, catch clauses, declarations and the program's start.
import { arrow, atom, method, stringLiteral, type Code } from "../../print/code.js";
import { block, braced, canComplete, simple, withBlank, type Line } from "../../print/statements.js";
import type { Span } from "../../source/source-file.js";
import { attributeOf, type ClassSymbol, type FunctionSymbol, type VariableSymbol } from "../../typed/symbols.js";
import type { Statement } from "../../typed/tree.js";
import { isHandleTo, type Type } from "../../typed/types.js";
import { membersOf, type Definition } from "../analysis/inventory.js";
import type { Context } from "../context.js";
import { lowerDefault } from "../expressions/creation.js";
import { LANGUAGE, SYSTEM } from "../module.js";
import { typeToken } from "../types.js";

/** The head and the result type of a function, as those of a generator if it is one. */
export function signatureParts(
  symbol: FunctionSymbol,
  head: string,
  result: string,
  context: Context,
): [head: string, result: string] {
  if (!context.lowering.threads.isGenerator(symbol)) return [head, result];
  const yielding = context.module.importLibrary(LANGUAGE, "Yielding", true).text;
  const nameAt = head.lastIndexOf(" ") + 1;
  const starred = symbol.isAbstract
    ? head
    : symbol.owner
      ? `${head.slice(0, nameAt)}*${head.slice(nameAt)}`
      : `function* ${head.slice(nameAt)}`;
  return [starred, result === "void" ? yielding : `${yielding}<${result}>`];
}

/** The first line of a loop that would otherwise keep the other threads from running. */
export function turnCheck(body: Statement, context: Context): Line[] {
  const { threads } = context.lowering;
  if (!threads.generators.yieldingLoops.has(body)) return [];
  const giveTurn = threads.isGenerator(context.fn)
    ? atom("yield")
    : method(context.module.importLibrary(`${SYSTEM}/Threading`, "Thread"), "Yield");
  return [{ kind: "if", condition: context.helper("shouldYield", []), then: [simple(giveTurn.text)] }];
}

const CATCH_ABORTS = [
  "System.Threading.ThreadAbortException",
  "System.SystemException",
  "System.Exception",
  "System.Object",
];

/** Whether a clause for this type may catch an abort, which .NET raises again when the clause ends. */
export function mayCatchAbort(type: Type | undefined, { fn, lowering }: Context): boolean {
  return (
    fn !== undefined &&
    lowering.threads.abortable.has(fn) &&
    (!type || CATCH_ABORTS.some((name) => isHandleTo(type, name)))
  );
}

/** The lines of a catch clause, with the abort raised again however the clause is left. */
export function withAbortRethrown(lines: Line[], type: Type | undefined, caught: string, context: Context): Line[] {
  if (!mayCatchAbort(type, context)) return lines;
  const rethrow = simple(context.helper("rethrowAbort", [atom(caught)]).text);
  const jumps = (line: Line): boolean =>
    line.kind === "jump" ||
    (line.kind === "if" && [...line.then, ...(line.else ?? [])].some(jumps)) ||
    ("body" in line && line.body.some(jumps));
  return canComplete(lines) && !lines.some(jumps)
    ? [...lines, rethrow]
    : [{ kind: "try", body: lines, finally: [rethrow] }];
}

/** The block that gives each thread its own `[ThreadStatic]` fields. It stands above a static constructor's. */
export function threadStatics(symbol: ClassSymbol, context: Context): Line[] {
  const fields = membersOf(symbol).filter(
    (each): each is VariableSymbol =>
      each.kind === "variable" && each.storage === "static" && attributeOf(each, "ThreadStatic") !== undefined,
  );
  const calls = fields.map((field) => {
    const args = [
      atom("this"),
      stringLiteral(context.lowering.members.of(field)),
      lowerDefault(field.type, context, field.span as Span),
    ];
    return simple(context.helper("threadStatic", args).text);
  });
  return calls.length === 0 ? [] : [withBlank(block("static", calls))];
}

/** What follows a class or a function that workers use. */
export function threadableLines(definition: Definition, context: Context): Line[] {
  const isThreadable =
    (definition.kind === "class" || definition.kind === "function") &&
    context.lowering.threads.workers?.threadables.has(definition);
  return isThreadable ? [simple(context.helper("threadable", [context.global(definition, definition.span)]).text)] : [];
}

/** The cell of a global that workers share. Undefined for any other variable. */
export function sharedCell(variable: VariableSymbol, initial: Code | undefined, context: Context): Code | undefined {
  if (!context.lowering.threads.workers?.cells.has(variable)) return undefined;
  return context.helper("shared", [
    typeToken(variable.type, context, variable.span as Span),
    ...(initial ? [initial] : []),
  ]);
}

/** Each worker evaluates the modules again, and must not start the program. */
export function onMainThread(lines: Line[], context: Context): Line[] {
  return context.lowering.threads.workers
    ? [withBlank(simple(context.helper("main", [arrow("", braced(lines))]).text))]
    : lines;
}
