// The converter for a type, and for a value that comes with no shape.
import { IDictionary as IGenericDictionary } from "../../../Collections/Generic/IDictionary.js";
import { IDictionary } from "../../../Collections/IDictionary.js";
import type { Decimal } from "../../../Decimal.js";
import { isIterable } from "../../../internal/arrays/items.js";
import { unwrap } from "../../../internal/runtime/boxed.js";
import { isIntegerName } from "../../../internal/runtime/primitive.js";
import { fullName } from "../../../internal/runtime/symbols.js";
import { itemTypeOf } from "../../../internal/types/default-value.js";
import { typeOf, typeOfValue } from "../../../internal/types/identify.js";
import { marked } from "../../../internal/types/marks.js";
import { definition, type RuntimeType } from "../../../internal/types/runtime-type.js";
import { NotSupportedException } from "../../../NotSupportedException.js";
import { ValueType } from "../../../ValueType.js";
import { dictionaryConverter, keyConverterOf, sequenceConverter } from "./containers.js";
import type { Converter } from "./converter.js";
import { enumConverter } from "./enums.js";
import { decimalConverter, floatConverter, integerConverter } from "./numbers.js";
import { writeFields } from "./objects.js";
import { booleanConverter, bytesConverter, charConverter, selfConverter, stringConverter } from "./scalars.js";
import type { Writer } from "./writer.js";

const IN_A_STRING = /^System\.(DateTime|DateTimeOffset|DateOnly|TimeOnly|TimeSpan|Guid|Version|Uri)$/;

const converters = new WeakMap<RuntimeType, Converter | undefined>();

/** Undefined for a type that needs a shape. */
export function converterOfType(type: RuntimeType): Converter | undefined {
  if (!converters.has(type)) converters.set(type, makeConverter(type));
  return converters.get(type);
}

function makeConverter(type: RuntimeType): Converter | undefined {
  const { FullName, Name } = type;
  const { element, rank, token } = type[definition];
  if (type.IsEnum) return enumConverter(type);
  if (type.IsPrimitive) {
    if (isIntegerName(Name)) return integerConverter(Name);
    return Name === "Single" || Name === "Double"
      ? floatConverter(Name)
      : Name === "Char"
        ? charConverter
        : booleanConverter;
  }
  if (FullName === "System.Object") return anyConverter;
  if (FullName === "System.String") return stringConverter;
  if (FullName === "System.Decimal") return decimalConverter(token as typeof Decimal);
  if (FullName === "System.Byte[]") return bytesConverter;
  if (IN_A_STRING.test(FullName)) return selfConverter(type);
  if (!element) return undefined;
  if (rank !== 1) throw new NotSupportedException(`Cannot convert ${Name}: JSON has no arrays of several dimensions.`);
  const item = converterOfType(element);
  return item && sequenceConverter(item, (items) => marked(items, type));
}

/** For `Object`: it writes each value as the type that it has at run time. */
export const anyConverter: Converter = {
  name: "Object",
  nulls: "declared",
  blank: () => null,
  read: refuseToRead,
  write(writer, value) {
    const converter = exactConverter(value as object);
    return converter ? converter.write(writer, unwrap(value)) : writeStructure(writer, value);
  },
  key: {
    read: refuseToRead,
    write: (writer, key) => keyConverterOf(exactConverter(key as object) ?? UNFIT_KEY).write(writer, unwrap(key)),
  },
};

const UNFIT_KEY: Converter = { ...anyConverter, name: "an object", key: undefined };

function refuseToRead(): never {
  throw new NotSupportedException("Cannot read JSON as Object, which does not say what its numbers are. Name a shape.");
}

function exactConverter(value: object): Converter | undefined {
  const converter = converterOfType(typeOfValue(value));
  return converter === anyConverter ? undefined : converter;
}

function writeStructure(writer: Writer, value: unknown): string {
  if (typeof value !== "object" || value === null) throw writer.wrongValue(value, "JSON");
  const argument = (position: number): Converter => {
    const type = itemTypeOf(value, position);
    return (type && converterOfType(type)) ?? anyConverter;
  };
  const unread = (): null => null;
  if (value instanceof Map || [IDictionary, IGenericDictionary].some((type) => typeOf(type).IsInstanceOfType(value)))
    return dictionaryConverter(argument(0), argument(1), unread).write(writer, value);
  // A KeyValuePair is iterable, but is written as its two properties.
  if (isIterable(value) && !(value instanceof ValueType))
    return sequenceConverter(argument(0), unread).write(writer, value);
  const { toJSON } = value as { toJSON?: () => unknown };
  if (typeof toJSON !== "function") {
    if (isOpaque(value))
      throw new NotSupportedException(`Cannot write a ${typeOfValue(value).Name} at ${writer.path} without a shape.`);
    return writeFields(writer, value, anyConverter);
  }
  const plain = toJSON.call(value);
  return plain == null ? "null" : anyConverter.write(writer, plain);
}

/** Whether it is one of the library's objects, with all its state hidden. */
function isOpaque(value: object): boolean {
  return Object.hasOwn(Object(value.constructor) as object, fullName) && Object.keys(value).length === 0;
}
