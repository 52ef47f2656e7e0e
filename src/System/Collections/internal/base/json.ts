// Reads back what the collections' `toJSON` writes.
import { checkFunction, wrongType } from "../../../internal/runtime/guards.js";
import { partsOf } from "./constructors.js";

/** Makes an item from its JSON, as `Decimal.fromJSON` or `Number` does. */
export type JsonReader<T> = (json: unknown) => T;

function readerOf<T>(read: JsonReader<T> | null | undefined, name: string): JsonReader<T> {
  if (read == null) return (json) => json as T;
  checkFunction(read, name);
  return (json) => (json === null ? (null as T) : read(json));
}

export function itemsFromJson<T>(json: unknown, readItem: JsonReader<T> | null | undefined): T[] {
  if (!Array.isArray(json)) throw wrongType(json, "json", "an array");
  return json.map(readerOf(readItem, "readItem"));
}

/** Takes an object, or an array of pairs. */
export function entriesFromJson<K, V>(
  json: unknown,
  readKey: JsonReader<K> | null | undefined,
  readValue: JsonReader<V> | null | undefined,
): [K, V][] {
  if (typeof json !== "object" || json === null) throw wrongType(json, "json", "an object, or an array of pairs");
  const [keyOf, valueOf] = [readerOf(readKey, "readKey"), readerOf(readValue, "readValue")];
  const pairs = Array.isArray(json) ? (json as [unknown, unknown][]).map(partsOf) : Object.entries(json);
  return pairs.map(([key, value]) => [keyOf(key), valueOf(value)]);
}
