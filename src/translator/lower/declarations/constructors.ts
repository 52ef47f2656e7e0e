import { assign, atom, call, member, type Code } from "../../print/code.js";
import { block, simple, withComments, type Line } from "../../print/statements.js";
import type { Span } from "../../source/source-file.js";
import {
  functionsNamed,
  isOwn,
  SPECIAL,
  type ClassSymbol,
  type FunctionSymbol,
  type VariableSymbol,
} from "../../typed/symbols.js";
import type { Construct, Expression } from "../../typed/tree.js";
import { contains } from "../../typed/walk.js";
import { isThis } from "../analysis/uses.js";
import type { Context, Lowering } from "../context.js";
import { constructorArguments } from "../expressions/creation.js";
import { lowerInto } from "../expressions/nulls.js";
import { lowerBinding } from "../expressions/places.js";
import { hasEffects, Temporaries } from "../expressions/temporaries.js";
import { gapLines, gapValue, orGap } from "../statements/gaps.js";
import { withPrelude } from "../statements/index.js";
import { slotText, symbolCode } from "../types.js";
import { extendsSomething, hasStaticConstructor } from "./classes.js";
import {
  bodyOf,
  boxParameters,
  contextFor,
  lowerShared,
  parametersText,
  tokenDeclaration,
  tokenName,
} from "./functions.js";
import { constructorsOf, implicitMember } from "./overloads.js";

const usesThis = (value: Expression): boolean => contains(value, ({ kind }) => kind === "this");

/** The fields that the constructor gives a value before anything could read them. */
export function fieldsSetBy({ initializers, body }: FunctionSymbol, { failed }: Lowering): Set<VariableSymbol> {
  const set = new Set<VariableSymbol>();
  const readsUnset = (value: Expression): boolean =>
    contains(
      value,
      (node) =>
        ("object" in node && isThis(node.object) && !(node.kind === "field" && set.has(node.field))) ||
        ("arguments" in node &&
          node.arguments.some(usesThis) &&
          node.arguments.some((each) => isThis(each.kind === "convert" ? each.operand : each))),
    );
  for (const { field, value } of initializers?.fields ?? []) {
    if (readsUnset(value)) return set;
    set.add(field);
  }
  for (const statement of body?.statements ?? []) {
    const assignment =
      statement.kind === "expression" && statement.expression.kind === "assign" && !failed.has(statement)
        ? statement.expression
        : undefined;
    const target = assignment?.target;
    if (!assignment || target?.kind !== "field" || !isThis(target.object) || target.type.kind === "class") break;
    if (readsUnset(assignment.value) || contains(assignment.value, ({ kind }) => kind === "current")) break;
    set.add(target.field);
  }
  return set;
}

function superCall(owner: ClassSymbol, base: Construct | undefined, context: Context): Line[] {
  if (!extendsSomething(owner, context.lowering)) return [];
  const implicit: Construct | undefined = owner.base && {
    kind: "construct",
    type: owner.base,
    arguments: [],
    givenCount: 0,
    span: owner.span as Span,
  };
  const made = base?.function?.catalog && base.arguments.length === 0 ? undefined : (base ?? implicit);
  const write = (): Line[] => [simple(call(atom("super"), made ? constructorArguments(made, context) : []).text)];
  return orGap(
    context,
    () => withPrelude(context, write),
    (problem) => [
      simple(
        `super(...${gapValue(problem, `ConstructorParameters<typeof ${symbolCode(owner.base?.symbol as ClassSymbol, context, problem.span).text}>`, context).text})`,
      ),
    ],
  );
}

function fieldValue(field: VariableSymbol, value: Expression, context: Context): Code {
  const { lowering } = context;
  const write = (): Code => {
    if (field.type.kind === "reference") return lowerBinding(value, lowering.isCell(field), context);
    return lowerInto(value, lowering.nullability.has(field), context);
  };
  return orGap(context, write, (problem) => gapValue(problem, slotText(field, context), context));
}

function constructorBody(symbol: FunctionSymbol, context: Context, callsBase = true): Line[] {
  const { lowering } = context;
  const owner = symbol.owner as ClassSymbol;
  const { base, fields = [], gaps = [] } = symbol.initializers ?? {};
  const start = [
    ...(hasStaticConstructor(owner) && owner.category !== "value"
      ? [simple(context.helper("runStaticConstructor", [symbolCode(owner, context, symbol.span)]).text)]
      : []),
    ...boxParameters(symbol, context),
  ];
  // A managed class makes its members before its base class, where JavaScript has no `this` yet.
  const comesFirst = owner.category === "ref" && base?.function !== undefined && isOwn(base.function);
  const early = new Map<VariableSymbol, Code>();
  const before = withPrelude(context, () => {
    for (const { field, value } of comesFirst ? fields : []) {
      const callsOwnCode = contains(
        value,
        (node) => "function" in node && node.function !== undefined && isOwn(node.function),
      );
      if (hasEffects(value) && callsOwnCode && !usesThis(value))
        early.set(
          field,
          atom(new Temporaries(context, true).hold(fieldValue(field, value, context), () => "", field.name)),
        );
    }
    return [];
  });
  const inherited = callsBase ? superCall(owner, base, context) : [];
  const tokens = lowering.tokens.ofClass(owner).map((each) => simple(`this.${tokenName(each)} = ${tokenName(each)}`));
  const stores = fields.flatMap(({ field, value }) =>
    withPrelude(context, () => [
      simple(
        assign(member(atom("this"), lowering.members.of(field)), early.get(field) ?? fieldValue(field, value, context))
          .text,
      ),
    ]),
  );
  const missing = gaps.flatMap(({ problem, span }) => gapLines(problem, span, context));
  return [
    ...start,
    ...before,
    ...inherited,
    ...tokens,
    ...stores,
    ...missing,
    ...(symbol.body ? bodyOf(symbol, context) : []),
  ];
}

/** What the compiler's own constructor must do that JavaScript's would not. */
function needsConstructor(symbol: ClassSymbol, { lowering }: Context): boolean {
  const base = symbol.base?.symbol;
  const passesArguments =
    base !== undefined &&
    isOwn(base) &&
    (lowering.tokens.ofClass(base).length > 0 ||
      functionsNamed(base, SPECIAL.constructor).some(
        ({ parameters: [first] }) => first?.initializer && constructorsOf(base).length > 1,
      ));
  return (
    passesArguments ||
    lowering.tokens.ofClass(symbol).length > 0 ||
    (hasStaticConstructor(symbol) && symbol.category === "ref" && !symbol.isAbstract)
  );
}

export function lowerConstructors(symbol: ClassSymbol, outer: Context): Line[] {
  const constructors = constructorsOf(symbol);
  const tokens = outer.lowering.tokens.ofClass(symbol).map((each) => tokenDeclaration(each, outer));
  if (constructors.length > 1) {
    const isPlain = (each: FunctionSymbol): boolean =>
      !each.initializers?.base ||
      (each.initializers.base.arguments.length === 0 && !isOwn(each.initializers.base.type.symbol));
    if (!extendsSomething(symbol, outer.lowering) || !constructors.every(isPlain))
      return lowerShared(constructors, "constructor", tokens, outer, constructorBody);
    // Every branch would start with the same call.
    const lines = lowerShared(constructors, "constructor", tokens, outer, (each, context) =>
      constructorBody(each, context, false),
    );
    return lines.map((line) =>
      line.kind === "block" ? { ...line, body: [...superCall(symbol, undefined, outer), ...line.body] } : line,
    );
  }
  const [constructor = needsConstructor(symbol, outer) ? implicitMember(symbol, SPECIAL.constructor) : undefined] =
    constructors;
  if (!constructor) return [];
  const context = contextFor([constructor], outer);
  const parameters = [...tokens, parametersText(constructor, context)].filter(Boolean).join(", ");
  const body = constructorBody(constructor, context);
  const isIdle =
    parameters === "" &&
    body.every((line) => line.kind === "simple" && line.text === "super();") &&
    !(symbol.base && isOwn(symbol.base.symbol));
  return withComments(isIdle ? [] : [block(`constructor(${parameters})`, body)], constructor.comments);
}
