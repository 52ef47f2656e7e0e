import { DivideByZeroException } from "../../DivideByZeroException.js";
import { OverflowException } from "../../OverflowException.js";
import { wrongType } from "../runtime/guards.js";

type Integer = number | bigint;

/** Why a value is not of an integer type: it is no integer, or it is out of range. */
export function notOfType(value: unknown, typeName: string, parameter: string): Error {
  if (typeof value === "bigint" ? !typeName.endsWith("64") : !Number.isSafeInteger(value)) {
    return wrongType(
      value,
      parameter,
      typeName.endsWith("64") ? "a bigint or a safe integer" : "a number that is an integer",
    );
  }
  return doesNotFit(String(value), typeName);
}

export function doesNotFit(expression: string, typeName: string): OverflowException {
  return new OverflowException(`${expression} does not fit the type ${typeName}.`);
}

export function cannotDivide(left: Integer, right: Integer, typeName: string): Error {
  return Number(right) === 0
    ? new DivideByZeroException(`Cannot divide ${left} by zero.`)
    : doesNotFit(`${left} / ${right}`, typeName);
}
