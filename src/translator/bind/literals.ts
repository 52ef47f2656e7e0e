import type * as syntax from "../parse/syntax.js";
import { convertConstant, limitsOf } from "../typed/constants.js";
import type { Expression } from "../typed/tree.js";
import {
  BOOL,
  CHAR,
  DOUBLE,
  FLOAT,
  INT,
  INT64,
  LONG,
  NULL,
  UINT,
  UINT64,
  ULONG,
  WCHAR,
  type PrimitiveType,
} from "../typed/types.js";
import { stringType } from "./library.js";

type Literal = syntax.Expression & { kind: "integer" | "floating" | "character" | "string" | "boolean" | "nullptr" };

/** The first type that holds it. Visual C++ took `unsigned long` for a decimal that `long` could not hold. */
function integerType({ value, isUnsigned, width, radix }: syntax.Expression & { kind: "integer" }): PrimitiveType {
  const types = { int: [INT, radix === 10 && !isUnsigned ? ULONG : UINT], long: [LONG, ULONG], "long long": [] }[width];
  return [...types, INT64].find((type) => !(isUnsigned && type.isSigned) && value <= limitsOf(type)[1]) ?? UINT64;
}

export function bindLiteral(node: Literal): Expression {
  const { span } = node;
  switch (node.kind) {
    case "integer":
      return {
        kind: "constant",
        value: BigInt.asUintN(64, node.value),
        written: node.radix,
        type: integerType(node),
        span,
      };
    case "floating":
      return {
        kind: "constant",
        value: node.isFloat ? Math.fround(node.value) : node.value,
        type: node.isFloat ? FLOAT : DOUBLE,
        span,
      };
    case "character": {
      // A narrow literal beyond ASCII keeps its letter only as a wide one.
      const type = node.isWide || node.value > 0xff ? WCHAR : CHAR;
      return {
        kind: "constant",
        value: convertConstant(BigInt(node.value), type) as bigint,
        written: "character",
        type,
        span,
      };
    }
    case "boolean":
      return { kind: "constant", value: BigInt(node.value), type: BOOL, span };
    case "nullptr":
      return { kind: "null", type: NULL, span };
    case "string": {
      const { value, prefix } = node;
      return {
        kind: "string",
        value,
        type: prefix === "S" ? stringType() : { kind: "cArray", of: prefix ? WCHAR : CHAR, length: value.length + 1 },
        span,
      };
    }
  }
}
