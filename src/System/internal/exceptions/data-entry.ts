// The entries of Exception.Data. They count as DictionaryEntry, which cannot be imported from here: it extends
// ValueType, which imports the exceptions, and its text needs the cultures, which every bundle would then hold.
import type { Type } from "../../Type.js";
import { areEqual, hashCodeOf } from "../runtime/equality.js";
import { combineHashes } from "../runtime/hashing.js";
import { fullName } from "../runtime/symbols.js";
import { fundamental, libraryType, typeOfValue } from "../types/identify.js";
import { marked } from "../types/marks.js";

const NAME = "System.Collections.DictionaryEntry";

interface Pair {
  readonly Key: unknown;
  readonly Value: unknown;
}

export function isDictionaryEntry(value: unknown): value is Pair {
  return value instanceof DataEntry || (value?.constructor as { [fullName]?: string } | undefined)?.[fullName] === NAME;
}

export function areEqualEntries(entry: Pair, other: unknown): boolean {
  return isDictionaryEntry(other) && areEqual(entry.Key, other.Key) && areEqual(entry.Value, other.Value);
}

export const hashOfEntry = (entry: Pair): number => combineHashes(hashCodeOf(entry.Key), hashCodeOf(entry.Value));

export class DataEntry implements Pair {
  Key: unknown;
  Value: unknown;

  constructor(key: unknown, value: unknown) {
    marked(this, libraryType(NAME, fundamental("ValueType")));
    this.Key = byValue(key);
    this.Value = byValue(value);
  }

  get 0(): unknown {
    return this.Key;
  }

  get 1(): unknown {
    return this.Value;
  }

  [Symbol.iterator](): Iterator<unknown> {
    return [this.Key, this.Value].values();
  }

  copy(): DataEntry {
    return new DataEntry(this.Key, this.Value);
  }

  Equals(obj: unknown): boolean {
    return areEqualEntries(this, obj);
  }

  GetHashCode(): number {
    return hashOfEntry(this);
  }

  GetType(): Type {
    return typeOfValue(this);
  }

  ToString(): string {
    return `[${textOf(this.Key)}, ${textOf(this.Value)}]`;
  }

  toString(): string {
    return this.ToString();
  }
}

function byValue(value: unknown): unknown {
  const struct = value as { copy?: () => unknown } | null;
  return struct?.copy && typeOfValue(struct).IsValueType ? struct.copy() : value;
}

function textOf(value: unknown): string {
  if (typeof value === "boolean") return value ? "True" : "False";
  const printable = value as { ToString?: () => string; toString(): string } | null;
  return printable?.ToString?.() ?? printable?.toString() ?? "";
}
