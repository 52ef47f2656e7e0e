import type { CastKind } from "../parse/syntax.js";
import { fail } from "../source/problem.js";
import { isPlace, type Conversion, type Expression } from "../typed/tree.js";
import {
  describeType,
  handleTo,
  isInteger,
  isValueType,
  numericOf,
  optionalOf,
  pointerTo,
  sameType,
  type Type,
} from "../typed/types.js";
import {
  baseSteps,
  convert,
  converted,
  COST,
  decayed,
  dereferenced,
  failConversion,
  mayHoldBox,
  planConversion,
} from "./conversions.js";
import type { Scope } from "./scope.js";

const isManagedReference = ({ kind }: Type): boolean => kind === "handle" || kind === "array" || kind === "parameter";

const downcastOf = (cast: CastKind): Conversion =>
  cast === "dynamic_cast" ? "tested" : cast === "plain" || cast === "safe_cast" ? "checked" : "trusted";

function castReference(value: Expression, to: Type & { kind: "reference" }, cast: CastKind, scope: Scope): Expression {
  if (isPlace(value) && sameType(value.type, to.to)) return value;
  if (value.type.kind !== "class") return castTo(value, to.to, cast, scope);
  const lead = value.type.symbol.category === "ref" ? handleTo : pointerTo;
  const address: Expression = { kind: "addressOf", operand: value, type: lead(value.type), span: value.span };
  return dereferenced(castTo(address, lead(to.to), cast === "dynamic_cast" ? "safe_cast" : cast, scope), to.to);
}

export function castTo(operand: Expression, to: Type, cast: CastKind, scope: Scope): Expression {
  if (to.kind === "void") return converted(operand, "discard", to);
  if (to.kind === "reference") return castReference(operand, to, cast, scope);
  if (numericOf(operand.type) && numericOf(to))
    return sameType(operand.type, to) ? operand : converted(operand, "numeric", to);
  const isUnboxing = isValueType(to) && (mayHoldBox(operand.type) || operand.type.kind === "parameter");
  if (isUnboxing) return converted(operand, "unbox", to);
  if (operand.type.kind === "handle" && isValueType(operand.type.to) && isValueType(to))
    return castTo(dereferenced(operand, operand.type.to), to, cast, scope);
  if (numericOf(operand.type) && to.kind === "handle" && numericOf(to.to))
    return convert(castTo(operand, to.to, cast, scope), to, scope);

  const implicit = planConversion(operand, to, scope, true);
  if (implicit && !(operand.type.kind === "pointer" && implicit.cost >= COST.forgiven && to.kind === "pointer"))
    return implicit.apply();
  const value = decayed(operand);
  const { type: from } = value;
  if (optionalOf(from)) return castTo(converted(value, "unbox", optionalOf(from) as Type), to, cast, scope);
  if (isManagedReference(from) && isManagedReference(to)) return converted(value, downcastOf(cast), to);
  // The old syntax's `*dynamic_cast<Int32*>(o)`.
  if (isManagedReference(from) && to.kind === "pointer" && isValueType(to.to))
    return converted(value, downcastOf(cast), handleTo(to.to));
  if (from.kind === "pointer" && to.kind === "pointer") {
    if (sameType(from.to, to.to)) return value;
    const isRelated =
      from.to.kind === "class" &&
      to.to.kind === "class" &&
      (cast === "dynamic_cast" || baseSteps(to.to, from.to) !== undefined);
    return converted(
      value,
      !isRelated ? "reinterpret" : cast === "dynamic_cast" ? "tested" : cast === "safe_cast" ? "checked" : "trusted",
      to,
    );
  }
  if ((from.kind === "pointer" && isInteger(to)) || (isInteger(from) && to.kind === "pointer"))
    return converted(value, "reinterpret", to);
  if (cast === "reinterpret_cast")
    fail("unsupported", `The bits of ${describeType(from)} cannot be read as ${describeType(to)}.`, value.span);
  failConversion(value, to);
}
