// Sequences, dictionaries and null.
import { isIterable } from "../../../internal/arrays/items.js";
import { NotSupportedException } from "../../../NotSupportedException.js";
import { readValue, REFERENCE, writeValue, type Converter, type KeyConverter } from "./converter.js";

/** It writes any iterable, and reads what `make` makes of the items. */
export function sequenceConverter(item: Converter, make: (items: unknown[]) => unknown): Converter {
  return {
    name: "a sequence",
    ...REFERENCE,
    read(reader) {
      if (reader.peek() !== "array") throw reader.wrongKind("a sequence");
      const items: unknown[] = [];
      reader.readArray(() => items.push(readValue(reader, item)));
      return make(items);
    },
    write(writer, value) {
      if (typeof value === "string" || !isIterable(value)) throw writer.wrongValue(value, "a sequence");
      const parts = Array.from(value, (each, index) => writer.inside(index, () => writeValue(writer, item, each)));
      return writer.enclose("[", parts, "]");
    },
  };
}

export function keyConverterOf({ key, name }: Converter): KeyConverter<unknown> {
  if (!key) throw new NotSupportedException(`The key of a dictionary cannot be ${name}.`);
  return key;
}

/** It writes any iterable of pairs, or a plain object, and reads what `make` makes of the entries. */
export function dictionaryConverter(
  keys: Converter,
  values: Converter,
  make: (entries: [unknown, unknown][]) => unknown,
): Converter {
  const key = keyConverterOf(keys);
  return {
    name: "a dictionary",
    ...REFERENCE,
    read(reader) {
      if (reader.peek() !== "object") throw reader.wrongKind("a dictionary");
      const entries: [unknown, unknown][] = [];
      reader.readObject((name) => entries.push([key.read(reader, name), readValue(reader, values)]));
      return make(entries);
    },
    write(writer, table) {
      if (typeof table !== "object" || Array.isArray(table)) throw writer.wrongValue(table, "a dictionary");
      const entries = (isIterable(table) ? table : Object.entries(table as object)) as Iterable<[unknown, unknown]>;
      const parts = Array.from(entries, ([each, value]) => {
        const name = key.write(writer, each);
        return writer.property(
          name,
          writer.inside(name.slice(1, -1), () => writeValue(writer, values, value)),
        );
      });
      return writer.enclose("{", parts, "}");
    },
  };
}

export function nullableConverter(inner: Converter): Converter {
  return {
    name: inner.name,
    nulls: "declared",
    blank: () => null,
    read: (reader) => inner.read(reader),
    write: (writer, value) => inner.write(writer, value),
  };
}
