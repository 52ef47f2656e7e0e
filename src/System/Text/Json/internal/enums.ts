// Enums, which are numbers unless the options hold a JsonStringEnumConverter. As keys they are always names.
import { Enum } from "../../../Enum.js";
import { describe } from "../../../internal/runtime/describe.js";
import type { IntegerName } from "../../../internal/runtime/primitive.js";
import { unboxed } from "../../../internal/types/casts.js";
import { defaultOfType } from "../../../internal/types/default-value.js";
import { fits } from "../../../internal/types/fits.js";
import type { RuntimeType } from "../../../internal/types/runtime-type.js";
import type { JsonNamingPolicy } from "../JsonNamingPolicy.js";
import { parsed, type Converter } from "./converter.js";
import { parseInteger } from "./numbers.js";
import type { Reader } from "./reader.js";
import { quoted, type Writer } from "./writer.js";

const isNumber = (text: string): boolean => /^\s*[+-]?\d+\s*$/.test(text);

export function enumConverter(type: RuntimeType): Converter {
  const underlying = Enum.GetUnderlyingType(type).Name as IntegerName;
  const fromNumber = (text: string): unknown =>
    unboxed(Enum.ToObject(type, parseInteger(text.trim(), underlying)), type);

  function memberOf(writer: Writer, value: unknown): Enum {
    if (!fits(value, type) && !type.IsInstanceOfType(value)) throw writer.wrongValue(value, type.Name);
    return Enum.ToObject(type, value as Enum);
  }

  /** The names with commas between, or the number of a value that has none. */
  function textOf(writer: Writer, value: unknown, policy: JsonNamingPolicy | null | undefined): string {
    const text = memberOf(writer, value).ToString();
    if (isNumber(text) && writer.enumNames?.allowsIntegers === false)
      throw writer.fault(`${text} has no name in ${type.Name}.`);
    return policy && !isNumber(text) ? text.replace(/[^, ]+/g, (name) => policy.ConvertName(name)) : text;
  }

  function fromText(reader: Reader, text: string): unknown {
    if (isNumber(text) && reader.enumNames?.allowsIntegers !== false) return parsed(reader, fromNumber, text);
    const names = Enum.GetNames(type);
    const declared = text.split(",").map((part) => {
      const given = part.trim();
      const name =
        names.find((each) => each === given || reader.enumNames?.namingPolicy?.ConvertName(each) === given) ??
        names.find((each) => each.toUpperCase() === given.toUpperCase());
      if (name === undefined) throw reader.fault(`${describe(text)} is no name in ${type.Name}.`);
      return name;
    });
    return unboxed(Enum.Parse(type, declared.join()), type);
  }

  return {
    name: type.Name,
    nulls: "refused",
    blank: () => defaultOfType(type),
    read(reader) {
      const kind = reader.peek();
      if (kind === "string" && reader.enumNames) return fromText(reader, reader.readString());
      if (kind !== "number" || reader.enumNames?.allowsIntegers === false) throw reader.wrongKind(type.Name);
      return parsed(reader, fromNumber, reader.readNumber());
    },
    write(writer, value) {
      if (!writer.enumNames) return String(memberOf(writer, value).value);
      const text = textOf(writer, value, writer.enumNames.namingPolicy);
      return isNumber(text) ? text : quoted(text);
    },
    key: {
      read: fromText,
      write: (writer, key) =>
        quoted(textOf(writer, key, writer.options.DictionaryKeyPolicy ?? writer.enumNames?.namingPolicy)),
    },
  };
}
