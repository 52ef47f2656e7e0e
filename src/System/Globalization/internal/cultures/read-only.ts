import { InvalidOperationException } from "../../../InvalidOperationException.js";

/** Refuses a change to a culture, or a part of one, that others share. */
export function checkWritable(owner: { readonly IsReadOnly: boolean }, property: string): void {
  if (!owner.IsReadOnly) return;
  throw new InvalidOperationException(
    `Cannot set ${property}: the object is read-only. Change a Clone() of it instead.`,
  );
}
