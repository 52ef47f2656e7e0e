// Moves an object's number, boolean and string fields into shared memory, behind accessors.
import { InvalidCastException } from "../../../InvalidCastException.js";
import { describe } from "../../../internal/runtime/describe.js";
import { inspect } from "../../../internal/runtime/symbols.js";
import { Block } from "../memory/block.js";
import { Cell, type CellAddress } from "../memory/cell.js";
import { TextCell, type TextAddress } from "../memory/text-cell.js";
import { syncHooks } from "../waiting/sync-hooks.js";
import { checkLockExcludes } from "./private-locks.js";

/** What a {@link Cell} and a {@link TextCell} have in common. Give them only values that they accept. */
export interface FieldCell {
  accepts(value: unknown): boolean;
  read(): unknown;
  write(value: unknown): void;
  update(change: (value: unknown) => unknown): unknown;
}

export type FieldAddress = CellAddress | TextAddress;

/** A longer string, such as a whole input file, is copied instead. */
const LONGEST_SHARED_TEXT = 2 ** 20;

const cellsByOwner = new WeakMap<object, Map<string, FieldCell & FieldAddress>>();

/** The shared fields of an object, if it has any. */
export const sharedFields = (owner: object): ReadonlyMap<string, FieldCell & FieldAddress> | undefined =>
  cellsByOwner.get(owner);

export const cellAt = (address: FieldAddress): FieldCell & FieldAddress =>
  "memory" in address ? new TextCell(address) : new Cell(address);

/** Names an object in a message, by its class. */
export const ownerName = (owner: object): string =>
  (typeof owner === "function" ? owner.name : (owner.constructor as { name: string } | undefined)?.name) ?? "Object";

export function checkFits(cell: FieldCell, value: unknown, owner: object, key: PropertyKey): void {
  if (cell.accepts(value)) return;
  const scalar = cell instanceof Cell && cell.isLong ? "a bigint that fits an Int64" : "a number, a boolean or null";
  throw new InvalidCastException(
    `Cannot store ${describe(value)} in ${ownerName(owner)}.${String(key)}: threads share that field, so it holds only ` +
      `${cell instanceof TextCell ? "a string or null" : scalar}.`,
  );
}

/** Shows the values, where Node would print `[Getter/Setter]`. */
function showFields(this: object): object {
  const shown = Object.create(Object.getPrototypeOf(this) as object | null) as object;
  for (const [key, value] of Object.entries(this)) Object.defineProperty(shown, key, { value, enumerable: true });
  return shown;
}

/** Makes a field an ordinary one that holds the value, whatever it was. */
export function definePlainField(owner: object, key: PropertyKey, value: unknown): void {
  cellsByOwner.get(owner)?.delete(key as string);
  Reflect.defineProperty(owner, key, { value, writable: true, enumerable: true, configurable: true });
}

export function attachField(owner: object, key: string, cell: FieldCell & FieldAddress): void {
  cellsByOwner.set(owner, (cellsByOwner.get(owner) ?? new Map<string, FieldCell & FieldAddress>()).set(key, cell));
  Object.defineProperty(owner, key, {
    enumerable: true,
    configurable: true,
    get() {
      const value = cell.read();
      // A flag is how one thread tells another that its data is ready.
      if (typeof value === "boolean") syncHooks.afterAcquire?.();
      return value;
    },
    set(value: unknown) {
      // A field that began as a string may go on to hold an object, which is then copied back like any other.
      if (cell instanceof TextCell && !cell.accepts(value)) {
        definePlainField(owner, key, value);
        return;
      }
      checkFits(cell, value, owner, key);
      checkLockExcludes();
      if (typeof value === "boolean") syncHooks.beforeRelease?.();
      cell.write(value);
    },
  });
  if (typeof owner !== "function" && !(inspect in owner)) Reflect.defineProperty(owner, inspect, { value: showFields });
}

/** Shares each field that now holds a number, a boolean, an Int64 or a string, and is not shared yet. */
export function shareFields(owner: object): void {
  for (const key of Object.keys(owner)) {
    const field = Object.getOwnPropertyDescriptor(owner, key) as PropertyDescriptor;
    const cell = field.writable && field.configurable ? cellHolding(field.value) : undefined;
    if (cell) attachField(owner, key, cell);
  }
}

function cellHolding(value: unknown): Cell | TextCell | undefined {
  if (typeof value === "string") return value.length <= LONGEST_SHARED_TEXT ? TextCell.allocate(value) : undefined;
  if (typeof value !== "number" && typeof value !== "boolean" && typeof value !== "bigint") return undefined;
  const { words, at } = Block.allocate(2);
  const cell = new Cell({ words, at, isLong: typeof value === "bigint" });
  if (!cell.accepts(value)) return undefined;
  cell.write(value);
  return cell;
}
