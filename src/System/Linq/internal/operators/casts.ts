import { castTo, unboxed } from "../../../internal/types/casts.js";
import { typeOf } from "../../../internal/types/identify.js";
import type { TypeToken } from "../../../internal/types/tokens.js";
import { NullReferenceException } from "../../../NullReferenceException.js";
import type { Source } from "./source.js";
import { select, where } from "./streaming.js";

export function ofType(items: Source<unknown>, type: TypeToken): Source<unknown> {
  const wanted = typeOf(type);
  return select(
    where(items, (item) => wanted.IsInstanceOfType(item)),
    (item) => unboxed(item, wanted),
  );
}

export function cast(items: Source<unknown>, type: TypeToken): Source<unknown> {
  const wanted = typeOf(type);
  return select(items, (item) => {
    if (item != null) return castTo(item, wanted);
    if (wanted.IsValueType) throw new NullReferenceException(`Cannot cast null to ${wanted.Name}.`);
    return null;
  });
}
