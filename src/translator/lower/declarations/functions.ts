// Signatures and bodies.
import {
  arrow,
  atom,
  binary,
  index,
  item,
  member,
  numberLiteral,
  stringLiteral,
  typeArguments,
  type Code,
} from "../../print/code.js";
import {
  block,
  braced,
  canComplete,
  jump,
  simple,
  withBlank,
  withComments,
  type Line,
} from "../../print/statements.js";
import type { Span } from "../../source/source-file.js";
import { describeSymbol, SPECIAL, type FunctionSymbol, type VariableSymbol } from "../../typed/symbols.js";
import { classBehind, VOID, type TypeParameter } from "../../typed/types.js";
import { codeOf, mentions } from "../../typed/walk.js";
import { resultSlotOf } from "../analysis/nullability.js";
import { Context } from "../context.js";
import { lowerInto } from "../expressions/nulls.js";
import { lowerBinding } from "../expressions/places.js";
import { LANGUAGE } from "../module.js";
import { REST } from "../native/c-calls.js";
import { lowerBody } from "../statements/blocks.js";
import { gapValue, orGap } from "../statements/gaps.js";
import { withParametersEnded } from "../statements/lifetimes.js";
import { signatureParts } from "../threads/statements.js";
import { slotText, typeText } from "../types.js";
import { onlyStores, shapeOf } from "./overloads.js";

export const tokenName = ({ name }: TypeParameter): string => `typeOf${name}`;

export const tokenDeclaration = (parameter: TypeParameter, context: Context): string =>
  `${tokenName(parameter)}: ${context.module.importLibrary(LANGUAGE, "TypeToken", true).text}`;

/** The context for the code of a function, or of the overloads that share one. */
export function contextFor(functions: readonly FunctionSymbol[], { lowering, module }: Context): Context {
  const [symbol] = functions as [FunctionSymbol];
  const context = new Context(lowering, module, symbol.owner, symbol, functions.flatMap(codeOf));
  const ofClass = symbol.owner && !symbol.isStatic ? lowering.tokens.ofClass(symbol.owner) : [];
  for (const each of ofClass)
    context.typeTokens.set(
      each,
      symbol.name === SPECIAL.constructor ? atom(tokenName(each)) : member(atom("this"), tokenName(each)),
    );
  for (const each of lowering.tokens.ofFunction(symbol)) context.typeTokens.set(each, atom(tokenName(each)));
  return context;
}

/** Strings and numbers implement some of .NET's interfaces without having their methods, so those constrain nothing. */
export function typeParametersText(parameters: readonly TypeParameter[], context: Context): string {
  return typeArguments(
    parameters.map(({ name, constraints }) => {
      const kept = constraints.filter(
        (each) =>
          !/^System\.(I[A-Z]|Object|ValueType|Enum)/.test(classBehind(each)?.symbol.catalog?.fullName ?? "") &&
          each.kind !== "missing",
      );
      return kept.length > 0 ? `${name} extends ${kept.map((each) => typeText(each, context)).join(" & ")}` : name;
    }),
  );
}

/** TypeScript does not give a static method its class's type parameters. */
export function genericsOf(symbol: FunctionSymbol, context: Context): string {
  const outer = symbol.isStatic && symbol.owner && !symbol.accessorOf ? symbol.owner.typeParameters : [];
  return typeParametersText([...outer, ...symbol.typeParameters], context);
}

const needsRef = (parameter: VariableSymbol, { lowering }: Context): boolean =>
  parameter.type.kind !== "reference" && lowering.isCell(parameter);

function defaultOf(parameter: VariableSymbol, symbol: FunctionSymbol, context: Context): Code | undefined {
  const { initializer, type, span } = parameter;
  const isZeroed = symbol.name === SPECIAL.constructor && symbol.owner?.category === "value" && onlyStores(symbol);
  const value = initializer ?? (isZeroed ? ({ kind: "default", type, span: span as Span } as const) : undefined);
  if (!value) return undefined;
  const write = (): Code =>
    type.kind === "reference"
      ? lowerBinding(value, context.lowering.isCell(parameter), context)
      : lowerInto(value, context.lowering.nullability.has(parameter), context);
  return orGap(context, write, (problem) => gapValue(problem, slotText(parameter, context), context));
}

/** Declares the parameters, and gives their list. */
export function parametersText(symbol: FunctionSymbol, context: Context, areOptional = false): string {
  const { hasDefaults, hasRest } = shapeOf(symbol, context.lowering);
  const own = symbol.parameters.map((parameter, i) => {
    const name = context.locals.declare(parameter, parameter.name || (symbol.body ? "" : `arg${i + 1}`));
    const isRest = hasRest && i === symbol.parameters.length - 1;
    const type = isRest ? typeText(parameter.type, context) : slotText(parameter, context);
    const value = hasDefaults ? defaultOf(parameter, symbol, context) : undefined;
    if (value) return `${name}${parameter.type.kind === "primitive" ? "" : `: ${type}`} = ${item(value)}`;
    return `${isRest ? "..." : ""}${name}${areOptional ? "?" : ""}: ${type}`;
  });
  return [
    ...context.lowering.tokens.ofFunction(symbol).map((each) => tokenDeclaration(each, context)),
    ...own,
    ...(symbol.isVariadic ? [`...${REST}: unknown[]`] : []),
  ].join(", ");
}

export const resultText = (symbol: FunctionSymbol, context: Context): string =>
  symbol.returns === VOID ? "void" : slotText(resultSlotOf(symbol), context);

/** Puts into Refs the parameters whose address is taken. */
export function boxParameters({ parameters }: FunctionSymbol, context: Context): Line[] {
  return parameters
    .filter((each) => needsRef(each, context))
    .map((parameter) => {
      const value = atom(context.locals.of(parameter) as string);
      const name = context.locals.invent(`${parameter.name}Ref`);
      context.locals.alias(parameter, name);
      return simple(`const ${name} = ${context.helper("ref", [value]).text}`);
    });
}

/** The lines of the body. Where C++ could run off its end, it gives the default value. */
export function bodyOf(symbol: FunctionSymbol, context: Context): Line[] {
  const { body, returns } = symbol;
  const span = symbol.span as Span;
  if (!body) {
    const problem = {
      cause: "missing-file",
      message: `${describeSymbol(symbol)} is declared, and no source file defines it.`,
      span,
    } as const;
    return [
      jump(`return ${gapValue(problem, returns === VOID ? undefined : resultText(symbol, context), context).text}`),
    ];
  }
  const lines = [
    ...(symbol.name === SPECIAL.constructor ? [] : boxParameters(symbol, context)),
    ...withParametersEnded(symbol, lowerBody(body, context), context),
  ];
  const last = lines.at(-1);
  if (returns === VOID)
    return last?.kind === "jump" && last.text === "return;"
      ? [...lines.slice(0, -1), ...withComments([], last.comments)]
      : lines;
  if (!canComplete(lines)) return lines;
  const hasDefault =
    returns.kind === "primitive" ||
    (returns.kind === "enum" && (!returns.symbol.catalog || returns.symbol.catalog.ours));
  return [
    ...lines,
    jump(`return ${hasDefault ? lowerInto({ kind: "default", type: returns, span }, true, context).text : "null!"}`),
  ];
}

/** `head` is what stands before the type parameters, such as `static Parse`. */
export function lowerFunction(symbol: FunctionSymbol, head: string, outer: Context, areOptional = false): Line[] {
  const context = contextFor([symbol], outer);
  const parameters = parametersText(symbol, context, areOptional);
  const [name, result] = signatureParts(symbol, head, resultText(symbol, context), context);
  const signature = `${name}${genericsOf(symbol, context)}(${parameters}): ${result}`;
  return withComments(
    [symbol.isAbstract ? simple(signature) : block(signature, bodyOf(symbol, context))],
    symbol.comments,
  );
}

export function lowerLambda(symbol: FunctionSymbol, context: Context): Code {
  const { fn, flow } = context;
  const enclosing = context.enclosing.splice(0);
  Object.assign(context, { fn: symbol, flow: new Map() });
  try {
    return context.locals.scoped(() => arrow(parametersText(symbol, context), braced(bodyOf(symbol, context))));
  } finally {
    Object.assign(context, { fn, flow });
    context.enclosing.push(...enclosing);
  }
}

/** One function for several overloads. `leading` are the parameters that all of them take first. */
export function lowerShared(
  overloads: readonly FunctionSymbol[],
  head: string,
  leading: readonly string[],
  outer: Context,
  write: (symbol: FunctionSymbol, context: Context) => Line[],
): Line[] {
  const context = contextFor(overloads, outer);
  const args = atom(context.locals.invent("args"));
  const [first] = overloads as [FunctionSymbol];
  const areAllTagged = overloads.every((each) => shapeOf(each, context.lowering).tag);
  const branches = overloads.map((symbol) =>
    context.locals.scoped(() => {
      Object.assign(context, { fn: symbol, flow: new Map() });
      const { tag } = shapeOf(symbol, context.lowering);
      const names = symbol.parameters.map((parameter, i) =>
        context.locals.declare(parameter, parameter.name || `arg${i + 1}`),
      );
      const types = [
        ...(tag ? [`overload: ${stringLiteral(tag).text}`] : []),
        ...symbol.parameters.map((parameter, i) => `${names[i]}: ${slotText(parameter, context)}`),
      ];
      const isUsed = symbol.parameters.map((parameter) => codeOf(symbol).some((each) => mentions(each, parameter)));
      const pattern = [
        ...(tag ? [""] : []),
        ...names.map((name, i) => (isUsed[i] ? name : "")).slice(0, isUsed.lastIndexOf(true) + 1),
      ];
      const keyword = symbol.parameters.some(
        (each) => context.lowering.mutation.assignmentsTo(each).length > 0 && !context.lowering.isCell(each),
      )
        ? "let"
        : "const";
      const body = [
        ...(isUsed.includes(true) ? [simple(`${keyword} [${pattern.join(", ")}] = ${args.text}`)] : []),
        ...write(symbol, context),
      ];
      const counts = binary(member(args, "length"), "===", numberLiteral(types.length));
      const named = tag && binary(index(args, atom("0")), "===", stringLiteral(tag));
      return { symbol, types, body, test: !named ? counts : areAllTagged ? named : binary(counts, "&&", named) };
    }),
  );
  const results =
    first.name === SPECIAL.constructor ? [] : [...new Set(overloads.map((each) => resultText(each, context)))];
  const signature = (parameters: readonly string[], result: string): string =>
    `${head}(${[...leading, ...parameters].join(", ")})${result && `: ${result}`}`;
  const signatures = branches.flatMap(({ symbol, types }) =>
    withComments(
      [simple(signature(types, results.length > 0 ? resultText(symbol, context) : ""))],
      symbol.comments && { ...symbol.comments, blankBefore: false },
    ),
  );
  const [last, ...earlier] = branches.toReversed();
  const chain = earlier.reduce(
    (rest: Line[], { test, body }): Line[] =>
      body.length === 0 && branches.length === 2 && last
        ? [{ kind: "if", condition: test, then: [jump("return")] }, ...rest]
        : [{ kind: "if", condition: test, then: body, else: rest }],
    last?.body ?? [],
  );
  const tuples = branches.map(({ types }) => `[${types.join(", ")}]`).join(" | ");
  return [
    ...signatures.map((line, i) => (i === 0 ? withBlank(line) : line)),
    block(signature([`...${args.text}: ${tuples}`], results.join(" | ")), chain),
  ];
}
