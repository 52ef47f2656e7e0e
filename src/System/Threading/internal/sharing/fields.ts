// Moves an object's number and boolean fields into shared memory, behind accessors.
import { InvalidCastException } from "../../../InvalidCastException.js";
import { describe } from "../../../internal/runtime/describe.js";
import { inspect } from "../../../internal/runtime/symbols.js";
import { Block } from "../memory/block.js";
import { Cell, type Scalar } from "../memory/cell.js";
import { checkLockExcludes } from "./private-locks.js";

const cellsByOwner = new WeakMap<object, Map<string, Cell>>();

/** The shared fields of an object, if it has any. */
export const sharedFields = (owner: object): ReadonlyMap<string, Cell> | undefined => cellsByOwner.get(owner);

/** Names an object in a message, by its class. */
export const ownerName = (owner: object): string =>
  (typeof owner === "function" ? owner.name : (owner.constructor as { name: string } | undefined)?.name) ?? "Object";

export function checkFits(cell: Cell, value: unknown, owner: object, key: PropertyKey): asserts value is Scalar {
  if (cell.accepts(value)) return;
  throw new InvalidCastException(
    `Cannot store ${describe(value)} in ${ownerName(owner)}.${String(key)}: threads share that field, so it holds only ` +
      (cell.isLong ? "a bigint that fits an Int64." : "a number, a boolean or null."),
  );
}

/** Shows the values, where Node would print `[Getter/Setter]`. */
function showFields(this: object): object {
  const shown = Object.create(Object.getPrototypeOf(this) as object | null) as object;
  for (const [key, value] of Object.entries(this)) Object.defineProperty(shown, key, { value, enumerable: true });
  return shown;
}

export function attachField(owner: object, key: string, cell: Cell): void {
  cellsByOwner.set(owner, (cellsByOwner.get(owner) ?? new Map<string, Cell>()).set(key, cell));
  Object.defineProperty(owner, key, {
    enumerable: true,
    configurable: true,
    get: () => cell.read(),
    set(this: object, value: unknown) {
      checkFits(cell, value, owner, key);
      checkLockExcludes();
      cell.write(value);
    },
  });
  if (typeof owner !== "function" && !(inspect in owner)) Reflect.defineProperty(owner, inspect, { value: showFields });
}

/** Shares each field that now holds a number, a boolean or an Int64, and is not shared yet. */
export function shareFields(owner: object): void {
  for (const key of Object.keys(owner)) {
    const field = Object.getOwnPropertyDescriptor(owner, key) as PropertyDescriptor;
    const value: unknown = field.value;
    const isScalar = typeof value === "number" || typeof value === "boolean" || typeof value === "bigint";
    if (!isScalar || !field.writable || !field.configurable) continue;
    const { words, at } = Block.allocate(2);
    const cell = new Cell({ words, at, isLong: typeof value === "bigint" });
    if (!cell.accepts(value)) continue;
    cell.write(value);
    attachField(owner, key, cell);
  }
}
