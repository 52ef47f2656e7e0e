// How the items of a marked array look as Objects.
import type { ArrayOf } from "../../ArrayOf.js";
import { Byte } from "../../Byte.js";
import { Char } from "../../Char.js";
import { Double } from "../../Double.js";
import { Enum } from "../../Enum.js";
import { Int16 } from "../../Int16.js";
import { SByte } from "../../SByte.js";
import { Single } from "../../Single.js";
import { UInt16 } from "../../UInt16.js";
import { UInt32 } from "../../UInt32.js";
import { UInt64 } from "../../UInt64.js";
import { Boxed, primitiveNameOf } from "../runtime/boxed.js";
import type { PrimitiveType } from "../runtime/primitive.js";
import { primitive } from "../runtime/symbols.js";
import { itemTypeOf } from "../types/default-value.js";
import { isFlagsTable } from "../types/fits.js";
import type { RuntimeType } from "../types/runtime-type.js";
import { byValue, isArray } from "./items.js";
import { allItems } from "./shape.js";

/** The types for which a bare value would be mistaken. */
const NEED_A_BOX: Partial<Record<string, PrimitiveType>> = {
  Byte,
  Char,
  Double,
  Int16,
  SByte,
  Single,
  UInt16,
  UInt32,
  UInt64,
};

/** A copy of an item, in a box unless its type is not known or the bare value counts as that type. */
export function asObject(item: unknown, type: RuntimeType | undefined): unknown {
  if (type && isFlagsTable(type)) return Enum.ToObject(type, item as number);
  const boxType = type?.IsPrimitive && primitiveNameOf(item) !== type.Name ? NEED_A_BOX[type.Name] : undefined;
  return boxType ? new Boxed(item, boxType[primitive]) : byValue(item);
}

/** The items of an array of any rank, as Objects. */
export function* objectsIn(array: ArrayOf<unknown>): Generator {
  const type = itemTypeOf(array);
  for (const item of allItems(array)) yield asObject(item, type);
}

/** An argument that .NET takes as an ICollection of Objects. */
export function asObjects<Source>(source: Source): Source {
  return isArray(source) && itemTypeOf(source) ? ([...objectsIn(source)] as Source) : source;
}
