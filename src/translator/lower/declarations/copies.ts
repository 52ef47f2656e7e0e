// The `copy()` of a struct or a native class, which stands in for assignment and for the copy constructor.
import { atom, member, method, type Code } from "../../print/code.js";
import { block, jump, simple, type Line } from "../../print/statements.js";
import type { Span } from "../../source/source-file.js";
import {
  fieldsOf,
  functionsNamed,
  isCopyConstructor,
  isOwn,
  libraryOf,
  SPECIAL,
  type ClassSymbol,
  type PropertySymbol,
  type VariableSymbol,
} from "../../typed/symbols.js";
import type { Expression } from "../../typed/tree.js";
import { classType, pointerTo, type Type } from "../../typed/types.js";
import type { Context } from "../context.js";
import { lowerConstruct } from "../expressions/creation.js";
import { copyOfBuiltIn, copyOfCArray } from "../native/items.js";
import { sharesBytes } from "../native/layouts.js";
import { symbolCode } from "../types.js";

/** Undefined where the value may be shared. */
export function deepCopy(value: Code, type: Type, context: Context): Code | undefined {
  if (!context.lowering.mutation.isMutable(type)) return undefined;
  if (type.kind === "cArray") return copyOfCArray(value, type, context);
  return type.kind === "class" && libraryOf(type.symbol) ? copyOfBuiltIn(value, type, context) : method(value, "copy");
}

/** ValueType's own `copy` gives the same, and takes several times as long. */
function structCopy(symbol: ClassSymbol, context: Context): Line[] {
  const { members, mutation } = context.lowering;
  const stored = symbol.declared.filter((each) =>
    each.kind === "variable" ? each.storage === "field" : each.kind === "property" && each.isTrivial && !each.isStatic,
  ) as (VariableSymbol | PropertySymbol)[];
  if (
    !mutation.isMutable(classType(symbol)) ||
    symbol.declared.some(({ kind }) => kind === "event" || kind === "gap") ||
    stored.some(({ type }) => type.kind === "parameter")
  )
    return [];
  const parts = stored.map((each) => {
    const value = member(atom("this"), members.of(each));
    return simple(`copy.${members.of(each)} = ${(deepCopy(value, each.type, context) ?? value).text}`);
  });
  return [
    block("override copy(): this", [
      simple(`const copy = ${context.helper("blank", [atom("this")]).text}`),
      ...parts,
      jump("return copy"),
    ]),
  ];
}

export function lowerCopy(symbol: ClassSymbol, context: Context): Line[] {
  const { uses, members } = context.lowering;
  if (sharesBytes(symbol) || !uses.copiedClasses.has(symbol)) return [];
  if (symbol.category === "value") return structCopy(symbol, context);
  const span = symbol.span as Span;
  const type = classType(symbol);
  const self = symbolCode(symbol, context, span);
  const inherits = symbol.base !== undefined && isOwn(symbol.base.symbol);
  const head = `${inherits ? "override " : ""}copy(): ${self.text}`;
  const written = functionsNamed(symbol, SPECIAL.constructor).find((each) => isCopyConstructor(each) && each.body);
  if (written) {
    const original: Expression = {
      kind: "dereference",
      operand: { kind: "this", type: pointerTo(type), span },
      type,
      span,
    };
    return [
      block(head, [
        jump(
          `return ${lowerConstruct({ kind: "construct", type, function: written, arguments: [original], givenCount: 1, span }, context).text}`,
        ),
      ]),
    ];
  }
  const shallow = context.helper("shallowCopy", [inherits ? atom("super.copy()") : atom("this"), self]);
  const parts = fieldsOf(symbol).flatMap((field) => {
    const copy = deepCopy(member(atom("this"), members.of(field)), field.type, context);
    return copy ? [simple(`copy.${members.of(field)} = ${copy.text}`)] : [];
  });
  return [
    block(
      head,
      parts.length === 0
        ? [jump(`return ${shallow.text}`)]
        : [simple(`const copy = ${shallow.text}`), ...parts, jump("return copy")],
    ),
  ];
}
