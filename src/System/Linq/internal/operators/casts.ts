import { InvalidCastException } from "../../../InvalidCastException.js";
import { NullReferenceException } from "../../../NullReferenceException.js";
import { unwrap } from "../../../internal/runtime/boxed.js";
import { wrongType } from "../../../internal/runtime/guards.js";
import type { PrimitiveType } from "../../../internal/runtime/primitive.js";
import { primitive } from "../../../internal/runtime/symbols.js";
import { Type } from "../../../Type.js";
import type { Source } from "./source.js";
import { select, where } from "./streaming.js";

export type TypeArgument = PrimitiveType | { readonly prototype: unknown };

export function ofType(items: Source<unknown>, type: TypeArgument): Source<unknown> {
  const wanted = typeArgument(type);
  return select(
    where(items, (item) => wanted.IsInstanceOfType(item)),
    (item) => (wanted.IsPrimitive ? unwrap(item) : item),
  );
}

export function cast(items: Source<unknown>, type: TypeArgument): Source<unknown> {
  const wanted = typeArgument(type);
  return select(items, (item) => {
    if (item == null && wanted.IsValueType) throw new NullReferenceException(`Cannot cast null to ${wanted.Name}.`);
    // As in `unbox`, a bare 5 may well be a Double.
    if (
      item == null ||
      wanted.IsInstanceOfType(item) ||
      (typeof item === "number" && wanted.FullName === "System.Double")
    )
      return wanted.IsPrimitive ? unwrap(item) : item;
    throw new InvalidCastException(`Cannot cast an item of type ${Type.ofValue(item).Name} to ${wanted.Name}.`);
  });
}

function typeArgument(type: TypeArgument): Type {
  if (typeof type === "function" || primitive in Object(type)) return Type.of(type);
  throw wrongType(type, "type", "a class, or a primitive type such as Int32");
}
