// Booleans, and the types that JSON holds in a string.
import { FormatException } from "../../../FormatException.js";
import { decodeBase64, encodeBase64 } from "../../../internal/conversion/base64.js";
import { describe } from "../../../internal/runtime/describe.js";
import { defaultOfType } from "../../../internal/types/default-value.js";
import { definition, type RuntimeType } from "../../../internal/types/runtime-type.js";
import { parsed, REFERENCE, type Converter } from "./converter.js";
import { quoted, type Writer } from "./writer.js";

interface Text<T> extends Pick<Converter<T>, "name" | "nulls" | "blank"> {
  readonly parse: (text: string) => T;
  /** The JSON, in its quotes. Undefined for a value of another type. */
  readonly format: (value: unknown) => string | undefined;
}

function textConverter<T>({ parse, format, ...common }: Text<T>): Required<Converter<T>> {
  const write = (writer: Writer, value: T): string => {
    const json = format(value);
    if (json === undefined) throw writer.wrongValue(value, common.name);
    return json;
  };
  return {
    ...common,
    read(reader) {
      if (reader.peek() !== "string") throw reader.wrongKind(common.name);
      return parsed(reader, parse, reader.readString());
    },
    write,
    key: { read: (reader, name) => parsed(reader, parse, name), write },
  };
}

function wellFormed(text: string): string {
  if (/\p{Cs}/u.test(text)) throw new FormatException(`${describe(text)} holds half of a surrogate pair.`);
  return text;
}

const plainString = textConverter({
  name: "String",
  ...REFERENCE,
  parse: wellFormed,
  format: (value) => (typeof value === "string" ? quoted(value) : undefined),
});

export const stringConverter: Converter<string> = {
  ...plainString,
  key: {
    ...plainString.key,
    write: (writer, key) =>
      plainString.write(
        writer,
        typeof key === "string" ? (writer.options.DictionaryKeyPolicy?.ConvertName(key) ?? key) : key,
      ),
  },
};

export const charConverter = textConverter({
  name: "Char",
  nulls: "refused",
  blank: () => "\0",
  parse(text) {
    if (text.length !== 1) throw new FormatException(`Cannot read ${describe(text)} as Char: its length is not 1.`);
    return wellFormed(text);
  },
  format: (value) => (typeof value === "string" && value.length === 1 ? quoted(value) : undefined),
});

export const bytesConverter = textConverter({
  name: "Byte[]",
  ...REFERENCE,
  parse: decodeBase64,
  format: (value) => (value instanceof Uint8Array ? `"${encodeBase64(value, false)}"` : undefined),
});

export const booleanConverter: Converter<boolean> = {
  name: "Boolean",
  nulls: "refused",
  blank: () => false,
  read(reader) {
    if (reader.peek() !== "boolean") throw reader.wrongKind("Boolean");
    return reader.readBoolean();
  },
  write(writer, value) {
    if (typeof value !== "boolean") throw writer.wrongValue(value, "Boolean");
    return String(value);
  },
  key: {
    read(reader, name) {
      if (!/^(true|false)$/i.test(name)) throw reader.fault(`Cannot read ${describe(name)} as Boolean.`);
      return name.length === "true".length;
    },
    write: (writer, key) => (booleanConverter.write(writer, key) === "true" ? '"True"' : '"False"'),
  },
};

/** A date, a Guid or the like, by its own `toJSON` and `fromJSON`. .NET does not escape the `+` of an offset. */
export function selfConverter(type: RuntimeType): Converter {
  const { fromJSON } = type[definition].token as { fromJSON: (json: string) => unknown };
  const quote = type.IsValueType ? (text: string): string => `"${text}"` : quoted;
  return textConverter({
    name: type.Name,
    nulls: type.IsValueType ? "refused" : "tolerated",
    blank: () => defaultOfType(type),
    parse: fromJSON,
    format: (value) => (type.IsInstanceOfType(value) ? quote((value as { toJSON(): string }).toJSON()) : undefined),
  });
}
