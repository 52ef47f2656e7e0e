import type { Reader } from "./reader.js";
import type { Writer } from "./writer.js";

/** Reads and writes the values of one shape. It is never given null. */
export interface Converter<T = unknown> {
  /** For messages. */
  readonly name: string;
  /** Whether null is an error, is declared, or merely passes as it does for any reference in .NET. */
  readonly nulls: "refused" | "declared" | "tolerated";
  /** The value of a property that the JSON lacks. */
  blank(): T | null;
  read(reader: Reader): T;
  /** Returns the JSON. */
  write(writer: Writer, value: T): string;
  /** Only for what can be the key of a dictionary. */
  readonly key?: KeyConverter<T>;
}

export interface KeyConverter<T> {
  read(reader: Reader, name: string): T;
  /** Returns the name as JSON, in its quotes. */
  write(writer: Writer, key: T): string;
}

/** What every reference type's converter has. */
export const REFERENCE = { nulls: "tolerated", blank: () => null } as const;

export function readValue<T>(reader: Reader, converter: Converter<T>): T {
  if (reader.peek() !== "null") return converter.read(reader);
  if (converter.nulls === "refused") throw reader.wrongKind(converter.name);
  return reader.readNull() as T;
}

export function writeValue<T>(writer: Writer, converter: Converter<T>, value: T): string {
  if (value != null) return converter.write(writer, value);
  if (converter.nulls === "refused") throw writer.wrongValue(null, converter.name);
  return "null";
}

/** Gives what `parse` makes of what was read, and turns its exception into one that has the place. */
export function parsed<Held, T>(reader: Reader, parse: (held: Held) => T, held: Held): T {
  try {
    return parse(held);
  } catch (error) {
    throw reader.fault(error instanceof Error ? error.message : String(error), error);
  }
}
