// Finds the shared memory behind a `Ref`.
import { FieldRef, type Ref } from "../../../../language/ref.js";
import { checkRef } from "../../../internal/runtime/guards.js";
import { checkFits, sharedFields } from "../sharing/fields.js";
import { hasCrossed } from "../sharing/monitors.js";
import { isAloneOnHeap, warnOfPrivateObject } from "../sharing/private-locks.js";
import { exchange, SharedCell } from "../sharing/shared-cell.js";

/** Stores what `change` makes of the variable, in one step. Returns what it held. `change` may be called again. */
export function update<T>(location: Ref<T>, name: string, change: (value: T) => T): T {
  if (location instanceof SharedCell) return location[exchange]((held) => change(held as T)) as T;
  checkRef(location, name);
  const field = location instanceof FieldRef ? (location as { owner: object; key: string }) : undefined;
  const { owner, key } = field ?? { owner: location, key: "value" };
  const cell = sharedFields(owner)?.get(key);
  if (cell) {
    return cell.update((held) => {
      const value = change(held as T);
      checkFits(cell, value, owner, key);
      return value;
    }) as T;
  }
  if (ArrayBuffer.isView(owner) && owner.buffer instanceof SharedArrayBuffer && key in owner)
    return updateItem(owner as Int32Array, Number(key), (held) => change(held as T) as number) as T;
  if (field && isAloneOnHeap() && !hasCrossed(owner))
    warnOfPrivateObject(owner, "makes an atomic change to", "a shared() cell");
  // Only threads on this heap can reach this memory, and none of them runs meanwhile.
  const held = location.value;
  location.value = change(held);
  return held;
}

/** Compares and swaps the item's bits, which works for any typed array, whatever the types here say. */
function updateItem(array: Int32Array, index: number, change: (value: number) => number): number {
  const size = array.BYTES_PER_ELEMENT;
  const Bits = ({ 1: Int8Array, 2: Int16Array, 4: Int32Array }[size] ?? BigInt64Array) as Int32ArrayConstructor;
  const item = new Bits(array.buffer, array.byteOffset + index * size, 1);
  const bits = new Bits(1);
  const typed = new (array.constructor as Int32ArrayConstructor)(bits.buffer);
  for (;;) {
    const before = (bits[0] = Atomics.load(item, 0));
    const held = typed[0] as number;
    typed[0] = change(held);
    if (Atomics.compareExchange(item, 0, before, bits[0]) === before) return held;
  }
}

let fenceWord: Int32Array | undefined;

/** No read or write of shared memory moves across this. */
export function fence(): void {
  Atomics.add((fenceWord ??= new Int32Array(new SharedArrayBuffer(4))), 0, 0);
}
