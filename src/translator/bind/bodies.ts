// The code of functions: default arguments, a constructor's initializers, and the body.
import type * as syntax from "../parse/syntax.js";
import { fail } from "../source/problem.js";
import {
  fieldsOf,
  SPECIAL,
  type ClassSymbol,
  type FunctionSymbol,
  type Initializers,
  type VariableSymbol,
} from "../typed/symbols.js";
import type { Construct, Expression, Gap } from "../typed/tree.js";
import { classType, handleTo, pointerTo, sameType, VOID, type Type } from "../typed/types.js";
import { signatureOf } from "./conversions.js";
import { construct, defaultOf } from "./creation.js";
import { bindExpression } from "./expressions.js";
import { declareParameters } from "./functions.js";
import { bindArgumentsFor, bindValue } from "./initializers.js";
import { failUnknownName, lastPart } from "./lookup.js";
import { attempt, gapAt, type Definition, type FunctionContext, type Scope } from "./scope.js";
import { bindBlock } from "./statements.js";
import { bindType, findType } from "./type-syntax.js";

export function bindDefaults({ parameters }: FunctionSymbol, { binding }: Scope): void {
  for (const parameter of parameters) {
    const written = binding.defaults.get(parameter);
    if (!written || !binding.defaults.delete(parameter)) continue;
    parameter.initializer = attempt(
      () => bindValue(written.value, parameter.type, written.scope),
      (problem) => void binding.problems.push(problem),
    );
  }
}

function thisTypeOf({ owner, isStatic }: FunctionSymbol): Type | undefined {
  if (!owner || isStatic) return undefined;
  return owner.category === "ref" ? handleTo(classType(owner)) : pointerTo(classType(owner));
}

function scopeOfBody(context: FunctionContext, outer: Scope): Scope {
  const scope = outer.nested(context);
  for (const parameter of context.symbol.parameters) scope.declare(parameter);
  return scope;
}

function bindInitializers(owner: ClassSymbol, declaration: syntax.FunctionDeclaration, scope: Scope): Initializers {
  const given = new Map<VariableSymbol, Expression>();
  const gaps: Gap[] = [];
  const orGap = (node: syntax.Node, work: () => void): void => {
    attempt(work, (problem) => void gaps.push(gapAt(node, problem)));
  };
  let base: Construct | undefined;
  let isBaseWritten = false as boolean;
  for (const written of declaration.initializers) {
    orGap(written, () => {
      const field = fieldsOf(owner).find(({ name }) => name === lastPart(written.name).text);
      if (field) {
        given.set(field, bindArgumentsFor(field.type, written.arguments, scope, written.span));
        return;
      }
      const type = findType(written.name, scope) ?? failUnknownName(written.name, scope);
      if (!owner.base || !sameType(type, owner.base)) {
        if (written.arguments.length > 0)
          fail("unsupported", "Only the first base class's constructor can be called from this list.", written.span);
        return;
      }
      isBaseWritten = true;
      base = construct(
        owner.base,
        written.arguments.map((argument) => bindExpression(argument, scope)),
        scope,
        written.span,
      );
    });
  }
  const { base: baseType } = owner;
  if (baseType && !isBaseWritten && owner.category !== "value" && baseType.symbol.members.has(SPECIAL.constructor)) {
    orGap(declaration.name, () => void (base = construct(baseType, [], scope, declaration.name.span)));
  }
  // So that a template's default constructor is bound.
  for (const field of fieldsOf(owner))
    if (!given.has(field) && !field.initializer)
      attempt(
        () => defaultOf(field.type, scope, declaration.name.span),
        () => undefined,
      );
  const fields = fieldsOf(owner).flatMap((field) =>
    given.has(field) ? [{ field, value: given.get(field) as Expression }] : [],
  );
  return { base, fields, gaps };
}

export function bindBody(symbol: FunctionSymbol, { syntax: declaration, scope: outer }: Definition): void {
  bindDefaults(symbol, outer);
  const scope = scopeOfBody({ symbol, thisType: thisTypeOf(symbol) }, outer);
  if (symbol.owner && symbol.name === SPECIAL.constructor)
    symbol.initializers = bindInitializers(symbol.owner, declaration, scope);
  symbol.body = bindBlock(declaration.body as syntax.Block, scope);
}

export function bindLambda({ type, body, span }: syntax.Expression & { kind: "lambda" }, outer: Scope): Expression {
  const returns = type.returns ? bindType(type.returns, outer) : VOID;
  const declared: FunctionSymbol = {
    kind: "function",
    name: "",
    returns,
    parameters: declareParameters(type, outer),
    typeParameters: [],
    isStatic: true,
    isVirtual: false,
    overrides: [],
    span,
  };
  const context: FunctionContext = {
    symbol: declared,
    thisType: outer.function?.thisType,
    deduced: type.returns ? undefined : VOID,
  };
  const bound = bindBlock(body, scopeOfBody(context, outer));
  const symbol = { ...declared, body: bound, returns: context.deduced ?? returns };
  return { kind: "lambda", function: symbol, type: pointerTo(signatureOf(symbol)), span };
}
