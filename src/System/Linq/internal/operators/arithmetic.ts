// Sum, Average, Min and Max. All of them pass over null, as .NET's do for nullable types.
import { ArgumentException } from "../../../ArgumentException.js";
import type { Comparison } from "../../../Comparison.js";
import { Decimal } from "../../../Decimal.js";
import { InvalidOperationException } from "../../../InvalidOperationException.js";
import { OverflowException } from "../../../OverflowException.js";
import { unwrap } from "../../../internal/runtime/boxed.js";
import { describe } from "../../../internal/runtime/describe.js";
import type { Source } from "./source.js";

type Amount = number | bigint | Decimal;

type Selector<T> = (item: T) => unknown;

export const noItems = (): InvalidOperationException => new InvalidOperationException("The sequence has no items.");

/** The sum is undefined when every item is null. */
function total<T>(items: Source<T>, amountOf: Selector<T>): { sum: Amount | undefined; count: number; nulls: number } {
  const state = { sum: undefined as Amount | undefined, count: 0, nulls: 0 };
  items.push((whole) => {
    const item = amountOf(whole);
    if (item == null) state.nulls++;
    else {
      const { sum } = state;
      state.sum = typeof sum === "number" && typeof item === "number" ? sum + item : add(sum, unwrap(item));
      state.count++;
    }
  });
  return state;
}

function add(sum: Amount | undefined, item: unknown): Amount {
  if (typeof item === "number" && typeof (sum ??= 0) === "number") return sum + item;
  if (item instanceof Decimal && (sum ??= Decimal.Zero) instanceof Decimal) return Decimal.Add(sum, item);
  if (typeof item === "bigint" && typeof (sum ??= 0n) === "bigint") {
    const result = sum + item;
    if (BigInt.asIntN(64, result) !== result) throw new OverflowException(`The sum ${result} does not fit an Int64.`);
    return result;
  }
  throw new ArgumentException(`Cannot add ${describe(item)}: the items must be all numbers, bigints or Decimals.`);
}

export function sum<T>(items: Source<T>, amountOf: Selector<T>, zero: Amount): Amount {
  return total(items, amountOf).sum ?? zero;
}

export function average<T>(items: Source<T>, amountOf: Selector<T>): number | Decimal | null {
  const { sum, count, nulls } = total(items, amountOf);
  if (count + nulls === 0) throw noItems();
  if (sum === undefined) return null;
  return sum instanceof Decimal ? Decimal.Divide(sum, new Decimal(count)) : Number(sum) / count;
}

/** The first item whose key no other outranks. When every key is null, that is the first item. */
export function extreme<T, K>(items: Source<T>, keyOf: (item: T) => K, compare: Comparison<K>, sign: 1 | -1): T {
  const best = { isFound: false, item: null as T, key: null as K };
  items.push((item) => {
    const key = keyOf(item);
    if (best.isFound && (key == null || (best.key != null && !(sign * compare(key, best.key) > 0)))) return;
    best.isFound = true;
    best.item = item;
    best.key = key;
  });
  if (!best.isFound) throw noItems();
  return best.item;
}
